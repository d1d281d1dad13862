import fs from 'node:fs';
import { recordLinks } from './support/links';
import { expect, fixturePlugin, PROJECT, test } from './support/test';

test('every window is sandboxed, runs no inline script, and goes nowhere else', async ({
  start,
}) => {
  const app = await start(fixturePlugin('parts'));
  const links = await recordLinks(app);
  const second = await app.opening(() => app.choose('File', 'New Window'));
  await app.choose('Window', 'Show View', 'Test', 'Probe');
  await expect(app.tab('Probe', second)).toBeVisible();
  const detached = await app.opening(() => app.choose('Window', 'Detach or Dock Tab'));

  for (const window of [app.window, second, detached]) {
    const settings = await app.native(window, (native) =>
      native.webContents.getLastWebPreferences(),
    );
    expect(settings).toMatchObject({
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
      webSecurity: true,
    });
    const seen = await window.evaluate(async () => {
      // The driver's own scripts are exempt from the policy, but not what a timer runs.
      const evaluated = await new Promise((resolve) =>
        setTimeout(() => {
          try {
            resolve(Function('return 1')());
          } catch (error) {
            resolve(error.name);
          }
        }),
      );
      document.body.append(
        Object.assign(document.createElement('script'), { textContent: 'window.ran = true' }),
      );
      const opened = ['file:///etc/passwd', 'about:blank', 'https://example.invalid/opened'].map(
        (url) => globalThis.open(url),
      );
      return {
        evaluated,
        ran: globalThis.ran,
        opened,
        node: typeof require,
        permission: await Notification.requestPermission(),
      };
    });
    expect(seen).toEqual({
      evaluated: 'EvalError',
      ran: undefined,
      opened: [null, null, null],
      node: 'undefined',
      permission: 'denied',
    });
  }
  for (const url of ['mullion://app/mullion.js', 'mailto:a@example.invalid']) {
    await app.run((_context, target) => void (location.href = target), url);
  }
  await expect
    .poll(links)
    .toEqual([...Array(3).fill('https://example.invalid/opened'), 'mailto:a@example.invalid']);
  expect(await app.run(({ workbench }) => workbench.getWorkbenchWindows().length)).toBe(2);
});

test('the main process checks each call and its sender', async ({ start }) => {
  const app = await start();
  const calls = [
    ['readText', ['relative.txt', undefined]],
    ['addPiece', ['x', 5]],
    ['constructor', []],
    ['writeRecovery', ['../x', {}]],
  ];
  const replies = await app.run(
    (_context, all) =>
      Promise.all(all.map(([name, args]) => globalThis.mullionHost.call(name, args))),
    calls,
  );
  expect(replies.map((reply) => reply.error?.message)).toEqual([
    expect.stringContaining('is not an absolute path'),
    'addPiece: argument 1 must be of type string.',
    'There is no call constructor.',
    'writeRecovery: argument 0 is not valid.',
  ]);

  const stranger = await app.inMain(async ({ BrowserWindow }, preload) => {
    const window = new BrowserWindow({ show: false, webPreferences: { preload } });
    await window.loadURL('data:text/html,');
    return window.webContents.executeJavaScript(`mullionHost.call('workAreas', [])`);
  }, `${PROJECT}/dist/preload.js`);
  expect(stranger.error.message).toBe('Only the workbench may call the main process.');
});

test('neither a URL nor a manifest leads out of a plugin’s folder', async ({ start, scratch }) => {
  scratch.folder('.', { 'secret.ts': 'export class View {}' });
  const view = (id) => ({ views: [{ id, name: id, class: 'View' }] });
  const plugins = [
    scratch.plugin('linked', { main: 'link.ts', ...view('linked') }, '', { 'own.txt': 'own' }),
    scratch.plugin('dotted', { main: '../secret.ts', ...view('dotted') }),
  ];
  fs.symlinkSync(scratch.path('secret.ts'), scratch.path('linked/link.ts'));
  const app = await start(plugins.flat());
  await expect(app.window.getByRole('alert')).toContainText(
    "main: must be a path inside the plugin's folder.",
  );
  expect(
    await app.run(({ page }) => page.showView('linked').catch((error) => error.message)),
  ).toContain("link.ts leads out of the plugin's folder");

  const paths = [
    'own.txt',
    'link.ts',
    '../secret.ts',
    '%2e%2e/secret.ts',
    '..%2fsecret.ts',
    '..%5csecret.ts',
    `%2f${scratch.path('secret.ts')}`,
  ].map((each) => `/plugins/linked/${each}`);
  const statuses = await app.run(
    (_context, all) => Promise.all(all.map(async (each) => (await fetch(each)).status)),
    [...paths, '/..%2fmain.js'],
  );
  expect(statuses).toEqual([200, 404, 404, 404, 404, 404, 404, 404]);
});

test('a Markdown file runs nothing, and Mullion makes no request of its own', async ({
  start,
  scratch,
}) => {
  const text =
    '# Title\n<script>window.ran = 1</script><img src=x onerror="window.ran = 1">\n\n[go](javascript:window.ran=1) ![far](https://example.invalid/a.png) ![near](a.svg) speling';
  const svg =
    '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9" onload="top.ran = 1"><script>top.ran = 1</script><image href="https://example.invalid/b.png"/></svg>';
  const folder = scratch.folder('w', {
    'a.md': text,
    'a.svg': svg,
    'plugin.json': { id: 'intruder', name: 'I', version: '1.0.0', views: [] },
  });
  const app = await start(folder, `${folder}/a.md`, `--log-net-log=${scratch.path('net.json')}`);
  const preview = app.window.getByRole('document', { name: 'Preview' });
  await expect(preview).toContainText('<script>window.ran = 1</script>');
  await expect
    .poll(() => preview.getByAltText('near').evaluate((image) => image.naturalWidth))
    .toBe(9);
  await expect(preview.locator('a[href^=javascript], script')).toHaveCount(0);
  expect(await app.window.evaluate(() => globalThis.ran)).toBeUndefined();
  const plugins = await app.run(({ m, get }) => get(m.IPluginRegistry).getPlugins());
  expect(plugins.filter(({ bundled }) => !bundled).map(({ id }) => id)).toEqual([]);
  await app.quit();
  const events = scratch.read('net.json').split('"events"')[1];
  expect(events).toBeDefined();
  expect(events.match(/"(url|host)":"[^"]*"/g) ?? []).toEqual([]);
});
