import fs from 'node:fs';
import { expect, fixturePlugin, test } from './support/test';

test('windows have folders of their own, and the workbench outlives its first', async ({
  start,
  scratch,
}) => {
  const [one, two] = [
    scratch.folder('one', { 'a.txt': 'alpha' }),
    scratch.folder('two', { 'b.txt': 'beta' }),
  ];
  const app = await start(one);
  await app.run(({ workbench, kept }) => {
    const events = ['windowOpened', 'windowActivated', 'windowDeactivated', 'windowClosed'];
    const first = workbench.getActiveWorkbenchWindow();
    const listener = (log) =>
      Object.fromEntries(
        events.map((name) => [name, (window) => log.push(`${name} ${window === first ? 1 : 2}`)]),
      );
    workbench.addWindowListener(listener(kept.log));
    const removed = listener((kept.removed = []));
    workbench.addWindowListener(removed);
    workbench.removeWindowListener(removed);
  });

  const second = await app.opening(() => app.choose('File', 'New Window'));
  await app.answerPicker(two);
  await second.getByRole('button', { name: 'Open Folder' }).click();
  await second.getByRole('treeitem', { name: 'b.txt' }).click();
  await expect(second).toHaveTitle('b.txt – two – Mullion');
  await expect(app.window).toHaveTitle('one – Mullion');
  expect(
    await app.run(({ m, workbench, window, page }) => ({
      id: m.PlatformUI.PLUGIN_ID,
      labels: workbench.getWorkbenchWindows().map((each) => each.getActivePage().getLabel()),
      related: [
        window.getWorkbench() === workbench,
        page.getWorkbenchWindow() === window,
        window === workbench.getWorkbenchWindows()[1],
      ],
    })),
  ).toEqual({
    id: 'mullion',
    labels: ['one – Editing', 'two – Editing'],
    related: [true, true, true],
  });

  await app.native(app.window, (window) => window.close());
  await expect.poll(() => app.native(app.window, (window) => window.isVisible())).toBe(false);
  await app.text(second).click();
  await second.keyboard.type('!');
  await second.keyboard.press('ControlOrMeta+s');
  await expect.poll(() => scratch.read('two/b.txt')).toBe('beta!');
  const { log, removed } = await app.run(({ kept }) => ({ log: kept.log, removed: kept.removed }));
  expect(log).toEqual(
    expect.arrayContaining(['windowOpened 2', 'windowDeactivated 1', 'windowActivated 2']),
  );
  expect(log.at(-1)).toBe('windowClosed 1');
  expect(removed).toEqual([]);

  await app.ending(() => app.choose('Window', 'Close Window'));
});

test('the native menu follows the window that has the focus', async ({ start, scratch }) => {
  const app = await start(scratch.folder('w', { 'a.txt': '' }), scratch.path('w/a.txt'));
  const canClose = async () => (await app.menu('File', 'Close All Editors'))?.enabled;
  await expect.poll(canClose).toBe(true);
  await app.opening(() => app.choose('File', 'New Window'));
  await expect.poll(canClose).toBe(false);
  await app.native(app.window, (window) => window.focus());
  await expect.poll(canClose).toBe(true);
});

test('a window has several pages, of which one shows, and they share no part', async ({
  start,
  scratch,
}) => {
  const app = await start(
    scratch.folder('w', { 'a.txt': 'alpha' }),
    scratch.path('w/a.txt'),
    fixturePlugin('parts'),
  );
  await expect(app.tab('a.txt')).toBeVisible();
  await app.choose('Window', 'New Page');
  await expect(app.tab('a.txt')).toBeHidden();
  await app.window
    .getByRole('toolbar', { name: 'Pages' })
    .getByRole('button', { name: 'w – Editing' })
    .click();
  await expect(app.tab('a.txt')).toBeVisible();

  const seen = await app.run(async ({ m, workbench, window, page }, other) => {
    const [, second] = window.getPages();
    window.setActivePage(second);
    const facts = [
      window.getActivePage() === second,
      (await second.showView('test.probe')) !== (await page.showView('test.probe')),
    ];
    facts.push(await second.close(), window.getActivePage() === page);

    facts.push(
      (await workbench.showPerspective('test.three', window)) === page,
      page.getPerspective().getId(),
    );
    const opened = await workbench.showPerspective('test.three', window, new m.FolderInput(other));
    facts.push(opened.getLabel(), window.getPages().length);
    facts.push(
      (await workbench.showPerspective('mullion.editing', window, page.getInput())) === page,
      window.getActivePage() === page,
    );

    const input = { getAdapter: () => undefined };
    const windows = [
      await workbench.openWorkbenchWindow(input),
      await workbench.openWorkbenchWindow('test.three', input),
    ];
    facts.push(
      ...windows.map(
        (each) => each.getActivePage().getInput() === input && each.getActivePage().getLabel(),
      ),
    );
    facts.push(await windows[0].close(), workbench.getWorkbenchWindows().length);
    facts.push(await workbench.openWorkbenchWindow('test.tree').catch((error) => error.message));
    return facts;
  }, scratch.folder('other'));
  expect(seen).toEqual([
    ...[
      true,
      true,
      true,
      true,
      true,
      'test.three',
      'other – Three',
      2,
      true,
      true,
      'Editing',
      'Three',
      true,
      2,
    ],
    'There is no perspective with the id "test.tree". Did you mean "test.three"?',
  ]);
});

test('close asks about unsaved changes, and Cancel cancels', async ({ start, scratch }) => {
  const app = await start(scratch.folder('w', { 'a.txt': 'alpha' }), scratch.path('w/a.txt'));
  await app.retype('changed');
  const closing = app.run(({ workbench }) => workbench.close());
  await app.answer('Cancel');
  expect(await closing).toBe(false);
  await app.native(app.window, (window) => window.close());
  await app.ending(() => app.answer('Save'));
  expect(scratch.read('w/a.txt')).toBe('changed');
});

test('restart starts another process on the same state', async ({ start, scratch }) => {
  const code = `
    import { IWorkspace, PlatformUI } from 'mullion';
    export class View {
      static inject = [IWorkspace];
      constructor(workspace) {
        const [started, quit] = ${JSON.stringify([scratch.path('started'), scratch.path('quit')])};
        workspace.writeText(started, String(performance.timeOrigin));
        workspace.watchFile(quit, async () => (await workspace.stat(quit)) && PlatformUI.getWorkbench().close());
      }
    }`;
  const app = await start(
    scratch.plugin(
      'acme.start',
      { views: [{ id: 'acme.start', name: 'Start', class: 'View' }] },
      code,
    ),
  );
  await app.choose('Window', 'Show View', 'Other', 'Start');
  await expect.poll(() => scratch.read('started')).toBeDefined();
  const first = scratch.read('started');
  await app.ending(() => app.run(({ workbench }) => workbench.restart()));
  await expect.poll(() => scratch.read('started'), { timeout: 60_000 }).not.toBe(first);

  // No driver is attached to the new process, so the plugin ends it, when this file appears.
  const hasLock = () =>
    fs.readdirSync(app.userData).some((name) => /^(SingletonLock|lockfile)$/.test(name));
  expect(hasLock()).toBe(true);
  scratch.folder('.', { quit: '' });
  await expect.poll(hasLock).toBe(false);
});
