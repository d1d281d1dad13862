// Loads a TextMate grammar with those that it includes and those that are injected into it, on the
// engine and the regular expressions that VS Code uses.
import { Errors, t, type IExtension } from 'mullion';
import { createOnigScanner, createOnigString, loadWASM } from 'vscode-oniguruma';
import wasmUrl from 'vscode-oniguruma/release/onig.wasm?url';
import { INITIAL, Registry, type IRawGrammar } from 'vscode-textmate';
import { commentTokensOf } from '../comment-tokens';
import { readEntryJson } from '../entry-file';
import type { GrammarEntry, LanguageEntry } from '../extension-points';
import type { Languages } from '../languages';
import { injectionsInto, scopesOfLanguage } from './language-scopes';
import {
  hostStandIn,
  includedScopes,
  includedStandIn,
  markParsedRegions,
  type Grammar,
} from './stand-ins';
import { Tokenizer } from './tokenizer';

export type GrammarSource = IExtension<GrammarEntry> | IExtension<LanguageEntry>;

export const fileOf = ({ data }: GrammarSource): string =>
  'file' in data ? data.file : (data.grammar ?? '');

export const wrongPattern = (source: GrammarSource, cause: unknown): Error =>
  new Error(
    t('a pattern in {file} is wrong: {cause}', {
      file: fileOf(source),
      cause: Errors.messageOf(cause),
    }),
    { cause },
  );

async function read(source: GrammarSource): Promise<Grammar> {
  const { data } = source;
  const grammar = await readEntryJson(source, fileOf(source));
  if (!Array.isArray(grammar.patterns))
    throw new Error(t('{file} needs a list of "patterns".', { file: fileOf(source) }));
  const scopeName = 'file' in data ? data.scopeName : (grammar.scopeName ?? `source.${data.id}`);
  return { ...grammar, scopeName: String(scopeName) };
}

function report(source: GrammarSource, error: unknown): undefined {
  source.reportProblem(Errors.messageOf(error), 'file' in source.data ? 'file' : 'grammar');
}

export class GrammarLoader {
  /** The grammars other than the language's own. A fault in one of them costs only itself. */
  private readonly others = new Map<Grammar, GrammarSource>();
  /** A language's entry does not say its grammar's scope, so all of those are read to find one. */
  private ofLanguages: Promise<(Grammar | undefined)[]> | undefined;

  constructor(
    private readonly languages: Languages,
    private readonly grammars: readonly IExtension<GrammarEntry>[],
  ) {}

  /** @param own undefined for a language of the editor's that has only injections */
  async load(languageId: string, own: GrammarSource | undefined): Promise<Tokenizer> {
    const root = own ? await read(own) : await this.standInFor(languageId);
    const names = own ? [root.scopeName] : scopesOfLanguage(languageId);
    const injected = injectionsInto(names, this.grammars);
    const base = await this.markRegions(root);
    const registry = new Registry({
      onigLib: fetch(wasmUrl)
        .then((response) => response.arrayBuffer())
        .then((bytes) => loadWASM(bytes))
        .then(() => ({ createOnigString, createOnigScanner: (all) => this.compile(all) })),
      loadGrammar: async (scope) =>
        (scope === root.scopeName ? root : await this.find(scope)) as IRawGrammar | undefined,
      getInjections: (scope) =>
        scope === root.scopeName ? injected.map(({ data }) => data.scopeName) : undefined,
    });
    const grammar = await registry.loadGrammar(root.scopeName);
    if (!grammar) throw new Error(t('{scope} holds no grammar.', { scope: root.scopeName }));
    try {
      grammar.tokenizeLine('', INITIAL);
    } catch (error) {
      throw own ? wrongPattern(own, error) : error;
    }
    const declared = [own, ...injected].flatMap((each) =>
      each && 'file' in each.data ? Object.entries(each.data.embeddedLanguages ?? {}) : [],
    );
    const parsed = new Set(this.languages.all.flatMap(({ id, builtIn }) => (builtIn ? id : [])));
    for (const { data } of this.grammars) parsed.delete(data.language ?? '');
    return new Tokenizer(grammar, {
      languages: declared.sort(([a], [b]) => b.length - a.length),
      base,
      isParsed: (id) => parsed.has(id),
    });
  }

  private async standInFor(languageId: string): Promise<Grammar> {
    const support = await this.languages.withId(languageId)?.builtIn?.load();
    const [scope = ''] = scopesOfLanguage(languageId);
    return hostStandIn(scope, languageId, (support && commentTokensOf(support)) ?? {});
  }

  private async find(scope: string): Promise<Grammar | undefined> {
    const parsed = await this.parsedLanguageOf(scope);
    if (parsed !== undefined) return includedStandIn(scope, parsed);
    const source = this.grammars.find(({ data }) => data.scopeName === scope);
    const grammar = await (source ? this.readOther(source) : this.findOfLanguage(scope));
    if (grammar) await this.markRegions(grammar);
    return grammar;
  }

  private async findOfLanguage(scope: string): Promise<Grammar | undefined> {
    this.ofLanguages ??= Promise.all(
      this.languages.all.flatMap(({ source }) =>
        source?.data.grammar ? this.readOther(source) : [],
      ),
    );
    return (await this.ofLanguages).find((each) => each?.scopeName === scope);
  }

  private async readOther(source: GrammarSource): Promise<Grammar | undefined> {
    const grammar = await read(source).catch((error: unknown) => report(source, error));
    if (grammar) this.others.set(grammar, source);
    return grammar;
  }

  /** The editor's own language of this scope, unless a plugin has a grammar for the scope. */
  private async parsedLanguageOf(scope: string): Promise<string | undefined> {
    if (this.grammars.some(({ data }) => data.scopeName === scope)) return undefined;
    if (await this.findOfLanguage(scope)) return undefined;
    return this.languages.all.find(
      ({ id, builtIn }) => builtIn && scopesOfLanguage(id).includes(scope),
    )?.id;
  }

  private async markRegions(grammar: Grammar): Promise<string | undefined> {
    const parsed = new Map<string, string>();
    for (const scope of includedScopes(grammar)) {
      const language = scope === grammar.scopeName ? undefined : await this.parsedLanguageOf(scope);
      if (language !== undefined) parsed.set(scope, language);
    }
    return markParsedRegions(grammar, parsed);
  }

  private compile(patterns: string[]) {
    try {
      return createOnigScanner(patterns);
    } catch {
      return createOnigScanner(patterns.map((pattern) => this.usable(pattern)));
    }
  }

  /** A wrong pattern of another grammar never matches. One of the language's own throws. */
  private usable(pattern: string): string {
    try {
      createOnigScanner([pattern]).dispose();
      return pattern;
    } catch (error) {
      const [, source] =
        [...this.others].find(([each]) => JSON.stringify(each).includes(JSON.stringify(pattern))) ??
        [];
      if (!source) throw error;
      report(source, wrongPattern(source, error));
      return '(?!)';
    }
  }
}
