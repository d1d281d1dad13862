import { ChangeSet } from '@codemirror/state';
import { textOf } from '../../../../plugins/languages/client/positions';
import {
  endOf,
  additionalEditsOf,
  itemsOf,
  spanOfItem,
} from '../../../../plugins/languages/editor/completion-items';

const range = (from, to, line = 0) => ({
  start: { line, character: from },
  end: { line, character: to },
});

test('an item takes from its list only what it lacks', () => {
  const own = {
    label: 'a',
    textEdit: { range: range(0, 1), newText: 'A' },
    insertTextFormat: 1,
    data: 0,
  };
  const itemDefaults = { editRange: range(0, 2), insertTextFormat: 2, data: 7 };
  const filled = (newText) => ({
    textEdit: { range: range(0, 2), newText },
    insertTextFormat: 2,
    data: 7,
  });
  expect(
    itemsOf({ itemDefaults, items: [own, { label: 'b' }, { label: 'c', textEditText: 'c()' }] }),
  ).toMatchObject([own, filled('b'), filled('c()')]);
});

test('of a range to insert and one to replace, the first is taken', () => {
  const editRange = { insert: range(1, 3), replace: range(1, 6) };
  const [item] = itemsOf({ itemDefaults: { editRange }, items: [{ label: 'a' }] });
  expect(spanOfItem(item, textOf('abcdefg'))).toEqual({ from: 1, to: 3 });
});

test.each([
  ['"fo" x', 3, 4],
  ['"foob" x', 5, 6],
  ['"f" x', 2, 3],
  ['"fo x', 3, 3],
])('a range that took in the closing quote, in %j at %i, ends at %i', (now, at, end) =>
  expect(endOf({ from: 1, to: 4 }, { text: textOf('"fo" x'), at: 3 }, textOf(now), at)).toBe(end),
);

test.each([
  ['a\nword\nz', 'A\nword\nZ'],
  ['b\nword\nz', 'b\nword\nZ'],
  ['a\nword\ny', 'A\nword\ny'],
])('further edits apply on each side that is unchanged in %j', (text, result) => {
  const additionalTextEdits = [
    { range: range(0, 1), newText: 'A' },
    { range: range(0, 1, 2), newText: 'Z' },
  ];
  const now = textOf(text);
  const edits = additionalEditsOf(
    { additionalTextEdits },
    { from: 2, to: 4 },
    textOf('a\nwo\nz'),
    now,
  );
  expect(ChangeSet.of(edits, now.length).apply(now).toString()).toBe(result);
});
