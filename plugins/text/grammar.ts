// A TextMate grammar as a CodeMirror language, on the engine and the regular expressions that VS Code uses.
import { StreamLanguage } from '@codemirror/language';
import { parse, printParseErrorCode, type ParseError } from 'jsonc-parser';
import { Errors, type IExtension } from 'mullion';
import { createOnigScanner, createOnigString, loadWASM } from 'vscode-oniguruma';
import wasmUrl from 'vscode-oniguruma/release/onig.wasm?url';
import {
  INITIAL,
  Registry,
  type IGrammar,
  type IRawGrammar,
  type IToken,
  type StateStack,
} from 'vscode-textmate';
import { tagOf } from './grammar-scopes';
import type { LanguageEntry } from './extension-points';

/** A longer line stays plain, and one that takes longer than this is plain from there on. */
const MAX_LINE_LENGTH = 5000;
const LINE_MS = 50;
const MAX_BYTES = 8_000_000;

type Source = IExtension<LanguageEntry>;

interface State {
  stack: StateStack;
  /** Those of the present line, and which of them is next. */
  tokens: readonly IToken[];
  next: number;
}

/** By the entry's data, which every editor shares until the plugin is reloaded. */
const grammars = new WeakMap<object, Promise<IGrammar>>();

/**
 * @param all every language, since a grammar may include another's scope
 * @param fail gets the error of a pattern, which is compiled only when the text first needs it
 */
export async function languageOfGrammar(
  source: Source,
  all: readonly Source[],
  fail: (error: unknown) => void,
): Promise<StreamLanguage<State>> {
  const loading = grammars.get(source.data) ?? load(source, all);
  grammars.set(source.data, loading);
  const grammar = await loading;
  const readLine = (line: string, state: State): void => {
    Object.assign(state, { tokens: [], next: 0 });
    if (line.length > MAX_LINE_LENGTH) return;
    try {
      const { tokens, ruleStack, stoppedEarly } = grammar.tokenizeLine(line, state.stack, LINE_MS);
      Object.assign(state, { tokens, stack: stoppedEarly ? state.stack : ruleStack });
    } catch (error) {
      fail(wrongPattern(source, error));
    }
  };
  return StreamLanguage.define<State>({
    name: source.data.id,
    startState: () => ({ stack: INITIAL, tokens: [], next: 0 }),
    copyState: (state) => ({ ...state }),
    blankLine: (state) => readLine('', state),
    token(stream, state) {
      if (stream.sol()) readLine(stream.string, state);
      while ((state.tokens[state.next]?.endIndex ?? Infinity) <= stream.pos) state.next++;
      const token = state.tokens[state.next];
      stream.pos = Math.min(token?.endIndex ?? Infinity, stream.string.length);
      return token ? tagOf(token.scopes) : null;
    },
  });
}

async function load(source: Source, all: readonly Source[]): Promise<IGrammar> {
  const own = await read(source);
  let others: Promise<(IRawGrammar | undefined)[]> | undefined;
  const registry = new Registry({
    onigLib: fetch(wasmUrl)
      .then((response) => response.arrayBuffer())
      .then((bytes) => loadWASM(bytes))
      .then(() => ({ createOnigScanner, createOnigString })),
    async loadGrammar(scope) {
      if (scope === own.scopeName) return own;
      others ??= Promise.all(
        all.filter(({ data }) => data.grammar).map((each) => read(each).catch(() => undefined)),
      );
      return (await others).find((each) => each?.scopeName === scope);
    },
  });
  const grammar = await registry.loadGrammar(own.scopeName);
  if (!grammar) throw new Error(`${source.data.grammar} holds no grammar.`);
  // The first line compiles the top patterns, and would pass its time limit for that alone.
  try {
    grammar.tokenizeLine('', INITIAL);
  } catch (error) {
    throw wrongPattern(source, error);
  }
  return grammar;
}

async function read(source: Source): Promise<IRawGrammar> {
  const { grammar: file = '' } = source.data;
  const response = await fetch(source.getEntry(file), { cache: 'no-store' });
  if (!response.ok) throw new Error(`the file ${file} does not exist in its folder.`);
  const bytes = new Uint8Array(await response.arrayBuffer());
  if (bytes.length > MAX_BYTES) throw new Error(`${file} is larger than ${MAX_BYTES / 1e6} MB.`);
  const text = new TextDecoder(encodingOf(bytes)).decode(bytes);
  if (text.trimStart().startsWith('<'))
    throw new Error(`${file} is a property list. Convert it to JSON.`);
  const errors: ParseError[] = [];
  const grammar = parse(text, errors, { allowTrailingComma: true }) as
    Partial<IRawGrammar> | undefined;
  if (errors[0]) {
    const line = text.slice(0, errors[0].offset).split('\n').length;
    const cause = printParseErrorCode(errors[0].error)
      .replace(/\B[A-Z]/g, ' $&')
      .toLowerCase();
    throw new Error(`${file} is not JSON at line ${line}: ${cause}.`);
  }
  if (!Array.isArray(grammar?.patterns)) throw new Error(`${file} needs a list of "patterns".`);
  return { ...grammar, scopeName: grammar.scopeName ?? `source.${source.data.id}` } as IRawGrammar;
}

/** Detects UTF-16 by the first byte of its byte order mark. */
function encodingOf(bytes: Uint8Array): string {
  if (bytes[0] === 0xff) return 'utf-16le';
  if (bytes[0] === 0xfe) return 'utf-16be';
  return 'utf-8';
}

function wrongPattern({ data }: Source, cause: unknown): Error {
  return new Error(`a pattern in ${data.grammar} is wrong: ${Errors.messageOf(cause)}`, { cause });
}
