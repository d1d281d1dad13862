import {
  _electron,
  expect,
  type ElectronApplication,
  type Locator,
  type Page,
} from '@playwright/test';
import type * as Mullion from 'mullion';
import type { ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';

/** Its types are there only where the package `electron` is installed. */
type ElectronModule = typeof import('electron');
type MenuItem = InstanceType<ElectronModule['MenuItem']>;

export interface Launch {
  /** The executable, and what must come before the app's own arguments. */
  command: readonly string[];
  args: readonly string[];
  userData: string;
  env: NodeJS.ProcessEnv;
  /** Is told of each start, also of a restart. */
  started?(app: App): void;
}

/** What a function that runs in the window is given. */
export interface InWindow {
  /** The module `mullion`. */
  m: typeof Mullion;
  workbench: Mullion.IWorkbench;
  window: Mullion.IWorkbenchWindow;
  page: Mullion.IWorkbenchPage;
  /** Any service, as a startup class of the active page would get it. */
  get<T>(token: Mullion.Token<T>): T;
  /** Lasts from call to call. */
  kept: Record<string, unknown>;
}

export interface MenuEntry {
  enabled: boolean;
  checked: boolean;
  key?: string;
  /** The labels in it, if it is a menu. */
  items?: string[];
}

const IN_WINDOW = `
  const m = await import('/mullion.js');
  const workbench = m.PlatformUI.getWorkbench();
  const window = workbench.getActiveWorkbenchWindow();
  const page = window.getActivePage();
  const sites = (globalThis[Symbol.for('mullion.testing')] ??= new WeakMap());
  const get = (token) => {
    if (!sites.has(page ?? window)) {
      const holder = new m.Composite(window.getShell());
      holder.element.hidden = true;
      const site = new m.Site(holder, new m.ContainerContext(), { id: 'test', version: '0.0.0' }, class {});
      delete site.getControl().element.dataset.partId;
      sites.set(page ?? window, site);
    }
    return sites.get(page ?? window).getAdapter(m.IContainer).get(token);
  };
  const given = { m, workbench, window, page, get, kept: (globalThis.kept ??= {}) };`;

// The driver cannot hand the module to a package that is built on a fallback runtime.
const IN_MAIN = `const electron = given.Menu ? given : process.mainModule.require('electron');`;

/** A running app, driven through its menus, its windows and its public API. */
export class App {
  readonly userData: string;
  readonly process: ChildProcess;

  constructor(
    readonly electron: ElectronApplication,
    /** The first window. */
    readonly window: Page,
    readonly launch: Launch,
  ) {
    this.userData = launch.userData;
    this.process = electron.process();
  }

  /** The fixtures `app` and `start` do this, and end the app afterwards. */
  static async launch(launch: Launch): Promise<App> {
    const [executablePath, ...first] = launch.command;
    // Chromium's sandbox does not work for root.
    const sandbox = process.getuid?.() === 0 ? ['--no-sandbox'] : [];
    const args = [...first, ...sandbox, '--user-data-dir', launch.userData, ...launch.args];
    // Editors that are built on Electron leave this in their terminals, and it turns Electron into Node.
    const { ELECTRON_RUN_AS_NODE: _, ...env } = launch.env as Record<string, string>;
    const electron = await _electron.launch({ executablePath, args, env, colorScheme: null });
    const find = (): Page | undefined =>
      electron.windows().find((page) => page.url().endsWith('index.html'));
    await expect.poll(() => Boolean(find()), { timeout: 30_000 }).toBe(true);
    const app = new App(electron, find() as Page, launch);
    launch.started?.(app);
    await app.window.locator('.m-page:not([hidden])').waitFor();
    const hasMenus = async (): Promise<boolean> => {
      const [title] = (await app.menu())?.items ?? [];
      return title !== undefined && Boolean((await app.menu(title))?.items?.length);
    };
    await expect.poll(hasMenus, { timeout: 30_000 }).toBe(true);
    return app;
  }

  /** Runs a function in the window. It is sent as text, so it gets values only through `argument`, as JSON. */
  run<Result, Argument = undefined>(
    action: (given: InWindow, argument: Argument) => Result,
    argument?: Argument,
  ): Promise<Awaited<Result>> {
    const call = `(${String(action)})(given, ${JSON.stringify(argument)})`;
    // The debugger loses a result if garbage is collected before it has taken it, so it gets it in a task of its own.
    return this.window.evaluate(
      `(async () => { ${IN_WINDOW} return ${call}; })().finally(() => scheduler.postTask(() => {}, { priority: 'user-blocking' }))`,
    );
  }

  /** Runs a function in the main process, with the module `electron`. */
  inMain<Result, Argument = undefined>(
    action: (electron: ElectronModule, argument: Argument) => Result,
    argument?: Argument,
  ): Promise<Awaited<Result>> {
    // The debugger breaks into whatever runs there, and can then lose the result, so the function and the result each wait for a turn of their own.
    const body = `${IN_MAIN} return new Promise(setImmediate).then(() => (${String(action)})(electron, argument)).finally(() => new Promise(setImmediate))`;
    return this.electron.evaluate(
      new Function('given', 'argument', body) as () => Awaited<Result>,
      argument,
    );
  }

  /** Opens a file in its default editor. */
  open(file: string): Promise<void> {
    return this.run(async ({ page }, each) => void (await page.openEditor(each)), file);
  }

  /** Opens a view, and gives its element. */
  async showView(id: string): Promise<Locator> {
    await this.run(async ({ page }, each) => void (await page.showView(each)), id);
    return this.part(id);
  }

  /** Settles when the command is done, so answer a dialog of its own before you wait for it. */
  runCommand(id: string, argument?: string): Promise<void> {
    const call = { id, argument };
    return this.run(
      ({ m, get }, each) => get(m.ICommandService).execute(each.id, each.argument),
      call,
    );
  }

  /** The native menu's item at this path. */
  menu(...labels: string[]): Promise<MenuEntry | undefined> {
    return this.inMain(({ Menu }, names) => {
      let item: Partial<MenuItem> | undefined = { submenu: Menu.getApplicationMenu() ?? undefined };
      for (const label of names) item = item?.submenu?.items.find((each) => each.label === label);
      const items = item?.submenu?.items
        .filter(({ type }) => type !== 'separator')
        .map(({ label }) => label);
      return (
        item &&
        ({
          enabled: item.enabled,
          checked: item.checked,
          key: item.accelerator,
          items,
        } as MenuEntry)
      );
    }, labels);
  }

  /** Clicks an item of the native menu, once it is there and enabled. */
  async choose(...labels: string[]): Promise<void> {
    const click = (): Promise<boolean> =>
      this.inMain(({ Menu }, names) => {
        let item: Partial<MenuItem> | undefined = {
          submenu: Menu.getApplicationMenu() ?? undefined,
        };
        for (const label of names) item = item?.submenu?.items.find((each) => each.label === label);
        const isEnabled = item?.enabled === true;
        if (isEnabled) (item?.click as () => void)();
        return isEnabled;
      }, labels);
    await expect.poll(click, labels.join(' > ')).toBe(true);
  }

  /** A test cannot drive the system's file picker, so this gives the answer that its user would. Nothing cancels. */
  answerPicker(file?: string): Promise<void> {
    return this.inMain(({ dialog }, chosen) => {
      const answer = { canceled: !chosen, filePaths: [chosen ?? ''], filePath: chosen ?? '' };
      dialog.showOpenDialog = dialog.showSaveDialog = () => Promise.resolve(answer);
    }, file);
  }

  /** Presses a button of the question that is open. */
  answer(name: string, window: Page = this.window): Promise<void> {
    return window.getByRole('alertdialog').getByRole('button', { name, exact: true }).click();
  }

  tab(name: string, window: Page = this.window): Locator {
    return window.getByRole('tab', { name, exact: true });
  }

  /** The view or editor with this id that shows. */
  part(id: string, window: Page = this.window): Locator {
    return window.locator(`[data-part-id="${id}"]:visible`);
  }

  log(): string {
    const file = path.join(this.userData, 'logs/mullion.log');
    return fs.existsSync(file) ? fs.readFileSync(file, 'utf8') : '';
  }

  /** Does what makes the app end, and waits for that. */
  async ending(action: () => Promise<unknown>): Promise<void> {
    const ended = once(this.process, 'exit');
    await action().catch((error: Error) => expect(error.message).toMatch(/closed|destroyed/));
    await ended;
  }

  /** As the user would. It waits while the app asks about unsaved changes. */
  quit(): Promise<void> {
    return this.ending(() => this.inMain(({ app }) => app.quit()));
  }

  /** As a crash would. */
  async kill(): Promise<void> {
    const { process: child } = this;
    if (child.pid === undefined || child.exitCode !== null || child.signalCode !== null) return;
    const ended = once(child, 'exit');
    // Playwright makes the app a group of its own, and its helpers must not outlive it.
    if (process.platform === 'win32') child.kill();
    else process.kill(-child.pid, 'SIGKILL');
    await ended;
  }

  /** Quits unless it has ended, and gives the app as it starts again with the same arguments and user data. */
  async restart(): Promise<App> {
    if (this.process.exitCode === null && this.process.signalCode === null) await this.quit();
    return App.launch(this.launch);
  }
}
