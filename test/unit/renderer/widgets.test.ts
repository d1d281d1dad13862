import { Composite, CoreException, IStatus, Shell, TreeViewer } from 'mullion';
import { openMenu } from '../../../renderer/widgets/menu-list';
import { answer, entries, startWorkbench, until } from './support/workbench';

async function parentInView() {
  let parent;
  class View {
    static inject = [Composite];
    constructor(given) {
      parent = given;
    }
  }
  const { page, view } = await startWorkbench({ views: entries('View') }, { View });
  await page.showView('View');
  return { parent, view };
}

async function treeWith(options = {}) {
  const { parent, view } = await parentInView();
  const tree = new TreeViewer(parent, {
    label: 'Tree',
    getChildren: (item) => (item ? ['first', 'second'] : ['top']),
    hasChildren: (item) => item === 'top',
    getKey: (item) => item,
    getLabel: (text) => ({ text }),
    ...options,
  });
  await tree.refresh();
  await tree.setExpandedKeys(['top']);
  await tree.reveal(['top']);
  const press = (key, more = {}) =>
    view.document
      .querySelector('[role=tree]')
      .dispatchEvent(new view.KeyboardEvent('keydown', { key, bubbles: true, ...more }));
  return { tree, press };
}

test('scrolling a tree asks only for the labels of the rows that come into view', async () => {
  const getLabel = jest.fn((item) => ({ text: item }));
  const { parent } = await parentInView();
  const tree = new TreeViewer(parent, {
    label: 'Tree',
    getChildren: () => Array.from({ length: 200 }, (_, index) => String(index)),
    hasChildren: () => false,
    getKey: (item) => item,
    getLabel,
  });
  await tree.refresh();
  const rows = () => [...tree.element.querySelectorAll('[role=treeitem]')];
  const scrollTo = (row) => {
    getLabel.mockClear();
    tree.element.scrollTop = 24 * row;
    tree.element.dispatchEvent(new tree.element.ownerDocument.defaultView.Event('scroll'));
    return rows().map((each) => each.textContent);
  };
  const before = scrollTo(50);
  const after = scrollTo(52);
  expect(after.slice(0, -2)).toEqual(before.slice(2));
  expect(getLabel.mock.calls.map(([item]) => item)).toEqual(after.slice(-2));
  expect(rows().map(({ style }) => style.top)).toEqual(after.map((item) => `${24 * item}px`));
});

test('the cursor of a tree goes only to rows that its filter shows', async () => {
  const { tree, press } = await treeWith();
  tree.setFilter((item) => item === 'second');
  press('ArrowRight');
  expect(tree.getSelection()).toEqual(['second']);
  expect(await tree.reveal(['top', 'first'])).toBe(false);
  expect(tree.getSelection()).toEqual(['second']);
});

test('Select All works in a tree with Caps Lock on', async () => {
  const { tree, press } = await treeWith();
  press('A', { ctrlKey: true });
  expect(tree.getSelection()).toEqual(['top', 'first', 'second']);
});

test('a row’s action shows whether it is checked, and its present tooltip', async () => {
  let isOn = false;
  const { tree } = await treeWith({
    getActions: () => [
      { id: 'pin', label: 'Pin', tooltip: isOn ? 'On' : 'Off', isChecked: () => isOn, run() {} },
    ],
  });
  const look = () => {
    const button = tree.element.querySelector('button');
    return [button.getAttribute('aria-pressed'), button.title];
  };
  expect(look()).toEqual(['false', 'Off']);
  isOn = true;
  tree.updateLabels();
  await until(() => expect(look()).toEqual(['true', 'On']));
});

test('a dialog stays when a file picker in it is cancelled', async () => {
  const { parent, view } = await parentInView();
  const shell = new Shell(parent);
  const input = shell.element.appendChild(view.document.createElement('input'));
  void shell.open();
  input.dispatchEvent(new view.Event('cancel', { bubbles: true }));
  await jest.advanceTimersByTimeAsync(0);
  expect(shell.isDisposed()).toBe(false);
});

test('a wizard that the user has cancelled stays open without a complaint', async () => {
  const performFinish = jest.fn(() => {
    throw new CoreException({ severity: IStatus.CANCEL, pluginId: 'test', message: 'Cancelled.' });
  });
  class Wizard {
    performFinish = performFinish;
  }
  const { view, commands, log } = await startWorkbench(
    { importWizards: entries('Wizard') },
    { Wizard },
  );
  void commands.execute('mullion.import', undefined);
  await answer(view, 'Wizard');
  await jest.advanceTimersByTimeAsync(0);
  await answer(view, 'Finish');
  await until(() => expect(performFinish).toHaveBeenCalled());
  await jest.advanceTimersByTimeAsync(0);
  expect(view.document.querySelector('dialog [role=alert]').textContent).toBe('');
  expect(log.getEntries()).toEqual([]);
});

test.each([
  ['Ctrl+Shift+S', 'Ctrl+Shift+S', 'Control+Shift+S'],
  ['Meta+PageUp', 'Super+PageUp', 'Meta+PageUp'],
  ['Option+Cmd+Left', 'Option+Cmd+Left', 'Alt+Meta+ArrowLeft'],
])('a menu shows the key %s as %s, and gives it to ARIA as %s', async (key, shown, aria) => {
  const { parent, view } = await parentInView();
  const items = [{ kind: 'command', id: 'go', label: 'Go', enabled: true, key }];
  const menu = openMenu(parent.element, items, { run: jest.fn() });
  const item = view.document.querySelector('.m-menu .m-item');
  expect([item.dataset.key, item.getAttribute('aria-keyshortcuts')]).toEqual([shown, aria]);
  menu.dispose();
});
