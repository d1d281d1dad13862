import { Client } from '@modelcontextprotocol/client';
import { StdioClientTransport } from '@modelcontextprotocol/client/stdio';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import net from 'node:net';
import { App, executable, PROJECT, SANDBOX_FLAGS } from './support/app';
import { appCommand, isRunning } from './support/automation';
import { mullion, runProgram } from './support/command';
import { expect, test } from './support/test';

const NEEDS_ELECTRON = 75;
const READY = { 'preferences.json': { values: { 'mullion.stayReady': true } } };

/** Without a display and without --no-sandbox, no Chromium could start, so success shows that none did. */
const command = (app, ...args) => mullion(['--user-data-dir', app.userData, ...args]);
/** The two clients that a package's launcher chooses from. Each gives its exit code. */
const CLIENTS = {
  Node: (userData, args) => [
    process.execPath,
    [`${PROJECT}/dist/hand-over.js`, '--user-data-dir', userData, ...args],
  ],
  Perl: (userData, args) => [
    'perl',
    [`${PROJECT}/dist/hand-over.pl`, `${userData}/socket.json`, ...args],
  ],
};
const clients = process.platform === 'linux' ? Object.values(CLIENTS) : [CLIENTS.Node];
const handOver = async (client, userData, args = [], options = {}) =>
  (await runProgram(...client(userData, args), options)).code;

const listening = (app) => expect.poll(() => app.stored('socket.json')).toBeDefined();
const shownWindows = (app) =>
  app.inMain(
    ({ BrowserWindow }) => BrowserWindow.getAllWindows().filter((each) => each.isVisible()).length,
  );

async function closeLastWindow(app) {
  await listening(app);
  await Promise.all([app.window.waitForEvent('load'), app.choose('Window', 'Close Window')]);
  expect(await shownWindows(app)).toBe(0);
}

test('the command hands files to the running app without Chromium, which takes the focus', async ({
  start,
  scratch,
  display,
}) => {
  const folder = scratch.folder('w', { 'a.txt': 'one\ntwo', 'b.txt': 'b' });
  const app = await start(folder);
  await listening(app);
  const other = await App.start(scratch.path('other'), [], display.env);
  await expect.poll(() => app.native(app.window, (window) => window.isFocused())).toBe(false);

  expect((await command(app, `${folder}/a.txt:2`)).code).toBe(0);
  await expect(app.position()).toHaveText(/^Line 2/);
  await expect.poll(() => app.native(app.window, (window) => window.isFocused())).toBe(true);
  await other.kill();

  const waiting = command(app, '--wait', `${folder}/b.txt`);
  await expect(app.text()).toHaveText('b');
  await app.choose('File', 'Close');
  expect((await waiting).code).toBe(0);

  const env = { ...process.env, XDG_ACTIVATION_TOKEN: 'x', WAYLAND_DISPLAY: 'wayland-0' };
  expect(await handOver(CLIENTS.Node, app.userData, [], { env })).toBe(NEEDS_ELECTRON);
  for (const client of clients) {
    const name = 'ä "b" $c.txt';
    scratch.folder('w', { [name]: 'odd' });
    const ending = handOver(client, app.userData, ['--wait', name], { cwd: folder });
    await expect(app.text()).toHaveText('odd');
    await app.choose('File', 'Close');
    expect(await ending).toBe(0);
    for (const args of [['--run', 'a.b'], ['--help'], ['--perspective']])
      expect(await handOver(client, app.userData, args)).toBe(NEEDS_ELECTRON);
  }
});

test('a dead socket, and one that something else listens on, leave the files to a normal start', async ({
  scratch,
  display,
}) => {
  test.skip(process.platform === 'win32', 'It has no socket files.');
  const address = { version: 1, path: scratch.path('socket'), token: 'x' };
  const userData = scratch.folder('user-data', { 'socket.json': JSON.stringify(address) });
  for (const answer of [
    (socket) => socket.resume(),
    (socket) => socket.end('HTTP/1.1 400 Bad Request\r\n\r\n'),
  ]) {
    const server = net.createServer((socket) => answer(socket.on('error', () => undefined)));
    await once(server.listen(address.path), 'listening');
    for (const code of await Promise.all(clients.map((each) => handOver(each, userData))))
      expect(code).toBe(NEEDS_ELECTRON);
    server.close();
    fs.rmSync(address.path, { force: true });
  }

  const file = `${scratch.folder('w', { 'a.txt': '' })}/a.txt`;
  const args = [
    `${PROJECT}/build/mullion.mjs`,
    ...SANDBOX_FLAGS,
    '--user-data-dir',
    userData,
    file,
  ];
  const child = spawn(process.execPath, args, {
    env: display.env,
    detached: true,
    stdio: 'ignore',
  });
  try {
    await expect
      .poll(() => scratch.read('user-data/workbench.json'), { timeout: 45_000 })
      .toContain('a.txt');
  } finally {
    process.kill(-child.pid, 'SIGKILL');
  }
});

test('staying ready ends the programs and the trust of the closed window, and the next start is as a new one', async ({
  start,
  scratch,
}) => {
  scratch.folder('user-data', READY);
  const folder = scratch.folder('w', { 'a.txt': 'alpha', 'b.txt': 'beta' });
  const app = await start('--trust-folder', folder, `${folder}/a.txt`);
  await (await app.showView('mullion.terminal')).click();
  await app.window.keyboard.type('echo $$ > pid\n');
  await expect.poll(() => scratch.read('w/pid')).toMatch(/^\d+\n$/);
  const trusted = () => app.run(({ m, get }, each) => get(m.IFolderTrust).isTrusted(each), folder);
  expect(await trusted()).toBe(true);

  await closeLastWindow(app);
  await expect.poll(() => isRunning(Number(scratch.read('w/pid')))).toBe(false);
  const helpers = () =>
    app.inMain(({ app }) =>
      app.getAppMetrics().flatMap(({ name }) => (/^mullion\./.test(name) ? name : [])),
    );
  await expect.poll(helpers).toEqual([]);
  expect((await app.menu('Mullion')).items).toEqual(['Open Mullion', 'Quit']);

  expect((await command(app, `${folder}/b.txt`)).code).toBe(0);
  await expect(app.text()).toHaveText('beta');
  expect([await shownWindows(app), await trusted()]).toEqual([1, false]);
  await expect(app.tab('a.txt')).toBeVisible();
  await expect.poll(async () => (await app.menu('File'))?.items).toContain('Save');
  scratch.folder('w', { 'c.txt': '' });
  await expect(app.window.getByRole('treeitem', { name: 'c.txt' })).toBeVisible();

  await app.ending(() => app.choose('File', 'Quit'));
  expect(app.stored('socket.json')).toBeUndefined();
});

test('closing the window ends a --wait, the next one opens it again, and an agent does not', async ({
  start,
  scratch,
}) => {
  scratch.folder('user-data', READY);
  const folder = scratch.folder('w', { 'a.txt': 'alpha', 'b.txt': 'beta' });
  const app = await start(folder);
  await listening(app);
  const first = command(app, '--wait', `${folder}/a.txt`);
  await expect(app.text()).toHaveText('alpha');
  await app.choose('Window', 'Close Window');
  expect((await first).code).toBe(0);
  const second = command(app, '--wait', `${folder}/b.txt`);
  await expect(app.text()).toHaveText('beta');
  await closeLastWindow(app);
  expect((await second).code).toBe(0);

  const [program, ...args] = [...appCommand(scratch), '--mcp', folder];
  const agent = new Client({ name: 'test', version: '1' });
  await agent.connect(new StdioClientTransport({ command: program, args, stderr: 'ignore' }));
  expect((await agent.listTools()).tools.length).toBeGreaterThan(0);
  await agent.close();
  expect(await shownWindows(app)).toBe(0);

  await app.choose('Mullion', 'Open Mullion');
  await expect(app.text()).toHaveText('beta');
  await closeLastWindow(app);
  // As a desktop does at logout.
  await app.ending(async () => app.process.kill('SIGTERM'));
  expect(app.stored('socket.json')).toBeUndefined();
});

test('an app that stays ready ends when it is updated, or when another installation is started', async ({
  scratch,
  display,
}) => {
  const copy = scratch.folder('copy', {
    'package.json': fs.readFileSync(`${PROJECT}/package.json`),
  });
  fs.cpSync(`${PROJECT}/dist`, `${copy}/dist`, { recursive: true });
  const userData = scratch.folder('user-data', READY);
  const endings = [
    () =>
      fs.writeFileSync(`${copy}/dist/product.json`, fs.readFileSync(`${copy}/dist/product.json`)),
    ...clients.map(
      (client) => async () => expect(await handOver(client, userData)).toBe(NEEDS_ELECTRON),
    ),
  ];
  for (const ending of endings) {
    const app = await App.start(userData, [], display.env, [executable(), copy]);
    try {
      await closeLastWindow(app);
      await app.ending(async () => ending());
    } finally {
      await app.kill();
    }
  }
});

test('a product can stay ready by default, and a file alone starts no watcher’s process', async ({
  start,
  scratch,
}) => {
  const product = scratch.folder('product', {
    'product.json': { id: 'com.acme.pad', name: 'Pad', version: '1.0.0', stayReady: true },
  });
  const file = `${scratch.folder('w', { 'a.txt': 'old' })}/a.txt`;
  const app = await start('--product', product, file);
  await listening(app);
  scratch.folder('w', { 'a.txt': 'new' });
  await expect(app.text()).toHaveText('new');
  const names = await app.inMain(({ app }) => app.getAppMetrics().map(({ name }) => name));
  expect(names.includes('mullion.watcher')).toBe(process.platform !== 'linux');
  await closeLastWindow(app);
  await app.ending(() => app.choose('Pad', 'Quit'));
});
