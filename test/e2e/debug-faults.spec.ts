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

test('an adapter that sends garbage ends its session', async ({ start, scratch }) => {
  const app = await startFaulty(start, scratch, 'garbage');
  await app.runCommand('mullion.debug.start');
  await expect(note(app)).toContainText('sent something that is not the protocol');
  await expect.poll(() => running(scratch.path('mark'))).toEqual([]);
});

test('Stop ends an adapter that no longer answers, and its program', async ({ start, scratch }) => {
  const app = await startFaulty(start, scratch, 'deaf');
  await app.runCommand('mullion.debug.start');
  await expect(output(app)).toContainText('adapter');
  await stopButton(app).click();
  await expect(stopButton(app)).toHaveCount(0);
  await expect.poll(() => running(scratch.path('mark'))).toEqual([]);
});

test('an adapter on a port serves its child session there too', async ({ start, scratch }) => {
  const app = await startFaulty(start, scratch, 'parent', '${port}');
  await app.runCommand('mullion.debug.start');
  await expect(output(app)).toContainText(/Test is served by (\d+)\s+Worker is served by \1/);
  await app.showView('mullion.debug.stack');
  await expect(stack(app)).toHaveText(['Testrunning', 'Workerrunning']);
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
