import { centre, drag, expect, pane, pixels, tabMenu, test } from './support/layout';
import { fixturePlugin } from './support/test';

test('the default tabs overflow into a list with a filter, and tell same names apart', async ({
  start,
  scratch,
}) => {
  const names = [
    'one/src/index.ts',
    'two/src/index.ts',
    ...Array.from({ length: 20 }, (_, index) => `file-${index}.txt`),
  ];
  const folder = scratch.folder('w', Object.fromEntries(names.map((name) => [name, name])));
  const app = await start(names.map((name) => `${folder}/${name}`));
  const { window } = app;
  await expect(app.tab('file-19.txt')).toBeInViewport({ ratio: 0.99 });
  await window.getByRole('button', { name: 'Show All Tabs' }).click();
  await window.keyboard.type('index two');
  await expect(window.getByRole('option')).toHaveText(['index.tstwo/src']);
  await window.keyboard.press('Enter');
  await expect(app.tab('index.ts two/src')).toBeInViewport({ ratio: 0.99 });
  await expect(window.getByRole('textbox', { name: 'index.ts' })).toHaveText('two/src/index.ts');

  await tabMenu(app, 'index.ts two/src', 'Close Others');
  await expect.poll(() => app.stacks()).toEqual([['Explorer'], ['index.ts']]);
  await expect(window.getByRole('button', { name: 'Show All Tabs' })).toBeHidden();
  await window.keyboard.press('Alt+-');
  await window.getByRole('menuitem', { name: 'Close All' }).press('Enter');
  await expect.poll(() => app.stacks()).toEqual([['Explorer']]);
});

test('the preferences switch every stack to side tabs, live', async ({ app }) => {
  const { window } = app;
  await window.getByRole('textbox', { name: 'field a' }).fill('kept');
  await app.choose('File', 'Preferences');
  await window.getByLabel('Presentation', { exact: true }).selectOption('Side Tabs');
  await app.choose('File', 'Close');
  await expect(window.getByRole('tablist').first()).toHaveAttribute('aria-orientation', 'vertical');
  await expect
    .poll(() => pixels(window))
    .toMatchObject({ a: [37, 32, 363, 669], c: [561, 383, 440, 318] });
  await drag(window, await centre(app.tab('a')), await centre(app.tab('c'), 0.3, 0.1));
  await expect
    .poll(() => app.stacks())
    .toEqual([['b', 'Frame'], ['a.txt', 'b.txt'], ['a', 'c'], ['d']]);
  await expect(window.getByRole('textbox', { name: 'field a' })).toHaveValue('kept');
});

const RECORDER = `
import { Composite, StackPresentation } from 'mullion';
const kept = (globalThis.kept ??= { log: [] });
const say = (...words) => kept.calls.push(words.join(' '));
export class Recorder extends StackPresentation {
  constructor(site) {
    super(site);
    this.control = new Composite(site.getParent());
    Object.assign(kept, { site, calls: [], held: [] });
  }
  getControl() { return this.control; }
  computeTrim() { return { x: 0, y: 50 }; }
  setBounds(bounds) { this.bounds = bounds; this.control.setBounds(bounds); this.place(); }
  place() { if (this.bounds) this.selected?.setBounds({ ...this.bounds, y: this.bounds.y + 50, height: this.bounds.height - 50 }); }
  addPart(part, cookie) { kept.held.push(part); say('add', part.getName(), cookie); }
  removePart(part) { kept.held = kept.held.filter((each) => each !== part); say('remove', part.getName()); }
  selectPart(part) {
    if (kept.breaks) throw new Error('A broken presentation.');
    this.selected?.setVisible(false);
    (this.selected = part).setVisible(true);
    this.place();
    say('select', part.getName());
  }
  setActive(state) { say('active', state); }
  setState(state) { say('state', state); }
  setVisible(visible) { say('visible', visible); }
  dragOver(_control, location) {
    const { x, y } = this.control.toDisplay({ x: 0, y: 0 });
    return location.y < y + 50 ? { snapRectangle: { x, y, width: 70, height: 50 }, cookie: 'biscuit' } : undefined;
  }
  getTabList(part) { return [part.getElement()]; }
  showSystemMenu() { say('system menu'); }
  showPaneMenu() { say('pane menu'); }
  showPartList() { say('part list'); }
  saveState(serializer, memento) { memento.putString('last', serializer.getId(kept.held.at(-1))); }
  restoreState(serializer, memento) { say('restore', serializer.getPart(memento.getString('last')).getName()); }
  dispose() { say('dispose'); }
}`;

function withRecorder(scratch) {
  const layout = {
    row: [
      { views: ['test.probe', 'test.classic'], presentation: 'acme.recorder' },
      { editorArea: true },
      { views: ['test.probe:d'] },
    ],
  };
  const manifest = {
    presentations: [{ id: 'acme.recorder', name: 'Recorder', class: 'Recorder' }],
    perspectives: [{ id: 'rec', name: 'Rec', layout }],
  };
  return [...scratch.plugin('acme.recorder', manifest, RECORDER), ...fixturePlugin('parts')];
}
const callsAre = async (app, ...calls) => {
  await expect
    .poll(() => app.run(({ kept }) => kept.calls?.map((call) => call.trim())))
    .toEqual(calls);
  await app.run(({ kept }) => void kept.calls.splice(0));
};

test('a presentation only asks, and changes when the workbench calls it back', async ({
  start,
  scratch,
}) => {
  const app = await start(withRecorder(scratch), '--perspective', 'rec');
  const { window } = app;
  await expect(window.getByRole('textbox', { name: 'field probe' })).toBeFocused();
  await callsAre(
    app,
    'add Probe',
    'add Classic',
    'select Probe',
    'state 2',
    'active 0',
    'visible true',
    'active 1',
  );
  await app.run(({ kept }) => kept.site.selectPart(kept.held[1]));
  await callsAre(app, 'select Classic');
  for (const key of ['Alt+-', 'ControlOrMeta+F10', 'ControlOrMeta+e'])
    await window.keyboard.press(key);
  await callsAre(app, 'system menu', 'pane menu', 'part list');
  await app.run(({ kept }) => [1, 2].forEach((state) => kept.site.setState(state)));
  await callsAre(app, 'state 1', 'state 2');

  const corner = await centre(pane(window, 'Classic'), 0.5, 0);
  await drag(
    window,
    await centre(app.tab('d'), 0.3),
    { x: corner.x, y: corner.y - 20 },
    { hold: true },
  );
  expect(await window.locator('.m-drop-preview').boundingBox()).toMatchObject({
    x: (await window.locator('.m-layer').boundingBox()).x,
    y: corner.y - 50,
    width: 70,
    height: 50,
  });
  await window.mouse.up();
  await callsAre(app, 'active 0', 'add d biscuit', 'select d', 'active 1');

  await app.run(
    ({ m, kept }) =>
      kept.parts.d.container.get(m.IDirtyHandler).setDirty(true) ?? kept.site.close([kept.held[2]]),
  );
  await window.getByRole('button', { name: 'Cancel' }).click();
  await callsAre(app);
  await app.choose('Window', 'Open Perspective', 'Editing');
  await callsAre(app, 'visible false', 'remove Probe', 'remove Classic', 'remove d', 'dispose');
  await app.run(({ kept }) => kept.site.close([kept.parts.d]));
  await app.choose('Window', 'Open Perspective', 'Rec');
  await expect.poll(() => app.run(({ kept }) => kept.calls)).toContain('restore d');
});

test('the stack of the active editor is active without the focus while a view has it', async ({
  app,
}) => {
  const states = () =>
    app.window
      .locator('.m-stack')
      .evaluateAll((stacks) =>
        Object.fromEntries(
          stacks.map((each) => [
            each.querySelector('[role=tab]').ariaLabel,
            each.dataset.activation,
          ]),
        ),
      );
  expect(await states()).toEqual({ a: 'inactive', 'a.txt': 'focus', c: 'inactive', d: 'inactive' });
  await pane(app.window, 'c').click();
  expect(await states()).toEqual({ a: 'inactive', 'a.txt': 'context', c: 'focus', d: 'inactive' });
});

test('a presentation that throws gives way to the default tabs', async ({
  start,
  scratch,
  expectedErrors,
}) => {
  expectedErrors.push(/acme\.recorder A broken presentation/);
  const app = await start(withRecorder(scratch), '--perspective', 'rec');
  await expect(app.part('test.probe').first()).toBeVisible();
  await app.run(async ({ page, kept }) => {
    kept.breaks = true;
    await page.showView('test.classic');
  });
  await expect.poll(() => app.stacks()).toEqual([['Probe', 'Classic'], ['d']]);
  await expect(app.part('test.classic')).toBeVisible();
});
