import { spawn } from 'node:child_process';
import { once } from 'node:events';
import {
  breakAt,
  dots,
  evaluate,
  goToLine,
  launchFile,
  output,
  perspective,
  PYTHON,
  running,
  stack,
  startWith,
  stopButton,
  stopLine,
  terminal,
  variable,
} from './support/debug';
import { answer, button, expectAccessible } from './support/explorer';
import { withoutServers } from './support/languages';
import { tabMenu } from './support/layout';
import { centre, expect, test } from './support/test';

test.skip(
  process.platform !== 'linux',
  'The tests install the debuggers and the compiler only there.',
);

const SUMS = `def total(items):
    result = 0
    for item in items:
        result += item
    return result

order = {'prices': [3, 4, 5]}
print('<b>sum</b>', total(order['prices']))
`;

const DOUBLING = `#include <stdio.h>
int big[1000000];
int twice(int value) {

  return value * 2;
}
int main(void) {
  int number = 0;
  big[123456] = 7;
  scanf("%d", &number);
  printf("twice is %d\\n", twice(number));
}
`;

test('a Python program is stepped through, looked into and changed, in the Debug perspective', async ({
  start,
  scratch,
}) => {
  const app = await startWith(start, scratch, { 'main.py': SUMS, ...launchFile(PYTHON) });
  const { keyboard, mouse } = app.window;
  const { x } = await centre(app.window.locator('.debug-gutter'));
  await mouse.click(x, (await centre(app.text().locator('.cm-line').nth(7))).y);
  await expect(dots(app)).toHaveAttribute('data-state', 'set');
  await keyboard.press('F5');
  await expect(stopLine(app)).toContainText('print(');
  await expect(dots(app)).toHaveAttribute('data-state', 'verified');
  expect(await perspective(app)).toBe('mullion.debug');

  const word = await centre(stopLine(app), 0, 0.5);
  await mouse.move(word.x + 7.83 * 28, word.y, { steps: 3 });
  await app.window.locator('.debug-hover summary').click();
  await expect(app.window.locator('.debug-hover')).toContainText("'prices' = [3, 4, 5]");
  await app.text().focus();
  await keyboard.press('F11');
  await expect(stopLine(app)).toHaveText('    result = 0');
  await expect(stack(app)).toHaveText([/^Main/, 'totalmain.py:2', '<module>main.py:8']);
  await app.choose('Run', 'Add Watch');
  await answer(app, 'result + 1');
  await expect(variable(app, 'result + 1')).toContainText('NameError');
  await app.text().press('F10');
  await expect(variable(app, 'result + 1 = 1')).toBeVisible();
  await expect(app.window.getByRole('menu')).toHaveCount(0);

  await variable(app, 'result = 0').dblclick();
  await answer(app, '100');
  await expect(variable(app, 'result + 1 = 101')).toBeVisible();
  await evaluate(app, 'items.append(1000)');
  await expect(variable(app, 'items = [3, 4, 5, 1000]')).toBeVisible();
  await evaluate(app, 'len(items) * 11');
  await expect(output(app)).toContainText('44');
  await expectAccessible(app);

  await stack(app).last().click();
  await expect(stopLine(app)).toHaveAttribute('data-stop', 'caller');
  await expect(variable(app, 'order = ')).toBeVisible();
  await button(app, 'Restart').click();
  await expect(stack(app)).toHaveText([/^Main/, '<module>main.py:8']);
  expect(await perspective(app)).toBe('mullion.debug');
  await keyboard.press('F5');
  await expect.poll(() => perspective(app)).toBe('mullion.editing');
  await expect(output(app)).toContainText('<b>sum</b> 12');
  await expect(output(app)).toContainText('Main exited with code 0.');
  await expect(stopLine(app)).toHaveCount(0);
});

test('breakpoints have conditions and log messages, move with edits, and outlast a restart', async ({
  start,
  scratch,
}) => {
  let app = await startWith(start, scratch, {
    'main.py': `${SUMS}def parse():\n    try:\n        int('x')\n    except ValueError:\n        pass\nparse()\n`,
    ...launchFile(PYTHON),
  });
  for (const [line, label, text] of [
    [4, 'Condition', 'item == 5'],
    [5, 'Log message', 'it is {result}'],
  ]) {
    await goToLine(app, line);
    await app.window.keyboard.press('Shift+F9');
    await app.window.getByLabel(label).fill(text);
    await app.window.keyboard.press('Enter');
  }
  await goToLine(app, 1);
  await app.window.keyboard.type('# One\n# Two\n');
  await app.window.keyboard.press('ControlOrMeta+s');
  await expect.poll(() => scratch.read('w/main.py')).toContain('# Two');
  await app.quit();

  scratch.folder('w', { 'main.py': `# Pulled meanwhile\n${scratch.read('w/main.py')}` });
  app = await app.restart();
  await expect(dots(app)).toHaveCount(2);
  await app.runCommand('mullion.debug.start');
  await expect(variable(app, 'item = 5')).toBeVisible();
  const list = app.part('mullion.debug.breakpoints');
  await expect(list.getByRole('button')).toHaveText([
    'main.py:7if item == 5',
    'main.py:8logs it is {result}',
  ]);
  await list.getByRole('checkbox', { name: 'Raised Exceptions', exact: true }).check();
  await app.runCommand('mullion.debug.continue');
  await expect(output(app)).toContainText('it is 12');
  await expect(app.part('mullion.text').getByRole('alert')).toContainText(
    'ValueError: invalid literal',
  );
  await app.window.keyboard.press('Shift+F5');
  await expect(stopButton(app)).toHaveCount(0);
});

test('without any set-up, a Python file is run or debugged once its folder is trusted, and reads from the terminal', async ({
  start,
  scratch,
}) => {
  withoutServers(scratch);
  const folder = scratch.folder('w', {
    '-it’s $(a) b.py': "name = input('Name? ')\nprint('Hello', name.upper())\n",
  });
  const app = await start(folder, `${folder}/-it’s $(a) b.py`);
  await app.text().press('Control+F5');
  await button(app, 'Not Now').click();
  await expect(terminal(app)).toHaveCount(0);
  await app.text().press('Control+F5');
  await button(app, 'Trust Folder').click();
  await expect(terminal(app)).toContainText('Name?');
  await app.window.keyboard.type('one\n');
  await expect(terminal(app)).toContainText('Hello ONE');
  await expect(terminal(app).getByRole('status')).toHaveText('It exited with code 0.');

  await breakAt(app, 2);
  await app.window.keyboard.press('F5');
  await expect(terminal(app)).not.toContainText('ONE');
  await expect(terminal(app)).toContainText('Name?');
  await app.window.keyboard.type('two\n');
  await expect(variable(app, "name = 'two'")).toBeVisible();
  await terminal(app).click();
  await app.window.keyboard.press('F5');
  await expect(stopButton(app)).toHaveCount(0);
  await expect(terminal(app)).toContainText('Hello TWO');
});

test('a C program gets its configuration, is compiled, and is debugged with lldb-dap', async ({
  start,
  scratch,
}) => {
  const app = await startWith(start, scratch, { 'my prog.c': DOUBLING.replace('* 2;', '* 2') });
  await breakAt(app, 4);
  await app.window.keyboard.press('F5');
  await app.window.getByRole('option').first().click();
  await expect(app.window.getByRole('alertdialog')).toContainText(
    '“Compile the active C file” has failed',
  );
  await app.answer('Cancel');
  await expect(await app.showView('mullion.problems')).toContainText(/my prog\.c.*expected .;./);

  await goToLine(app, 5);
  await app.window.keyboard.press('End');
  await app.window.keyboard.type(';');
  await app.window.keyboard.press('F5');
  await expect(dots(app)).toHaveAttribute('data-state', 'verified');
  await expect(terminal(app).getByRole('textbox', { name: /^C: / })).toBeFocused();
  await app.window.keyboard.type('21\n');
  await expect(stopLine(app)).toContainText('return value * 2;');
  await expect(
    app.part('mullion.debug.breakpoints').getByRole('checkbox', { name: 'my prog.c:5' }),
  ).toBeChecked();
  expect(await app.run(({ m, get }) => get(m.IMarkers).getMarkers())).toEqual([]);

  await evaluate(app, 'big');
  for (const page of [/./, '[120000…129999]', '[123400…123499]'])
    await output(app).locator('summary').filter({ hasText: page }).first().click();
  await expect(output(app)).toContainText('[123456] = 7');
  await variable(app, 'value = 21').dblclick();
  await answer(app, '50');
  await expect(variable(app, 'value = 50')).toBeVisible();
  await app.text().press('Shift+F11');
  await expect(stopLine(app)).toContainText('printf');
  await app.window.keyboard.press('F5');
  await expect(stopButton(app)).toHaveCount(0);
  await expect(terminal(app)).toContainText('twice is 100');
});

test('a compound runs two sessions, a subprocess gets its own, and Stop ends them all', async ({
  start,
  scratch,
}) => {
  const app = await startWith(start, scratch, {
    'child.py': 'import time\nwho = "child"\ntime.sleep(600)\n',
    'main.py':
      'import subprocess, sys, os\nsubprocess.run([sys.executable, os.path.abspath("child.py")])\n',
    'other.py': 'import time\nwhile True:\n    time.sleep(0.01)\n',
    '.vscode/launch.json': {
      configurations: [
        PYTHON,
        { ...PYTHON, name: 'Other', program: '${workspaceFolder}/other.py' },
      ],
      compounds: [{ name: 'Both', configurations: ['Main', 'Other'], stopAll: true }],
    },
  });
  await breakAt(app, 3);
  await (await app.showView('mullion.debug.stack')).getByRole('combobox').selectOption('Both');
  await button(app, 'Start Debugging').click();
  await expect(variable(app, "who = 'child'")).toBeVisible();
  await expect(app.window.getByRole('button', { name: 'Paused: 3 sessions' })).toBeVisible();
  await expect(stack(app).filter({ hasText: 'Subprocess' })).toHaveAttribute('aria-level', '2');
  await app.runCommand('mullion.debug.stop');
  await expect(stopButton(app)).toHaveCount(0);
  await expect
    .poll(() => running(scratch.path('w/')).filter((line) => line.includes('python')))
    .toEqual([]);
});

test('a program that listens is attached to and paused, and goes on after Stop', async ({
  start,
  scratch,
}) => {
  const code =
    'import debugpy, time\nprint(debugpy.listen(("127.0.0.1", 0))[1], flush=True)\nwhile True:\n    time.sleep(0.01)\n';
  const attach = {
    name: 'Attach',
    type: 'python',
    request: 'attach',
    connect: { host: 'localhost', port: '${input:port}' },
  };
  const app = await startWith(start, scratch, {
    'main.py': code,
    '.vscode/launch.json': {
      configurations: [attach],
      inputs: [{ id: 'port', type: 'promptString', description: 'Port' }],
    },
  });
  const program = spawn('/usr/bin/python3', [scratch.path('w/main.py')]);
  try {
    const [port] = await once(program.stdout, 'data');
    await app.choose('Run', 'Start Debugging');
    await answer(app, String(port).trim());
    await app.showView('mullion.debug.stack');
    await expect(stack(app)).toHaveText(['Attachrunning']);
    await button(app, 'Pause').click();
    await expect(stopLine(app)).toHaveText(/while|sleep/);
    await app.runCommand('mullion.debug.stop');
    await app.quit();
    expect([program.exitCode, program.signalCode]).toEqual([null, null]);
  } finally {
    program.kill('SIGKILL');
  }
});

for (const console of ['internalConsole', 'integratedTerminal'])
  test(`a program that ignores signals, in the ${console}, ends with a killed app`, async ({
    start,
    scratch,
  }) => {
    const code =
      'import signal, time\nfor s in (signal.SIGHUP, signal.SIGTERM):\n    signal.signal(s, signal.SIG_IGN)\ntime.sleep(600)\n';
    const app = await startWith(start, scratch, {
      'main.py': code,
      ...launchFile({ ...PYTHON, console }),
    });
    await breakAt(app, 4);
    await app.runCommand('mullion.debug.start');
    await expect(stopLine(app)).toBeVisible();
    const programs = () =>
      running(scratch.path('w/main.py')).filter((line) => line.includes('python'));
    expect(programs()).not.toEqual([]);
    await app.kill();
    await expect.poll(programs).toEqual([]);
  });

test('a program that prints without end keeps only its last lines, and stops', async ({
  start,
  scratch,
}) => {
  const app = await startWith(start, scratch, {
    'main.py': 'n = 0\nwhile True:\n    n += 1\n    print("line", n)\n',
    ...launchFile(PYTHON),
  });
  await app.runCommand('mullion.debug.start');
  await expect(output(app)).toContainText(/line \d{6}/);

  // The console goes on drawing after its own window has closed.
  const detached = await app.opening(() => tabMenu(app, 'Debug Console', 'Detach'));
  await expect(detached.getByRole('log')).toContainText('line');
  await Promise.all([
    detached.waitForEvent('close'),
    app.native(detached, (window) => window.close()),
  ]);
  const end = async () => (await output(app).textContent()).slice(-100);
  const returned = await end();
  await expect.poll(end).not.toBe(returned);

  await stopButton(app).click();
  await expect(stopButton(app)).toHaveCount(0);
  expect((await output(app).textContent()).split('\n').length).toBeLessThanOrEqual(10_001);
});
