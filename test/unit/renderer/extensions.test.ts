import {
  Bundle,
  IContainer,
  IContextKeys,
  IExtensionRegistry,
  IStatusBar,
  IStorage,
  ISubmenus,
  IFolderTrust,
  IOperationHistory,
} from 'mullion';
import { entries, pluginOf, startWorkbench, until } from './support/workbench';

const POINT = 'test.kinds';
const contributor = (id, ...names) =>
  pluginOf(id, { extensions: { [POINT]: names.map((name) => ({ name, class: 'Kind' })) } });

async function start(others = [], manifest = {}, exports = {}) {
  const ended = [];
  class Kind {
    static inject = [Bundle, IStorage];
    constructor(
      readonly bundle,
      readonly storage,
    ) {}
    dispose = () => ended.push(this.bundle.id);
  }
  const own = {
    views: entries('View', 'Other').map((each) => ({ ...each, class: 'View' })),
    extensionPoints: entries(POINT),
    ...manifest,
  };
  const workbench = await startWorkbench(own, { View: class {}, Kind, ...exports }, { others });
  async function open(id, page = workbench.page) {
    const part = await page.showView(id);
    const get = (token) => part.getSite().getAdapter(IContainer).get(token);
    return { get, close: () => page.hideView(part) };
  }
  const view = await open('View');
  return { ...workbench, ended, open, ...view, registry: view.get(IExtensionRegistry) };
}

const namesIn = (registry) => registry.getExtensions(POINT).map(({ data }) => data.name);

test('entries come by plugin id and then by place, and load nothing', async () => {
  const idle = pluginOf('c', { extensions: { 'nobody.declares': [{ id: 'x' }] } });
  const { registry, importModule } = await start([
    contributor('b', 'z', 'y'),
    contributor('a', 'x'),
    idle,
  ]);
  expect(namesIn(registry)).toEqual(['x', 'z', 'y']);
  expect(registry.getExtensions('nobody.declares')).toEqual([]);
  expect(registry.getExtensions('constructor')).toEqual([]);
  expect(importModule.mock.calls).toEqual([['test']]);
  expect(() => (registry.getExtensions(POINT)[0].data.name = 'mine')).toThrow(TypeError);
});

test('the workbench’s kinds are points, in either form', async () => {
  const long = pluginOf('long', {
    extensions: { 'mullion.views': [{ id: 'Long', name: 'Long', class: 'View' }] },
  });
  const { registry, page } = await start([long]);
  expect(registry.getExtensions('mullion.views').map(({ data }) => data.id)).toEqual([
    'Long',
    'View',
    'Other',
  ]);
  expect((await page.showView('Long')).getTitle()).toBe('Long');
  expect(registry.getPoints()).toContainEqual({
    id: 'mullion.views',
    name: 'Views',
    pluginId: 'mullion',
  });
});

test('what is made is the contributor’s own, and ends with it, the signal or the consumer', async () => {
  const all = ['a', 'b', 'c'].map((id) => contributor(id, id));
  const { registry, ended, install, close, standIn } = await start(all);
  const [a, b, c] = registry.getExtensions(POINT);
  const ending = new AbortController();
  const [made] = await Promise.all([a.create(), b.create('class', ending.signal), c.create()]);
  await made.storage.set('key', 1);
  expect([...standIn.values]).toEqual([['["a",null,"key"]', '1']]);

  const seen = [];
  registry.onDidChange(POINT, () => seen.push([namesIn(registry), [...ended]]));
  await install(all.slice(1));
  await install([...all.slice(1), pluginOf('unrelated', {})]);
  expect(seen).toEqual([[['b', 'c'], ['a']]]);
  expect(registry.getExtensions(POINT)[0]).toBe(b);
  await expect(a.create()).rejects.toThrow('its entry has gone');
  await expect(b.create('name')).rejects.toThrow('the export "b" is not a class');
  await expect(b.create('factory')).rejects.toThrow('has no "factory"');

  ending.abort();
  expect(ended).toEqual(['a', 'b']);
  await close();
  expect(ended).toEqual(['a', 'b', 'c']);
  await install(all);
  expect(seen).toHaveLength(1);
});

test('a singleton has its own plugin’s storage, and what it adds ends with that plugin', async () => {
  class Token {}
  class Service {
    static inject = [IStorage, IStatusBar];
    constructor(
      readonly storage,
      status,
    ) {
      status.add({ id: 'x', label: 'From the singleton', run() {} });
    }
  }
  const types = [{ interface: 'Token', implementation: 'Service', singleton: true }];
  const owner = pluginOf('owner', { types, extensions: { [POINT]: [{ class: 'Kind' }] } });
  const { get, registry, standIn, view, install } = await start([owner], {}, { Token, Service });
  await registry.getExtensions(POINT)[0].create();
  const { storage } = get(Token);
  await storage.set('key', { a: 1 });
  expect([...standIn.values.keys()]).toEqual(['["owner",null,"key"]']);
  await expect(storage.get('key', 'folder')).rejects.toThrow('has no folder');
  expect(view.document.body.textContent).toContain('From the singleton');
  await install([]);
  expect(view.document.body.textContent).not.toContain('From the singleton');
});

test.each([
  [() => 1, 'a function is not JSON'],
  [{ big: 1n }, 'it is not JSON'],
  [{ map: new Map() }, 'it holds a Map'],
  ['x'.repeat(2 ** 23), 'larger than 8 MB'],
])('storage refuses what it could not give back (%#)', async (value, cause) => {
  const { get, standIn } = await start();
  await expect(get(IStorage).set('key', value)).rejects.toThrow(cause);
  expect(standIn.values.size).toBe(0);
});

test('a context key holds in its page, until it is set again or its setter ends', async () => {
  const command = (id, context) => ({ id, label: id, class: 'View', enabledWhen: { context } });
  const manifest = { commands: [command('on', { up: true }), command('off', { up: false })] };
  const { get, open, commands, close, page } = await start([], manifest);
  const enabled = () =>
    ['on', 'off'].filter((id) => commands.canRun(commands.get(id), commands.contextIn()));
  expect(enabled()).toEqual(['off']);
  get(IContextKeys).set('up', true);
  expect(enabled()).toEqual(['on']);
  const other = await open('Other');
  other.get(IContextKeys).set('up', undefined);
  await other.close();
  expect(enabled()).toEqual(['off']);

  get(IContextKeys).set('up', true);
  const window = page.getWorkbenchWindow();
  await window.openPage();
  expect(enabled()).toEqual(['off']);
  window.setActivePage(page);
  expect(enabled()).toEqual(['on']);
  await close();
  expect(enabled()).toEqual(['off']);
});

test('a submenu runs its items by their ids, and names a wrong id', async () => {
  const { get, commands, close } = await start([], { submenus: entries('test.menu') });
  const run = jest.fn();
  get(ISubmenus).add('test.menu', { id: 'a', label: 'A', run });
  get(ISubmenus).add('test.menu', { id: 'b', label: 'B', run, isEnabled: () => false });
  expect(() => get(ISubmenus).add('test.mneu', { id: 'c', label: 'C', run })).toThrow(
    'Did you mean "test.menu"?',
  );
  await commands.execute('test.menu', undefined, 'a');
  await expect(commands.execute('test.menu', undefined, 'b')).rejects.toThrow('no item "b"');
  expect(run).toHaveBeenCalledTimes(1);
  await close();
  expect(commands.get('test.menu').choices(commands.contextIn())).toEqual([]);
});

test('operations are undone in turn, and one that fails stays', async () => {
  const { get, commands } = await start();
  const log = [];
  let fails = true;
  const add = (label) =>
    get(IOperationHistory).add({
      label,
      async undo() {
        if (label === 'b' && fails) throw new Error('not now');
        await jest.advanceTimersByTimeAsync(5);
        log.push(`-${label}`);
      },
      redo: () => log.push(`+${label}`),
    });
  const run = (id) => commands.execute(`mullion.${id}`);
  ['a', 'b'].forEach(add);
  await expect(run('undo')).rejects.toThrow('not now');
  fails = false;
  await Promise.all([run('undo'), run('undo'), run('undo'), run('redo')]);
  add('c');
  await run('redo');
  await run('undo');
  expect(log).toEqual(['-b', '-a', '+a', '-c']);
});

test('two consumers share one question about trust, which goes with the last of them', async () => {
  const { get, open, view, close } = await start();
  const notes = () => [...view.document.querySelectorAll('[role=alert]')];
  const press = (label) =>
    [...view.document.querySelectorAll('button')]
      .find(
        (each) => (each.ariaLabel ?? each.getAttribute('aria-label') ?? each.textContent) === label,
      )
      .click();
  const trust = get(IFolderTrust);
  const other = await open('Other');
  const asked = [
    trust.request('/w', 'For git.'),
    other.get(IFolderTrust).request('/w/', 'For tasks.'),
  ];
  expect(notes().map((each) => each.textContent)).toEqual([
    expect.stringMatching(/For git.\nFor tasks./),
  ]);
  await other.close();
  expect(await asked[1]).toBe(false);
  press('Dismiss');
  expect(await asked[0]).toBe(false);

  const inner = trust.request('/w/sub', '');
  const outer = trust.request('/w', '');
  notes()[1].querySelector('button').click();
  expect(await Promise.all([inner, outer])).toEqual([true, true]);
  expect(['/w/a/b', '/w2', '/', '/w/../x', 'w'].map((each) => trust.isTrusted(each))).toEqual([
    true,
    false,
    false,
    false,
    false,
  ]);
  const last = trust.request('/elsewhere', '');
  await close();
  expect(await last).toBe(false);
  await until(() => expect(notes()).toEqual([]));
});
