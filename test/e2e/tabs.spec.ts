import fs from 'node:fs';
import { expectAccessible, row, selected } from './support/explorer';
import { editorTabs, numbered, prefer, sizeWindow } from './support/habits';
import { tabMenu } from './support/layout';
import { expect, PROJECT, test } from './support/test';
import { withoutServers } from './support/languages';

const FILES = {
  'a.txt': 'alpha',
  'b.txt': 'beta',
  'c.txt': 'gamma',
  'd.txt': 'delta',
  'src/e.txt': 'epsilon',
};

test('a click previews in one tab and leaves the focus in the tree', async ({ start, scratch }) => {
  const app = await start(scratch.folder('w', FILES));
  const { keyboard } = app.window;
  await row(app, 'a.txt').click();
  await expect(app.text()).toHaveText('alpha');
  await expect(app.tab('a.txt')).toHaveAttribute('data-preview');
  await keyboard.press('Delete');
  await expect(app.window.getByRole('alertdialog')).toContainText('Move “a.txt” to the trash?');
  await app.answer('Cancel');
  await expect(app.text()).toHaveText('alpha');

  await row(app, 'b.txt').click();
  await expect.poll(() => editorTabs(app)).toEqual([['b.txt']]);
  await keyboard.press('Enter');
  await expect(app.text()).toBeFocused();
  await row(app, 'c.txt').click();
  await expect(app.text()).toHaveText('gamma');
  await app.text().press('x');
  await row(app, 'd.txt').dblclick();
  await expect(app.window.getByRole('textbox', { name: 'd.txt' })).toBeFocused();
  await row(app, 'a.txt').click();
  await expect.poll(() => editorTabs(app)).toEqual([['b.txt', 'c.txt', 'd.txt', 'a.txt']]);
  await expect(app.window.locator('[data-preview]')).toHaveText('a.txt');
  await app.tab('a.txt').dblclick();
  await expect(app.window.locator('[data-preview]')).toHaveCount(0);
  await expect(app.tab('Explorer')).toBeVisible();

  await prefer(app, 'mullion.previewTabs', false);
  await row(app, 'src').click();
  await row(app, 'e.txt').click();
  await expect(app.text()).toHaveText('epsilon');
  await expect(app.tab('e.txt')).not.toHaveAttribute('data-preview');
});

test('a tab’s menu pins, closes to the right, copies the path and reveals, and shows keys', async ({
  start,
  scratch,
}) => {
  const folder = scratch.folder('w', FILES);
  const app = await start(folder, ...Object.keys(FILES).map((name) => `${folder}/${name}`));
  await tabMenu(app, 'e.txt', 'Copy Relative Path');
  await expect.poll(() => app.copied()).toBe('src/e.txt');
  await tabMenu(app, 'c.txt', 'Copy Path');
  await expect.poll(() => app.copied()).toBe(`${folder}/c.txt`);
  await tabMenu(app, 'b.txt', 'Reveal in Explorer');
  await expect(selected(app)).toHaveText('b.txt');
  await expect(app.window.getByRole('tree')).toBeFocused();

  await app.tab('a.txt').click({ button: 'right' });
  await expect(app.window.getByRole('menuitem', { name: 'Close', exact: true })).toHaveAttribute(
    'data-key',
    /\+W$/,
  );
  await expectAccessible(app);
  await app.window.keyboard.press('Escape');
  await tabMenu(app, 'd.txt', 'Pin');
  await tabMenu(app, 'b.txt', 'Close to the Right');
  await expect.poll(() => editorTabs(app)).toEqual([['d.txt', 'a.txt', 'b.txt']]);
  await tabMenu(app, 'b.txt', 'Close Others');
  await expect.poll(() => editorTabs(app)).toEqual([['d.txt', 'b.txt']]);
  await app.choose('File', 'Close All Editors');
  await expect.poll(() => editorTabs(app)).toEqual([['d.txt']]);
  await app.window.getByRole('button', { name: 'Unpin d.txt' }).click();
  await expect(app.tab('d.txt')).not.toHaveAttribute('data-pinned');
});

test('Split shows one document twice, through a rename, and the save question tells files apart', async ({
  start,
  scratch,
}) => {
  const folder = scratch.folder('w', { 'a/index.ts': 'one', 'b/index.ts': 'two' });
  const app = await start(folder, `${folder}/a/index.ts`);
  const { keyboard } = app.window;
  await expect(app.text()).toBeFocused();
  await keyboard.press('ControlOrMeta+\\');
  await expect(app.text()).toHaveCount(2);
  await keyboard.type('1 ');
  await expect(app.text()).toHaveText(['1 one', '1 one']);
  await app.run(({ m, get }, top) => get(m.IWorkspace).move(`${top}/a`, `${top}/c`), folder);
  await expect(app.window.getByRole('toolbar', { name: 'Breadcrumbs' })).toHaveText([
    'cindex.ts',
    'cindex.ts',
  ]);
  // The other tab still has the changes, so nothing is asked.
  await keyboard.press('ControlOrMeta+w');
  await expect(app.text()).toHaveText(['1 one']);
  await keyboard.press('ControlOrMeta+\\');
  await expect(app.text()).toHaveCount(2);
  await app.runCommand('mullion.moveLeft');
  await expect.poll(() => editorTabs(app)).toEqual([['index.ts']]);
  await expect(app.text()).toHaveText('1 one');

  await app.open(`${folder}/b/index.ts`);
  await app.retype('2');
  const question = app.window.getByRole('alertdialog');
  await app.choose('File', 'Close');
  await expect(question).toContainText(`${folder}/b/index.ts`);
  await app.answer('Cancel');
  await app.choose('File', 'Close All Editors');
  await expect(question).toContainText('index.ts (c)');
  await expect(question).toContainText('index.ts (b)');
  await app.answer('Save');
  await expect(app.text()).toHaveCount(0);
  expect([scratch.read('w/c/index.ts'), scratch.read('w/b/index.ts')]).toEqual(['1 one', '2']);
});

test('in a small window, tabs and tools show whole or not at all', async ({ start, scratch }) => {
  const names = Array.from(
    { length: 9 },
    (_, index) => `${'long'.repeat(1 + (index % 3))}-${index}.txt`,
  );
  const folder = scratch.folder('w', Object.fromEntries(names.map((name) => [name, ''])));
  const app = await start(folder, ...names.map((name) => `${folder}/${name}`));
  await app.showView('mullion.search');
  await app.showView('mullion.explorer');
  /** How much of each tab and button shows. */
  const shares = () =>
    app.window.locator('.m-tab-bar :is([role=tab], button):visible').evaluateAll((all) =>
      Promise.all(
        all.map(
          (each) =>
            new Promise((resolve) =>
              new IntersectionObserver(([entry], observer) => {
                observer.disconnect();
                resolve([each.ariaLabel, Math.round(entry.intersectionRatio * 20) / 20]);
              }).observe(each),
            ),
        ),
      ).then(Object.fromEntries),
    );
  const more = app.window.getByRole('button', { name: 'Show All Tabs' });
  for (const [width, shown] of [
    [1280, names[8]],
    [800, names[8]],
    [800, names[3]],
  ]) {
    await sizeWindow(app, width, 600);
    await app.open(`${folder}/${shown}`);
    await expect(async () => {
      const all = await shares();
      expect(all).toMatchObject({ Explorer: 1, Search: 1, [shown]: 1 });
      expect(Object.values(all).filter((share) => share !== 0 && share !== 1)).toEqual([]);
      expect(await more.textContent()).toBe(String(names.filter((name) => all[name] === 0).length));
    }).toPass();
  }
  expect((await app.part('mullion.text').boundingBox()).width).toBeGreaterThan(420);
  await app.window.getByRole('button', { name: 'View Menu' }).first().click();
  await expect(app.window.getByRole('menu')).toContainText('Filter by Working Set');
});

test('Back and Forward go through files and far jumps, and Quick Open knows the last file and the outline', async ({
  start,
  scratch,
}) => {
  withoutServers(scratch);
  const code = numbered(60, (number) => (number % 20 === 0 ? `function at${number}() {}` : ''));
  const folder = scratch.folder('w', { 'a.ts': code, 'b.txt': 'beta' });
  const app = await start(folder, `${folder}/a.ts`);
  const { keyboard } = app.window;
  const current = app.window.getByRole('option', { selected: true });
  await expect(app.text()).toBeFocused();
  await keyboard.press('ArrowDown');
  await keyboard.press('ControlOrMeta+p');
  await keyboard.type('@');
  await expect(app.window.getByRole('option')).toHaveText([/at20/, /at40/, /at60/]);
  await keyboard.type('40');
  await keyboard.press('Enter');
  await expect(app.position()).toContainText('Line 40,');
  await app.open(`${folder}/b.txt`);
  for (const line of [40, 2]) {
    await app.choose('Navigate', 'Back');
    await expect(app.position()).toContainText(`Line ${line},`);
  }
  await expect.poll(async () => (await app.menu('Navigate', 'Back')).enabled).toBe(false);
  const forward = process.platform === 'darwin' ? 'Control+Shift+-' : 'Alt+ArrowRight';
  await keyboard.press(forward);
  await expect(app.position()).toContainText('Line 40,');
  await keyboard.press(forward);
  await expect(app.text()).toHaveText('beta');

  await keyboard.press('ControlOrMeta+p');
  await expect(current).toContainText('a.ts');
  await keyboard.press('Enter');
  await expect(app.window.getByRole('textbox', { name: 'a.ts' })).toBeFocused();
});

test('all that version 2 stored opens', async ({ start, scratch }) => {
  const folder = scratch.folder('w', FILES);
  const stored = fs.readFileSync(
    `${PROJECT}/test/fixtures/stored/version-2/workbench.json`,
    'utf8',
  );
  scratch.folder('user-data', {
    'workbench.json': stored.replaceAll('/FOLDER', JSON.stringify(folder).slice(1, -1)),
  });
  const app = await start();
  await expect
    .poll(() => app.stacks())
    .toEqual([
      ['b.txt', 'a.txt'],
      ['a.txt', 'c.txt'],
    ]);
  await expect(app.tab('b.txt')).toHaveAttribute('data-pinned');
  await expect(app.tab('c.txt')).toHaveAttribute('data-preview');
  await app.window.keyboard.press('ControlOrMeta+b');
  await expect(selected(app)).toHaveText('c.txt');
});
