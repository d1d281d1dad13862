import { App as AnyApp, expect } from 'mullion/testing';
import fs from 'node:fs';
import path from 'node:path';

export const PROJECT = path.resolve(__dirname, '../../..');
export const executable = () => process.env.MULLION_TEST_ELECTRON;
export const SANDBOX_FLAGS = process.getuid?.() === 0 ? ['--no-sandbox'] : [];

const BUNDLE = `{ id: 'test.inline', version: '1.0.0', getEntry: (file) => 'mullion://app/plugins/test.parts/' + file }`;

/** The app that plugin authors test with, and what only Mullion's own tests need. */
export class App extends AnyApp {
  static of({ electron, window, launch }) {
    return new App(electron, window, launch);
  }

  static async start(userData, args, env, command = [executable(), PROJECT]) {
    return App.of(await AnyApp.launch({ userData, args, env, command }));
  }

  /** The function also gets a `bundle`, and `kept` has a `log`. */
  run(action, argument?) {
    return super.run(
      `(given, argument) => (given.kept.log ??= [], (${action})({ ...given, bundle: ${BUNDLE} }, argument))`,
      argument,
    );
  }

  /** Does what opens another window, and gives that window once it has content. */
  async opening(action) {
    const [window] = await Promise.all([this.electron.waitForEvent('window'), action()]);
    await window.locator('.m-layer').first().waitFor();
    return window;
  }

  /** Not by the driver's own `browserWindow`, which can lose its result as `inMain` explains. */
  async native(window, action, argument?) {
    const name = await window.evaluate(() => globalThis.name);
    const find =
      'BrowserWindow.getAllWindows().find((each) => each.webContents.mainFrame.name === name)';
    return this.inMain(`({ BrowserWindow }, [name, given]) => (${action})(${find}, given)`, [
      name,
      argument,
    ]);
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
    return this.window
      .getByRole('toolbar', { name: 'Status', exact: true })
      .getByRole('button')
      .first();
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
