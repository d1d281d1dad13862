import * as mullion from 'mullion';
import { sourceOf } from '../../../plugins/preferences/value-source';
import { formatPreferences, preferencesIn } from '../../../plugins/transfer/preference-format';
import { setAllOrNone } from '../../../plugins/transfer/set-preferences';
import { productOf } from '../product';
import { entries, pluginOf, startWorkbench, until } from './support/workbench';

const scopes = ['folder', 'language'];
const TEXTS = { type: 'array', items: { type: 'string' } };
const TOKEN = {
  id: 'token',
  label: 'Token',
  default: '',
  schema: { format: 'password', minLength: 4 },
};
const PREFERENCES = [
  { id: 'size', label: 'Size', default: 1, maximum: 9, scopes },
  { id: 'tools', label: 'Tools', default: ['make'], schema: TEXTS, scopes },
  { id: 'own', label: 'Own', default: 1 },
  TOKEN,
];
const W = { folder: '/w' };
const GO = { language: 'go' };

/** `store` is that of a view in the page of the folder /w, and `shared` the workbench's own. */
async function start(folderContent = { values: {} }, startup = {}) {
  let store;
  class View {
    static inject = [mullion.IPreferenceStore];
    constructor(given) {
      store = given;
    }
  }
  const workbench = await startWorkbench(
    { preferences: PREFERENCES, views: entries('View') },
    { View },
    {
      preferencesFile: '/user/preferences.json',
      ...startup,
    },
  );
  workbench.standIn.folderPreferences.set('/w', folderContent);
  const window = workbench.page.getWorkbenchWindow();
  const page = await window.openPage(undefined, new mullion.FolderInput('/w'));
  await page.showView('View');
  const changes = [];
  store.onDidChange((id) => changes.push(id));
  return { ...workbench, page, store, shared: workbench.facade.getPreferenceStore(), changes };
}

test('each level wins over those before it, and a reset uncovers the next', async () => {
  const product = { ...productOf(), preferences: { size: 2 } };
  const { store, changes } = await start(undefined, { product });
  const targets = [{}, W, GO, { ...W, ...GO }];
  for (const [index, target] of targets.entries()) await store.setValue('size', index + 3, target);
  expect(store.inspect('size', GO).levels.map(({ level, value }) => `${level} ${value}`)).toEqual([
    ...['default 1', 'product 2', 'user 3', 'folder 4', 'userLanguage 5', 'folderLanguage 6'],
  ]);
  const seen = [];
  for (const target of targets.toReversed()) {
    expect(store.inspect('size', GO).effective.target).toEqual(target);
    await store.setToDefault('size', target);
    seen.push(store.getNumber('size', GO));
  }
  expect(seen).toEqual([5, 4, 3, 2]);
  expect(store.isDefault('size')).toBe(true);
  expect(changes).toHaveLength(8);
});

test('a part reads for its page’s folder, and the workbench for none, until the page closes', async () => {
  const { store, shared, page } = await start({ values: { size: 4 } });
  const inside = { folder: '/w/src/a.ts' };
  expect([store.getNumber('size'), store.getNumber('size', { folder: '/w2' })]).toEqual([4, 1]);
  expect([shared.getNumber('size'), shared.getNumber('size', inside)]).toEqual([1, 4]);
  await page.close();
  expect(shared.getNumber('size', inside)).toBe(1);
});

test('no value that goes in or comes out can change the store’s', async () => {
  const { store, facade } = await start();
  facade.getPreferenceManager().find('tools').default.push('x');
  store.getValue('tools').push('x');
  expect(store.getValue('tools')).toEqual(['make']);
  const given = ['cc'];
  await store.setValue('tools', given);
  for (const list of [
    given,
    store.getChangedValues().tools,
    store.inspect('tools').effective.value,
  ])
    list.push('x');
  expect(store.getString('tools')).toBe('["cc"]');
});

const circle = [];
circle.push(circle);
test.each([
  ['tools', ['a', 1], {}, 'tools is not valid at /1: Must be text.'],
  ['size', [1], {}, 'size must be a number.'],
  ['other', { a: new Map() }, {}, 'holds an object of the class Map'],
  ['other', [NaN], {}, 'holds NaN'],
  ['other', circle, {}, 'holds a circle'],
  ['other', undefined, {}, 'holds undefined'],
  ['own', 2, W, 'own cannot be set for one folder.'],
  ['own', 2, GO, 'own cannot be set for one language.'],
  ['keys.mullion.save', 'F2', W, 'cannot be set for one folder.'],
  ['plugins.test', false, GO, 'cannot be set for one language.'],
  ['token', 'hunter2', W, 'is a password, and cannot be set for one folder'],
  ['token', 'abc', {}, /^The preference token is not valid: Must have at least 4 characters\.$/],
  ['size', 2, { folder: '/closed' }, '/closed, which is not open.'],
  ['size', 2, 'folder', 'must be an object'],
  ['size', 2, { lang: 'go' }, 'but no "lang"'],
])('a wrong setting of %s is refused with its cause (%#)', async (id, value, target, cause) => {
  const { store, changes } = await start();
  await expect(store.setValue(id, value, target)).rejects.toThrow(cause);
  expect(changes).toEqual([]);
});

test('a folder’s free text holds only while the folder is trusted, and some values never do', async () => {
  const forbidden = { own: 2, token: 'hunter2', 'plugins.test': false, 'keys.mullion.save': 'F2' };
  const { store, standIn, changes } = await start({
    values: { size: 4, tools: ['./run'], ...forbidden },
    languages: { go: { tools: ['./go'] } },
  });
  const read = () => [store.getValue('size'), store.getValue('tools'), store.getValue('tools', GO)];
  expect(read()).toEqual([4, ['make'], ['make']]);
  expect(store.inspectFolder('/w').heldBack).toEqual(['tools']);

  standIn.tell('trustChanged', ['/w']);
  expect(read()).toEqual([4, ['./run'], ['./go']]);
  expect(changes).toContain('tools');
  expect(Object.keys(forbidden).map((id) => store.getValue(id))).toEqual([
    1,
    '',
    undefined,
    undefined,
  ]);
  standIn.tell('trustChanged', []);
  expect(read()).toEqual([4, ['make'], ['make']]);
});

test('a folder’s value holds at once, and is taken back if it cannot be stored', async () => {
  const { store, standIn } = await start({ values: { size: 4 } });
  standIn.locked.add('/w');
  const setting = store.setValue('size', 5, W);
  expect(store.getNumber('size')).toBe(5);
  await expect(setting).rejects.toThrow('EACCES');
  expect(store.getNumber('size')).toBe(4);
});

test('the user’s own value holds until the end, even if it cannot be stored', async () => {
  const { store, standIn } = await start();
  standIn.handlers.setPreference = () => {
    throw new Error('The file does not parse.');
  };
  await expect(store.setValue('size', 5)).rejects.toThrow('does not parse');
  expect(store.getNumber('size')).toBe(5);
});

test('a password goes to its plugin’s secrets, and one in the file is reported and not used', async () => {
  const disabled = [pluginOf('off', { preferences: [{ ...TOKEN, id: 'off.token' }] })];
  const preferences = { token: 'typed by hand', 'off.token': 'typed too', own: 2 };
  const { store, standIn, view, firstPaint, changes } = await start(undefined, {
    preferences,
    disabled,
  });
  globalThis.requestIdleCallback = (callback) => setTimeout(callback);
  void firstPaint.show();
  await until(() => expect(view.document.body.textContent).toContain('token is a password'));
  expect(view.document.body.textContent).not.toContain('typed');
  expect(store.getString('token')).toBe('');
  expect(store.getChangedValues()).toEqual({ own: 2 });

  await store.setValue('token', 'hunter2');
  await store.setValue('off.token', 'hunter3');
  expect([...standIn.secrets]).toEqual([
    ['test token', 'hunter2'],
    ['off off.token', 'hunter3'],
  ]);
  expect(standIn.preferenceChanges).toEqual([['token'], ['off.token']]);
  expect(changes).toEqual(['token', 'off.token']);
  expect(await store.hasPassword('token')).toBe(true);
  await store.setToDefault('token');
  expect(await store.hasPassword('token')).toBe(false);
});

test('a row says where its value comes from, and which other values there are', async () => {
  const { store } = await start(
    { values: { size: 4, tools: ['./run'] } },
    { preferences: { size: 3, own: 'x' }, languagePreferences: { go: { size: 5 } } },
  );
  const names = { product: 'P', ofFolder: (path) => path, ofLanguage: (id) => id };
  const row = (id, target) => Object.values(sourceOf(store, id, target, names)).flat();
  expect([row('size', {}), row('size', { ...W, ...GO }), row('tools', W), row('own', {})]).toEqual([
    [3, true, 'From your user preferences', 'Overridden by the folder /w.', 'Overridden for go.'],
    [5, false, 'From your user preferences for go'],
    ['./run', true, 'Not in use', expect.stringContaining('held back until you trust the folder')],
    [
      'x',
      true,
      'Not in use',
      expect.stringContaining('not used. The preference own must be a number'),
    ],
  ]);
});

test('an export imports whole, and an import that fails changes nothing', async () => {
  const content = {
    version: 1,
    values: { later: { a: [null] }, tools: ['cc'] },
    languages: { go: { later: 1, size: 5 } },
  };
  const { store } = await start({ values: { size: 4 } });
  const importing = (file) => setAllOrNone(store, preferencesIn(file));
  await importing(content);
  expect(JSON.parse(formatPreferences(store))).toEqual(content);

  const wrong = { values: { tools: [] }, languages: { go: { size: 6 }, c: { size: 10 } } };
  await expect(importing(wrong)).rejects.toThrow('Nothing was imported. The preference size');
  await expect(importing({ values: { own: 2, token: 'hunter2' } })).rejects.toThrow('a password');
  expect(JSON.parse(formatPreferences(store))).toEqual(content);
});
