import { StreamLanguage } from '@codemirror/language';
import { INITIAL, type StateStack } from 'vscode-textmate';
import { tagOf } from './grammar-scopes';
import type { TokenizedLine } from './tokenizer';

interface State extends TokenizedLine {
  /** Which of the present line's tokens is next. */
  next: number;
}

/** A grammar as a CodeMirror language, whose syntax tree is a flat list of tokens. */
export function streamLanguageOf(
  name: string,
  tokenize: (line: string, before: StateStack) => TokenizedLine,
): StreamLanguage<State> {
  const readLine = (line: string, state: State): void => {
    const { tokens, stack } = tokenize(line, state.stack);
    Object.assign(state, { tokens, stack, next: 0 });
  };
  return StreamLanguage.define<State>({
    name,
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
