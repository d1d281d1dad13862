import { foldEntries } from '../../../../shared/manifests/points';
import { MenuModel } from '../../../../shared/menus/menu-model';
import { initialMenuState } from '../../../../shared/menus/menu-items';
import { productOf } from '../../product';

const written = {
  id: 'a',
  commands: [
    { id: 'a.one', label: 'Same', menu: 'Tools', contextMenus: ['a.view'] },
    { id: 'a.two', label: 'Same', menu: ' Tools ' },
    { id: 'a.apart', label: 'Two\nlines', menu: 'Tools', group: 'other', contextMenus: ['a.view'] },
    { id: 'a.deep', label: 'Deep', menu: 'Tools/Same' },
    { id: 'a.new', label: 'Diagram', menu: 'File/New' },
    { id: 'a.rare', label: 'Rare', menu: 'Extras', actionSet: 'a.set', contextMenus: ['a.view'] },
  ],
  submenus: [{ id: 'a.list', label: 'Same', menu: 'Lists' }],
};
const modelOf = (state, product = productOf()) =>
  new MenuModel(product, [{ id: 'a', entries: foldEntries(written) }], {
    ...initialMenuState(),
    ...state,
  });
const itemsOf = (model, id) => model.menus().find((menu) => menu.id === id).items;

test('items with one label are told apart by their ids, and groups by a line', () => {
  const command = (commandId, more) => ({
    kind: 'command',
    commandId,
    label: 'Same',
    enabled: true,
    ...more,
  });
  const model = modelOf({ disabled: ['a.two'], keys: { 'a.one': 'F2' } });
  expect(itemsOf(model, 'Tools')).toEqual([
    command('a.one', { key: 'F2' }),
    command('a.two', { enabled: false }),
    { kind: 'separator' },
    command('a.apart', { label: 'Two lines' }),
    { kind: 'separator' },
    {
      kind: 'menu',
      id: 'Tools/Same',
      label: 'Same',
      enabled: true,
      items: [command('a.deep', { label: 'Deep' })],
    },
  ]);
});

test('a submenu has its choices, or says that it has none', () => {
  const itemsWith = (choices) =>
    itemsOf(modelOf({ choices: { 'a.list': choices } }), 'Lists')[0].items;
  expect(itemsWith([{ argument: 'x', label: 'X', checked: true }])).toEqual([
    {
      kind: 'command',
      commandId: 'a.list',
      argument: 'x',
      label: 'X',
      enabled: true,
      checked: true,
    },
  ]);
  expect(itemsWith([])).toEqual([{ kind: 'note', label: 'None' }]);
});

test('the titles are those of the menus, which follow the action sets and the product', () => {
  const idsOf = (model) => {
    expect(model.menus()).toMatchObject(model.titles());
    return model.titles().map(({ id }) => id);
  };
  expect(idsOf(modelOf({}))).toEqual(['File', 'Edit', 'View', 'Tools', 'Lists', 'Window', 'Help']);
  expect(idsOf(modelOf({ actionSets: ['a.set'] }))).toContain('Extras');
  const other = { ...productOf(), id: 'acme.other' };
  expect(idsOf(modelOf({ choices: { 'a.list': [] } }, other))).not.toContain('Lists');
});

test('a part’s context menu has the commands that name the part, in the state of the bar', () => {
  const model = modelOf({ disabled: ['a.apart'], keys: { 'a.one': 'F2' } });
  expect(model.contextMenu('a.view')).toEqual([
    { group: 'a', item: model.itemOf('a.one') },
    { group: 'a other', item: model.itemOf('a.apart') },
  ]);
  expect(model.contextMenu('a.view').map(({ item }) => [item.key, item.enabled])).toEqual([
    ['F2', true],
    [undefined, false],
  ]);
  expect(modelOf({ actionSets: ['a.set'] }).contextMenu('a.view')).toHaveLength(3);
  expect(model.contextMenu('a.other')).toEqual([]);
});

test('the palette lists what can run now, with the items of submenus', () => {
  const choices = [
    { argument: 'x', label: 'X' },
    { argument: 'y', label: 'Y', disabled: true },
  ];
  const model = modelOf({
    disabled: ['a.two', 'a.apart'],
    keys: { 'a.one': 'F2' },
    choices: { 'a.list': choices },
  });
  expect(model.palette().filter(({ id }) => id.startsWith('a.'))).toEqual([
    { id: 'a.one', label: 'Same', menu: ['Tools'], key: 'F2' },
    { id: 'a.deep', label: 'Deep', menu: ['Tools', 'Same'] },
    { id: 'a.new', label: 'Diagram', menu: ['File', 'New'] },
    { id: 'a.list', argument: 'x', label: 'X', menu: ['Lists', 'Same'] },
  ]);
});

test('what plugins add to File > New opens the File menu', () => {
  const [first, second] = itemsOf(modelOf(), 'File');
  expect(first).toMatchObject({ id: 'File/New', label: 'New', items: [{ commandId: 'a.new' }] });
  expect(second.kind).toBe('command');
});
