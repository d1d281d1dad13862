import type { IGrammar, IToken, StateStack } from 'vscode-textmate';
import { isWithin } from './language-scopes';
import { PARSED_SCOPE } from './stand-ins';

/** A longer line stays plain, and one that takes longer than this is plain from there on. */
const MAX_LINE_LENGTH = 5000;
const LINE_MS = 50;
const MAX_ATTEMPTS = 8;
const CACHED_LINES = 5000;

export interface TokenizedLine {
  tokens: readonly IToken[];
  /** The state after it. */
  stack: StateStack;
}

export interface Embedding {
  /** The ids of languages, by the scopes of their regions. */
  languages: readonly (readonly [scope: string, languageId: string])[];
  /** The language of the text that no rule of the grammar matches. */
  base: string | undefined;
  /** Whether a language has one of the editor's parsers and no grammar. */
  isParsed(languageId: string): boolean;
}

/** Splits lines with one grammar. It remembers the latest, since each edit asks for the lines after it again. */
export class Tokenizer {
  private readonly cache = new Map<string, TokenizedLine & { before: StateStack }>();

  constructor(
    private readonly grammar: IGrammar,
    private readonly embedding: Embedding,
  ) {}

  /** @throws if a pattern is wrong. Each is compiled only when a text first needs it. */
  tokenize(line: string, before: StateStack): TokenizedLine {
    if (line.length > MAX_LINE_LENGTH) return { tokens: [], stack: before };
    const known = this.cache.get(line);
    if (known?.before.equals(before)) return known;
    if (this.cache.size >= CACHED_LINES) this.cache.clear();
    const { tokens, ruleStack, stoppedEarly } = this.read(line, before);
    const result = { tokens, stack: stoppedEarly ? before : ruleStack, before };
    this.cache.set(line, result);
    return result;
  }

  /** The embedded languages that a token lies in, from the outermost to the innermost. */
  languagesOf(scopes: readonly string[]): string[] {
    return scopes.flatMap((scope) => this.languageOfScope(scope) ?? []);
  }

  /** The language whose parser colours a token, because the grammar has nothing to say of it. */
  parserOf(scopes: readonly string[]): string | undefined {
    if (scopes.length === 1) return this.embedding.base;
    const language = this.languageOfScope(scopes.at(-1) ?? '');
    return language !== undefined && this.embedding.isParsed(language) ? language : undefined;
  }

  get baseLanguage(): string | undefined {
    return this.embedding.base;
  }

  private languageOfScope(scope: string): string | undefined {
    if (scope.startsWith(PARSED_SCOPE)) return scope.slice(PARSED_SCOPE.length);
    return this.embedding.languages.find(([selector]) => isWithin(scope, selector))?.[1];
  }

  /** Compiling patterns counts against the time, so a line is tried again as long as it gets further. */
  private read(line: string, before: StateStack) {
    let reached = -1;
    for (let attempt = 1; ; attempt++) {
      const result = this.grammar.tokenizeLine(line, before, LINE_MS);
      const end = result.tokens.at(-1)?.endIndex ?? 0;
      if (!result.stoppedEarly || end <= reached || attempt === MAX_ATTEMPTS) return result;
      reached = end;
    }
  }
}
