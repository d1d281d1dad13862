import {
  centre,
  drag,
  expect,
  frames,
  pane,
  pixels,
  sizeOf,
  tabMenu,
  test,
} from './support/layout';

const dragTab = async (app, name, to, options?) =>
  drag(app.window, await centre(app.tab(name), 0.3), to, options);
const stacksAre = (app, ...stacks) => expect.poll(() => app.stacks()).toEqual(stacks);
const EDITORS = ['a.txt', 'b.txt'];

test('a tab is reordered, and moved to another stack’s tabs or body', async ({ app }) => {
  await dragTab(app, 'a', await centre(app.tab('Frame'), 0.9));
  await stacksAre(app, ['b', 'Frame', 'a'], EDITORS, ['c'], ['d']);
  await dragTab(app, 'a', await centre(app.tab('c'), 0.1));
  await dragTab(app, 'b', await centre(pane(app.window, 'd')));
  await stacksAre(app, ['Frame'], EDITORS, ['a', 'c'], ['d', 'b']);
  await expect(app.window.getByRole('textbox', { name: 'field b' })).toBeFocused();
});

test('a drop splits a stack as its preview shows, and the others keep their size', async ({
  app,
}) => {
  const { window } = app;
  const before = await pixels(window);
  await dragTab(app, 'b', await centre(pane(window, 'c'), 0.9), { hold: true });
  const preview = await window.locator('.m-drop-preview').boundingBox();
  await window.mouse.up();
  await app.tab('a').click();
  const { x, y, width, height } = await pane(window, 'b').boundingBox();
  expect({ x, y: y - 32, width, height: height + 32 }).toEqual(preview);
  expect(await pixels(window)).toMatchObject({
    a: before.a,
    d: before.d,
    'b.txt': before['b.txt'],
    c: before.c.with(2, 299),
    b: [701, 383, 300, 318],
  });

  for (const [across, down, wanted] of [
    [0.5, 0.15, [1002, 32]],
    [0.5, 0.9, [1002, 383]],
    [0.15, 0.5, [1002, 32]],
  ]) {
    await dragTab(app, 'b', await centre(pane(window, 'd'), across, down));
    expect((await pixels(window)).b.slice(0, 2)).toEqual(wanted);
    await app.tab('a').click();
    await dragTab(app, 'b', await centre(pane(window, 'a')));
    await app.tab('a').click();
  }
});

test('a view docks at the page’s edge, and a whole stack moves by its bar', async ({ app }) => {
  const { window } = app;
  const page = await window.locator('.m-layer').boundingBox();
  await dragTab(app, 'b', { x: 600, y: page.y + page.height - 4 });
  expect((await pixels(window)).b).toEqual([0, 558, 1202, 143]);
  const lastTab = await app.tab('Frame').boundingBox();
  await drag(
    window,
    { x: lastTab.x + lastTab.width + 20, y: lastTab.y + 16 },
    await centre(pane(window, 'd')),
  );
  await stacksAre(app, EDITORS, ['c'], ['b'], ['d', 'a', 'Frame']);
});

test('editors split only within the editor area', async ({ app }) => {
  const { window } = app;
  const before = await pixels(window);
  await dragTab(app, 'a.txt', await centre(pane(window, 'd')));
  await stacksAre(app, ['a', 'b', 'Frame'], EDITORS, ['c'], ['d']);
  await dragTab(app, 'b.txt', await centre(app.window.locator('.m-stack').nth(0)), { hold: true });
  await window.keyboard.press('Escape');
  await window.mouse.up();
  const area = await pane(window, 'b.txt').boundingBox();
  await dragTab(app, 'b.txt', { x: area.x + area.width - 30, y: area.y + 150 });
  expect(await pixels(window)).toEqual({
    ...before,
    'a.txt': [401, 32, 299, 318],
    'b.txt': [701, 32, 300, 318],
  });
  await app.tab('b.txt').getByRole('button').click();
  await expect.poll(async () => (await pixels(window))['a.txt']).toEqual(before['b.txt']);
});

test('Escape cancels a drag of a tab and of a sash', async ({ app }) => {
  const { window } = app;
  const before = await pixels(window);
  await dragTab(app, 'a', await centre(pane(window, 'c'), 0.9), { hold: true });
  await expect(window.locator('.m-drop-preview')).toBeVisible();
  await window.keyboard.press('Escape');
  await expect(window.locator('.m-drop-preview')).toHaveCount(0);
  await window.mouse.up();
  await drag(
    window,
    await centre(window.getByRole('separator').first()),
    { x: (await window.locator('.m-layer').boundingBox()).x + 100, y: 300 },
    { hold: true },
  );
  expect((await pixels(window)).a[2]).toBe(100);
  await window.keyboard.press('Escape');
  await window.mouse.up();
  expect(await pixels(window)).toEqual(before);
});

test('a drag works over an iframe, and a move reloads nothing and keeps scroll, focus and selection', async ({
  app,
}) => {
  const { window } = app;
  await app.tab('Frame').click();
  const inside = window.frameLocator('iframe').getByRole('textbox');
  await inside.fill('typed');
  await inside.evaluate(() => scrollTo(0, 500));
  await dragTab(app, 'd', await centre(pane(window, 'Frame'), 0.5, 0.9));
  await dragTab(app, 'Frame', await centre(pane(window, 'c')));
  await stacksAre(app, ['a', 'b'], ['d'], EDITORS, ['c', 'Frame']);
  expect(await inside.evaluate((field) => [field.value, scrollY])).toEqual(['typed', 500]);
  expect(await app.run(({ kept }) => kept.log)).toEqual(['frame loaded']);

  await app.tab('b.txt').click();
  await window.keyboard.press('ControlOrMeta+End');
  await window.keyboard.press('Shift+Home');
  await frames(window);
  const scrolled = () =>
    window
      .locator('.cm-scroller:visible')
      .last()
      .evaluate((scroller) => scroller.scrollTop);
  const before = await scrolled();
  await dragTab(app, 'b.txt', await centre(pane(window, 'b.txt'), 0.9));
  await expect(app.text()).toHaveCount(2);
  await expect(window.getByRole('textbox', { name: 'b.txt' })).toBeFocused();
  await expect(app.position()).toHaveText('Line 300, column 1 (8 selected)');
  expect([before > 1000, await scrolled()]).toEqual([true, before]);

  await inside.click();
  await expect.poll(() => app.run(({ page }) => page.getActivePart().getTitle())).toBe('Frame');
});

test('the pointer reaches parts and sashes however many have come since, and those that go leave nothing', async ({
  app,
  scratch,
}) => {
  const { window } = app;
  const groups = window.locator('.m-layer-group');
  const files = Array.from({ length: 50 }, (_, index) => `${index}.txt`);
  const folder = scratch.folder('many', Object.fromEntries(files.map((name) => [name, ''])));
  const open = (names) =>
    app.run(
      async ({ page }, paths) => {
        for (const path of paths) await page.openEditor(path);
      },
      names.map((name) => `${folder}/${name}`),
    );
  await open(files);
  expect(await groups.count()).toBeGreaterThan(3);
  await pane(window, 'c').click();
  await expect.poll(() => app.run(({ page }) => page.getActivePart().getTitle())).toBe('c');
  await window
    .getByRole('separator')
    .first()
    .hover({ position: { x: 0, y: 20 } });

  await app.run(({ page }) => page.closeAllEditors(false));
  await window.locator('.m-layer .m-empty-area').hover();
  await open(files.slice(0, 1));
  await expect(groups.and(window.locator(':empty'))).toHaveCount(0);
});

test('maximising and restoring, and hiding and showing a view, give the same pixels back', async ({
  app,
}) => {
  const { window } = app;
  await drag(window, await centre(window.getByRole('separator').first()), { x: 333, y: 300 });
  const before = await pixels(window);
  await app.tab('c').dblclick();
  expect(await pixels(window)).toEqual({ c: [0, 32, 1202, 669] });
  await window.getByRole('button', { name: 'Restore' }).click();
  expect(await pixels(window)).toEqual(before);
  await tabMenu(app, 'd', 'Close');
  await expect.poll(async () => (await pixels(window)).c[2]).toBe(before.c[2] + before.d[2] + 1);
  await app.run(({ page }) => page.showView('test.probe', 'd').then(() => {}));
  expect(await pixels(window)).toEqual(before);
});

test('a minimised stack goes to an edge bar, and its views slide out over the page', async ({
  app,
}) => {
  const { window } = app;
  const before = await pixels(window);
  await tabMenu(app, 'a', 'Minimise');
  const bar = window.getByRole('toolbar', { name: 'Minimised views, left' });
  await expect(bar.getByRole('button')).toHaveText(['', 'a', 'b', 'Frame']);
  const underneath = (await pixels(window)).c;
  for (const dismiss of [
    () => window.keyboard.press('Escape'),
    () => pane(window, 'd').click(),
    () => bar.getByRole('button', { name: 'b' }).click(),
  ]) {
    await bar.getByRole('button', { name: 'b' }).click();
    await expect(window.getByRole('textbox', { name: 'field b' })).toBeFocused();
    expect((await pixels(window)).c).toEqual(underneath);
    await dismiss();
    await expect(pane(window, 'b')).toBeHidden();
  }
  await bar.getByRole('button', { name: 'a', exact: true }).click();
  const [width] = await sizeOf(pane(window, 'a'));
  await window.locator('[role=separator].m-floating').press('ArrowRight');
  expect((await sizeOf(pane(window, 'a')))[0]).toBe(width + 10);
  await bar.getByRole('button', { name: 'Restore' }).click();
  await expect.poll(() => pixels(window)).toEqual(before);
});

test('the keyboard goes from part to part, moves and splits, and moves sashes', async ({ app }) => {
  const { keyboard } = app.window;
  const activeAfter = async (key, title) => {
    await keyboard.press(key);
    await expect.poll(() => app.run(({ page }) => page.getActivePart().getTitle())).toBe(title);
  };
  await activeAfter('F6', 'c');
  await activeAfter('Control+PageDown', 'a.txt');
  await activeAfter('Shift+F6', 'a');
  await keyboard.press('Control+Shift+PageDown');
  await stacksAre(app, ['b', 'a', 'Frame'], EDITORS, ['c'], ['d']);
  await keyboard.press('ControlOrMeta+Alt+Shift+ArrowRight');
  await keyboard.press('ControlOrMeta+Alt+\\');
  await stacksAre(app, ['b', 'Frame'], EDITORS, ['c'], ['a'], ['d']);
  await activeAfter('F12', 'a.txt');

  await keyboard.press('ControlOrMeta+F6');
  await keyboard.press('Shift+ArrowRight');
  await keyboard.press('ArrowLeft');
  await expect(app.window.getByRole('separator').and(app.window.locator(':focus'))).toHaveAttribute(
    'aria-valuenow',
    '37',
  );
  expect((await pixels(app.window)).Frame[2]).toBe(440);
  await keyboard.press('Home');
  expect((await pixels(app.window)).Frame[2]).toBe(60);
});

test('the Tab key follows the layout, not the order in which parts were made', async ({ app }) => {
  const { window } = app;
  await app.run(({ page }) =>
    page.closeAllEditors(false).then(() => page.setEditorAreaVisible(false)),
  );
  await dragTab(app, 'd', { x: 3, y: 300 });
  const visited = [];
  for (let step = 0; step < 7; step++) {
    visited.push(await window.evaluate(() => document.activeElement.ariaLabel));
    await window.keyboard.press('Tab');
  }
  expect(visited).toEqual(['field d', 'a', 'field a', 'c', 'Minimise', 'Maximise', 'field c']);
  await window.getByRole('textbox', { name: 'field a' }).focus();
  for (let step = 0; step < 2; step++) await window.keyboard.press('Shift+Tab');
  await expect(window.getByRole('textbox', { name: 'field d' })).toBeFocused();
});
