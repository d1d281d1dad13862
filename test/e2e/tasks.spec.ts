import fs from 'node:fs';
import {
  launchFile,
  output,
  PYTHON,
  running,
  startWith,
  stopButton,
  terminal,
} from './support/debug';
import { choose, note } from './support/git';
import { BACKTRACKING, PROSE } from './support/patterns';
import { expect, PROJECT, test } from './support/test';

test.skip(
  process.platform !== 'linux',
  'The tests install the debuggers and the compiler only there.',
);

test('the build task runs after those it depends on, with a file’s name as one argument', async ({
  start,
  scratch,
}) => {
  const name = `a b'; touch "$(echo x)".c`;
  const app = await startWith(start, scratch, {
    [name]: 'int main(void) { int unused; }\n',
    '.vscode/tasks.json': `\ufeff// As people save it.\r\n{ "version": "2.0.0", "tasks": [
      { "label": "note", "type": "shell", "command": "printf '%s|' \${fileBasename} \\"$WORD\\" > note.txt", "options": { "env": { "WORD": "\${fileExtname}" } } },
      { "label": "compile", "type": "shell", "command": "gcc", "args": ["-Wall", "-c", "\${file}", "-o", "out file.o"], "runOptions": {},
        "dependsOn": "note", "group": { "kind": "build", "isDefault": true }, "problemMatcher": ["$gcc"], },
    ] }`,
  });
  await app.text().press('ControlOrMeta+Shift+B');
  await expect(app.tab('compile')).toBeVisible();
  await expect(terminal(app).getByRole('status')).toHaveText('It exited with code 0.');
  await expect(app.text()).toBeFocused();
  expect([scratch.read('w/note.txt'), scratch.read('w/x.c')]).toEqual([`${name}|.c|`, undefined]);
  expect(scratch.read('w/out file.o')).toBeDefined();
  const problems = await app.showView('mullion.problems');
  await expect(problems).toContainText(/unused variable.*gcc 1:22/);
  await expect(problems).toContainText('“runOptions” is ignored');

  await app.retype('int main(void) {}\n');
  await app.runCommand('mullion.debug.build');
  await expect(await app.showView('mullion.problems')).not.toContainText('unused');
  await expect(app.tab('compile')).toHaveCount(1);

  await app.tab('compile').click();
  const again = await app.restart();
  await expect(terminal(again).getByRole('status')).toHaveText('Nothing is running here.');
});

test('a script of package.json is a task, and tsc’s errors reach Problems', async ({
  start,
  scratch,
}) => {
  const tsc = `"${process.execPath}" "${PROJECT}/node_modules/typescript/bin/tsc" --noEmit --lib es5 a.ts`;
  const app = await startWith(start, scratch, {
    'a.ts': 'const a: string = 1;\n',
    'package.json': { scripts: { check: tsc } },
  });
  await app.choose('Run', 'Run Task');
  await choose(app, 'npm: check');
  await expect(terminal(app).getByRole('status')).toHaveText('It exited with code 2.');
  await expect(await app.showView('mullion.problems')).toContainText(/not assignable.*ts 2322 1:7/);
});

test('each tsconfig.json and package.json has VS Code’s tasks, and a missing envFile is only noted', async ({
  start,
  scratch,
}) => {
  const compilerOptions = { composite: true, lib: ['es5'], types: [], skipLibCheck: true };
  const launch = (preLaunchTask) => launchFile({ ...PYTHON, preLaunchTask, envFile: '.env' });
  const app = await startWith(start, scratch, {
    'main.py': 'print("built:", open("my lib/a.js").read())\n',
    'tsconfig.json': { files: [], references: [{ path: 'my lib' }] },
    'my lib/tsconfig.json': { compilerOptions },
    'my lib/a.ts': 'export const a: number = 1;\n',
    'my lib/package.json': { scripts: { greet: 'echo "Hello from $PWD"' } },
    'node_modules/.bin/tsc': `#!/bin/sh\nexec "${process.execPath}" "${PROJECT}/node_modules/typescript/bin/tsc" "$@"\n`,
    ...launch('tsc: build - tsconfig.json'),
  });
  fs.chmodSync(scratch.path('w/node_modules/.bin/tsc'), 0o755);
  await app.runCommand('mullion.debug.start');
  await expect(output(app)).toContainText('a = 1');
  await expect(note(app)).toContainText('There is no file .env, so “envFile” is ignored.');
  await expect(stopButton(app)).toHaveCount(0);

  scratch.folder('w', {
    'my lib/a.ts': 'export const a = 2;\n',
    ...launch('tsc: watch - my lib/tsconfig.json'),
  });
  await app.runCommand('mullion.debug.start');
  await expect(output(app)).toContainText('a = 2');

  await app.choose('Run', 'Run Task');
  await choose(app, 'npm: greet - my lib');
  await expect(terminal(app)).toContainText(/Hello from .*w\/my lib/);
});

test('a command is one word if it is a program’s path, and else a line for the shell', async ({
  start,
  scratch,
}) => {
  const tasks = [
    { label: 'path', command: 'my tools (x86)/say', args: ['one'] },
    { label: 'alone', command: scratch.path('w/my tools (x86)/say') },
    { label: 'line', command: './say two', args: ['three'] },
    { label: 'up', command: 'cd a/b && ../../say' },
  ];
  const script = `#!/bin/sh\necho "<$*>" >> '${scratch.path('said')}'\n`;
  const all = {
    label: 'all',
    dependsOn: tasks.map(({ label }) => label),
    dependsOrder: 'sequence',
    group: 'build',
  };
  const app = await startWith(start, scratch, {
    'a/b/c.txt': '',
    say: script,
    'my tools (x86)/say': script,
    'tsconfig.json': {},
    '.vscode/tasks.json': { type: 'shell', tasks: [...tasks, all] },
  });
  for (const name of ['say', 'my tools (x86)/say']) fs.chmodSync(scratch.path(`w/${name}`), 0o755);
  await app.runCommand('mullion.debug.build');
  expect(scratch.read('said')).toBe('<one>\n<>\n<two three>\n<>\n');
});

test('a launch waits for a background task’s first round, and Stop ends a task that it waits for', async ({
  start,
  scratch,
}) => {
  const forever = `tail -f ${scratch.path('w/main.py')}`;
  const background = { beginsPattern: '^begin', endsPattern: '^ready' };
  const app = await startWith(start, scratch, {
    'main.py': 'import os\nprint(open("made").read(), os.environ["FROM_FILE"])\n',
    '.env': '# Secrets\nexport FROM_FILE="a b"\n',
    ...launchFile({ ...PYTHON, preLaunchTask: 'stuck' }),
    '.vscode/tasks.json': {
      tasks: [
        { label: 'stuck', type: 'shell', command: `trap '' HUP TERM; ${forever}` },
        {
          label: 'watch',
          type: 'shell',
          command: `echo begin; read word; printf $word > made; echo ready; ${forever}`,
          isBackground: true,
          problemMatcher: { background },
          presentation: { focus: true },
        },
      ],
    },
  });
  await app.choose('Run', 'Start Debugging');
  await expect(terminal(app)).toContainText('import os');
  await stopButton(app).click();
  await expect.poll(() => running(forever)).toEqual([]);

  scratch.folder(
    'w',
    launchFile({ ...PYTHON, preLaunchTask: 'watch', envFile: '${workspaceFolder}/.env' }),
  );
  await app.choose('Run', 'Start Debugging');
  await expect(terminal(app)).toContainText('echo begin');
  await app.window.keyboard.type('built\n');
  await expect(output(app)).toContainText('built a b');
  expect(running(forever)).not.toEqual([]);
  await app.quit();
  await expect.poll(() => running(forever)).toEqual([]);
});

test('a problem matcher that backtracks is dropped, and the others go on', async ({
  start,
  scratch,
}) => {
  const task = {
    label: 'say',
    type: 'shell',
    command: `echo ${PROSE}; echo a.c:1:1: error: wrong`,
    group: { kind: 'build', isDefault: true },
    problemMatcher: [{ pattern: { regexp: BACKTRACKING } }, '$gcc'],
  };
  const app = await startWith(start, scratch, {
    'a.c': '',
    '.vscode/tasks.json': { version: '2.0.0', tasks: [task] },
  });
  await app.runCommand('mullion.debug.build');
  await expect(app.window.getByRole('region', { name: 'Notifications' })).toContainText(
    `The task “say” goes on without the problem matcher “${BACKTRACKING}”. The pattern takes too long.`,
  );
  await expect(await app.showView('mullion.problems')).toContainText(/wrong.*gcc 1:1/);
});
