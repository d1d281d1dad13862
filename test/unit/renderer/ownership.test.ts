// One rule for every public service: what a part or a singleton adds through it ends with that part or singleton.
import fs from 'node:fs';
import { setImmediate } from 'node:timers/promises';
import v8 from 'node:v8';
import vm from 'node:vm';
import * as mullion from 'mullion';
import { entries, pluginOf, startWorkbench } from './support/workbench';

v8.setFlagsFromString('--expose-gc');
const collectGarbage = vm.runInNewContext('gc');

/** Each method of an interface in the API's record that gives a Disposable, as `IService.method`. */
const ADDING = [
  ...fs
    .readFileSync(`${__dirname}/../../../api/mullion.d.ts`, 'utf8')
    .matchAll(/^export declare abstract class (\w+)[^]*?^\}/gm),
].flatMap(([body, name]) =>
  [...body.matchAll(/^\tabstract (\w+).*\): Disposable;$/gm)].map(
    ([, method]) => `${name}.${method}`,
  ),
);

const EXEMPT = [
  // Parts offer these.
  /^(IOutlineSource|IPositionSource)\./,
  // Only a wizard's page has it, and it ends with that page.
  /^IWizardPageSite\./,
  // The page is one object for all. A part listens through IPartService and ISelectionService.
  /^IWorkbenchPage\./,
  // A message stays until it has been read, also when its part has ended.
  /^INotifications\./,
];

const action = (run) => ({ id: 'added', label: 'Added', run });
/** The arguments that hand over `added`, where that is not the only one. */
const ARGUMENTS = {
  'IAdapterManager.registerAdapter': (added) => [Date, Map, added],
  'IWorkspace.watchFolder': (added) => ['/w', added],
  'IWorkspace.watchFile': (added) => ['/w/a', added],
  'IExtensionRegistry.onDidChange': (added) => ['some.point', added],
  'IActionBars.setGlobalActionHandler': (added) => ['find', added],
  'IContextMenus.register': (added, { body }) => [body, added],
  'IStatusBar.add': (added) => [action(added)],
  'ISubmenus.add': (added) => ['test.submenu', action(added)],
  'IPartService.addPartListener': (added) => [{ partOpened: added }],
  'IPartService.addPartListener2': (added) => [{ partOpened: added }],
};

/** Gives the container of a view or of a singleton, and a way to end that. */
async function start(kind) {
  let container;
  class Consumer {
    static inject = [mullion.IContainer];
    constructor(given) {
      container = given;
    }
  }
  class Single extends Consumer {}
  class View {
    static inject = [Single];
  }
  const types = [{ interface: 'Single', implementation: 'Single', singleton: true }];
  const other = pluginOf('other', { views: entries('Consumer', 'View'), types });
  const manifest = { submenus: [{ id: 'test.submenu', label: 'Some', menu: 'File' }] };
  const workbench = await startWorkbench(manifest, { Consumer, Single, View }, { others: [other] });
  // Until then, a watch waits to begin.
  globalThis.requestIdleCallback = (callback) => setTimeout(callback);
  void workbench.firstPaint.show();
  await workbench.page.showView(kind === 'part' ? 'Consumer' : 'View');
  const end = async () => {
    container = undefined;
    await workbench.page.hideView(workbench.page.findView(kind === 'part' ? 'Consumer' : 'View'));
    if (kind === 'singleton') await workbench.install([]);
  };
  return { ...workbench, get: (token) => container.get(token), end };
}

/** The names of those that something still holds on to. */
async function alive(references) {
  await jest.advanceTimersByTimeAsync(1000);
  await setImmediate();
  collectGarbage();
  return [...references].filter(([, reference]) => reference.deref()).map(([name]) => name);
}

const ONLY_FOR_PARTS = /^(IActionBars|IContextMenus|IMultiplexer|IPartService|ISelectionService)\./;

test.each(['part', 'singleton'])(
  'no service keeps what a %s has added, once that has ended',
  async (kind) => {
    const { get, end, view } = await start(kind);
    const names = ADDING.filter(
      (name) =>
        ![...EXEMPT, ...(kind === 'part' ? [] : [ONLY_FOR_PARTS])].some((each) => each.test(name)),
    );
    const add = (name) => {
      const [service, method] = name.split('.');
      const added = () => undefined;
      get(mullion[service])[method](...(ARGUMENTS[name]?.(added, view.document) ?? [added]));
      return [name, new WeakRef(added)];
    };
    const references = new Map(names.map(add));
    expect(names).toContain('IPreferenceStore.onDidChange');
    expect(await alive(references)).toEqual(names);
    await end();
    expect(await alive(references)).toEqual([]);
  },
);

test.each(['part', 'singleton'])(
  'the markers of a %s end with it, unless another has replaced them',
  async (kind) => {
    const { get, end, page } = await start(kind);
    const site = new mullion.Site(
      page.getWorkbenchWindow().getShell(),
      new mullion.ContainerContext(),
      { id: 'test' },
      class {},
    );
    const own = get(mullion.IMarkers);
    const others = site.getAdapter(mullion.IMarkers);
    const mark = (markers, path, message) =>
      markers.setMarkers('lint', path, [{ message, severity: 1 }]);
    mark(own, '/a', 'own');
    mark(own, '/b', 'own');
    mark(others, '/b', 'replaced');
    await end();
    mark(own, '/c', 'too late');
    expect(others.getMarkers().map(({ message }) => message)).toEqual(['replaced']);
  },
);
