import { isTrashKey } from '../../../../plugins/explorer/trash-key';

const press = { key: 'Backspace', metaKey: true, ctrlKey: false, altKey: false, shiftKey: false };

test('Cmd+Backspace is the key on macOS alone', () => {
  const platforms = ['MacIntel', 'Win32', 'Linux x86_64'];
  expect(platforms.map((platform) => isTrashKey(press, platform))).toEqual([true, false, false]);
});

test.each([
  { metaKey: false },
  { ctrlKey: true },
  { altKey: true },
  { shiftKey: true },
  { key: 'ArrowLeft' },
])('with %j it is another key', (change) => {
  expect(isTrashKey({ ...press, ...change }, 'MacIntel')).toBe(false);
});
