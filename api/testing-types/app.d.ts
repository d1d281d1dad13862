import { type ElectronApplication, type Locator, type Page } from '@playwright/test';
import type * as Mullion from 'mullion';
import type { ChildProcess } from 'node:child_process';
/** Its types are there only where the package `electron` is installed. */
type ElectronModule = typeof import('electron');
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
/**
 * A running app, which a test drives through its menus, its windows and its public API. The
 * fixtures `app` and `start` supply one.
 */
export declare class App {
    readonly electron: ElectronApplication;
    /** The first window. */
    readonly window: Page;
    readonly launch: Launch;
    /** The path of the app's user data folder. */
    readonly userData: string;
    /** The app's main process. */
    readonly process: ChildProcess;
    constructor(electron: ElectronApplication, 
    /** The first window. */
    window: Page, launch: Launch);
    /**
     * Starts the app, and resolves when its first page and its menus are ready. Prefer the fixtures
     * `app` and `start`, which also end the app after the test.
     */
    static launch(launch: Launch): Promise<App>;
    /**
     * Runs a function in the window, and resolves to its result. The function is sent as text, so it
     * cannot use the test's variables. Pass it values through `argument`, which is sent as JSON.
     * @example
     * ```ts
     * const title = await app.run(({ page }) => page.getActiveEditor()?.getTitle());
     * ```
     */
    run<Result, Argument = undefined>(action: (given: InWindow, argument: Argument) => Result, argument?: Argument): Promise<Awaited<Result>>;
    /**
     * Runs a function in the main process, and passes it the module `electron`. As with `run`, the
     * function receives the test's values only through `argument`.
     */
    inMain<Result, Argument = undefined>(action: (electron: ElectronModule, argument: Argument) => Result, argument?: Argument): Promise<Awaited<Result>>;
    /** Opens a file in its default editor, given its absolute path. */
    open(file: string): Promise<void>;
    /** Opens a view, and resolves to the locator of its element. */
    showView(id: string): Promise<Locator>;
    /**
     * Runs a command, and resolves when it has finished. If the command opens a dialog, answer the
     * dialog before you await the result.
     */
    runCommand(id: string, argument?: string): Promise<void>;
    /**
     * Runs a command with arguments, without its form, and resolves to its result. If the command
     * fails or an argument is wrong, it rejects with the same message and `code`.
     * @example
     * ```ts
     * expect(await app.call('acme.db.count', { table: 'orders' })).toEqual({ rows: 12 });
     * ```
     */
    call<Result = unknown>(id: string, args?: object): Promise<Result>;
    /**
     * Resolves to the state of the native menu's item at this path of labels, or to `undefined` if
     * there is no such item. Without labels, it describes the menu bar.
     */
    menu(...labels: string[]): Promise<MenuEntry | undefined>;
    /**
     * Clicks the native menu's item at this path of labels, waiting until it exists and is enabled.
     */
    choose(...labels: string[]): Promise<void>;
    /**
     * Makes the system's file pickers, which a test cannot drive, answer with this path from now on.
     * Without a path, they answer as if the user had cancelled.
     */
    answerPicker(file?: string): Promise<void>;
    /** Clicks the button with this name in the message dialog that is open. */
    answer(name: string, window?: Page): Promise<void>;
    /** Returns the locator of the tab with exactly this name. */
    tab(name: string, window?: Page): Locator;
    /** Returns the locator of the visible view or editor with this id. */
    part(id: string, window?: Page): Locator;
    /** Returns the text of the app's log file, which is empty if nothing has been logged. */
    log(): string;
    /** Runs an action that makes the app exit, and resolves when its process has ended. */
    ending(action: () => Promise<unknown>): Promise<void>;
    /** Quits as the user would. If the app asks about unsaved changes, it waits for the answer. */
    quit(): Promise<void>;
    /** Kills the app's process, as a crash would end it. It does nothing if the app has ended. */
    kill(): Promise<void>;
    /**
     * Quits the app if it is still running, and starts it again with the same arguments and user
     * data. Use the new `App` that it resolves to from then on.
     */
    restart(): Promise<App>;
}
export {};
