import { type ElectronApplication, type Locator, type Page } from '@playwright/test';
import type * as Mullion from 'mullion';
import type { ChildProcess } from 'node:child_process';
/** Its types are there only where the package `electron` is installed. */
type ElectronModule = typeof import('electron');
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
/** A running app, driven through its menus, its windows and its public API. */
export declare class App {
    readonly electron: ElectronApplication;
    /** The first window. */
    readonly window: Page;
    readonly launch: Launch;
    readonly userData: string;
    readonly process: ChildProcess;
    constructor(electron: ElectronApplication, 
    /** The first window. */
    window: Page, launch: Launch);
    /** The fixtures `app` and `start` do this, and end the app afterwards. */
    static launch(launch: Launch): Promise<App>;
    /** Runs a function in the window. It is sent as text, so it gets values only through `argument`, as JSON. */
    run<Result, Argument = undefined>(action: (given: InWindow, argument: Argument) => Result, argument?: Argument): Promise<Awaited<Result>>;
    /** Runs a function in the main process, with the module `electron`. */
    inMain<Result, Argument = undefined>(action: (electron: ElectronModule, argument: Argument) => Result, argument?: Argument): Promise<Awaited<Result>>;
    /** Opens a file in its default editor. */
    open(file: string): Promise<void>;
    /** Opens a view, and gives its element. */
    showView(id: string): Promise<Locator>;
    /** Settles when the command is done, so answer a dialog of its own before you wait for it. */
    runCommand(id: string, argument?: string): Promise<void>;
    /** The native menu's item at this path. */
    menu(...labels: string[]): Promise<MenuEntry | undefined>;
    /** Clicks an item of the native menu, once it is there and enabled. */
    choose(...labels: string[]): Promise<void>;
    /** A test cannot drive the system's file picker, so this gives the answer that its user would. Nothing cancels. */
    answerPicker(file?: string): Promise<void>;
    /** Presses a button of the question that is open. */
    answer(name: string, window?: Page): Promise<void>;
    tab(name: string, window?: Page): Locator;
    /** The view or editor with this id that shows. */
    part(id: string, window?: Page): Locator;
    log(): string;
    /** Does what makes the app end, and waits for that. */
    ending(action: () => Promise<unknown>): Promise<void>;
    /** As the user would. It waits while the app asks about unsaved changes. */
    quit(): Promise<void>;
    /** As a crash would. */
    kill(): Promise<void>;
    /** Quits unless it has ended, and gives the app as it starts again with the same arguments and user data. */
    restart(): Promise<App>;
}
export {};
