import type { Text } from '@codemirror/state';
import type * as Lsp from 'vscode-languageserver-protocol';

/** Names a symbol by its column, by its name, or by both. Lines and columns count from 1. */
export interface SymbolPlace {
  line: number;
  column?: number;
  symbol?: string;
}

const MAX_QUOTED = 200;
const WORD_START = /^[\p{L}\p{N}_$]/u;
const WORD_END = /[\p{L}\p{N}_$]$/u;

const badArguments = (message: string): Error =>
  Object.assign(new Error(message), { code: 'BAD_ARGUMENTS' });

/** The offsets at which the name stands by itself, and not within a longer one. */
function occurrencesOf(symbol: string, content: string): number[] {
  const found: number[] = [];
  for (let at = content.indexOf(symbol); at >= 0; at = content.indexOf(symbol, at + 1)) {
    const before = content.slice(Math.max(0, at - 2), at);
    if (!WORD_END.test(before) && !WORD_START.test(content.slice(at + symbol.length)))
      found.push(at);
  }
  return found;
}

/** @throws if the text has no such place. A server would answer for the nearest one instead. */
// Not translated: only scripts and agents get these errors.
export function symbolPositionOf(text: Text, { line, column, symbol }: SymbolPlace): Lsp.Position {
  if (line > text.lines)
    throw badArguments(`There is no line ${line}: the text ends on line ${text.lines}.`);
  const content = text.line(line).text;
  const quoted = `It reads: ${content.trim().slice(0, MAX_QUOTED)}`;
  if (symbol === undefined) {
    if (column === undefined)
      throw badArguments('Give "symbol" or "column", to say which name on the line is meant.');
    if (column > content.length + 1)
      throw badArguments(`Line ${line} has no column ${column}. ${quoted}`);
    return { line: line - 1, character: column - 1 };
  }
  const wanted = (column ?? 1) - 1;
  const distance = (at: number): number => Math.max(0, at - wanted, wanted - at - symbol.length);
  const [nearest] = occurrencesOf(symbol, content).sort((a, b) => distance(a) - distance(b));
  if (nearest === undefined) throw badArguments(`"${symbol}" is not on line ${line}. ${quoted}`);
  // In `cart.total`, the last name is the one that is meant.
  const lastName = /[\p{L}\p{N}_$]+$/u.exec(symbol)?.index ?? 0;
  return { line: line - 1, character: nearest + lastName };
}
