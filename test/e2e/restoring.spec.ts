import fs from 'node:fs';
import {
  centre,
  drag,
  expect,
  fixturePlugin,
  pixels,
  PROJECT,
  tabMenu,
  test,
} from './support/layout';
import { test as plain } from './support/test';

const field = (window, name) => window.getByRole('textbox', { name: `field ${name}` });

/** All that a user would see of each window, by its title. */
async function appearance(app) {
  const seen = {};
  for (const window of app.electron.windows()) {
    const bounds = await app.native(window, (native) => native.getBounds());
    const active = await window
      .locator('[data-activation=focus] [aria-selected=true]:visible')
      .allInnerTexts();
    const edges = await window.locator('.m-edge-bar:visible').allInnerTexts();
    seen[await window.title()] = {
      bounds,
      active,
      edges,
      stacks: await app.stacks(window),
      pixels: await pixels(window),
    };
  }
  return seen;
}

for (const ending of ['quit', 'kill']) {
  test(`two windows and two perspectives come back the same after a ${ending}`, async ({
    app,
    start,
    scratch,
  }) => {
    const { window } = app;
    const other = scratch.folder('other', { 'c.txt': 'gamma' });
    const second = await app.opening(() =>
      app.run(
        ({ m, workbench }, folder) =>
          workbench.openWorkbenchWindow(new m.FolderInput(folder)).then(() => {}),
        other,
      ),
    );
    await app.native(second, (native) =>
      native.setBounds({ x: 900, y: 500, width: 800, height: 600 }),
    );
    await second.getByRole('treeitem', { name: 'c.txt' }).click();
    await expect(app.text(second)).toHaveText('gamma');

    await app.native(window, (native) => native.focus());
    await field(window, 'a').fill('kept in a');
    await drag(window, await centre(app.tab('Frame')), await centre(app.tab('a'), 0.1));
    await app.tab('b').click();
    const sash = await centre(window.getByRole('separator').first());
    await drag(window, sash, { x: sash.x - 57, y: sash.y });
    await tabMenu(app, 'c', 'Minimise');
    await app.opening(() => tabMenu(app, 'd', 'Detach'));
    await app.native(window, (native) => native.focus());
    await app.run(
      ({ page }, path) => page.openEditor({ path, line: 200, column: 3 }).then(() => {}),
      scratch.path('w/b.txt'),
    );
    await expect(window.getByText('line 200', { exact: true })).toBeInViewport();
    await field(window, 'b').fill('last change');
    await expect.poll(() => app.stored('workbench.json')).toContain('last change');
    const before = await appearance(app);
    expect(Object.keys(before)).toHaveLength(3);
    await app[ending]();

    const next = await start(fixturePlugin('parts'));
    await expect.poll(() => appearance(next).catch(() => undefined)).toEqual(before);
    await expect(next.window.getByText('line 200', { exact: true })).toBeInViewport();
    await next.tab('b.txt').click();
    await expect(next.position()).toHaveText('Line 200, column 3');

    // A tab that has not been shown has no part, and its state passes through another run untouched.
    expect(await next.run(({ kept }) => Object.keys(kept.parts).sort())).toEqual(['b', 'd']);
    await next.quit();
    const last = await start(fixturePlugin('parts'));
    await last.tab('a').click();
    await expect(field(last.window, 'a')).toHaveValue('kept in a');
    await last.window.getByRole('button', { name: 'Editing', exact: true }).click();
    await expect
      .poll(async () => (await last.stacks()).flat())
      .toEqual(expect.arrayContaining(['Explorer', 'a.txt', 'b.txt']));
  });
}

test('a folder that is opened again comes back as it was left', async ({ app, start, scratch }) => {
  await field(app.window, 'a').fill('of w');
  const before = await app.stacks();
  await app.quit();
  const next = await start(scratch.folder('other'), fixturePlugin('parts'));
  await expect(next.tab('a.txt')).toBeHidden();
  await next.choose('File', 'Open Recent', scratch.path('w'));
  await expect.poll(() => next.stacks()).toEqual(before);
  await expect(field(next.window, 'a')).toHaveValue('of w');
});

test('the parts of a missing plugin keep their place and state until it is back', async ({
  app,
  start,
}) => {
  await field(app.window, 'a').fill('still here');
  await app.run(({ page, kept }) =>
    page.openEditor(new kept.TicketInput(7), 'test.probeEditor').then(() => {}),
  );
  await field(app.window, 'Ticket 7').fill('a reply');
  const before = [await app.stacks(), await pixels(app.window)];
  await app.quit();

  for (let run = 0; run < 2; run++) {
    const without = await start();
    await expect(without.window.getByRole('tabpanel', { name: 'a', exact: true })).toContainText(
      'The plugin test.parts is not installed',
    );
    expect([await without.stacks(), await pixels(without.window)]).toEqual(before);
    await without.quit();
  }
  const back = await start(fixturePlugin('parts'));
  await expect(field(back.window, 'a')).toHaveValue('still here');
  await expect(field(back.window, 'Ticket 7')).toHaveValue('a reply');
});

test('a damaged or newer state is set aside, and the last good copy is used', async ({
  app,
  start,
  scratch,
}) => {
  await expect.poll(() => app.stored('workbench.last-good.json')).toBeDefined();
  await field(app.window, 'a').fill('one');
  await expect.poll(() => app.stored('workbench.json')).toContain('"one"');
  await field(app.window, 'a').fill('two');
  await app.quit();
  const faults = {
    'is damaged': app.stored('workbench.json').slice(0, 200),
    'is from a newer version (format 99)': '{"version":99}',
  };
  for (const [fault, text] of Object.entries(faults)) {
    scratch.folder('user-data', { 'workbench.json': text });
    const next = await start(fixturePlugin('parts'));
    await expect(next.window.getByRole('alert')).toContainText(
      `The workbench state ${fault}. It is kept as`,
    );
    await expect(field(next.window, 'a')).toHaveValue(/one|two/);
    await next.quit();
    const aside = fs.readdirSync(next.userData).filter((name) => name.includes('set-aside'));
    expect(aside.map((name) => next.stored(name))).toContain(text);
  }
});

plain(
  'all that version 1 stored opens, with its window pulled back onto a screen',
  async ({ start, scratch }) => {
    const folder = scratch.folder('w', { 'a.txt': 'alpha', 'b.txt': 'beta', 'c.md': '# C' });
    const fixture = `${PROJECT}/test/fixtures/stored/version-1`;
    for (const name of fs.readdirSync(fixture, { recursive: true })) {
      if (fs.statSync(`${fixture}/${name}`).isDirectory()) continue;
      const text = fs
        .readFileSync(`${fixture}/${name}`, 'utf8')
        .replaceAll('/FOLDER', JSON.stringify(folder).slice(1, -1));
      scratch.folder('user-data', { [name]: text });
    }
    const app = await start(fixturePlugin('parts'));
    await expect
      .poll(() => app.stacks())
      .toEqual([
        ['a', 'b', 'Frame'],
        ['a.txt', 'b.txt', 'Ticket 7', 'Untitled-1'],
      ]);
    await expect(field(app.window, 'a')).toHaveValue('from version 1');
    await expect(app.text()).toHaveText('never saved');
    await app.tab('b.txt').click();
    await expect(app.text()).toHaveText('beta, unsaved');
    await expect(app.tab('b.txt')).toHaveAttribute('data-dirty');
    await expect(app.window.locator('.m-edge-bar:visible')).toHaveText('c');
    await expect.poll(() => app.electron.windows().length).toBe(2);
    await expect(app.window.locator('html')).toHaveAttribute('data-theme', 'dark');
    const { x, width } = await app.native(app.window, (native) => native.getBounds());
    expect(x + width).toBeLessThanOrEqual(1920 + 4);
    expect(
      await app.run(
        ({ workbench }, path) => [
          workbench.getPerspectiveRegistry().findPerspectiveWithId('user.mine').getLabel(),
          workbench.getWorkingSetManager().getWorkingSet('Texts').paths.length,
          workbench.getEditorRegistry().getDefaultEditor(path).getId(),
        ],
        `${folder}/c.md`,
      ),
    ).toEqual(['Mine', 1, 'mullion.text']);
    await expect.poll(async () => (await app.menu('File', 'Open Recent')).items).toEqual([folder]);
    expect(
      fs
        .readdirSync(app.userData, { recursive: true })
        .filter((name) => name.includes('set-aside')),
    ).toEqual([]);
  },
);
