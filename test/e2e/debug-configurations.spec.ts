// What the bundled debuggers are given. All but debugpy are played by an adapter that prints it.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import net from 'node:net';
import {
  breakAt,
  launchFile,
  output,
  PYTHON,
  startWith,
  stopButton,
  stopLine,
  terminal,
} from './support/debug';
import { startFromDesktop } from './support/desktop';
import { answer } from './support/explorer';
import { prefer } from './support/habits';
import { withoutServers } from './support/languages';
import { expect, PROJECT, test } from './support/test';

test.skip(process.platform !== 'linux', 'The tests install the debuggers only there.');

const ADAPTER = `${PROJECT}/test/fixtures/faulty-adapter.mjs`;
const EAGER = `exec "${process.execPath}" "${ADAPTER}" eager`;

function script(scratch, name, text) {
  const file = `${scratch.folder('bin', { [name]: `#!/bin/sh\n${text}\n` })}/${name}`;
  fs.chmodSync(file, 0o755);
  return file;
}

async function given(app) {
  await expect(output(app)).toContainText('"lines"');
  return JSON.parse(/\{.*\}/.exec(await output(app).textContent())[0]);
}

test('GDB 15 has the breakpoints before it runs the program, whose `env` adds to that of the user’s profile', async ({
  scratch,
  display,
}) => {
  script(scratch, 'gdb', `case "$*" in *file_command*) exit 1;; *-batch*) exit 0;; esac\n${EAGER}`);
  withoutServers(scratch);
  const folder = scratch.folder('w', {
    'a.c': 'int main(void) {\n  return 0;\n}\n',
    ...launchFile({
      name: 'A',
      type: 'gdb',
      program: '${workspaceFolder}/my prog',
      env: { OWN: '${env:TOKEN}!' },
    }),
  });
  const profile = `PATH=${scratch.path('bin')}:$PATH; export TOKEN=secret`;
  const app = await startFromDesktop({ scratch, display }, profile, [
    folder,
    '--trust-folder',
    `${folder}/a.c`,
  ]);
  try {
    await breakAt(app, 2);
    await expect(app.runCommand('mullion.debug.start')).rejects.toThrow(
      `There is no file ${folder}/my prog`,
    );
    scratch.folder('w', { 'my prog': '' });
    await app.runCommand('mullion.debug.start');
    expect(await given(app)).toMatchObject({
      lines: [2],
      program: `${folder}/my\\ prog`,
      env: { OWN: 'secret!', TOKEN: 'secret', HOME: scratch.path('home') },
    });
  } finally {
    await app.kill();
  }
});

test('VS Code’s usual configuration for Go reaches Delve as one that it takes', async ({
  start,
  scratch,
}) => {
  const app = await startWith(start, scratch, {
    'svc/a_test.go': 'package a\n',
    ...launchFile({
      name: 'A',
      type: 'go',
      request: 'launch',
      mode: 'auto',
      program: '${fileDirname}',
    }),
  });
  await prefer(app, 'mullion.debug.go.command', script(scratch, 'dlv', `${EAGER} "\${3#*:}"`));
  await expect(app.text()).toBeVisible();
  await app.runCommand('mullion.debug.start');
  expect(await given(app)).toMatchObject({
    mode: 'test',
    program: scratch.path('w/svc'),
    outputMode: 'remote',
  });
});

test('attaching by a process id opens the inspector of Node.js, and leaves any other program alone', async ({
  start,
  scratch,
}) => {
  const free = net.createServer().listen(0, '127.0.0.1');
  await once(free, 'listening');
  const { port } = free.address();
  await once(free.close(), 'close');
  const node = spawn(process.execPath, [
    `--inspect-port=${port}`,
    '-p',
    'setInterval(() => {}, 1000), 1',
  ]);
  const other = spawn('cat');
  try {
    await once(node.stdout, 'data');
    const app = await startWith(start, scratch, {
      'server.mjs': `process.argv.splice(2, 0, 'eager');\nawait import(${JSON.stringify(ADAPTER)});\n`,
    });
    await prefer(app, 'mullion.debug.jsDebug', scratch.path('w/server.mjs'));
    const attach = ({ pid }) => {
      scratch.folder('w', launchFile({ type: 'node', request: 'attach', processId: String(pid) }));
      return app.runCommand('mullion.debug.start');
    };
    await expect(attach(other)).rejects.toThrow(`The process ${other.pid} is not Node.js: cat`);
    await attach(node);
    expect(await given(app)).toMatchObject({ port });
    expect(String(await once(node.stderr, 'data'))).toContain(
      `listening on ws://127.0.0.1:${port}`,
    );
    expect(other.signalCode).toBeNull();
  } finally {
    for (const each of [node, other]) each.kill('SIGKILL');
  }
});

test('debugpy takes `args` as one string: through the shell in the terminal, and as words in the console', async ({
  start,
  scratch,
}) => {
  const name = 'my $(prog).py';
  const python = { ...PYTHON, program: `\${workspaceFolder}/${name}` };
  const app = await startWith(start, scratch, {
    [name]: 'import sys\nprint(sys.argv[1:], input() if "in.txt" in sys.argv else "")\n',
    'in.txt': 'typed\n',
    ...launchFile({
      ...python,
      console: 'integratedTerminal',
      args: '${fileBasename} *.txt < in.txt',
    }),
  });
  await breakAt(app, 2);
  await app.runCommand('mullion.debug.start');
  await expect(stopLine(app)).toBeVisible();
  await app.runCommand('mullion.debug.continue');
  await expect(terminal(app)).toContainText(`['${name}', 'in.txt'] typed`);
  await expect(stopButton(app)).toHaveCount(0);

  scratch.folder('w', launchFile({ ...python, args: '${command:pickArgs}' }));
  await app.choose('Run', 'Start Debugging');
  await answer(app, '-n "two words" *');
  await expect(stopLine(app)).toBeVisible();
  await app.runCommand('mullion.debug.continue');
  await expect(output(app)).toContainText("['-n', 'two words', '*']");
});
