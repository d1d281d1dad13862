import fs from 'node:fs';
import { App } from './support/app';
import { startKeyring } from './support/keyring';
import { servicesPlugin, withServices } from './support/startup';
import { expect, test } from './support/test';

test('a startup class waits for its files, serves each page, and ends with its page or plugin', async ({
  start,
  scratch,
}) => {
  const code = (word) => `import { IStatusBar, IWorkbenchPage } from 'mullion';
    export class Start { static inject = [IStatusBar, IWorkbenchPage];
      constructor(status, page) { status.add({ id: 'x', label: '${word} ' + page.getLabel().split(' ')[0], run() {} }); }
      dispose() { globalThis.ended = (globalThis.ended ?? 0) + 1; } }`;
  const manifest = { startup: [{ class: 'Start', whenFiles: ['*.{toml,cfg}', '.ci/run'] }] };
  const [one, two] = [
    scratch.folder('one', { 'deep/a.toml': '' }),
    scratch.folder('two', { '.ci/run': '' }),
  ];
  const app = await start(one, scratch.plugin('acme.start', manifest, code('In')));
  const items = app.window
    .getByRole('toolbar', { name: 'Status of plugins', includeHidden: true })
    .locator('button');
  await app.run(
    ({ m, window }, folder) => window.openPage(undefined, new m.FolderInput(folder)).then(() => {}),
    two,
  );
  await expect(items).toHaveText(['In two']);
  await app.choose('Window', 'Close Page');
  await expect.poll(() => app.window.evaluate(() => globalThis.ended)).toBe(1);
  await expect(items).toHaveCount(0);

  scratch.folder('one', { 'b.cfg': '' });
  await expect(items).toHaveText(['In one']);
  scratch.plugin('acme.start', manifest, code('Still in'));
  await expect(items).toHaveText(['Still in one']);
});

test('stored values outlast a kill, for the user and for each folder', async ({
  start,
  scratch,
}) => {
  const plugin = servicesPlugin(scratch);
  const read = (app) =>
    app.run(({ m, kept }) =>
      Promise.all(['user', 'folder'].map((scope) => kept.site.get(m.IStorage).get('key', scope))),
    );
  let app = await withServices(start(scratch.folder('one'), plugin));
  await app.run(({ m, kept }) =>
    Promise.all(
      ['user', 'folder'].map((scope) => kept.site.get(m.IStorage).set('key', { scope }, scope)),
    ),
  );
  await app.kill();
  app = await withServices(start(scratch.path('one'), plugin));
  expect(await read(app)).toEqual([{ scope: 'user' }, { scope: 'folder' }]);
  await app.quit();
  expect(await read(await withServices(start(scratch.folder('two'), plugin)))).toEqual([
    { scope: 'user' },
    undefined,
  ]);
});

test('a secret is kept through the keyring, and refused without one', async ({
  start,
  scratch,
  display,
}) => {
  test.skip(
    process.platform !== 'linux',
    'Other systems always have one, which is the user’s own.',
  );
  const plugin = servicesPlugin(scratch);
  const call = (app, ...args) =>
    app.run(({ m, kept }, [name, ...rest]) => {
      const secrets = kept.site.get(m.ISecrets);
      return secrets[name](...rest).catch(({ code, message }) => `${code} ${message}`);
    }, args);
  const keyring = await startKeyring(display, scratch.folder('home'));
  const apps = [];
  const startWithKeyring = async () => {
    apps.push(
      await App.start(
        scratch.path('user-data'),
        [...plugin, '--password-store=gnome-libsecret'],
        keyring.env,
      ),
    );
    return withServices(apps.at(-1));
  };
  try {
    let app = await startWithKeyring();
    expect(await call(app, 'set', 'token', 'hunter2')).toBeUndefined();
    await app.quit();
    app = await startWithKeyring();
    expect(await call(app, 'get', 'token')).toBe('hunter2');
    await app.quit();
  } finally {
    for (const app of apps) await app.kill();
    keyring.stop();
  }
  const [name, ...others] = fs.readdirSync(scratch.path('user-data/secrets'));
  const stored = scratch.read('user-data/secrets', name);
  expect([
    others,
    Buffer.from(JSON.parse(stored).values[0][1], 'base64').includes('hunter2'),
  ]).toEqual([[], false]);

  const app = await withServices(start(plugin, '--password-store=basic'));
  expect(await call(app, 'set', 'token', 'other')).toMatch(
    /^NO_KEYRING .*offers no keyring.*GNOME Keyring/,
  );
  expect(await call(app, 'get', 'token')).toMatch(/^NO_KEYRING/);
  expect(scratch.read('user-data/secrets', name)).toBe(stored);
});

test('a key of two strokes types nothing, gives up on a wrong one, and can be chosen', async ({
  start,
  scratch,
}) => {
  const commands = [{ id: 'acme.note', label: 'Take Note', class: 'Note', key: 'Mod+K N' }];
  const app = await withServices(
    start(`${scratch.folder('w', { 'a.txt': '' })}/a.txt`, servicesPlugin(scratch, { commands })),
  );
  const press = async (...keys) => {
    for (const key of keys) await app.window.keyboard.press(key);
  };
  const runs = () => app.run(({ kept }) => kept.log.length);
  await app.text().click();
  await press('ControlOrMeta+k', 'n');
  await expect.poll(runs).toBe(1);
  await press('ControlOrMeta+k', 'x');
  await expect(app.window.getByText("K X is not a command's key")).toBeVisible();
  await press('ControlOrMeta+k', 'Escape', 'n');
  await expect(app.text()).toHaveText('n');

  await app.run(
    ({ m, kept }) =>
      kept.site
        .get(m.ICommandService)
        .execute('mullion.preferences')
        .then(() => {}) && undefined,
  );
  await app.part('mullion.preferences').getByRole('searchbox').fill('Take Note');
  const field = app.window.getByRole('textbox', { name: 'Take Note' });
  await field.focus();
  // The two presses count as one key by their time stamps, which real ones on a busy machine would not keep.
  await field.evaluate((input) => {
    for (const key of ['j', 'y'])
      input.dispatchEvent(
        new KeyboardEvent('keydown', { key, code: `Key${key.toUpperCase()}`, ctrlKey: true }),
      );
  });
  await expect(field).toHaveValue('Ctrl+J Ctrl+Y');
  await app.choose('File', 'Close');
  await expect(field).toBeHidden();
  await press('Control+j', 'Control+y');
  await expect.poll(runs).toBe(2);
});

test('a plugin’s theme colours every window and the frames, follows its manifest, and outlasts a restart', async ({
  start,
  scratch,
}) => {
  const theme = (background) => ({
    themes: [
      {
        id: 'acme.night',
        name: 'Night',
        base: 'dark',
        colors: { '--m-background': background, '--m-text': 'nocolor' },
      },
    ],
  });
  const plugin = scratch.plugin('acme.themes', theme('#001122'));
  const look = (window) =>
    window.evaluate(() => {
      const style = getComputedStyle(document.documentElement);
      return [
        document.documentElement.dataset.theme,
        ...['background', 'text'].map((name) => style.getPropertyValue(`--m-${name}`)),
      ];
    });
  let app = await start(plugin);
  await app.run(({ workbench }) =>
    workbench.getPreferenceStore().setValue('mullion.theme', 'acme.night'),
  );
  const second = await app.opening(() => app.choose('File', 'New Window'));
  expect(await look(second)).toEqual(['dark', '#001122', '#dfe1e6']);
  scratch.plugin('acme.themes', theme('#220011'));
  await expect.poll(() => look(second)).toEqual(['dark', '#220011', '#dfe1e6']);
  await app.quit();

  app = await start(plugin);
  expect(await look(app.window)).toEqual(['dark', '#220011', '#dfe1e6']);
  expect(await app.inMain(({ nativeTheme }) => nativeTheme.themeSource)).toBe('dark');
  expect(await app.native(app.window, (window) => window.getBackgroundColor())).toBe('#220011');
  fs.rmSync(scratch.path('acme.themes'), { recursive: true });
  await expect.poll(() => look(app.window)).toEqual(['light', '#ffffff', '#1f2329']);
});

test('a watch looks inside .git only if it asks to', async ({ start, scratch }) => {
  const folder = scratch.folder('w', { '.git/refs/main': '', 'node_modules/a/x': '' });
  const app = await withServices(start(servicesPlugin(scratch)));
  await app.run(({ m, kept }, path) => {
    kept.seen = [undefined, { inside: ['.git'] }].map((options) => {
      const names = [];
      kept.site
        .get(m.IWorkspace)
        .watchFolder(
          path,
          (changes) => names.push(...changes.map((each) => m.Paths.basename(each.path))),
          options,
        );
      return names;
    });
  }, folder);
  const seen = () => app.run(({ kept }) => kept.seen.map((names) => [...new Set(names)].sort()));
  await expect.poll(seen).toEqual([['w'], ['w']]);
  scratch.folder('w', { '.git/refs/main': '1', 'node_modules/a/x': '1', last: '' });
  await expect.poll(seen).toEqual([
    ['last', 'w'],
    ['last', 'main', 'w'],
  ]);
});
