import { EditorState, Prec, StateField } from '@codemirror/state';
import { keymap } from '@codemirror/view';
import { guardExtension } from '../../../../plugins/text/extension-guard';

const FAULT = new Error('A fault of the extension');
const throwing = () => {
  throw FAULT;
};

function stateWith(extension, ...others) {
  const fail = jest.fn();
  const extensions = [...others, guardExtension(extension, fail).extension];
  return { fail, state: EditorState.create({ doc: 'a', extensions }) };
}

const typeIn = (state) => state.update({ changes: { from: 1, insert: 'b' } }).state;

test.each([
  ['a transaction filter', () => EditorState.transactionFilter.of(throwing)],
  ['a change filter', () => EditorState.changeFilter.of(throwing)],
  ['a transaction extender', () => EditorState.transactionExtender.of(throwing)],
  ['a state field', () => StateField.define({ create: () => 0, update: throwing })],
  ['a filter with a precedence', () => Prec.high([EditorState.changeFilter.of(throwing)])],
  ['a filter in an object', () => ({ extension: EditorState.changeFilter.of(throwing) })],
])('%s that throws is reported, and the edit goes through', (_, make) => {
  expect(() => typeIn(EditorState.create({ doc: 'a', extensions: make() }))).toThrow(FAULT);
  const { state, fail } = stateWith(make());
  expect(typeIn(state).doc.toString()).toBe('ab');
  expect(fail.mock.calls).toEqual([[FAULT]]);
});

test('a key that throws is reported, and left to the next binding', () => {
  const { state, fail } = stateWith(keymap.of([{ key: 'a', run: throwing }]));
  const [[binding]] = state.facet(keymap);
  expect([binding.key, binding.run()]).toEqual(['a', false]);
  expect(fail.mock.calls).toEqual([[FAULT]]);
});

test('a guarded extension keeps its precedence', () => {
  const levels = ['highest', 'high', 'default', 'low', 'lowest'];
  const keyAt = (level, key) => Prec[level](keymap.of([{ key }]));
  const { state } = stateWith(
    levels.map((level) => keyAt(level, `guarded ${level}`)),
    levels.map((level) => keyAt(level, level)),
  );
  expect(state.facet(keymap).map(([{ key }]) => key)).toEqual(
    levels.flatMap((level) => [level, `guarded ${level}`]),
  );
});
