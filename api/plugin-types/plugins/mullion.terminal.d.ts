import { Terminal } from '@xterm/xterm';
import { CommandCall, Composite, IActionBars, IBackend, ICloseGuard, ICommandService, IContextMenus, IErrorContext, ILayoutHandler, IMemento, IMessageDialogs, INameable, INotifications, IPreferenceStore, IProduct, ISavedState, ISecondaryId, ISizeProvider, IWorkbenchPage, IWorkspace, Lifetime, Point } from 'mullion';

declare class StartingFolders {
	private readonly page;
	private readonly workspace;
	constructor(page: IWorkbenchPage, workspace: IWorkspace);
	/** The page's folders, with the active editor's first. */
	offered(): Promise<string[]>;
	/** The wanted folder, or failing that the page's folder around it, or else the first that will do. */
	nearest(wanted: string | undefined): Promise<string | undefined>;
	private isUsable;
}
/** What the terminals of all pages and perspectives share. */
export declare class Terminals {
	/** The terminal views that exist, with the most recently used one last. */
	readonly running: Set<{
		readonly secondaryId: string | undefined;
	}>;
	/** The starting folders of the terminals that are being opened, by their secondary ids. */
	readonly startingFolders: Map<string | undefined, string>;
	get runningIds(): (string | undefined)[];
}
/** Goes to the terminal that was used last, or opens one in the active editor's folder. From inside one, it hides it. */
export declare class ShowTerminal {
	private readonly page;
	private readonly commands;
	private readonly terminals;
	private readonly folders;
	constructor(page: IWorkbenchPage, commands: ICommandService, terminals: Terminals, folders: StartingFolders);
	run(): Promise<void>;
}
/** Asks for the folder, if the page has several. */
export declare class NewTerminal {
	private readonly page;
	private readonly terminals;
	private readonly folders;
	constructor(page: IWorkbenchPage, terminals: Terminals, folders: StartingFolders);
	run(_args?: unknown, call?: CommandCall): Promise<void>;
}
/** In the folder that is selected, or that the selected file is in. */
export declare class OpenInTerminal {
	private readonly page;
	private readonly terminals;
	constructor(page: IWorkbenchPage, terminals: Terminals);
	run(): Promise<void>;
}
declare class Screen$1 extends Composite {
	private readonly preferences;
	private readonly cellChanged;
	readonly terminal: Terminal;
	private cell;
	private size;
	private readonly themeObserver;
	constructor(parent: Composite, preferences: IPreferenceStore, cellChanged: () => void);
	/** The width or height closest to `wanted` that holds whole cells, and is within `available` if one is. */
	snap(axis: keyof Point, wanted: number, available: number): number;
	private cellsThatFit;
	private attachToWindow;
	private restyle;
	private measure;
	private fit;
}
declare class KeysAndMenus {
	private readonly bars;
	private readonly menus;
	private readonly commands;
	private readonly errors;
	constructor(bars: IActionBars, menus: IContextMenus, commands: ICommandService, errors: IErrorContext);
	addTo({ terminal, element }: Screen$1, find: () => void): void;
	/** A page may not read the clipboard, but Edit > Paste in a text field sends it a paste event. */
	private pasteInto;
}
interface Grid {
	columns: number;
	rows: number;
}
interface Command {
	/** The absolute path of the executable. */
	file: string;
	args: readonly string[];
	/** Variables to add to the environment that a shell would get. `null` removes a variable. */
	env: Readonly<Record<string, string | null>>;
}
interface ShellRequest extends Grid {
	/** Empty for the user's usual shell. */
	program: string;
	folder: string | undefined;
	appName: string;
	/** Runs in place of a shell, and ends with all that it has started. */
	command?: Command;
}
interface ShellExit {
	/** The exit code. */
	code: number;
	/** The name of the signal that ended the process, if one did. */
	signal?: string;
}
interface RunOptions {
	started(pid: number): void;
	onOutput?(text: string): void;
	signal?: AbortSignal;
}
declare class Shells {
	private readonly backend;
	private readonly product;
	constructor(backend: IBackend, product: IProduct);
	/** The program that the shell is running, if there is one. Its name may be unknown, and is then empty. */
	runningProgram(pid: number): Promise<string | undefined>;
	currentFolder(pid: number): Promise<string | undefined>;
	/** Joins a terminal to a new shell, and settles when that has ended. */
	run(terminal: Terminal, launch: Pick<ShellRequest, "program" | "folder" | "command">, { started, onOutput, signal }: RunOptions): Promise<ShellExit>;
}
declare class Links {
	private readonly workspace;
	private readonly page;
	private readonly dialogs;
	private readonly notifications;
	constructor(workspace: IWorkspace, page: IWorkbenchPage, dialogs: IMessageDialogs, notifications: INotifications);
	/** @param folders gives the folders in which a relative path may start, the likeliest first */
	addTo({ terminal, element }: Screen$1, folders: () => Promise<string[]>): void;
	private locate;
	private open;
}
/** A program for {@link ProgramRunner} to run in a terminal. */
export interface Program extends Command {
	/**
	 * The name of the terminal's tab. A later program with the same title reuses the tab if it is
	 * free.
	 */
	title: string;
	/** The program's working directory. */
	folder: string;
	/** A line to show before the program's output. */
	echo?: string;
	/**
	 * Whether the terminal takes the focus. Use `focus` for a program that reads input. With `show`,
	 * the default, an active editor keeps the focus.
	 */
	presence?: "focus" | "show";
	/**
	 * Ends the program and everything that it has started when it aborts. Closing the tab does the
	 * same.
	 */
	signal?: AbortSignal;
	/** Is called with each piece of the program's output. */
	onOutput?(text: string): void;
}
/** A program that {@link ProgramRunner} has started. */
export interface RunningProgram {
	pid: number;
	/**
	 * Resolves when the program ends: to its exit code and signal, or to `undefined` if it was
	 * stopped.
	 */
	exit: Promise<ShellExit | undefined>;
	/** Shows the program's tab, also if the user has switched to another perspective. */
	reveal(): Promise<void>;
}
export declare class TerminalView implements ISizeProvider, ICloseGuard {
	private readonly parent;
	private readonly shells;
	private readonly page;
	private readonly dialogs;
	private readonly preferences;
	private readonly name;
	private readonly terminals;
	private readonly folders;
	readonly secondaryId: string | undefined;
	private readonly screen;
	/** Where its shells should start, if not in the page's first folder. */
	private readonly folder;
	/** Where its last shell did start. */
	private shellFolder;
	/** The shell's process id, while it runs. */
	private pid;
	/** The title of what runs in place of a shell. */
	private running;
	private programFolder;
	private find;
	private readonly reason;
	private readonly restart;
	private readonly notice;
	constructor(parent: Composite, shells: Shells, page: IWorkbenchPage, dialogs: IMessageDialogs, preferences: IPreferenceStore, secondary: ISecondaryId, name: INameable, layout: ILayoutHandler, bars: IActionBars, commands: ICommandService, saved: ISavedState, keysAndMenus: KeysAndMenus, links: Links, terminals: Terminals, folders: StartingFolders, lifetime: Lifetime);
	/** Whether `run` may be called. */
	get isFree(): boolean;
	/** Settles when the program has started. */
	run({ title, folder, echo, presence, signal, onOutput, file, args, env, }: Program): Promise<Omit<RunningProgram, "reveal">>;
	setFocus(): void;
	getSizeFlags(width: boolean): number;
	computePreferredSize(width: boolean, available: number, _across: number, wanted: number): number;
	saveState(memento: IMemento): void;
	mayClose(): Promise<boolean>;
	dispose(): void;
	private openFind;
	/** A shell of a page without folders counts too, since it is in no folder to speak of. */
	private get isInOnlyFolder();
	/** In a page of several folders, a shell's tab names its own. */
	private showTitle;
	/** The terminal's own folders come before the other folders of the page. */
	private foldersOfPaths;
	private start;
	private showNotice;
	/** The old shell's text stays, but not the modes that its programs left on. */
	private startAgain;
}
/**
 * The service that runs a program, without a shell, in a terminal of the page. Ask for it in a
 * constructor.
 */
export declare class ProgramRunner {
	private readonly page;
	constructor(page: IWorkbenchPage);
	/** Opens a terminal, and resolves once the program has started in it. */
	run(program: Program): Promise<RunningProgram>;
	private show;
}

export {};
