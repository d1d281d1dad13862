// Turns "this text in place of that one" into edits at offsets.
import type { TextEdit } from 'mullion';

export interface Replacement {
  /** Without it, the text must be empty. */
  oldText?: string;
  newText: string;
  replaceAll?: boolean;
  /** Names it in errors, such as `edits.2`. */
  name: string;
}

const MAX_LINES_NAMED = 5;

export const withPlainLineEnds = (text: string): string => text.replace(/\r\n?/g, '\n');

const lineAt = (text: string, offset: number): number => text.slice(0, offset).split('\n').length;

/** @param step how far after one occurrence the next may begin */
function occurrences(text: string, wanted: string, step: number): number[] {
  const found: number[] = [];
  for (let at = text.indexOf(wanted); at >= 0; at = text.indexOf(wanted, at + step)) found.push(at);
  return found;
}

// Not translated: it is for scripts and agents.
function describeMissing(text: string, old: string, name: string): string {
  const squeezed = (each: string): string => each.replace(/\s+/g, '');
  const advice = squeezed(text).includes(squeezed(old))
    ? 'It differs from the file only in its white space. Copy it exactly.'
    : 'Read the document again, since it may have unsaved changes.';
  return `The oldText of ${name} was not found. ${advice}`;
}

// Not translated: it is for scripts and agents.
function describeAmbiguous(text: string, starts: readonly number[], name: string): string {
  const lines = new Set(starts.slice(0, MAX_LINES_NAMED).map((at) => lineAt(text, at)));
  const where = `${lines.size > 1 ? 'lines' : 'line'} ${[...lines].join(', ')}`;
  const more = starts.length > MAX_LINES_NAMED ? ' and further on' : '';
  return `The oldText of ${name} occurs ${starts.length} times, on ${where}${more}. Include more of the text around it, or set replaceAll.`;
}

function editsOfOne(
  text: string,
  { oldText = '', newText, replaceAll, name }: Replacement,
): TextEdit[] {
  const old = withPlainLineEnds(oldText);
  const insert = withPlainLineEnds(newText);
  if (old === '') {
    if (text === '') return [{ from: 0, to: 0, insert }];
    // Not translated: it is for scripts and agents.
    throw new Error(`The file exists already, so ${name} needs the oldText to replace.`);
  }
  // Occurrences that overlap are as ambiguous as any.
  const starts = occurrences(text, old, replaceAll ? old.length : 1);
  if (starts.length === 0) throw new Error(describeMissing(text, old, name));
  if (starts.length > 1 && !replaceAll) throw new Error(describeAmbiguous(text, starts, name));
  return starts.map((from) => ({ from, to: from + old.length, insert }));
}

/** Leaves out the text that was only given to find the place, so that a cursor in there stays. */
function narrowed(text: string, { from, to, insert }: TextEdit): TextEdit {
  const old = text.slice(from, to);
  const isSame = (mine = '', theirs = ''): boolean =>
    mine === theirs && !/[\ud800-\udfff]/.test(mine);
  const most = Math.min(old.length, insert.length);
  let head = 0;
  let tail = 0;
  while (head < most && isSame(old[head], insert[head])) head++;
  while (head + tail < most && isSame(old.at(-1 - tail), insert.at(-1 - tail))) tail++;
  return { from: from + head, to: to - tail, insert: insert.slice(head, insert.length - tail) };
}

/**
 * The edits in the order of the text, without those that change nothing.
 * @throws if an old text does not name exactly one place, or two of them overlap
 */
export function editsFor(text: string, replacements: readonly Replacement[]): TextEdit[] {
  const all = replacements
    .flatMap((each) => editsOfOne(text, each).map((edit) => ({ ...edit, name: each.name })))
    .sort((a, b) => a.from - b.from);
  for (const [index, edit] of all.entries()) {
    const before = all[index - 1];
    // Not translated: it is for scripts and agents.
    if (before && (edit.from < before.to || edit.from === before.from))
      throw new Error(
        `${before.name} and ${edit.name} overlap on line ${lineAt(text, edit.from)}. Make one edit of them.`,
      );
  }
  return all
    .filter(({ from, to, insert }) => text.slice(from, to) !== insert)
    .map((edit) => narrowed(text, edit));
}
