import { expect, test } from './support/parts';

/** Records the events of the parts with this title, beside what the classic parts record themselves. */
const listen = (app, title) =>
  app.run(({ page, kept }, wanted) => {
    const events =
      'partOpened partVisible partActivated partBroughtToTop partDeactivated partHidden partClosed'.split(
        ' ',
      );
    const entries = events.map((event) => [
      event,
      (reference) => reference.getTitle() === wanted && kept.log.push(event),
    ]);
    page.addPartListener2(Object.fromEntries(entries));
  }, title);
const takeLog = (app) => app.run(({ kept }) => kept.log.splice(0));

test('a view opens and closes in the documented order', async ({ app }) => {
  await listen(app, 'Classic');
  await app.run(({ page }) => page.showView('test.classic').then(() => {}));
  expect(await takeLog(app)).toEqual([
    'init',
    'createPartControl',
    'partOpened',
    'partVisible',
    'setFocus',
    'partActivated',
  ]);
  await app.tab('Probe').click();
  await app.tab('Classic').click();
  expect(await takeLog(app)).toEqual([
    'partHidden',
    'partDeactivated',
    'partVisible',
    'partBroughtToTop',
    'setFocus',
    'partActivated',
  ]);
  await app.tab('Classic').click({ button: 'middle' });
  await expect(app.tab('Classic')).toHaveCount(0);
  expect(await takeLog(app)).toEqual([
    'partDeactivated',
    'partHidden',
    'partClosed',
    'controls disposed',
    'dispose',
  ]);
});

test('an editor is saved before it closes, and Cancel or a failure stops that', async ({
  app,
  expectedErrors,
}) => {
  expectedErrors.push(/test\.parts No save today/);
  await app.run(async ({ page, kept }) =>
    (kept.editor = await page.openEditor(`${kept.folder}/x.classic`)).setDirty(true),
  );
  await expect(app.part('test.classicEditor')).toHaveText('editing x.classic');
  await expect(app.tab('x.classic')).toHaveAttribute('data-dirty');
  await listen(app, 'x.classic');
  const press = (name) =>
    app.window.getByRole('alertdialog').getByRole('button', { name, exact: true }).click();
  const close = async (answer, fail) => {
    const closing = app.run(
      ({ page, kept }, failSave) =>
        Object.assign(kept, { failSave }) && page.closeEditor(kept.editor, true),
      fail,
    );
    await press(answer);
    return [await closing, ...(await takeLog(app))];
  };
  expect(await close('Cancel', false)).toEqual([false]);
  expect(await close('Save', true)).toEqual([false, 'doSave']);
  await press('OK');
  expect(await close('Save', false)).toEqual([
    true,
    'doSave',
    'partDeactivated',
    'partHidden',
    'partClosed',
    'controls disposed',
    'dispose',
  ]);
});

test('dispose is called when createPartControl never ran', async ({ app, expectedErrors }) => {
  expectedErrors.push(/No init today/);
  const message = await app.run(({ page, kept }) => {
    kept.failInit = true;
    return page.showView('test.classic').catch((error) => error.message);
  });
  expect(message).toContain('No init today.');
  expect(await takeLog(app)).toEqual(['init', 'dispose']);
});

test('property listeners hear of a title once, however often they are added', async ({ app }) => {
  const seen = await app.run(async ({ m, page }) => {
    const [view, heard] = [await page.showView('test.classic'), []];
    const listener = (source, id) =>
      heard.push([source === view, id === m.PROP_TITLE, source.getTitle()]);
    view.addPropertyListener(listener);
    view.addPropertyListener(listener);
    view.getSite().getAdapter(m.INameable).setName('First');
    view.removePropertyListener(listener);
    view.removePropertyListener(listener);
    view.rename('Second');
    return heard;
  });
  expect(seen).toEqual([[true, true, 'First']]);
  await expect(app.tab('Second')).toHaveAttribute('title', 'about Second');
});

test('a classic part has the site interfaces, a selection provider, a context menu and adapters', async ({
  app,
}) => {
  const seen = await app.run(async ({ m, page, window, kept }) => {
    const view = await page.showView('test.classic');
    const site = view.getSite();
    let notify;
    const provider = {
      getSelection: () => ['first'],
      addSelectionChangedListener: (listener) => (notify = listener) && { dispose() {} },
    };
    site.setSelectionProvider(provider);
    const selections = [page.getSelection()];
    notify(['second']);
    site.registerContextMenu(view.button, (menu) =>
      menu.add({ id: 'x', label: 'Do It', run: () => kept.log.push('done') }),
    );

    const adapters = site.getAdapter(m.IAdapterManager);
    const registration = adapters.registerAdapter(
      m.ViewPart,
      Map,
      (part) => new Map([['title', part.getTitle()]]),
    );
    const adapted = [
      view.getAdapter(Map).get('title'),
      adapters.getAdapter(page.findView('test.probe'), Map).get('title'),
    ];
    registration.dispose();
    return {
      site: [
        site.getId(),
        site.getPage() === page,
        site.getWorkbenchWindow() === window,
        site.getShell() === window.getShell(),
      ],
      rest: [
        site.getSelectionProvider() === provider,
        site.getAdapter(kept.types.IPerSite) instanceof kept.types.Recorded,
        view.getAdapter(Map),
      ],
      selections: [...selections, page.getSelection()],
      adapted,
    };
  });
  expect(seen).toEqual({
    site: ['test.classic', true, true, true],
    rest: [true, true, undefined],
    selections: [['first'], ['second']],
    adapted: ['Classic', 'Probe'],
  });

  const button = app.window.getByRole('button', { name: 'Open a dialog' });
  await button.click({ button: 'right' });
  await app.window.getByRole('menuitem', { name: 'Do It' }).click();
  expect(await takeLog(app)).toContain('done');
  await button.click();
  await expect(app.window.getByRole('alertdialog')).toContainText('This is <b>a message</b>');
});

test('a classic view nests, with its saved state', async ({ app }) => {
  const seen = await app.run(async ({ m, page, kept }) => {
    const state = new m.Memento();
    (await page.getPartFactory().createView('test.classic', kept.parent))
      .getAdapter(m.IPersistable)
      .saveState(state);
    const view = (
      await page.getPartFactory().createView('test.classic', kept.parent, undefined, state)
    ).getAdapter(m.ViewPart);
    return [view.restored, view.getSite().getPage() === page];
  });
  expect(seen).toEqual(['kept', true]);
});

test('a view can follow the active editor with a part listener', async ({ app }) => {
  await app.run(({ m, kept }) => {
    let followed;
    const show = (editor) =>
      (kept.parts.probe.field.value = (followed = editor)?.getTitle() ?? 'nothing');
    kept.container.get(m.IPartService).addPartListener({
      partActivated: (part) => part.kind === 'editor' && show(part),
      partClosed: (part) => part === followed && show(undefined),
    });
  });
  const field = app.window.getByRole('textbox', { name: 'field probe' });
  for (const name of ['a.txt', 'b.txt']) {
    await app.window.getByRole('treeitem', { name }).dblclick();
    await expect(field).toHaveValue(name);
  }
  await app.choose('File', 'Close');
  await expect(field).toHaveValue('a.txt');
  await app.choose('File', 'Close');
  await expect(field).toHaveValue('nothing');
});

test('a listener that throws, activates or closes from inside an event upsets nothing', async ({
  app,
  expectedErrors,
}) => {
  expectedErrors.push(/A rude listener/);
  const seen = await app.run(async ({ page }) => {
    const events = [];
    const [probe, closing] = [page.findView('test.probe'), []];
    page.addPartListener({
      partOpened(part) {
        if (part.getTitle() === 'doomed') closing.push(page.hideView(part));
        throw new Error('A rude listener.');
      },
      partActivated: (part) => part.getTitle() === 'shy' && page.activate(probe),
    });
    const note = (event) => (part) => events.push(`${part.getTitle()} ${event}`);
    page.addPartListener({
      partOpened: note('opened'),
      partActivated: note('on'),
      partDeactivated: note('off'),
      partClosed: note('closed'),
    });
    await page.showView('test.classic', 'shy');
    const first = events.splice(0);
    await page.showView('test.classic', 'doomed');
    await Promise.all(closing);
    return {
      first,
      second: events.filter((event) => event.startsWith('doomed')),
      open: page.getViewReferences().map((each) => each.getTitle()),
      active: page.getActivePart()?.getTitle(),
    };
  });
  expect(seen.first).toEqual(['shy opened', 'Probe off', 'shy on', 'shy off', 'Probe on']);
  expect(seen.second.join()).toMatch(/^doomed opened,(doomed on,doomed off,)?doomed closed$/);
  expect(seen).toMatchObject({ open: ['Explorer', 'Probe', 'shy'], active: 'Probe' });
});
