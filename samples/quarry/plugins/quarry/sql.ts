/** An INTEGER is always a bigint, so that none is rounded. A number is a REAL. */
export type Value = null | bigint | number | string | Uint8Array;

export const quote = (name: string) => `"${name.replaceAll('"', '""')}"`;

export function toText(value: NonNullable<Value>): string {
  if (value instanceof Uint8Array)
    return Array.from(value, (byte) => byte.toString(16).padStart(2, '0')).join('');
  if (typeof value !== 'number') return String(value);
  // SQLite and JSON both read 9e999 as infinity.
  return String(value)
    .replace(/^-?\d+$/, '$&.0')
    .replace('Infinity', '9e999');
}

const TOKENS = /--.*|\/\*[^]*?(?:\*\/|$)|'[^']*'?|"[^"]*"?|`[^`]*`?|\[[^\]]*\]?|\w+|\S/g;

/** Splits a script at its semicolons, except those in texts, names, comments and triggers. */
export function splitStatements(script: string) {
  const statements: { sql: string; from: number; to: number }[] = [];
  let words: string[] = [];
  let from = 0;
  let to = 0;
  const finish = () => {
    if (words.length > 0) statements.push({ sql: script.slice(from, to), from, to });
    words = [];
  };
  const isInTrigger = () =>
    /^CREATE (TEMP(ORARY)? )?TRIGGER/i.test(words.slice(0, 3).join(' ')) &&
    words.slice(-2).join('').toUpperCase() !== ';END';
  for (const { 0: token, index } of script.matchAll(TOKENS)) {
    if (token.startsWith('--') || token.startsWith('/*')) continue;
    if (token === ';' && !isInTrigger()) finish();
    else {
      if (words.push(token) === 1) from = index;
      to = index + token.length;
    }
  }
  finish();
  return statements;
}

/** The statement at the cursor. Just after a semicolon, that is the one which ends on the line. */
export function statementAt(script: string, cursor: number) {
  const statements = splitStatements(script);
  const before = statements.findLast(({ from }) => from <= cursor);
  if (before && !script.slice(before.to, cursor).includes('\n')) return before;
  return (
    statements.find(({ from }) => from > cursor && !script.slice(cursor, from).includes('\n')) ??
    before
  );
}
