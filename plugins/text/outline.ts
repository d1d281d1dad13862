// Makes an outline from a syntax tree, in slices of time that leave room for typing.
import { DocInput, language, syntaxTree, syntaxTreeAvailable } from '@codemirror/language';
import type { EditorState, Text } from '@codemirror/state';
import type { Tree } from '@lezer/common';
import { t, type OutlineItem } from 'mullion';
import { READERS, type Entry, type Reader } from './outline-readers';

const SLICE_MS = 5;
const MAX_ITEMS = 10_000;
const MAX_DEPTH = 32;
const MAX_LABEL = 200;

type Work<T> = Generator<void, T>;

export const hasOutline = (languageName: string): boolean => READERS.has(languageName);

export async function outlineOf(
  state: EditorState,
  languageName: string,
  signal: AbortSignal,
): Promise<OutlineItem[]> {
  const reader = READERS.get(languageName);
  if (!reader) return [];
  const tree = await inSlices(parse(state), signal);
  return tree ? inSlices(collect(tree, state.doc, reader), signal) : [];
}

async function inSlices<T>(work: Work<T>, signal: AbortSignal): Promise<T> {
  for (;;) {
    signal.throwIfAborted();
    const end = performance.now() + SLICE_MS;
    do {
      const step = work.next();
      if (step.done) return step.value;
    } while (performance.now() < end);
    await new Promise((resolve) => setTimeout(resolve));
  }
}

/** The editor's own parse is left where it is: taken to the end, it would go there at every key. */
function* parse(state: EditorState): Work<Tree | undefined> {
  const known = syntaxTree(state);
  // With languages inside, a tree that was stopped early can have the whole length. Only a value on its top tells.
  const isWhole = known.length === state.doc.length && known.propValues.length === 0;
  if (isWhole && syntaxTreeAvailable(state)) return known;
  const parsing = state.facet(language)?.parser.startParse(new DocInput(state.doc));
  if (!parsing) return undefined;
  for (;;) {
    const tree = parsing.advance();
    if (tree) return tree;
    yield;
  }
}

function* collect(tree: Tree, text: Text, reader: Reader): Work<OutlineItem[]> {
  const top: OutlineItem[] = [];
  const open: { entry: Entry; children: OutlineItem[] }[] = [];
  const read = ({ from, to }: { from: number; to: number }): string =>
    text
      .sliceString(from, Math.min(to, from + MAX_LABEL))
      .replace(/\s+/g, ' ')
      .trim();
  const closeWhile = (isOver: (entry: Entry) => boolean): void => {
    for (let last = open.at(-1); last && isOver(last.entry); last = open.at(-1)) open.pop();
  };
  const cursor = tree.cursor();
  for (let count = 0; cursor.next(open.length < MAX_DEPTH); yield) {
    closeWhile(({ to }) => to <= cursor.from);
    const entry = reader(cursor.node, read, (open.at(-1)?.children ?? top).length);
    if (!entry) continue;
    const { label, kind, detail, from, to, level } = entry;
    const line = text.lineAt(from);
    const place = { line: line.number, column: from - line.from + 1 };
    count++;
    if (count > MAX_ITEMS) {
      const limit = t('Only the first {count, number} items are listed', { count: MAX_ITEMS });
      return [...top, { label: limit, kind: 'other', ...place }];
    }
    if (level) closeWhile((outer) => (outer.level ?? 0) >= level);
    const children: OutlineItem[] = [];
    const endLine = to > text.length ? undefined : text.lineAt(to).number;
    (open.at(-1)?.children ?? top).push({ label, kind, detail, ...place, endLine, children });
    open.push({ entry, children });
  }
  return top;
}
