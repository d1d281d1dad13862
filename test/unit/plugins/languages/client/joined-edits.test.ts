import { joinEdits, textEditsIn } from '../../../../../plugins/languages/client/joined-edits';

Object.defineProperty(globalThis, 'navigator', {
  value: { platform: 'Linux' },
  configurable: true,
});

const at = (line, newText = 'b') => ({
  range: { start: { line, character: 0 }, end: { line, character: 1 } },
  newText,
});
const own = { changes: { 'file:///core/a.ts': [at(0)] } };

test('a change that several servers have found is made once', () => {
  const other = { changes: { 'file:///core/a.ts': [at(0), at(1)], 'file:///shop/b.ts': [at(2)] } };
  expect(Object.fromEntries(textEditsIn(joinEdits(own, [other, other, {}])))).toEqual({
    '/core/a.ts': [at(1), at(0)],
    '/shop/b.ts': [at(2)],
  });
  expect(joinEdits(own, [own])).toBe(own);
});

test('two different changes of one place are refused', () => {
  const other = { changes: { 'file:///core/a.ts': [at(0, 'b as a')] } };
  expect(() => joinEdits(own, [other])).toThrow('line 1 of a.ts in different ways');
});

test('a file is moved once, after the other servers’ changes', () => {
  const move = { kind: 'rename', oldUri: 'file:///core/a.ts', newUri: 'file:///core/b.ts' };
  const change = (version) => ({
    textDocument: { uri: 'file:///core/a.ts', version },
    edits: [at(0)],
  });
  expect(joinEdits({ documentChanges: [move] }, [{ documentChanges: [change(7), move] }])).toEqual({
    documentChanges: [change(null), move],
  });
  const later = { textDocument: { uri: move.newUri, version: null }, edits: [at(3)] };
  expect(() => joinEdits({ documentChanges: [move, later] }, [own])).toThrow('a.ts in different');
});
