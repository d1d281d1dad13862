import { IBackend, ICommandService, INotifications, IProgressService, ISharedImages, IWorkbenchPage, IWorkbenchPartReference, IWorkspace, Lifetime, QuickPickItem } from 'mullion';

interface Choice extends QuickPickItem {
	/** Called once the picker has closed, and the focus is back. */
	accept(): Promise<void>;
}
declare class EditorHistory {
	private readonly page;
	private closed;
	constructor(page: IWorkbenchPage, lifetime: Lifetime);
	/** The last used first. Of those that were never active, the last opened first. */
	getOpen(): IWorkbenchPartReference[];
	/** The files that were open and are not now, the last closed first. */
	getClosed(): string[];
	private rememberClosed;
}
interface Match {
	/** Higher is better. */
	score: number;
	/** Of the matched letters, in no order. */
	positions: number[];
}
interface FileQuery {
	words: string[];
	/** What a path must hold letter for letter: the part that another reading takes for a position. */
	verbatim?: string;
	line?: number;
	column?: number;
}
interface FileMatch extends Match {
	/** The reading that matched. */
	query: FileQuery;
}
interface FoundFile extends FileMatch {
	/** From the folder, with forward slashes. */
	path: string;
	/** The path as it is shown and matched. */
	text: string;
}
type FindFiles = (queries: FileQuery[], limit: number) => Promise<FoundFile[]>;
declare class FolderFiles {
	private readonly backend;
	private readonly page;
	private readonly workspace;
	private readonly progress;
	private readonly notifications;
	constructor(backend: IBackend, page: IWorkbenchPage, workspace: IWorkspace, progress: IProgressService, notifications: INotifications);
	/** Each folder is listed once until `closed` aborts, and again if the backend's process has died since. */
	open(closed: AbortSignal): FindFiles;
	private indexOf;
	/** What cannot be read below the folder is left out. */
	private walk;
}
/** What is remembered from one opening of the picker to the next. */
export declare class PickerMemory {
	/** The keys of the commands that were run, the last first. */
	recentCommands: string[];
	/** What had the focus before the picker that is open now. */
	open: {
		focused: HTMLElement | null;
	} | undefined;
	private readonly histories;
	historyOf(page: IWorkbenchPage, lifetime: Lifetime): EditorHistory;
}
declare class FileChoices {
	private readonly findFiles;
	private readonly page;
	private readonly workspace;
	private readonly images;
	private readonly inUse;
	constructor(history: EditorHistory, findFiles: FindFiles, page: IWorkbenchPage, workspace: IWorkspace, images: ISharedImages);
	find(typed: string): Promise<Choice[]>;
	private targetsInUse;
	private textOf;
	private choiceOf;
	private open;
}
declare class FileChoicesFactory {
	private readonly memory;
	private readonly lifetime;
	private readonly files;
	private readonly page;
	private readonly workspace;
	private readonly images;
	constructor(memory: PickerMemory, lifetime: Lifetime, files: FolderFiles, page: IWorkbenchPage, workspace: IWorkspace, images: ISharedImages);
	/** @param closed ends the listing of the folders */
	create(closed: AbortSignal): FileChoices;
}
declare class Picker {
	private readonly page;
	private readonly commands;
	private readonly memory;
	private readonly fileChoices;
	constructor(page: IWorkbenchPage, commands: ICommandService, memory: PickerMemory, fileChoices: FileChoicesFactory);
	show(title: string, text: string): Promise<void>;
	/** The active part may be in a detached window, and commands must then act there. */
	private focusedWindow;
}
export declare class QuickOpen {
	private readonly picker;
	constructor(picker: Picker);
	run(): Promise<void>;
}
export declare class CommandPalette {
	private readonly picker;
	constructor(picker: Picker);
	run(): Promise<void>;
}
export declare class GoToSymbol {
	private readonly picker;
	constructor(picker: Picker);
	run(): Promise<void>;
}

export {};
