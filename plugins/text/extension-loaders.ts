// Which of the plugins' entries a text of some language gets, and how each becomes an extension.
import { EditorState, type Extension } from '@codemirror/state';
import type { IExtension, IExtensionRegistry } from 'mullion';
import { fromClass, type ExtensionLoader } from './plugin-extensions';
import { extensionsFor, LANGUAGES, type LanguageEntry, type Source } from './extension-points';

export function loadersFor(
  registry: IExtensionRegistry,
  languageId: string,
  language: IExtension<LanguageEntry> | undefined,
): Map<Source, ExtensionLoader> {
  const extensions = extensionsFor(registry, languageId);
  const loaders = new Map<Source, ExtensionLoader>(
    extensions.map((source) => [source, fromClass(source)]),
  );
  if (language?.data.class) loaders.set(language, fromClass(language));
  else if (language?.data.grammar)
    loaders.set(language, async (_document, _signal, fail) => {
      const { languageOfGrammar } = await import('./grammar');
      return languageOfGrammar(language, registry.getExtensions<LanguageEntry>(LANGUAGES), fail);
    });
  return loaders;
}

export function commentsOfEntry({ lineComment: line, blockComment }: LanguageEntry): Extension {
  const block = blockComment && { open: blockComment[0], close: blockComment[1] };
  return (line ?? block)
    ? EditorState.languageData.of(() => [{ commentTokens: { line, block } }])
    : [];
}
