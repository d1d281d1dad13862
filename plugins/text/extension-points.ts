// The text editor's extension points. Their schemas are in plugin.json.
import type { Extension } from '@codemirror/state';
import type { IExtension, IExtensionRegistry, ITextDocument } from 'mullion';

export const EXTENSIONS = 'mullion.text.extensions';
export const LANGUAGES = 'mullion.text.languages';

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
  grammar?: string;
  class?: string;
  lineComment?: string;
  blockComment?: [open: string, close: string];
}

export type Source = IExtension<ExtensionEntry | LanguageEntry>;

/** What the `class` of an entry for either point implements. It is made once for each editor. */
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
