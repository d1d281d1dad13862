import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import http from 'node:http';
import { once } from 'node:events';
import { startFromDesktop } from './support/desktop';
import { breakAt, stopLine, terminal } from './support/debug';
import { underlined } from './support/languages';
import { servicesPlugin, withServices } from './support/startup';
import { expect, PROJECT, test as base } from './support/test';

const test = base.extend({
  fromDesktop: async ({ scratch, display }, use) => {
    const apps = [];
    await use(
      async (...args) => apps[apps.push(await startFromDesktop({ scratch, display }, ...args)) - 1],
    );
    for (const app of apps) await app.kill();
  },
});
test.skip(process.platform !== 'linux', 'They read /proc.');

const BACKEND = `export const find = (name, call) => call.findProgram(name);`;

test('git, the terminal and a plugin get what the profile sets, and the user’s own programs first', async ({
  fromDesktop,
  scratch,
}) => {
  const folder = scratch.folder('w', { 'a.txt': 'alpha' });
  execFileSync('git', ['init', '-q', folder]);
  const bin = scratch.folder('bin', {
    git: `#!/bin/sh\necho "$SSH_AUTH_SOCK" > '${scratch.path('ran')}'\nexec /usr/bin/git "$@"\n`,
  });
  fs.chmodSync(`${bin}/git`, 0o755);
  const profile = `echo >> ~/asked; ls -l /proc/$$/fd > ~/open; PATH=${bin}:$PATH; export SSH_AUTH_SOCK=/my/agent`;
  const plugin = servicesPlugin(scratch, { backend: 'backend.ts' }, { 'backend.ts': BACKEND });
  const app = await withServices(
    fromDesktop(profile, [folder, '--trust-folder', ...plugin], { SSH_AUTH_SOCK: '/desktop' }),
  );
  await expect.poll(() => scratch.read('ran')).toBe('/my/agent\n');

  await app.window.keyboard.press('Control+Backquote');
  await expect(app.part('mullion.terminal')).toContainText(/[$#]/);
  await app.window.keyboard.type('echo "[$SSH_AUTH_SOCK$NO_AT_BRIDGE$CHROME_DESKTOP]"\n');
  await expect(app.part('mullion.terminal')).toContainText('[/my/agent]');

  const found = await app.run(({ m, kept }) => kept.site.get(m.IBackend).connect().find('git'));
  expect(found).toMatchObject({ file: `${bin}/git`, env: { SSH_AUTH_SOCK: '/my/agent' } });
  expect(scratch.read('home/asked')).toBe('\n');
  // What a profile leaves running would hold them for ever.
  expect(scratch.read('home/open')).not.toMatch(/\.pak|LOCK/);
});

test('an install goes through the profile’s proxy, with its token', async ({
  fromDesktop,
  scratch,
}) => {
  const proxy = http.createServer().listen(0, '127.0.0.1');
  await once(proxy, 'listening');
  const seen = [];
  proxy.on('request', ({ url, headers }, response) => {
    seen.push([url, headers.authorization]);
    response.writeHead(404).end();
  });
  scratch.folder('home', {
    '.npmrc': 'registry=http://127.0.0.1:9/\n//127.0.0.1:9/:_authToken=${NPM_TOKEN}',
  });
  const app = await fromDesktop(
    `export NPM_TOKEN=abc http_proxy=http://127.0.0.1:${proxy.address().port}`,
  );
  await app.choose('Help', 'Install Plugin from npm');
  await app.window.getByRole('dialog').getByRole('textbox').fill('acme');
  await app.window.keyboard.press('Enter');
  await expect.poll(() => seen).toEqual([['http://127.0.0.1:9/acme', 'Bearer abc']]);
  proxy.close().closeAllConnections();
});

test('the login shell finishes its profile, though the app is killed', async ({
  fromDesktop,
  scratch,
}) => {
  const gate = scratch.path('gate');
  execFileSync('mkfifo', [gate]);
  const app = await fromDesktop(
    `exec 3<> '${gate}'; echo > ~/begun; read word <&3; echo $word > ~/done`,
  );
  await app.window.keyboard.press('Control+Backquote');
  await expect.poll(() => scratch.read('home/begun')).toBeDefined();
  await app.kill();
  fs.writeFileSync(
    fs.openSync(gate, fs.constants.O_WRONLY | fs.constants.O_NONBLOCK),
    'finished\n',
  );
  await expect.poll(() => scratch.read('home/done')).toBe('finished\n');
});

test('after Restart, programs may still gain privileges, as sudo must', async ({
  start,
  scratch,
}) => {
  const report = scratch.path('report');
  const app = await start(
    scratch.plugin(
      'acme.report',
      { backend: 'backend.ts', startup: [{ class: 'Start' }] },
      `import { IBackend } from 'mullion';
      export class Start { static inject = [IBackend]; constructor(backend) { backend.connect().report(); } }`,
      {
        'backend.ts': `import { execSync } from 'node:child_process';
        import fs from 'node:fs';
        export const report = () =>
          fs.appendFileSync(${JSON.stringify(report)}, process.ppid + ' ' + execSync('grep NoNewPrivs /proc/self/status'));`,
      },
    ),
  );
  const starts = () =>
    (scratch.read('report') ?? '')
      .split('\n')
      .filter(Boolean)
      .map((line) => line.split(' '));
  await expect.poll(starts).toHaveLength(1);
  await app.choose('File', 'Restart');
  await expect.poll(starts, { timeout: 45_000 }).toHaveLength(2);
  const [[, before], [pid, after]] = starts();
  process.kill(Number(pid), 'SIGKILL');
  expect(after).toBe(before);
});

test('a project’s own Python serves Pyright and debugpy, though it has no debugpy itself', async ({
  fromDesktop,
  scratch,
}) => {
  const folder = scratch.folder('w', { 'app/pyproject.toml': '' });
  execFileSync('/usr/bin/python3', ['-m', 'venv', '--without-pip', `${folder}/.venv`]);
  const [version] = fs.readdirSync(`${folder}/.venv/lib`);
  scratch.folder(`w/.venv/lib/${version}/site-packages`, { 'only_here.py': 'NAME = "found in"' });
  scratch.folder('w/app', {
    'main.py':
      'import sys\nimport only_here\nprint(only_here.NAME, sys.prefix)\nprint(only_here.WRONG)\n',
  });
  const profile = `PATH=$PATH:${PROJECT}/node_modules/.bin:${path.dirname(process.execPath)}`;
  const app = await fromDesktop(profile, [folder, '--trust-folder', `${folder}/app/main.py`]);
  await expect(underlined(app)).toHaveText(['WRONG']);

  await breakAt(app, 4);
  await app.window.keyboard.press('F5');
  await expect(stopLine(app)).toHaveText('print(only_here.WRONG)', { timeout: 45_000 });
  await expect(terminal(app)).toContainText(`found in ${folder}/.venv`);
});
