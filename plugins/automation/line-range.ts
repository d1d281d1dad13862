/** The most text that one result holds, in UTF-16 code units. */
export const MAX_CHARACTERS = 100_000;

/** Leaves no half of a surrogate pair. */
export const cutTo = (text: string, length: number): string =>
  text.length > length ? text.slice(0, length).replace(/[\ud800-\udbff]$/, '') : text;

/**
 * Whole lines of a text, with their line ends. Only a line that is too long by itself is cut.
 * @param line the first, from 1
 * @throws if the text has no such line
 */
export function lineRangeOf(whole: string, line: number, limit: number) {
  const lines = whole.split('\n');
  // A final line end begins no further line.
  const lineCount = Math.max(1, lines.length - (whole.endsWith('\n') ? 1 : 0));
  // Not translated: it is for scripts and agents.
  if (line > lineCount)
    throw new Error(`There is no line ${line}: the text ends on line ${lineCount}.`);
  const lastWanted = Math.min(lineCount, line + limit - 1);
  const withEnd = (number: number): string =>
    `${lines[number - 1]}${number < lines.length ? '\n' : ''}`;
  let text = withEnd(line);
  let endLine = line;
  while (endLine < lastWanted && text.length + withEnd(endLine + 1).length <= MAX_CHARACTERS) {
    endLine++;
    text += withEnd(endLine);
  }
  const truncated = endLine < lineCount || text.length > MAX_CHARACTERS;
  return { line, endLine, lineCount, truncated, text: cutTo(text, MAX_CHARACTERS) };
}
