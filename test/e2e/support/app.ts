import { _electron, expect } from '@playwright/test';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';

export const PROJECT = path.resolve(__dirname, '../../..');
export const executable = () => process.env.MULLION_TEST_ELECTRON;
export const SANDBOX_FLAGS = process.getuid?.() === 0 ? ['--no-sandbox'] : [];

/** A running Mullion, driven through its menus, its windows and its public API. */
export class App {
  constructor(
    readonly electron,
    readonly window,
    readonly userData,
    readonly process = electron.process(),
  ) {}

  static async start(userData, args, env, command = [executable(), PROJECT]) {
    const [executablePath, ...first] = command;
    const all = [...first, ...SANDBOX_FLAGS, '--user-data-dir', userData, ...args];
    const electron = await _electron.launch({ executablePath, args: all, env, colorScheme: null });
    const isWorkbench = (page) => page.url().endsWith('index.html');
    await expect.poll(() => electron.windows().some(isWorkbench)).toBe(true);
    const window = electron.windows().find(isWorkbench);
    await window.locator('.m-page:not([hidden])').waitFor();
    const app = new App(electron, window, userData);
    await expect.poll(async () => (await app.menu('File'))?.items?.length).toBeGreaterThan(0);
    return app;
  }

  /**
   * Runs a function in the renderer. It gets the module `mullion` as `m`, the workbench, its active
   * window and page, a bundle, and `kept`, an object that lasts from call to call.
   */
  run(action, argument?) {
    return this.window.evaluate(`(async () => {
      const m = await import('/mullion.js');
      const workbench = m.PlatformUI.getWorkbench();
      const window = workbench.getActiveWorkbenchWindow();
      const bundle = { id: 'test.inline', version: '1.0.0', getEntry: (file) => 'mullion://app/plugins/test.parts/' + file };
      const context = { m, workbench, window, page: window.getActivePage(), bundle, kept: (globalThis.kept ??= { log: [] }) };
      return (${action})(context, ${JSON.stringify(argument)});
    })()`);
  }

  /**
   * Runs a function in the main process, with the module `electron`. The debugger breaks into whatever
   * runs there, and can then lose the result to the garbage collector, so it waits for a turn of its own.
   */
  inMain(action, argument?) {
    const body = `return new Promise(setImmediate).then(() => (${action})(electron, argument))`;
    return this.electron.evaluate(new Function('electron', 'argument', body), argument);
  }

  /** Opens a file in its default editor. */
  open(file) {
    return this.run(({ page }, each) => page.openEditor(each).then(() => {}), file);
  }

  /** The native menu's items under this path, or the one item at it. */
  menu(...labels) {
    return this.inMain((electron, path) => {
      // The driver cannot hand the module to a package that is built on the fallback runtime.
      const Menu = electron.Menu ?? process.mainModule.require('electron').Menu;
      let item = { submenu: Menu.getApplicationMenu() };
      for (const label of path) item = item?.submenu?.items.find((each) => each.label === label);
      const items = item?.submenu?.items
        .filter((each) => each.type !== 'separator')
        .map((each) => each.label);
      return item && { enabled: item.enabled, checked: item.checked, key: item.accelerator, items };
    }, labels);
  }

  /** Clicks an item of the native menu, once it is there and enabled. */
  async choose(...labels) {
    await expect
      .poll(async () => (await this.menu(...labels))?.enabled, labels.join(' > '))
      .toBe(true);
    await this.inMain((electron, path) => {
      const Menu = electron.Menu ?? process.mainModule.require('electron').Menu;
      let item = { submenu: Menu.getApplicationMenu() };
      for (const label of path) item = item.submenu.items.find((each) => each.label === label);
      item.click();
    }, labels);
  }

  /** A test cannot drive the system's file picker, so this gives the answer that its user would. */
  answerPicker(file) {
    return this.inMain(({ dialog }, chosen) => {
      dialog.showOpenDialog = async () => ({ canceled: !chosen, filePaths: [chosen] });
      dialog.showSaveDialog = async () => ({ canceled: !chosen, filePath: chosen });
    }, file);
  }

  /** Does what opens another window, and gives that window once it has content. */
  async opening(action) {
    const [window] = await Promise.all([this.electron.waitForEvent('window'), action()]);
    await window.locator('.m-layer').first().waitFor();
    return window;
  }

  async native(window, action, argument?) {
    return (await this.electron.browserWindow(window)).evaluate(action, argument);
  }

  /** Gives the window's page this size. */
  async resize(width, height, window = this.window) {
    const measure = () =>
      window
        .locator('.m-layer:visible')
        .evaluate((layer) => [layer.offsetWidth, layer.offsetHeight]);
    const [oldWidth, oldHeight] = await measure();
    const grow = (native, [x, y]) =>
      native.setSize(native.getSize()[0] + x, native.getSize()[1] + y);
    await this.native(window, grow, [width - oldWidth, height - oldHeight]);
    await expect.poll(measure).toEqual([width, height]);
    await frames(window);
  }

  tab(name, window = this.window) {
    return window.getByRole('tab', { name, exact: true });
  }

  part(id, window = this.window) {
    return window.locator(`[data-part-id="${id}"]:visible`);
  }

  /** The names of the tabs of each stack that shows, from left to right and top to bottom. */
  stacks(window = this.window) {
    return window.locator('[role=tablist]:visible').evaluateAll((lists) =>
      lists
        .map((list) => ({
          box: list.getBoundingClientRect(),
          names: [...list.children].map((tab) => tab.ariaLabel),
        }))
        .sort((a, b) => a.box.x - b.box.x || a.box.y - b.box.y)
        .map(({ names }) => names),
    );
  }

  /** The text editor that shows. */
  text(window = this.window) {
    return this.part('mullion.text', window).locator('.cm-content');
  }

  /** Replaces its text by keys. `fill` selects through the DOM, which an editor that redraws just then undoes. */
  async retype(text) {
    await this.text().press('ControlOrMeta+a');
    await this.window.keyboard.insertText(text);
  }

  /** The system's clipboard. */
  copied() {
    return this.inMain(({ clipboard }) => clipboard.readText());
  }

  /** Where the text editor's cursor is, as the status line says. */
  position() {
    return this.window.getByRole('toolbar', { name: 'Status' }).getByRole('button').first();
  }

  /** Presses a button of the question that is open. */
  answer(name, window = this.window) {
    return window.getByRole('alertdialog').getByRole('button', { name, exact: true }).click();
  }

  /** Evaluates in a renderer that has started again, to which the driver is not attached. */
  afterRestart(expression) {
    return this.inMain(({ BrowserWindow }, code) => {
      const { webContents } = BrowserWindow.getAllWindows()[0];
      return webContents.isCrashed() || webContents.isLoading()
        ? undefined
        : webContents.executeJavaScript(code);
    }, expression);
  }

  /** A file of the user data folder, or undefined. */
  stored(name) {
    const file = path.join(this.userData, name);
    return fs.existsSync(file) ? fs.readFileSync(file, 'utf8') : undefined;
  }

  log() {
    return this.stored('logs/mullion.log') ?? '';
  }

  /** Does what makes the app end, and waits for that. */
  async ending(action) {
    const ended = once(this.process, 'exit');
    await action().catch((error) => expect(error.message).toMatch(/closed|destroyed/));
    await ended;
  }

  quit() {
    return this.ending(() => this.choose('File', 'Quit'));
  }

  async kill() {
    if (this.process.exitCode !== null || this.process.signalCode !== null) return;
    const ended = once(this.process, 'exit');
    // Playwright makes the app a group of its own, and its helpers must not outlive it.
    if (process.platform === 'win32') this.process.kill();
    else process.kill(-this.process.pid, 'SIGKILL');
    await ended;
  }
}

/** Waits until what has been asked for is laid out and painted. */
export function frames(window) {
  return window.evaluate(
    () => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))),
  );
}

export async function centre(locator, x = 0.5, y = 0.5) {
  await locator.waitFor();
  const box = await locator.boundingBox();
  return { x: Math.floor(box.x + box.width * x), y: Math.floor(box.y + box.height * y) };
}

/** Presses at one point and moves to another. Unless told to hold on, it then lets go. */
export async function drag(window, from, to, { hold = false } = {}) {
  await window.mouse.move(from.x, from.y);
  await window.mouse.down();
  await window.mouse.move(to.x, to.y, { steps: 4 });
  if (!hold) await window.mouse.up();
}
