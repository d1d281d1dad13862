import { environmentWith, invocationOf } from '../../../../plugins/terminal/backend/platform-rules';

test.each([
  ['win32', { Path: 'new', Keep: 'k' }],
  ['linux', { Path: 'old', PATH: 'new', Temp: 't', Keep: 'k' }],
])('changes to the environment on %s', (platform, expected) => {
  const usual = { Path: 'old', Temp: 't', Gone: 'g', Keep: 'k' };
  expect(environmentWith(usual, { PATH: 'new', TEMP: null, Gone: null }, platform)).toEqual(
    expected,
  );
});

const CMD = 'C:\\Windows\\System32\\CMD.EXE';

test.each([
  [['/d', '/c', '"%A%" "b c" && echo "d"'], '/d /s /c ""%A%" "b c" && echo "d""'],
  [
    ['/C', 'C:\\my tools\\a.exe', 'b c', '', '"d e"', '>', 'f'],
    '/s /C ""C:\\my tools\\a.exe" "b c" "" "d e" > f"',
  ],
  [['/q'], ['/q']],
])('cmd.exe gets %j as %j', (args, expected) => {
  expect(invocationOf(CMD, args, 'win32')).toEqual([CMD, expected]);
});

test('a batch file goes through cmd.exe, and other programs and systems keep their lists', () => {
  expect(invocationOf('npm.cmd', ['a b'], 'win32')).toEqual([
    'cmd.exe',
    '/d /e:on /v:off /s /c "npm.cmd "a b""',
  ]);
  for (const [file, platform] of [
    ['C:\\sqlcmd.exe', 'win32'],
    ['/bin/cmd', 'linux'],
    ['/bin/a.cmd', 'darwin'],
  ])
    expect(invocationOf(file, ['/c', 'a "b"'], platform)).toEqual([file, ['/c', 'a "b"']]);
});
