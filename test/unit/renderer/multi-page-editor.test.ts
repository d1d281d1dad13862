import {
  Composite,
  IActionBars,
  IContainer,
  IDirtyHandler,
  INameable,
  IOutlineSource,
  IPropertySource,
  ISavedState,
  ISelectionHandler,
  MultiPageEditor,
} from 'mullion';
import { entries, pluginOf, startWorkbench, unexpected, until } from './support/workbench';

async function startWithPages() {
  const made = {};
  const log = [];
  const control = { fails: false };
  class Page {
    static inject = [
      Composite,
      IDirtyHandler,
      ISavedState,
      ISelectionHandler,
      IActionBars,
      INameable,
    ];
    text;

    constructor(
      parent,
      readonly dirty,
      saved,
      selection,
      bars,
      nameable,
    ) {
      if (control.fails) throw new Error('It broke.');
      const { name } = this.constructor;
      made[name] = this;
      this.text = saved.getState()?.getString('text') ?? '';
      selection.setSelection([name]);
      nameable.setName(name);
      bars.setGlobalActionHandler('find', () => name);
      parent.element.append(document.createElement('input'));
    }

    type(text) {
      this.text = text;
      this.dirty.setDirty(true);
    }

    saveState = (memento) => memento.putString('text', this.text);
    doSave = () => void log.push(`saved ${this.text}`);
  }
  class First extends Page {
    getProperties = () => [];
  }
  class Second extends Page {}
  class Third extends Page {
    revealPosition = (line) => log.push(`revealed ${line}`);
    getOutline = () => [{ label: 'item' }];
    onDidChangeOutline = () => ({ dispose() {} });
  }
  class Pages extends MultiPageEditor {
    static inject = [IContainer];

    constructor(site) {
      super(site);
      made.Pages = this;
      this.addPage({ id: 'first', name: 'One', class: First });
      this.addPage({ id: 'second', name: 'Two', view: 'Second' });
      this.addPage({ id: 'third', name: 'Three', editor: 'Third' });
    }
  }
  const other = pluginOf('other', { editors: entries('Pages', 'Third'), views: entries('Second') });
  const workbench = await startWorkbench({}, { Pages, Second, Third }, { others: [other] });
  const editor = await workbench.page.openEditor('/a.txt', { editorId: 'Pages' });
  await until(() => expect(made.First).toBeDefined());
  /** Creates the editor again from its saved state, as a restart does. */
  async function reload() {
    for (const name of Object.keys(made)) delete made[name];
    await workbench.install([other], ['other']);
    await until(() => expect(made.Pages).toBeDefined());
    await jest.advanceTimersByTimeAsync(50);
    return workbench.page.getActiveEditor();
  }
  const tab = (name) => workbench.view.document.querySelector(`[role=tab][aria-label=${name}]`);
  return { ...workbench, made, log, control, editor, reload, tab };
}

test('a page is created when it first shows, and then speaks for the editor', async () => {
  const { made, editor, page } = await startWithPages();
  const outline = editor.getAdapter(IOutlineSource);
  const changed = jest.fn();
  outline.onDidChangeOutline(changed);
  expect(Object.keys(made)).toEqual(['Pages', 'First']);
  expect(editor.getAdapter(IPropertySource)).toBe(made.First);
  expect(await outline.getOutline()).toEqual([]);

  await made.Pages.showPage('third');
  expect(Object.keys(made)).toEqual(['Pages', 'First', 'Third']);
  expect(editor.getAdapter(IPropertySource)).toBeUndefined();
  expect(editor.getAdapter(IActionBars).getGlobalActionHandler('find')()).toBe('Third');
  expect(page.getSelection()).toEqual(['Third']);
  expect(changed).toHaveBeenCalled();
  expect(await outline.getOutline()).toEqual([{ label: 'item' }]);
  expect(editor.getTitle()).toBe('a.txt');
});

test('one Save saves every dirty page', async () => {
  const { made, editor, log } = await startWithPages();
  made.First.type('a');
  await made.Pages.showPage('second');
  made.Second.type('b');
  await made.Pages.showPage('third');
  expect(editor.isDirty()).toBe(true);
  await editor.doSave();
  expect(log).toEqual(['saved a', 'saved b']);
  expect(editor.isDirty()).toBe(false);
});

test('a page that another page’s save has made clean is not saved again', async () => {
  const { made, editor, log } = await startWithPages();
  await made.Pages.showPage('second');
  made.First.type('a');
  made.Second.type('a');
  made.First.doSave = () => made.Second.dirty.setDirty(false);
  await editor.doSave();
  expect([log, editor.isDirty()]).toEqual([[], false]);
});

test('the active page comes back, and a page that has not shown keeps its state', async () => {
  const { made, reload } = await startWithPages();
  made.First.text = 'kept';
  await made.Pages.showPage('second');
  await reload();
  await reload();
  expect(Object.keys(made)).toEqual(['Pages', 'Second']);
  await made.Pages.showPage('first');
  expect(made.First.text).toBe('kept');
});

test('the unsaved changes of a hidden page come back, and can be saved', async () => {
  const { made, reload, log } = await startWithPages();
  made.First.type('unsaved');
  await made.Pages.showPage('second');
  const editor = await reload();
  expect(editor.isDirty()).toBe(true);
  await editor.doSave();
  expect([log, editor.isDirty()]).toEqual([['saved unsaved'], false]);
});

test('a position is revealed in the page that can', async () => {
  const { made, page, log } = await startWithPages();
  await page.openEditor('/a.txt', { selection: { line: 7 } });
  await until(() => expect(log).toEqual(['revealed 7']));
  expect([made.Pages.getActivePage(), made.Second]).toEqual(['third', undefined]);
});

test('the arrow keys go through the tabs, and Enter goes into the page', async () => {
  const { made, tab, view } = await startWithPages();
  const press = (key) =>
    view.document.activeElement.dispatchEvent(new view.KeyboardEvent('keydown', { key }));
  tab('One').focus();
  press('ArrowLeft');
  expect(made.Pages.getActivePage()).toBe('third');
  press('ArrowRight');
  press('ArrowRight');
  expect(view.document.activeElement).toBe(tab('Two'));
  expect(['One', 'Two', 'Three'].map((name) => tab(name).tabIndex)).toEqual([-1, 0, -1]);
  press('Enter');
  await until(() =>
    expect(view.document.activeElement.closest('[data-part-id]').dataset.partId).toBe('Second'),
  );
});

test('a page that fails says why, and can be tried again', async () => {
  const { made, control, view } = await startWithPages();
  control.fails = true;
  expect(await made.Pages.showPage('second')).toBeUndefined();
  expect(unexpected.splice(0)).toEqual([expect.stringContaining('It broke.')]);
  const alert = view.document.querySelector('.m-multi-page [role=alert]');
  expect(alert.textContent).toContain('It broke.');
  control.fails = false;
  alert.querySelector('button').click();
  await until(() => expect(made.Second).toBeDefined());
  expect(alert.isConnected).toBe(false);
});

test('a wrong page is refused with the cause', async () => {
  const { made } = await startWithPages();
  expect(() => made.Pages.addPage({ id: 'first', name: 'A', view: 'a' })).toThrow('already has');
  expect(() => made.Pages.addPage({ id: 'new', name: 'A' })).toThrow('exactly one of');
  await expect(made.Pages.showPage('none')).rejects.toThrow('no page "none"');
});
