import { GoSetup } from '../../../plugins/debug/adapters/go';
import { GdbSetup, LldbSetup } from '../../../plugins/debug/adapters/native';
import { DetectedTasks } from '../../../plugins/debug/running/detected-tasks';

const prepare = async (setup, given, more = {}) =>
  setup.prepare(
    { name: 'A', type: 'a', request: 'launch', ...given },
    { folder: '/w', platform: 'linux', env: {}, find: async () => undefined, ...more },
  );
const gdb = new GdbSetup({ getString: () => '' });

test.each([
  ['linux', { Path: 'usual', PATH: 'own', HOME: '/h', N: '1', L: 'listed' }],
  ['win32', { PATH: 'own', HOME: '/h', N: '1', L: 'listed' }],
])(
  'on %s, GDB gets the whole environment with the configuration’s changes',
  async (platform, expected) => {
    const given = {
      env: { PATH: 'own', GONE: null, N: 1 },
      environment: [{ name: 'L', value: 'listed' }],
    };
    const env = { Path: 'usual', HOME: '/h', GONE: 'g' };
    expect((await prepare(gdb, given, { platform, env })).configuration.env).toEqual(expected);
  },
);

test.each([
  ['15', undefined, "/w/it\\'s\\ a"],
  ['16', '/bin/gdb', "/w/it's a"],
])('GDB %s gets a path with a space as it needs it', async (_version, probed, expected) => {
  const setup = await prepare(gdb, { program: "/w/it's a" }, { find: async () => probed });
  expect([setup.configuration.program, setup.requiredFile]).toEqual([expected, "/w/it's a"]);
});

test.each([
  ['linux', { type: 'cppdbg' }, true, 1],
  ['darwin', { type: 'lldb-dap', console: 'integratedTerminal' }, true, 1],
  ['win32', { type: 'cppdbg' }, undefined, 0],
  ['win32', { type: 'lldb-dap', console: 'integratedTerminal' }, undefined, 0],
  ['win32', { type: 'lldb-dap', runInTerminal: true }, true, 0],
])('lldb-dap on %s, with %j', async (platform, given, inTerminal, signalCommands) => {
  const { configuration } = await prepare(new LldbSetup(), given, { platform });
  expect(configuration.runInTerminal).toBe(inTerminal);
  expect(configuration.preRunCommands).toHaveLength(signalCommands);
});

test('lldb-dap gets lists, and removes a variable that is null', async () => {
  const { configuration } = await prepare(new LldbSetup(), {
    type: 'lldb-dap',
    args: 'a "b c"',
    env: { A: 1, B: null },
  });
  expect(configuration).toMatchObject({
    args: ['a', 'b c'],
    env: ['A=1'],
    preRunCommands: ['settings append target.unset-env-vars B'],
  });
});

test.each([
  [
    { mode: 'auto', program: '/w/s' },
    '/w/s/a.go',
    { mode: 'debug', program: '/w/s', cwd: '/w/s', dlvCwd: '/w/s' },
  ],
  [{ mode: 'auto', program: '/w/s' }, '/w/s/a_test.go', { mode: 'test', program: '/w/s' }],
  [{ mode: 'auto', program: 's/a_test.go' }, undefined, { mode: 'test', program: '/w/s' }],
  [
    { mode: 'auto', program: 's/a.go', cwd: '.' },
    '/w/b_test.go',
    { mode: 'debug', program: '/w/s/a.go', cwd: '/w', dlvCwd: '/w/s' },
  ],
  [
    { mode: 'exec', program: 'out', args: 'a "b c"' },
    undefined,
    { mode: 'exec', program: 'out', args: ['a', 'b c'] },
  ],
])('Delve gets %j, from %s', async (given, file, expected) => {
  const { configuration } = await prepare(new GoSetup(), given, { file });
  expect(configuration).toMatchObject({ outputMode: 'remote', ...expected });
});

test('Delve attaches to a process or a local port, and is looked for where Go installs it', async () => {
  const attach = (given, env) =>
    prepare(new GoSetup(), { request: 'attach', ...given }, { env: { ...env } });
  expect(await attach({ processId: '12' }, { GOPATH: '/a:/b' })).toMatchObject({
    configuration: { mode: 'local', processId: 12 },
    commands: ['dlv', '/a/bin/dlv'],
  });
  expect(await attach({ mode: 'remote', port: 4000 })).toMatchObject({
    port: 4000,
    commands: ['dlv', '~/go/bin/dlv'],
  });
  await expect(attach({ mode: 'remote', host: 'far.example' })).rejects.toThrow('Forward the port');
  await expect(attach({ processId: 0 })).rejects.toThrow('“processId” must be a number');
});

function detectedIn(files) {
  const list = async (folder) => {
    const under = Object.keys(files).filter((path) => `/w/${path}`.startsWith(`${folder}/`));
    const kinds = under.map((path) => {
      const [name, more] = `/w/${path}`.slice(folder.length + 1).split('/');
      return [name, { name, kind: more ? 'folder' : 'file', link: false }];
    });
    return [...new Map(kinds).values()];
  };
  return new DetectedTasks({ list, readText: async (path) => files[path.slice(3)] }, '/w');
}

test('tasks are detected in the folders below, each with the nearest lock file’s manager', async () => {
  const detected = detectedIn({
    'yarn.lock': '',
    'tsconfig.app.json': '',
    'web/package.json': '{ "scripts": { "test": "jest" } }',
    'broken/package.json': '{',
    'node_modules/a/tsconfig.json': '',
    '.cache/tsconfig.json': '',
  });
  const commands = (await detected.all()).map((each) => {
    const { command, args, cwd, isBackground } = each.read();
    return [each.label, [command, ...args].map(({ value }) => value).join(' '), cwd, isBackground];
  });
  expect(commands).toEqual([
    ['tsc: build - tsconfig.app.json', 'tsc', undefined, false],
    ['tsc: watch - tsconfig.app.json', 'tsc --watch', undefined, true],
    ['npm: test - web', 'yarn run test', 'web', false],
    ['npm: install - web', 'yarn install', 'web', false],
  ]);
  await expect(detected.named('npm: a - broken')).rejects.toThrow('package.json:1:2');
});

test('the search for tasks has a limit, past which a label still finds its task', async () => {
  const files = Array.from({ length: 600 }, (_, index) => [`${index}/tsconfig.json`, '']);
  const detected = detectedIn(Object.fromEntries(files));
  expect(await detected.all()).toHaveLength(2 * 499);
  expect((await detected.named('tsc: build - 599/tsconfig.json')).read().tsconfig).toBe(
    '599/tsconfig.json',
  );
  expect(await detected.named('tsc: build - 600/tsconfig.json')).toBeUndefined();
});
