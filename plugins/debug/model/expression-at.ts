const NAME = String.raw`[\p{L}_$][\p{L}\p{N}_$]*`;
const CHAIN = new RegExp(
  String.raw`(?<![\p{L}\p{N}_$.]|->)${NAME}(?:(?:\.|->)${NAME}|\[[\p{L}\p{N}_$]+\])*`,
  'gu',
);

/** The name at a place in a line, with the names that lead to it, as in `order.items[i].price`. It never has a call. */
export function expressionAt(line: string, at: number): { from: number; to: number } | undefined {
  if (line.length > 5000) return undefined;
  const chain = [...line.matchAll(CHAIN)].find(
    ({ index, 0: text }) => index <= at && at <= index + text.length,
  );
  if (!chain) return undefined;
  const to = at + (/^[\p{L}\p{N}_$]*/u.exec(line.slice(at))?.[0].length ?? 0);
  const inner = /\[([^\]]*)$/.exec(line.slice(chain.index, to))?.[1];
  if (inner === '') return undefined;
  return { from: inner === undefined ? chain.index : to - inner.length, to };
}
