import fs from 'node:fs';
import { App, executable } from './support/app';
import { installUnusedPlugins, withManyTabs } from './support/many';
import { expect, PROJECT, test } from './support/test';
import { Repo } from './support/git';
import { withoutServers } from './support/languages';

const KILOBYTE = 1024;

const AFTER_PAINT = /mullion\.(problems|git|compare|debug)/;

test('a start with 200 plugins and 500 tabs loads only what shows', async ({ start, scratch }) => {
  const folder = scratch.folder('w', { 'a.txt': 'alpha' });
  installUnusedPlugins(scratch, 'user-data', 200);
  const first = await start(folder, `${folder}/a.txt`);
  await expect(first.text()).toHaveText('alpha');
  await first.quit();
  scratch.folder('user-data', {
    'workbench.json': withManyTabs(first.stored('workbench.json'), folder, 500),
  });

  const app = await start();
  await expect(app.text()).toHaveText('alpha');
  await expect(app.window.getByRole('treeitem', { name: 'a.txt' })).toBeVisible();
  const counts = await app.run(({ m, page }) => ({
    tabs: page.getEditorReferences().length,
    parts: [...page.getEditorReferences(), ...page.getViewReferences()].flatMap((each) =>
      each.getPart() ? each.getId() : [],
    ),
    loaded: page
      .getActivePart()
      .getSite()
      .getAdapter(m.IPluginRegistry)
      .getPlugins()
      .flatMap(({ id, loadTime }) => (loadTime === undefined ? [] : id)),
  }));
  expect(counts.tabs).toBe(500);
  expect(counts.parts).toEqual(['mullion.text', 'mullion.explorer']);
  // Problems and Git decorate the Explorer, once it is on screen, and the debugger listens for moved files.
  expect(counts.loaded.filter((id) => !AFTER_PAINT.test(id)).sort()).toEqual([
    'mullion.explorer',
    'mullion.text',
  ]);
  expect(
    await app.inMain(({ app }) =>
      app.getAppMetrics().filter(({ name }) => /^mullion(?!\.watcher)/.test(name ?? '')),
    ),
  ).toEqual([]);
  expect(
    fs
      .readdirSync(app.userData, { recursive: true })
      .filter((name) => name.endsWith('compilation.json')),
  ).toEqual([]);

  const session = await app.window.context().newCDPSession(app.window);
  let bytes = 0;
  session.on(
    'Debugger.scriptParsed',
    ({ url, length }) =>
      (bytes += url.startsWith('mullion:') && !AFTER_PAINT.test(url) ? length : 0),
  );
  await session.send('Debugger.enable');
  expect(bytes).toBeGreaterThan(300 * KILOBYTE);
  expect(bytes).toBeLessThan(1420 * KILOBYTE);
  // One other character, which the bundler leaves as it is in a regular expression, makes the script take two bytes for each.
  expect(
    fs.readFileSync(`${PROJECT}/dist/renderer/mullion.js`, 'utf8').match(/[^\0-\xff]/g),
  ).toBeNull();
  expect(fs.statSync(`${PROJECT}/dist/main.js`).size).toBeLessThan(54 * KILOBYTE);
  expect(fs.statSync(`${PROJECT}/dist/application.js`).size).toBeLessThan(320 * KILOBYTE);
});

test('a tab far down a long strip gets its name and icon when it is scrolled to', async ({
  start,
  scratch,
}) => {
  const folder = scratch.folder('w', { 'a.txt': 'alpha' });
  const first = await start(folder, `${folder}/a.txt`);
  await expect(first.text()).toHaveText('alpha');
  await first.quit();
  scratch.folder('user-data', {
    'workbench.json': withManyTabs(first.stored('workbench.json'), folder, 200),
  });
  const app = await start();
  await app.tab('file-150.txt').scrollIntoViewIfNeeded();
  await expect(app.tab('file-150.txt')).toHaveText('file-150.txt');
  await app.window.keyboard.press('Control+PageUp');
  await expect(app.tab('file-198.txt')).toBeInViewport({ ratio: 0.9 });
  await expect(app.tab('file-197.txt')).toHaveText('file-197.txt');
});

test('a plugin that never finishes loading does not keep the window hidden', async ({
  start,
  scratch,
}) => {
  const manifest = {
    views: [{ id: 'slow', name: 'Slow', class: 'View' }],
    perspectives: [{ id: 'slow', name: 'Slow', layout: { views: ['slow'] } }],
  };
  const code = 'await new Promise(() => {}); export class View {}';
  const app = await start(scratch.plugin('slow', manifest, code), '--perspective', 'slow');
  await expect(app.window.getByText('Loading Slow')).toBeVisible();
  await expect.poll(() => app.native(app.window, (window) => window.isVisible())).toBe(true);
});

test('the page may call the main process before that has loaded its application', async ({
  scratch,
  display,
}) => {
  // The timers that begin the loading never fire here, so the page's first call is sure to come first.
  const late = scratch.folder('late', {
    'package.json': { name: 'late', version: '1.0.0', main: 'main.js' },
    'main.js': `
      const { setTimeout } = globalThis;
      globalThis.setTimeout = () => {};
      require('electron').app.once('web-contents-created', (event, contents) =>
        contents.once('did-finish-load', () => (globalThis.setTimeout = setTimeout)));
      require(${JSON.stringify(`${PROJECT}/dist/main.js`)});`,
  });
  const app = await App.start(scratch.path('user-data'), [], display.env, [executable(), late]);
  try {
    await expect(app.window.getByRole('heading', { name: 'Welcome to Mullion' })).toBeVisible();
  } finally {
    await app.kill();
  }
});

test('the browser’s cache of compiled code never runs a plugin’s earlier code', async ({
  start,
  scratch,
}) => {
  const manifest = {
    views: [{ id: 'word', name: 'Word', class: 'View' }],
    perspectives: [{ id: 'word', name: 'Word', layout: { views: ['word'] } }],
  };
  // The address and the length stay the same, and the code is long enough to be cached.
  const code = (word) => `
    import { Composite } from 'mullion';
    export const padding = '${'x'.repeat(5000)}', word = '${word}';
    export class View {
      static inject = [Composite];
      constructor({ element }) { element.append(word); }
    }`;
  for (const word of ['old', 'old', 'old', 'new']) {
    const app = await start(scratch.plugin('word', manifest, code(word)), '--perspective', 'word');
    await expect(app.part('word')).toHaveText(word);
    await app.quit();
  }
});

test('a damaged cache of the application’s code is made anew', async ({ start, scratch }) => {
  const file = scratch.path('user-data', 'application-code.cache');
  const first = await start();
  await expect.poll(() => fs.existsSync(file)).toBe(true);
  await first.quit();
  const damaged = fs.readFileSync(file);
  damaged.fill(0xff, damaged.length >> 2, damaged.length >> 1);
  fs.writeFileSync(file, damaged);

  const app = await start();
  await expect(app.window.getByRole('heading', { name: 'Welcome to Mullion' })).toBeVisible();
  await expect.poll(() => fs.readFileSync(file).equals(damaged)).toBe(false);
});

for (const theme of ['light', 'dark', 'high-contrast']) {
  test(`the window behind the page has the page’s colour in the ${theme} theme`, async ({
    start,
    scratch,
  }) => {
    scratch.folder('user-data', { 'preferences.json': { values: { 'mullion.theme': theme } } });
    const app = await start();
    // This is what shows until the page has painted, so any other colour would flash.
    const hex = await app.native(app.window, (window) => window.getBackgroundColor());
    const channels = [...Buffer.from(hex.slice(1), 'hex')].join(', ');
    await expect(app.window.locator('body')).toHaveCSS('background-color', `rgb(${channels})`);
  });
}

test('Git and the debugger load only after a file’s text is on screen', async ({
  start,
  scratch,
}) => {
  const { root } = Repo.make(scratch.path('w'), { 'a.py': 'alpha = 1' });
  withoutServers(scratch);
  const app = await (await start(root, '--trust-folder', `${root}/a.py`)).restart();
  // A plugin's style sheet is linked as its code is asked for.
  await app.window.addInitScript(() => {
    globalThis.linked = {};
    new MutationObserver(() => {
      for (const { href } of document.querySelectorAll('link'))
        globalThis.linked[/mullion\.(git|debug)/.exec(href)?.[1]] ??= performance.now();
    }).observe(document, { childList: true, subtree: true });
  });
  await app.window.reload();
  await expect(app.window.locator('.git-gutter, .debug-gutter')).toHaveCount(2);
  const { git, debug, painted } = await app.window.evaluate(() => ({
    ...globalThis.linked,
    painted: performance.getEntriesByName('first-contentful-paint')[0].startTime,
  }));
  expect(Math.min(git, debug)).toBeGreaterThan(painted);
});
