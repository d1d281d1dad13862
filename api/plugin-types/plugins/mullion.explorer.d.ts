import { Composite, Emitter, FileKind, FileResource, FolderEntry, IAction, IActionBars, ICommandService, IContainer, IContextMenus, IContributionManager, IDecoratorManager, IEditorRegistry, IErrorContext, IInputDialogs, IMemento, IMessageDialogs, INameable, INotifications, IOperationHistory, IProgressService, ISavedState, ISelectionHandler, ISharedImages, IWorkbenchPage, IWorkingSet, IWorkingSetManager, IWorkspace, LabelEdit, Lifetime, TreeOptions, TreeViewer } from 'mullion';

declare class Entry implements FolderEntry {
	readonly folder: string;
	readonly path: string;
	readonly name: string;
	readonly kind: FileKind;
	readonly link: boolean;
	readonly fault: FolderEntry["fault"];
	private cachedResource;
	constructor(folder: string, path: string, { name, kind, link, fault }: FolderEntry);
	/** What other plugins see of it. */
	get resource(): FileResource;
	/** Where something goes that is dropped or pasted on it. */
	get destination(): string;
}
/** The files that were cut, copied or dragged. The Explorers of all windows share them. */
export declare class FileClipboard {
	readonly changed: Emitter<[
	]>;
	/** Those that were last cut or copied. */
	paths: ReadonlySet<string>;
	isCut: boolean;
	/** The rows being dragged. A drag's own data cannot be read until the drop, which is too late to choose the pointer. */
	dragged: readonly Entry[];
	set(paths: readonly string[], isCut: boolean): void;
}
export declare class Rename {
	private readonly page;
	constructor(page: IWorkbenchPage);
	run(): Promise<void>;
}
export declare class RevealActiveEditor {
	private readonly page;
	private readonly notifications;
	constructor(page: IWorkbenchPage, notifications: INotifications);
	run(): Promise<void>;
}
type Effect = "copy" | "move";
type DropHandler = (paths: readonly string[], folder: string, effect: Effect) => unknown;
declare class Listings {
	private readonly workspace;
	private readonly known;
	constructor(workspace: IWorkspace);
	/** What the folder holds now. */
	read(folder: string): Promise<readonly Entry[]>;
	/** What it held when it was last read, unless that has been forgotten. */
	recall(folder: string): Promise<readonly Entry[]>;
	forget(folder: string): void;
	forgetAll(): void;
	private load;
}
/**
 * The working set to which a view is limited, with a tool bar action that lets the user choose it.
 */
export declare class WorkingSetFilter {
	private readonly sets;
	name: string | undefined;
	private readonly changed;
	/** The action to add to the view's tool bar. It opens a menu of the working sets. */
	readonly action: IAction;
	/**
	 * @param anchor the element at whose top right corner the menu opens
	 * @param name the name of the set to begin with, or `undefined` for all files
	 * @param changed is called when the user chooses from the menu
	 */
	constructor(sets: IWorkingSetManager, images: ISharedImages, anchor: Element, name: string | undefined, changed: () => void);
	/** The chosen working set, or `undefined` if none is chosen or it has been deleted. */
	get current(): IWorkingSet | undefined;
	/**
	 * Returns the names in a folder that are in the set, or that lead to something in it. The result
	 * is `undefined` if everything in the folder should show.
	 */
	namesIn(folder: string): Set<string> | undefined;
	private choices;
}
type RowBehaviour = Pick<TreeOptions<Entry>, "getLabel" | "onOpen" | "onSelectionChange" | "onDragStart" | "getDropEffect" | "onDrop">;
declare class FileTree {
	readonly root: string;
	readonly listings: Listings;
	private readonly filter;
	readonly viewer: TreeViewer<Entry>;
	/** The viewer reloads everything under a folder. While this is above zero, folders that have not changed come from memory. */
	private partialRefreshes;
	/** The row in which a new name is being typed. */
	private draft;
	private refreshing;
	private revealing;
	constructor(parent: Composite, root: string, listings: Listings, filter: WorkingSetFilter, behaviour: RowBehaviour);
	/** Where a new or pasted file goes. */
	get destination(): string;
	refresh(): Promise<void>;
	/** Reads these folders again, if they show, and no others. */
	refreshFolders(folders: Iterable<string>): Promise<void>;
	/** False for a path that is elsewhere, gone, or filtered out. */
	reveal(path: string): Promise<boolean>;
	childrenOf(folder: string): Promise<readonly Entry[]>;
	/** Has the user type a name in a new row. Undefined if they cancel. */
	askForName(folder: string, kind: "file" | "folder", edit: LabelEdit): Promise<string | undefined>;
	private reload;
	/** The viewer abandons a load when a later one starts, so this waits for the reveals and refreshes that are under way. */
	private revealAfter;
	/** With nothing selected, actions are about the root, which has no row. */
	private clearSelectionOnBlankClick;
}
declare class FileTreeFactory {
	private readonly parent;
	private readonly lifetime;
	private readonly workspace;
	private readonly page;
	private readonly selection;
	private readonly notifications;
	private readonly decorators;
	private readonly images;
	private readonly clipboard;
	constructor(parent: Composite, lifetime: Lifetime, workspace: IWorkspace, page: IWorkbenchPage, selection: ISelectionHandler, notifications: INotifications, decorators: IDecoratorManager, images: ISharedImages, clipboard: FileClipboard);
	create(root: string, filter: WorkingSetFilter, drop: DropHandler): FileTree;
	private labelOf;
	private open;
	/** This catches up with changes inside links and node_modules, which the watcher does not see. */
	private refreshOnWindowFocus;
}
interface Move {
	from: string;
	to: string;
}
declare class MoveFollower {
	private readonly sets;
	constructor(sets: IWorkingSetManager);
	follow(moves: readonly Move[], files: FileTree): Promise<void>;
}
interface Removed {
	path: string;
	/** The path of its backup copy, or undefined if it was too large for one. */
	copy: string | undefined;
}
interface Batch {
	present: Set<string>;
	removed: Set<Removed>;
}
declare class BatchTrash {
	private readonly workspace;
	private readonly page;
	private readonly dialogs;
	private readonly notifications;
	constructor(workspace: IWorkspace, page: IWorkbenchPage, dialogs: IMessageDialogs, notifications: INotifications);
	remove(batch: Batch, files: FileTree): Promise<void>;
	restore(batch: Batch, files: FileTree): Promise<void>;
	/** Returns false if there is no trash and the user chooses to keep the file. */
	private discard;
}
declare class UndoRecorder {
	private readonly history;
	private readonly workspace;
	private readonly notifications;
	private readonly trash;
	private readonly follower;
	constructor(history: IOperationHistory, workspace: IWorkspace, notifications: INotifications, trash: BatchTrash, follower: MoveFollower);
	/** Records files that were created or copied. */
	recordCreation(label: string, paths: readonly string[], files: FileTree): void;
	recordRemoval(removed: readonly Removed[], files: FileTree): void;
	recordMoves(label: string, moves: readonly Move[], files: FileTree): void;
	/** Takes each move out of `pending`, makes the opposite move, and adds that to `reversed`. */
	private reverse;
	/** A file that has been deleted in the meantime must not block the rest of the history. */
	private moveIfPresent;
}
declare class FileDeleter {
	private readonly workspace;
	private readonly page;
	private readonly dialogs;
	private readonly progress;
	private readonly notifications;
	private readonly undo;
	constructor(workspace: IWorkspace, page: IWorkbenchPage, dialogs: IMessageDialogs, progress: IProgressService, notifications: INotifications, undo: UndoRecorder);
	/** Moves the selection to the trash. What the trash cannot take is deleted only after a second question. */
	deleteSelection(files: FileTree): Promise<void>;
	/** Adds what went to the trash to `removed`. Returns the entries for which there is no trash. */
	private remove;
}
declare class FileNamer {
	private readonly workspace;
	private readonly page;
	private readonly notifications;
	private readonly undo;
	private readonly follower;
	constructor(workspace: IWorkspace, page: IWorkbenchPage, notifications: INotifications, undo: UndoRecorder, follower: MoveFollower);
	create(kind: "file" | "folder", files: FileTree): Promise<void>;
	rename(files: FileTree): Promise<void>;
}
declare class ResourceActions {
	private readonly editors;
	private readonly commands;
	private readonly page;
	private readonly sets;
	private readonly dialogs;
	constructor(editors: IEditorRegistry, commands: ICommandService, page: IWorkbenchPage, sets: IWorkingSetManager, dialogs: IInputDialogs);
	openActions([first, ...others]: readonly FileResource[]): IAction[];
	workingSetActions(selection: readonly FileResource[]): IAction[];
}
declare class FileTransfer {
	private readonly workspace;
	private readonly progress;
	private readonly notifications;
	private readonly undo;
	private readonly follower;
	constructor(workspace: IWorkspace, progress: IProgressService, notifications: INotifications, undo: UndoRecorder, follower: MoveFollower);
	/**
	 * Copies or moves into a folder, and gives the paths that did not get there. Nothing is replaced:
	 * a copy takes a free name, and a move is refused.
	 */
	run(paths: readonly string[], folder: string, effect: Effect, files: FileTree): Promise<string[]>;
}
declare class Operations {
	private readonly workspace;
	private readonly clipboard;
	private readonly namer;
	private readonly deleter;
	private readonly fileTransfer;
	private readonly resourceActions;
	constructor(workspace: IWorkspace, clipboard: FileClipboard, namer: FileNamer, deleter: FileDeleter, fileTransfer: FileTransfer, resourceActions: ResourceActions);
	create(kind: "file" | "folder", files: FileTree): Promise<void>;
	rename(files: FileTree): Promise<void>;
	delete(files: FileTree): Promise<void>;
	cut(files: FileTree): void;
	copy(files: FileTree): void;
	paste(files: FileTree): Promise<void>;
	/** Returns the paths that failed, or that a cancellation left out. */
	transfer(paths: readonly string[], folder: string, effect: Effect, files: FileTree): Promise<string[]>;
	fillMenu(menu: IContributionManager, files: FileTree): void;
}
declare class LazyOperations {
	private readonly container;
	private readonly lifetime;
	constructor(container: IContainer, lifetime: Lifetime);
	/** Returns undefined if the view has been closed in the meantime. */
	load(): Promise<Operations | undefined>;
}
export declare class ExplorerView {
	private readonly parent;
	private readonly images;
	private readonly page;
	private readonly bars;
	private readonly nameable;
	private readonly commands;
	private readonly errors;
	private readonly operations;
	private readonly files;
	private readonly filter;
	private readonly restored;
	private scrollTop;
	private isLinked;
	/** The file that Link with Editor revealed last. */
	private followed;
	constructor(parent: Composite, images: ISharedImages, page: IWorkbenchPage, bars: IActionBars, nameable: INameable, commands: ICommandService, errors: IErrorContext, operations: LazyOperations, trees: FileTreeFactory, sets: IWorkingSetManager, menus: IContextMenus, lifetime: Lifetime, saved: ISavedState);
	setFocus(): void;
	saveState(memento: IMemento): void;
	/** Has the user type a new name for what is selected. */
	rename(): Promise<void>;
	/** False if the editor's file is not one of the tree's. */
	revealActiveEditor(): Promise<boolean>;
	/** It leaves the selection alone while the user is in the tree, and does not unfold the depths of node_modules. */
	private followEditor;
	private operate;
	private restore;
	private addActions;
	private describe;
	private refresh;
	private offerToOpenFolder;
}
/** Replaces each line break in a file's name with `↵`, so that the name fits in a single row. */
export declare const inOneLine: (name: string) => string;

export {};
