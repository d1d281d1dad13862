import { buildPages, flatten, search, trailOf } from '../../../../plugins/preferences/page-tree';

const preference = (id, more = {}) => ({ id, label: id, default: 1, ...more });
const page = (id, parent?) => ({ id, name: id.toUpperCase(), class: 'Page', parent });
const SOURCES = {
  categories: [
    {
      path: ['Db', 'Net'],
      preferences: [preference('port', { description: 'Where it listens.' })],
    },
    {
      path: ['Text'],
      preferences: [
        preference('wrap', { scopes: ['folder', 'language'] }),
        preference('tools', { scopes: ['folder'], schema: { items: { title: 'Executable' } } }),
      ],
    },
  ],
  nameOfCategory: (id) => id,
  pluginPages: [
    page('b', 'a'),
    page('a', 'Db/Net'),
    page('c', 'gone'),
    page('x', 'y'),
    page('y', 'x'),
  ],
  bindings: [
    { commandId: 'save', label: 'Save', menu: ['File'], key: 'F2', preference: 'keys.save' },
  ],
};
const pathOf = (each) =>
  trailOf(each)
    .map(({ name }) => name)
    .join('/');

test('categories and plugins’ pages nest, and a page with no usable parent stands at the top', () => {
  expect(flatten(buildPages(SOURCES, {})).map(pathOf)).toEqual([
    ...['Db', 'Db/Net', 'Db/Net/A', 'Db/Net/A/B'],
    ...['Text', 'C', 'Y', 'Y/X', 'Keys'],
  ]);
});

test.each([
  [{ folder: '/w' }, ['wrap', 'tools']],
  [{ language: 'go' }, ['wrap']],
  [{ folder: '/w', language: 'go' }, ['wrap']],
])('for %j, only the preferences that can be set there are offered', (target, ids) => {
  const pages = flatten(buildPages(SOURCES, target));
  expect(pages.map(({ entries }) => entries.map(({ id }) => id))).toEqual([ids]);
});

test.each([
  ['LISTENS  where', [['Db/Net', 'port']]],
  ['executable', [['Text', 'tools']]],
  ['text wrap', [['Text', 'wrap']]],
  ['file f2', [['Keys', 'keys.save']]],
  ['net a b', [['Db/Net/A'], ['Db/Net/A/B']]],
  ['(', []],
])('a search for %j finds %j', (query, expected) => {
  const found = search(buildPages(SOURCES, {}), query);
  expect(found.map((each) => [pathOf(each.page), ...each.entries.map(({ id }) => id)])).toEqual(
    expected,
  );
});

test('a category is shown and found by its translated name, and is placed by its id', () => {
  const names = { Db: 'Datenbank', Net: 'Netz' };
  const roots = buildPages({ ...SOURCES, nameOfCategory: (id) => names[id] ?? id }, {});
  const keysOf = (pages) => flatten(pages).map(({ key }) => key);
  expect(flatten(roots).map(pathOf)).toContain('Datenbank/Netz/A');
  expect(keysOf(roots)).toEqual(keysOf(buildPages(SOURCES, {})));
  expect(search(roots, 'netz port').map((each) => pathOf(each.page))).toEqual(['Datenbank/Netz']);
});

test('a translated command is found by its English label too', () => {
  const binding = {
    commandId: 'a',
    label: 'Speichern',
    english: 'Save',
    menu: [],
    preference: 'keys.a',
  };
  const found = search(buildPages({ ...SOURCES, bindings: [binding] }, {}), 'save');
  expect(found.flatMap(({ entries }) => entries.map(({ id }) => id))).toEqual(['keys.a']);
});
