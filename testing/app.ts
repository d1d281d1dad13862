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

/** The settings with which {@link App.launch} starts the app. */
export interface Launch {
  /** The executable, followed by any arguments that must come before the app's own. */
  command: readonly string[];
  /** The app's own command-line arguments, such as a folder to open. */
  args: readonly string[];
  /** The path of the user data folder. */
  userData: string;
  /** The environment variables of the app's process. */
  env: NodeJS.ProcessEnv;
  /** Is called at each start, including a restart, as soon as the first window exists. */
  started?(app: App): void;
}

/** The objects that {@link App.run} passes to a function that runs in the window. */
export interface InWindow {
  /** The module `mullion`. */
  m: typeof Mullion;
  workbench: Mullion.IWorkbench;
  /** The active workbench window. */
  window: Mullion.IWorkbenchWindow;
  /** The active page of that window. */
  page: Mullion.IWorkbenchPage;
  /** Returns a service, as a startup class of the active page would receive it. */
  get<T>(token: Mullion.Token<T>): T;
  /**
   * An object that lasts from one call of `run` to the next, for values that must stay in the
   * window.
   */
  kept: Record<string, unknown>;
}

/** The state of an item in the native menu, from {@link App.menu}. */
export interface MenuEntry {
  enabled: boolean;
  checked: boolean;
  /** The item's shortcut, as an Electron accelerator. */
  key?: string;
  /** The labels of the item's own items, if it is a menu. */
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

async function killWithHelpers(child: ChildProcess): Promise<void> {
  if (child.pid === undefined || child.exitCode !== null || child.signalCode !== null) return;
  const ended = once(child, 'exit');
  // Playwright makes the app a group of its own, and its helpers must not outlive it.
  if (process.platform === 'win32') child.kill();
  else process.kill(-child.pid, 'SIGKILL');
  await ended;
}

/**
 * A running app, which a test drives through its menus, its windows and its public API. The
 * fixtures `app` and `start` supply one.
 */
export class App {
  /** The path of the app's user data folder. */
  readonly userData: string;
  /** The app's main process. */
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

  /**
   * Starts the app, and resolves when its first page and its menus are ready. Prefer the fixtures
   * `app` and `start`, which also end the app after the test.
   */
  static async launch(launch: Launch): Promise<App> {
    const [executablePath, ...first] = launch.command;
    // Chromium's sandbox does not work for root.
    const sandbox = process.getuid?.() === 0 ? ['--no-sandbox'] : [];
    const args = [...first, ...sandbox, '--user-data-dir', launch.userData, ...launch.args];
    // Editors that are built on Electron leave this in their terminals, and it turns Electron into Node.
    const { ELECTRON_RUN_AS_NODE: _, ...env } = launch.env as Record<string, string>;
    const electron = await _electron.launch({ executablePath, args, env, colorScheme: null });
    const child = electron.process();
    const find = (): Page | undefined =>
      electron.windows().find((page) => page.url().endsWith('index.html'));
    try {
      await expect.poll(() => Boolean(find()), { timeout: 30_000 }).toBe(true);
    } catch (error) {
      // Without a window there is no App, so nobody else can end it.
      await killWithHelpers(child);
      throw error;
    }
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

  /**
   * Runs a function in the window, and resolves to its result. The function is sent as text, so it
   * cannot use the test's variables. Pass it values through `argument`, which is sent as JSON.
   * @example
   * ```ts
   * const title = await app.run(({ page }) => page.getActiveEditor()?.getTitle());
   * ```
   */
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

  /**
   * Runs a function in the main process, and passes it the module `electron`. As with `run`, the
   * function receives the test's values only through `argument`.
   */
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

  /** Opens a file in its default editor, given its absolute path. */
  open(file: string): Promise<void> {
    return this.run(async ({ page }, each) => {
      await page.openEditor(each);
    }, file);
  }

  /** Opens a view, and resolves to the locator of its element. */
  async showView(id: string): Promise<Locator> {
    await this.run(async ({ page }, each) => {
      await page.showView(each);
    }, id);
    return this.part(id);
  }

  /**
   * Runs a command, and resolves when it has finished. If the command opens a dialog, answer the
   * dialog before you await the result.
   */
  runCommand(id: string, argument?: string): Promise<void> {
    const call = { id, argument };
    return this.run(
      ({ m, get }, each) => get(m.ICommandService).execute(each.id, each.argument),
      call,
    );
  }

  /**
   * Runs a command with arguments, without its form, and resolves to its result. If the command
   * fails or an argument is wrong, it rejects with the same message and `code`.
   * @example
   * ```ts
   * expect(await app.call('acme.db.count', { table: 'orders' })).toEqual({ rows: 12 });
   * ```
   */
  async call<Result = unknown>(id: string, args?: object): Promise<Result> {
    // The debugger passes on only the text of an error.
    const outcome = await this.run(
      ({ m, get }, each) =>
        get(m.ICommandService)
          .call(each.id, each.args)
          .then(
            (result) => ({ result }),
            (error) => ({ message: m.Errors.messageOf(error), code: m.Errors.codeOf(error) }),
          ),
      { id, args },
    );
    if (!('message' in outcome)) return outcome.result as Result;
    throw Object.assign(new Error(outcome.message), { code: outcome.code });
  }

  /**
   * Resolves to the state of the native menu's item at this path of labels, or to `undefined` if
   * there is no such item. Without labels, it describes the menu bar.
   */
  menu(...labels: string[]): Promise<MenuEntry | undefined> {
    return this.inMain(({ Menu }, names) => {
      let item: Partial<MenuItem> | undefined = { submenu: Menu.getApplicationMenu() ?? undefined };
      // On Windows, the bar's titles have a mnemonic.
      const nameOf = ({ label }: MenuItem): string => label.replace(/\(&.\)$|(&&)|&/g, '$1');
      for (const label of names) item = item?.submenu?.items.find((each) => nameOf(each) === label);
      const items = item?.submenu?.items.filter(({ type }) => type !== 'separator').map(nameOf);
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

  /**
   * Clicks the native menu's item at this path of labels, waiting until it exists and is enabled.
   */
  async choose(...labels: string[]): Promise<void> {
    const click = (): Promise<boolean> =>
      this.inMain(({ Menu }, names) => {
        let item: Partial<MenuItem> | undefined = {
          submenu: Menu.getApplicationMenu() ?? undefined,
        };
        const nameOf = ({ label }: MenuItem): string => label.replace(/\(&.\)$|(&&)|&/g, '$1');
        for (const label of names)
          item = item?.submenu?.items.find((each) => nameOf(each) === label);
        const isEnabled = item?.enabled === true;
        if (isEnabled) (item?.click as () => void)();
        return isEnabled;
      }, labels);
    await expect.poll(click, labels.join(' > ')).toBe(true);
  }

  /**
   * Makes the system's file pickers, which a test cannot drive, answer with this path from now on.
   * Without a path, they answer as if the user had cancelled.
   */
  answerPicker(file?: string): Promise<void> {
    return this.inMain(({ dialog }, chosen) => {
      const answer = { canceled: !chosen, filePaths: [chosen ?? ''], filePath: chosen ?? '' };
      dialog.showOpenDialog = () => Promise.resolve(answer);
      dialog.showSaveDialog = () => Promise.resolve(answer);
    }, file);
  }

  /** Clicks the button with this name in the message dialog that is open. */
  answer(name: string, window: Page = this.window): Promise<void> {
    return window.getByRole('alertdialog').getByRole('button', { name, exact: true }).click();
  }

  /** Returns the locator of the tab with exactly this name. */
  tab(name: string, window: Page = this.window): Locator {
    return window.getByRole('tab', { name, exact: true });
  }

  /** Returns the locator of the visible view or editor with this id. */
  part(id: string, window: Page = this.window): Locator {
    return window.locator(`[data-part-id="${id}"]:visible`);
  }

  /** Returns the text of the app's log file, which is empty if nothing has been logged. */
  log(): string {
    const file = path.join(this.userData, 'logs/mullion.log');
    return fs.existsSync(file) ? fs.readFileSync(file, 'utf8') : '';
  }

  /** Runs an action that makes the app exit, and resolves when its process has ended. */
  async ending(action: () => Promise<unknown>): Promise<void> {
    const ended = once(this.process, 'exit');
    await action().catch((error: Error) => expect(error.message).toMatch(/closed|destroyed/));
    await ended;
  }

  /** Quits as the user would. If the app asks about unsaved changes, it waits for the answer. */
  quit(): Promise<void> {
    return this.ending(() => this.inMain(({ app }) => app.quit()));
  }

  /** Kills the app's process, as a crash would end it. It does nothing if the app has ended. */
  async kill(): Promise<void> {
    await killWithHelpers(this.process);
  }

  /**
   * Quits the app if it is still running, and starts it again with the same arguments and user
   * data. Use the new `App` that it resolves to from then on.
   */
  async restart(): Promise<App> {
    if (this.process.exitCode === null && this.process.signalCode === null) await this.quit();
    return App.launch(this.launch);
  }
}
