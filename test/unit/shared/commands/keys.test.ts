import {
  keyOfPress,
  keysOfPress,
  normalizeKey,
  normalizeKeys,
} from '../../../../shared/commands/keys';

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

const press = (held, key, code, keyCode) => ({
  key,
  code,
  keyCode,
  ctrlKey: held.includes('Ctrl'),
  altKey: held.includes('Alt'),
  shiftKey: held.includes('Shift'),
  metaKey: held.includes('Meta'),
});

test.each([
  ['US', 'Ctrl Shift', '~', 'Backquote', 192, 'Ctrl+Shift+`'],
  ['US', 'Ctrl Shift', '+', 'Equal', 187, 'Ctrl+='],
  ['German', 'Ctrl Shift', '=', 'Digit0', 48, 'Ctrl+='],
  ['German', 'Ctrl', '+', 'BracketRight', 187, 'Ctrl+='],
  ['German', 'Ctrl', '+', 'BracketRight', 187, 'Ctrl+Plus'],
  ['German', 'Ctrl Shift', '/', 'Digit7', 55, 'Ctrl+/'],
  ['German', 'Ctrl', '\\', 'Minus', 219, 'Ctrl+\\'],
  ['German', 'Ctrl Alt', '#', 'Backslash', 191, 'Ctrl+Alt+\\'],
  ['German', 'Ctrl', 'Dead', 'Backquote', 220, 'Ctrl+`'],
  ['French', 'Ctrl', 'à', 'Digit0', 48, 'Ctrl+0'],
  ['Russian', 'Ctrl', 'б', 'Comma', 188, 'Ctrl+,'],
  ['Russian', 'Ctrl', '.', 'Slash', 191, 'Ctrl+/'],
  ['Hebrew', 'Ctrl', "'", 'KeyW', 87, 'Ctrl+W'],
])('on a %s keyboard, %s with %s in the place of %s reaches its command', (_, ...rest) => {
  expect(keysOfPress(press(...rest.slice(0, 4)))).toContain(rest[4]);
});

test.each([
  ["'", 'KeyQ', 222],
  [';', 'KeyZ', 186],
  [',', 'KeyW', 188],
  ['[', 'Minus', 219],
])('on Dvorak, Ctrl with %s means only that', (key, code, keyCode) => {
  expect(keysOfPress(press('Ctrl', key, code, keyCode))).toEqual([`Ctrl+${key}`]);
  expect(keysOfPress(press('Ctrl', key, code))).toEqual([`Ctrl+${key}`]);
});

test('on a Mac, Option types the letters and signs that people need', () => {
  const withOption = (key, code, keyCode) => keysOfPress(press('Alt', key, code, keyCode), true);
  expect(withOption('ż', 'KeyZ', 90)).toEqual([]);
  expect(withOption('@', 'KeyL', 76)).toEqual([]);
  expect(withOption('|', 'Digit7', 55)).toEqual([]);
  expect(withOption('Dead', 'KeyE', 69)).toEqual([]);
  expect(withOption('Ω', 'KeyZ', 90)).toEqual(['Alt+Z']);
  expect(keysOfPress(press('Meta Alt', 'ś', 'KeyS', 83), true)).toEqual(['Alt+Meta+S']);
  expect(keysOfPress(press('Alt', 'z', 'KeyZ', 90), false)).toEqual(['Alt+Z']);
});

test('a key that the user chooses is stored by its place where Shift changes its character', () => {
  expect(keyOfPress(press('Ctrl Shift', '!', 'Digit1', 49), false)).toBe('Ctrl+Shift+1');
  expect(keyOfPress(press('Ctrl', ';', 'KeyZ', 186), false)).toBe('Ctrl+;');
  expect(normalizeKey('Mod++', false)).toBe('Ctrl+Plus');
});

test.each([
  ['Mod+K Mod+C', 'Ctrl+K Ctrl+C'],
  [' mod + k   c ', 'Ctrl+K C'],
  ['Ctrl++ Ctrl++', 'Ctrl+Plus Ctrl+Plus'],
  ['Ctrl + K', 'Ctrl+K'],
  ['Ctrl+K Ctrl+', undefined],
  ['Ctrl+K A B', undefined],
])('the strokes of %j are %j', (text, expected) => {
  expect(normalizeKeys(text, false)).toBe(expected);
});
