// Which of the plugins' entries a text of some language gets, and how each becomes an extension.
import type { IContainer, IExtensionRegistry } from 'mullion';
import { fromClass, type ExtensionLoader } from './plugin-extensions';
import {
  extensionsFor,
  GRAMMARS,
  LANGUAGES,
  type GrammarEntry,
  type LanguageEntry,
  type Source,
} from './extension-points';
import type { Languages } from './languages';
import { injectionsInto, scopesOfLanguage } from './textmate/language-scopes';

/** @param languages undefined for a text that is too large to be parsed */
export function loadersFor(
  registry: IExtensionRegistry,
  container: IContainer,
  languageId: string,
  languages: Languages | undefined,
): Map<Source, ExtensionLoader> {
  const loaders = new Map<Source, ExtensionLoader>(
    extensionsFor(registry, languageId).map((source) => [source, fromClass(source)]),
  );
  if (!languages) return loaders;
  const entries = registry.getExtensions<LanguageEntry>(LANGUAGES);
  const grammars = registry.getExtensions<GrammarEntry>(GRAMMARS);
  // One grammar may include, or be injected into, any other.
  const inputs = [...entries, ...grammars].map(({ data }) => data);
  const add = (source: Source, load: ExtensionLoader): void => {
    const other = loaders.get(source);
    const both: ExtensionLoader = async (...args) => [
      (await other?.(...args)) ?? [],
      await load(...args),
    ];
    loaders.set(source, Object.assign(both, { inputs: [languageId, ...inputs] }));
  };

  const { source: entry, builtIn } = languages.withId(languageId) ?? {};
  const hasParser = Boolean(builtIn ?? entry?.data.class);
  if (entry?.data.class) loaders.set(entry, fromClass(entry));

  const own = entry?.data.grammar
    ? entry
    : grammars.find(({ data }) => data.language === languageId);
  const source =
    own ?? (hasParser ? injectionsInto(scopesOfLanguage(languageId), grammars)[0] : undefined);
  if (source)
    add(source, async (_document, _signal, fail) => {
      const { grammarSupport } = await import('./textmate/grammar-support');
      const under = hasParser ? 'parser' : 'tokens';
      const ground = own ? under : 'injected';
      const request = { languageId, source, ground, languages, grammars, inputs } as const;
      return grammarSupport(request, container, fail);
    });

  const configured = entries.find(({ data }) => data.id === languageId && data.configuration);
  if (configured)
    add(configured, async () => {
      const { loadConfiguration } = await import('./configuration/configuration-support');
      return loadConfiguration(configured, hasParser);
    });
  return loaders;
}
