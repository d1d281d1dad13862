import fs from 'node:fs';
import { findProgram, lookUp } from '../../../../main/environment/find-program';
import { askLoginShell, shellArguments } from '../../../../main/environment/login-shell';
import { UserEnvironment } from '../../../../main/environment/user-environment';
import { merged, withoutElectron } from '../../../../main/environment/variables';
import { scratch } from '../../scratch';

const onUnix = process.platform === 'win32' ? test.skip : test;

const own = { PATH: '/own:/usr/bin:.:/last', JAVA_HOME: '/own', GONE: '1', 'a:b': '1', SHLVL: '1' };
const shells = { PATH: '/home/bin:bin:/usr/bin:/bin', JAVA_HOME: '/home', NEW: '1', SHLVL: '3' };

onUnix('from the desktop, the login shell wins', () => {
  expect(merged(own, shells, 'desktop')).toEqual({
    PATH: '/home/bin:/own:/usr/bin:/bin:/last',
    JAVA_HOME: '/home',
    NEW: '1',
    'a:b': '1',
    SHLVL: '1',
  });
});

onUnix('from a terminal, the login shell only lengthens the PATH', () => {
  expect(merged(own, shells, 'terminal')).toEqual({
    ...own,
    PATH: '/own:/usr/bin:/last:/home/bin:/bin',
  });
});

test('what Electron has set is taken back', () => {
  const env = {
    ELECTRON_RUN_AS_NODE: '1',
    DBUS_SESSION_BUS_ADDRESS: 'disabled:',
    XDG_CURRENT_DESKTOP: 'Unity',
    ORIGINAL_XDG_CURRENT_DESKTOP: 'GNOME',
    Path: 'C:\\a',
  };
  expect(withoutElectron(env, 'win32')).toEqual({ XDG_CURRENT_DESKTOP: 'GNOME', PATH: 'C:\\a' });
});

onUnix('a profile may print, and a value may hold anything', async () => {
  const HOME = scratch({
    '.profile': `echo 'Welcome A=1'\nexport ODD='a=b\nc é' SAW=$MULLION_READING_ENVIRONMENT\ntrap 'echo Bye' EXIT`,
  });
  const env = await askLoginShell({ HOME, SHELL: '/bin/sh', PATH: '/usr/bin:/bin' });
  expect([env.ODD, env.SAW, env.A, env.MULLION_READING_ENVIRONMENT]).toEqual([
    'a=b\nc é',
    '1',
    undefined,
    undefined,
  ]);
});

test('a C shell is not given -l beside other flags', () => {
  expect(shellArguments('/bin/tcsh').slice(0, -1)).toEqual(['-i', '-c']);
  expect(shellArguments('/usr/bin/fish').slice(0, -1)).toEqual(['-l', '-i', '-c']);
});

onUnix.each([
  ['exit 3', '/bin/sh', '/bin/sh ended with code 3 before it had listed them.'],
  ['', '/no/shell', '/no/shell could not be started'],
])('a shell that fails leaves the app’s own variables, and is named', async (text, SHELL, said) => {
  const given = { HOME: scratch({ '.profile': text }), SHELL, PATH: '/usr/bin' };
  const warnings = [];
  expect(await new UserEnvironment(given, (each) => warnings.push(each)).get()).toEqual(given);
  expect(warnings).toEqual([expect.stringContaining(said)]);
});

onUnix('the shell is asked once, and again when a program is missed later', async () => {
  const HOME = scratch({ '.profile': 'echo >> ~/asked', 'bin/tool': '' });
  fs.chmodSync(`${HOME}/bin/tool`, 0o755);
  const environment = new UserEnvironment({ HOME, SHELL: '/bin/sh' }, () => undefined);
  const find = (name) => findProgram(name, undefined, (again) => environment.get(again));
  await Promise.all([find('sh'), find('tool')]);
  expect(fs.readFileSync(`${HOME}/asked`, 'utf8')).toBe('\n');

  fs.writeFileSync(`${HOME}/.profile`, 'PATH=~/bin:$PATH');
  const clock = jest.spyOn(performance, 'now').mockReturnValue(performance.now() + 60_000);
  expect((await find('tool'))?.file).toBe(`${HOME}/bin/tool`);
  clock.mockRestore();
});

test('on Windows, a program has an ending, and may be an alias of the Store’s', async () => {
  const failure = (code) => Promise.reject(Object.assign(new Error(code), { code }));
  const file = { isFile: () => true, isDirectory: () => false };
  const alias = 'C:\\WindowsApps\\python3.exe';
  const disk = {
    stat: (name) =>
      name === 'C:\\Program Files\\npm.cmd' ? file : failure(name === alias ? 'EACCES' : 'ENOENT'),
    lstat: async () => ({ isFile: () => false, isDirectory: () => false }),
  };
  const find = (name) =>
    lookUp(name, '.;"C:\\Program Files";C:\\WindowsApps', { platform: 'win32', home: 'C:', disk });
  expect(
    await Promise.all(['python3', 'npm', '~\\WindowsApps\\python3.exe', 'git'].map(find)),
  ).toEqual([alias, 'C:\\Program Files\\npm.cmd', alias, undefined]);
});
