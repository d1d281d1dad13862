import {
  breakAt,
  faultyAdapter,
  launchFile,
  output,
  PYTHON,
  running,
  stack,
  startWith,
  stopButton,
  stopLine,
} from './support/debug';
import { note } from './support/git';
import { prefer } from './support/habits';
import { expect, test } from './support/test';

test.skip(
  process.platform !== 'linux',
  'The tests install the debuggers and the compiler only there.',
);

const startFaulty = (start, scratch, ...args) =>
  startWith(
    start,
    scratch,
    { 'a.txt': '', ...launchFile({ name: 'Test', type: 'faulty', mark: scratch.path('mark') }) },
    faultyAdapter(scratch, ...args),
  );

test('an adapter that is killed ends its session with a message, and its program goes too', async ({
  start,
  scratch,
}) => {
  const app = await startFaulty(start, scratch, 'none');
  await app.runCommand('mullion.debug.start');
  await expect(output(app)).toContainText(/adapter \d+/);
  expect(running(scratch.path('mark'))).toHaveLength(1);
  process.kill(Number(/adapter (\d+)/.exec(await output(app).textContent())[1]), 'SIGKILL');
  await expect(note(app)).toContainText('The debugger Faulty was ended by SIGKILL.');
  await expect(stopButton(app)).toHaveCount(0);
  await expect.poll(() => running(scratch.path('mark'))).toEqual([]);
});

for (const [fault, said] of [
  ['garbage', 'sent something that is not the protocol'],
  ['silent', 'has not answered “initialize” for 10 seconds'],
])
  test(`a ${fault} adapter ends its session`, async ({ start, scratch }) => {
    const app = await startFaulty(start, scratch, fault);
    await app.runCommand('mullion.debug.start');
    await expect(note(app)).toContainText(said, { timeout: 30_000 });
    await expect.poll(() => running(scratch.path('mark'))).toEqual([]);
  });

for (const how of ['Stop', 'withdrawing the trust'])
  test(`${how} ends an adapter that no longer answers, and its program`, async ({
    start,
    scratch,
  }) => {
    const app = await startFaulty(start, scratch, 'deaf');
    await app.runCommand('mullion.debug.start');
    await expect(output(app)).toContainText('adapter');
    if (how === 'Stop') await stopButton(app).click();
    else await app.runCommand('mullion.folderTrust', `withdraw:${scratch.path('w')}`);
    await expect(stopButton(app)).toHaveCount(0);
    await expect.poll(() => running(scratch.path('mark'))).toEqual([]);
  });

test('an adapter on a port serves its child session there too', async ({ start, scratch }) => {
  const app = await startFaulty(start, scratch, 'parent', '${port}');
  await app.runCommand('mullion.debug.start');
  await expect(output(app)).toContainText(/Test is served by (\d+)\s+Worker is served by \1/);
  await app.showView('mullion.debug.stack');
  await expect(stack(app)).toHaveText(['Test', 'Onlyrunning', 'Worker', 'Onlyrunning']);
  await stopButton(app).click();
  await expect(stack(app)).toHaveCount(0);
});

test('a plugin’s entry replaces a bundled one, here with debugpy on a port', async ({
  start,
  scratch,
}) => {
  const entry = {
    type: 'debugpy',
    name: 'Mine',
    command: '/usr/bin/python3',
    args: ['-m', 'debugpy.adapter', '--port', '${port}'],
  };
  const plugin = scratch.plugin('zeta.python', {
    extensions: { 'mullion.debug.adapters': [entry] },
  });
  const app = await startWith(
    start,
    scratch,
    { 'main.py': 'a = 1\n', ...launchFile(PYTHON) },
    plugin,
  );
  await breakAt(app, 1);
  await app.runCommand('mullion.debug.start');
  await expect(stopLine(app)).toHaveText('a = 1');
  expect(running('debugpy.adapter --port')).toHaveLength(1);
});

test('what is wrong with launch.json, or missing on the machine, is named', async ({
  start,
  scratch,
}) => {
  const app = await startWith(start, scratch, {
    'main.py': 'print("ran")\n',
    '.vscode/launch.json': '{\n  "configurations": [\n    { "name": "A" "type": "x" }\n  ]\n}',
  });
  await app.runCommand('mullion.debug.start');
  await expect(note(app)).toContainText('launch.json:3:19: Comma expected.');
  const startAs = (configuration) => {
    scratch.folder('w', launchFile(configuration));
    return app.runCommand('mullion.debug.start');
  };
  await expect(startAs({ type: 'php' })).rejects.toThrow('No debugger has the type “php”');
  await expect(startAs({ type: 'node' })).rejects.toThrow('needs js-debug');
  await expect(startAs({ ...PYTHON, args: ['${command:cmake.target}'] })).rejects.toThrow(
    '${command:cmake.target} belongs to another editor',
  );
  await expect(startAs({ ...PYTHON, preLaunchTask: 'make' })).rejects.toThrow(
    'There is no task “make”',
  );
  await expect(startAs({ ...PYTHON, python: '/bin/false' })).rejects.toThrow(
    '/bin/false is not there, or does not run',
  );
  await startAs({ name: 'Native', type: 'lldb-dap', program: 'absent' });
  await expect(note(app)).toContainText(/Native: .*absent.*does not exist/);
  await prefer(app, 'mullion.debug.lldb-dap.command', 'no-such-dap');
  await expect(startAs({ type: 'lldb-dap' })).rejects.toThrow(
    'was not found (no-such-dap). Install your system’s package lldb',
  );

  await startAs({ ...PYTHON, justMyCod: false, serverReadyAction: {} });
  await expect(output(app)).toContainText('ran');
  await expect((await app.showView('mullion.problems')).getByRole('treeitem')).toHaveText([
    /launch.json/,
    /“justMyCod” is ignored by debugpy/,
    /“serverReadyAction” is ignored/,
  ]);
});
