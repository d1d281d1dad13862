// The decisions for systems and versions that the tests do not run on.
import { startingPath } from '../../../main/desktop/picker-start';
import { entryStrategy, watchesHoldFolders } from '../../../main/watching/strategy';
import {
  asksForSandbox,
  knowsWindowPositions,
  mayStartHidden,
} from '../../../main/windows/window-rules';

test('windows ask for the sandbox, but not of an Electron that would part them for lack of one', () => {
  expect(asksForSandbox('45.8.2', false)).toBe(true);
  expect(asksForSandbox('45.8.2', true)).toBe(false);
  expect(asksForSandbox('41.1.0', true)).toBe(true);
});

test('the first window starts hidden, unless it would then never be drawn', () => {
  expect(mayStartHidden('25.1.1', true)).toBe(false);
  expect([mayStartHidden('25.1.1', false), mayStartHidden('45.8.2', true)]).toEqual([true, true]);
});

test('only Wayland keeps windows from knowing their places', () => {
  expect(knowsWindowPositions('linux', 'wayland')).toBe(false);
  expect([
    knowsWindowPositions('linux', 'x11'),
    knowsWindowPositions('linux', ''),
    knowsWindowPositions('darwin', 'wayland'),
  ]).toEqual([true, true, true]);
});

test('on Windows, watching a file holds no folder open', () => {
  const platforms = ['win32', 'darwin', 'linux'];
  expect(platforms.map(entryStrategy)).toEqual(['polling', 'nearest', 'ancestors']);
  expect(platforms.map(watchesHoldFolders)).toEqual([true, false, false]);
});

test('a file picker always gets an absolute path', () => {
  expect(startingPath(undefined, '/home/a')).toBe('/home/a');
  expect(startingPath('Untitled-1', 'C:\\Users\\a')).toBe('C:\\Users\\a\\Untitled-1');
  expect(startingPath('/work/a.txt', '/home/a')).toBe('/work/a.txt');
});
