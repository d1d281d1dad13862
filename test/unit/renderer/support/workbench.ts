// Starts the real renderer in a frame of its own. Only the main process and the plugins' loader are stand-ins.
import { compose } from '../../../../renderer/composition/compose';
import { run } from '../../../../renderer/composition/run';
import { Log } from '../../../../renderer/platform/log';
import { MainProcess } from '../../../../renderer/platform/main-process';
import { MainStandIn } from './main-stand-in';
import { foldEntries } from '../../../../shared/manifests/points';
import { productOf } from '../../product';

/** What no caller could handle. A test takes out what it expects. */
export const unexpected: string[] = [];
window.addEventListener('error', (event) => {
  event.preventDefault();
  unexpected.push(String(event.error.cause ?? event.error));
});

const frames: HTMLIFrameElement[] = [];
beforeEach(() => jest.useFakeTimers({ advanceTimers: true }));
afterEach(() => {
  jest.clearAllTimers();
  for (const frame of frames.splice(0)) frame.remove();
  expect(unexpected.splice(0)).toEqual([]);
});

export function newWindow() {
  const frame = document.body.appendChild(document.createElement('iframe'));
  frames.push(frame);
  class Observer {
    observe() {}
    unobserve() {}
    disconnect() {}
  }
  return Object.assign(frame.contentWindow, {
    ResizeObserver: Observer,
    matchMedia: () => Object.assign(new EventTarget(), { matches: false }),
    requestAnimationFrame: (action) => setTimeout(action),
    cancelAnimationFrame: (frame) => clearTimeout(frame),
  });
}

const PERSPECTIVE = { id: 'mullion.editing', name: 'Editing', layout: { editorArea: true } };

/** Entries for a manifest, each with its class's name as its id. */
export const entries = (...names) => names.map((id) => ({ id, name: id, label: id, class: id }));

export const pluginOf = (id, written) => ({
  folder: `/plugins/${id}`,
  bundled: false,
  manifest: { id, name: id, version: '1.0.0', main: 'index.ts', entries: foldEntries(written) },
});

/**
 * @param manifest and `exports` are those of the plugin `test`
 * @param others further plugins, which have the same exports
 */
export async function startWorkbench(
  manifest,
  exports,
  { files = {}, others = [], ...startup } = {},
) {
  const standIn = new MainStandIn(files);
  const main = new MainProcess(standIn);
  const view = newWindow();
  const importModule = jest.fn(async () => exports);
  const own = pluginOf('test', { perspectives: [PERSPECTIVE], ...manifest });
  const workbench = compose({
    view,
    main,
    log: new Log(main),
    importModule,
    startup: {
      plugins: [own, ...others],
      trustedFolders: [],
      product: productOf(),
      userPluginsFolder: '/installed',
      disabled: [],
      problems: [],
      advice: [],
      recovered: [],
      notices: [],
      request: { folders: [], files: [] },
      recentFolders: [],
      preferences: {},
      workAreas: [{ x: 0, y: 0, width: 1280, height: 800 }],
      ...startup,
      stored: {
        workbench: { windows: [] },
        perspectives: { perspectives: [] },
        'working-sets': { workingSets: [] },
        'editor-choices': { choices: {} },
        ...startup.stored,
      },
    },
  });
  await run(workbench);
  const page = workbench.facade.getActiveWorkbenchWindow().getActivePage();
  /** Does what main does when the other plugins are now these. */
  async function install(now, stale = []) {
    const data = { plugins: [own, ...now], disabled: [], problems: [], advice: [] };
    standIn.tell('pluginsChanged', JSON.parse(JSON.stringify(data)), stale);
    await jest.advanceTimersByTimeAsync(0);
  }
  return { ...workbench, standIn, view, page, importModule, install };
}

/** Lets time pass on the test's clock until the check stops throwing. */
export async function until(check) {
  for (let left = 100; ; left--) {
    try {
      return check();
    } catch (error) {
      if (left === 0) throw error;
      await jest.advanceTimersByTimeAsync(50);
    }
  }
}

export async function answer(view, label) {
  const button = await until(() => {
    const buttons = [...view.document.querySelectorAll('dialog button')];
    expect(buttons.map((each) => each.textContent)).toContain(label);
    return buttons.find((each) => each.textContent === label);
  });
  button.click();
}
