import { Facet } from '@codemirror/state';

export interface Snippet {
  name: string;
  prefixes: readonly string[];
  body: string;
  description?: string;
  /** Undefined for all languages. */
  languages?: readonly string[];
}

/** What snippets need to know of the editor around a view. */
export interface SnippetContext {
  getSnippets(languageId: string): Promise<readonly Snippet[]>;
  getName(): string;
  /** Undefined for a text that has no file yet. */
  getPath(): string | undefined;
  /** The page's folder that holds the file, or else its first. */
  getFolder(): string | undefined;
  readClipboard(): Promise<string>;
  warn(message: string): void;
}

export const snippetContext = Facet.define<SnippetContext, SnippetContext | undefined>({
  combine: ([first]) => first,
});
