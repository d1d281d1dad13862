import { editsOf, parseMessage, toMatchingLine } from './messages';
import { patternArguments } from './pattern';
import type { EditableLine, NamedText, Query } from './protocol';
import { runRipgrep, type Place } from './ripgrep';

/** Searches texts with the same engine as files, so that a pattern means the same in both. One run serves them all. */
export async function searchTexts(
  query: Query,
  texts: readonly NamedText[],
  place: Place,
  mostLines = Infinity,
): Promise<EditableLine[]> {
  const found: EditableLine[] = [];
  const inputs = texts.map(({ text }) => (text === '' || text.endsWith('\n') ? text : `${text}\n`));
  const counts = inputs.map((input) => input.split('\n').length - 1);
  let [index, linesBefore] = [0, 0];
  const take = (record: string): boolean => {
    const message = parseMessage(record);
    if (message.type !== 'match') return true;
    while (message.data.line_number > linesBefore + (counts[index] ?? Infinity))
      linesBefore += counts[index++] ?? 0;
    const line = toMatchingLine(message.data, texts[index]?.path ?? '', Boolean(query.replacement));
    return (
      found.push({ ...line, line: line.line - linesBefore, edits: editsOf(message.data) }) <
      mostLines
    );
  };
  const args = [...patternArguments(query), '--text', '--encoding=none', '--', '-'];
  if (texts.length > 0)
    await runRipgrep({ ...place, args, separator: '\n', input: inputs.join('') }, take);
  return found;
}
