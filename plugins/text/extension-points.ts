// The text editor's extension points. Their schemas are in plugin.json.
import type { Extension } from '@codemirror/state';
import type { IExtension, IExtensionRegistry, ITextDocument } from 'mullion';

export const EXTENSIONS = 'mullion.text.extensions';
export const LANGUAGES = 'mullion.text.languages';
export const GRAMMARS = 'mullion.text.grammars';
export const TOKEN_COLORS = 'mullion.text.tokenColors';
export const SNIPPETS = 'mullion.text.snippets';

export interface ExtensionEntry {
  id: string;
  class: string;
  languages?: string[];
  /** The id of a point whose entries' `languages` it is for. */
  languagesFrom?: string;
  /** It loads only once the text is on screen. */
  late?: boolean;
}

export interface LanguageEntry {
  id: string;
  name: string;
  extensions?: string[];
  filenames?: string[];
  filenamePatterns?: string[];
  firstLine?: string;
  grammar?: string;
  class?: string;
  configuration?: string;
  lineComment?: string;
  blockComment?: [open: string, close: string];
}

export interface GrammarEntry {
  scopeName: string;
  file: string;
  language?: string;
  injectTo?: string[];
  /** The ids of languages, by the scopes of their regions. */
  embeddedLanguages?: Record<string, string>;
}

export interface TokenColorsEntry {
  theme: string;
  file: string;
}

export interface SnippetsEntry {
  languages?: string[];
  file: string;
}

export type Source = IExtension<ExtensionEntry | LanguageEntry | GrammarEntry>;

/** What the `class` of an entry for an extension or a language implements. It is made once for each editor. */
export interface ExtensionProvider {
  getExtension(document: ITextDocument): Extension | Promise<Extension>;
}

export const extensionsFor = (registry: IExtensionRegistry, languageId: string) =>
  registry.getExtensions<ExtensionEntry>(EXTENSIONS).filter(({ data }) => {
    const lists =
      data.languagesFrom === undefined
        ? []
        : registry
            .getExtensions<{ languages?: string[] }>(data.languagesFrom)
            .map((each) => each.data.languages);
    return (
      (data.languages ?? data.languagesFrom) === undefined ||
      data.languages?.includes(languageId) ||
      lists.some((ids) => ids?.includes(languageId) ?? true)
    );
  });
