import { keysOfPress, normalizeKey } from '../../../shared/keys';

test('a key has one spelling on each platform', () => {
  expect([normalizeKey('shift+mod+p', false), normalizeKey('shift+mod+p', true)]).toEqual([
    'Ctrl+Shift+P',
    'Shift+Meta+P',
  ]);
  expect(['Hyper+P', 'Mod+', 'Mod+Nope'].map((key) => normalizeKey(key, false))).toEqual([
    undefined,
    undefined,
    undefined,
  ]);
});

test('a press on a layout that is not Latin means the key in its place', () => {
  expect(keysOfPress({ key: 'ы', code: 'KeyS', ctrlKey: true })).toEqual(['Ctrl+S']);
  expect(keysOfPress({ key: 'o', code: 'KeyS', ctrlKey: true })).toEqual(['Ctrl+O']);
});
