import fs from 'node:fs';
import { expect, test } from './support/parts';

test('a page has one view for each id and secondary id, and one editor for each input', async ({
  app,
  scratch,
}) => {
  fs.symlinkSync(scratch.path('w'), scratch.path('link'));
  const seen = await app.run(async ({ m, page, kept }, link) => {
    const distinct = async (...asked) => new Set(await Promise.all(asked)).size;
    const path = `${kept.folder}/a.txt`;
    return {
      views: await distinct(
        page.showView('test.classic'),
        page.showView('test.classic'),
        page.showView('test.classic', 'x'),
        page.showView('test.classic', 'x'),
      ),
      editors: await distinct(
        ...[path, new m.FileEditorInput(path), `${kept.folder}/./z/../a.txt`, `${link}/a.txt`].map(
          (each) => page.openEditor(each),
        ),
      ),
      tickets: await distinct(
        ...[1, 1, 2].map((number) =>
          page.openEditor(new kept.TicketInput(number), 'test.probeEditor'),
        ),
      ),
      found: [
        page.findEditor(new m.FileEditorInput(path)).getTitle(),
        page.findView('test.classic', 'x').getTitle(),
        page.findView('test.frame'),
      ],
      viewIds: page.getViewReferences().map((each) => [each.getId(), each.getSecondaryId()].join()),
      titles: page.getEditorReferences().map((each) => each.getTitle()),
      refused: await page.showView('test.frame', 'x').catch((error) => error.message),
      hidden: [
        await page.hideView(page.findView('test.classic', 'x')),
        page.findView('test.classic', 'x'),
      ],
    };
  }, scratch.path('link'));
  expect(seen).toEqual({
    views: 2,
    editors: 1,
    tickets: 2,
    found: ['a.txt', 'x', undefined],
    viewIds: ['mullion.explorer,', 'test.probe,', 'test.classic,', 'test.classic,x'],
    titles: ['a.txt', 'Ticket 1', 'Ticket 2'],
    refused: expect.stringContaining('"allowMultiple": true'),
    hidden: [true, undefined],
  });
});

test('bringToTop and a quiet openEditor leave the focus where it is, and activate moves it', async ({
  app,
}) => {
  await app.run(async ({ page, kept }) => {
    kept.a = await page.openEditor(`${kept.folder}/a.txt`);
    await page.showView('test.probe');
    await page.openEditor(`${kept.folder}/b.txt`, undefined, false);
  });
  const field = app.window.getByRole('textbox', { name: 'field probe' });
  await expect(app.text()).toHaveText('beta');
  await expect(field).toBeFocused();
  expect(
    await app.run(({ page, kept }) => [
      page.bringToTop(kept.a),
      page.getActivePart().getTitle(),
      page.getActiveEditor().getTitle(),
    ]),
  ).toEqual([undefined, 'Probe', 'a.txt']);
  await expect(app.text()).toHaveText('alpha');
  await expect(field).toBeFocused();
  await app.run(({ page, kept }) => page.activate(kept.a));
  await expect(app.text()).toBeFocused();
});

test('an editor opens at a marker, and comes back at its place after it was closed', async ({
  app,
  scratch,
}) => {
  scratch.folder('w', { 'c.txt': 'one\ntwo\nthree' });
  await app.run(({ m, page, kept }) =>
    page
      .openEditor(
        {
          path: `${kept.folder}/c.txt`,
          line: 3,
          column: 2,
          message: '',
          type: 't',
          severity: m.IStatus.INFO,
        },
        true,
      )
      .then(() => {}),
  );
  await expect(app.text()).toBeFocused();
  await app.window.keyboard.press('ControlOrMeta+w');
  await expect(app.tab('c.txt')).toBeHidden();
  await app.choose('File', 'Reopen Closed Editor');
  await expect(app.text()).toBeFocused();
  await app.window.keyboard.type('!');
  await expect(app.text()).toContainText('t!hree');
});

test('editors are saved and closed one by one or together, with or without asking', async ({
  app,
  scratch,
}) => {
  const edit = async (name, text) => {
    await app.run(
      ({ page, kept }, file) => page.openEditor(`${kept.folder}/${file}`).then(() => {}),
      name,
    );
    await app.retype(text);
  };
  const dirty = () => app.run(({ page }) => page.getDirtyEditors().map((each) => each.getTitle()));
  const files = () => [scratch.read('w/a.txt'), scratch.read('w/b.txt')];
  await edit('a.txt', '1');
  await edit('b.txt', '2');
  await expect.poll(dirty).toEqual(['a.txt', 'b.txt']);

  const asking = app.run(({ page }) => page.saveEditor(page.getActiveEditor(), true));
  await app.answer('Cancel');
  expect([await asking, ...files()]).toEqual([false, 'alpha', 'beta']);
  expect([
    await app.run(({ page }) => page.saveEditor(page.getActiveEditor(), false)),
    ...files(),
  ]).toEqual([true, 'alpha', '2']);
  expect([
    await app.run(({ page }) => page.saveAllEditors(false)),
    ...files(),
    await dirty(),
  ]).toEqual([true, '1', '2', []]);

  await edit('a.txt', '3');
  await edit('b.txt', '4');
  await expect.poll(dirty).toHaveLength(2);
  expect(await app.run(({ page }) => page.closeEditor(page.getActiveEditor(), false))).toBe(true);
  const closing = app.run(({ page }) => page.closeAllEditors(true));
  await app.answer('Save');
  expect([await closing, ...files()]).toEqual([true, '3', '2']);
  expect(
    await app.run(({ page }) => [page.getEditorReferences().length, page.getActiveEditor()]),
  ).toEqual([0, undefined]);
});

test('Open With is remembered, and the registry ranks the editors', async ({ start, scratch }) => {
  const folder = scratch.folder('w', { 'a.md': '# A' });
  let app = await start(folder, `${folder}/a.md`);
  await expect(app.part('mullion.markdown')).toBeVisible();
  await app.choose('File', 'Open With', 'Text Editor');
  await expect(app.part('mullion.markdown')).toBeHidden();
  await expect(app.text()).toHaveText('# A');
  await app.choose('File', 'Close');
  await app.quit();

  app = await start(`${folder}/a.md`);
  await expect(app.text()).toHaveText('# A');
  await expect(app.part('mullion.markdown')).toBeHidden();
  expect(
    await app.run(({ workbench }) => {
      const registry = workbench.getEditorRegistry();
      const before = registry.getEditors('b.MD').map((each) => each.getId());
      registry.setDefaultEditor('*.md', 'mullion.text');
      return [
        before,
        registry.getDefaultEditor('b.md').getId(),
        registry.findEditor('mullion.markdown').getLabel(),
      ];
    }),
  ).toEqual([['mullion.markdown', 'mullion.text'], 'mullion.text', 'Markdown Editor']);

  // A test cannot see the system's own editor, so it looks at what the system is asked.
  await app.inMain(
    ({ shell }) => void (shell.openPath = async (path) => ((globalThis.opened = path), '')),
  );
  await app.choose('File', 'Open With', 'System Editor');
  await expect.poll(() => app.inMain(() => globalThis.opened)).toBe(`${folder}/a.md`);
});

test('a site knows its page, window, shell and selection provider', async ({ app }) => {
  const seen = await app.run(async ({ page, window }) => {
    const site = (await page.showView('test.classic')).getSite();
    const provider = {
      getSelection: () => ['chosen'],
      addSelectionChangedListener: () => ({ dispose() {} }),
    };
    site.setSelectionProvider(provider);
    return [
      site.getPage() === page,
      site.getWorkbenchWindow() === window,
      site.getShell() === window.getShell(),
      site.getSelectionProvider() === provider,
      page.getSelection(),
    ];
  });
  expect(seen).toEqual([true, true, true, true, ['chosen']]);
});
