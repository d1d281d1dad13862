import { Composite, Disposable as Disposable$1, Emitter, FileAbilities, FileKind, FileResource, FolderEntry, IAction, IActionBars, ICommandService, IContainer, IContextMenus, IContributionManager, IDecoratorManager, IEditorRegistry, IErrorContext, IInputDialogs, IMemento, IMessageDialogs, INameable, INotifications, IOperationHistory, IProgressService, ISavedState, ISelectionHandler, ISharedImages, IWorkbenchPage, IWorkingSet, IWorkingSetManager, IWorkspace, LabelEdit, Lifetime, TreeOptions, TreeViewer } from 'mullion';

interface Place {
	top: string;
	folder: string;
}
declare class Entry implements FolderEntry, Place {
	readonly top: string;
	readonly folder: string;
	readonly path: string;
	readonly name: string;
	readonly kind: FileKind;
	readonly link: boolean;
	readonly fault: FolderEntry["fault"];
	private cachedResource;
	/** @param top the page's folder under which the row is */
	constructor(top: string, folder: string, path: string, { name, kind, link, fault }: FolderEntry);
	get key(): string;
	/** Whether it is the row of one of the page's folders. */
	get isTop(): boolean;
	/** What other plugins see of it. */
	get resource(): FileResource;
	/** Where something goes that is dropped or pasted on it. */
	get destination(): Place;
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
declare class Abilities {
	private readonly workspace;
	readonly changed: Emitter<[
	]>;
	private readonly known;
	constructor(workspace: IWorkspace);
	/** What can be done with all of the paths. A file system that fails offers nothing. */
	of(paths: readonly string[]): Promise<FileAbilities>;
	/** The last answer. Until there is one, it goes by whether the folder above is read-only. */
	guess(path: string): FileAbilities;
	private ask;
}
declare class FirstListings {
	private readonly height;
	private readonly waiting;
	private readonly skipped;
	private filled;
	/** @param height how far down the tree may be on screen, in pixels */
	constructor(folders: readonly string[], height: number);
	/** A folder is skipped only the first time. It is listed again when the watching of it begins. */
	list(folder: string, read: () => Promise<readonly Entry[]>): Promise<readonly Entry[]>;
	/** From now on the folder is not skipped, even if it has been collapsed so far. */
	release(folder: string): void;
	isSkipped(folder: string): boolean;
}
declare class Listings {
	private readonly workspace;
	private readonly top;
	/** A folder that has expired keeps its key, so that its stamp still counts. */
	private readonly known;
	private readonly outcomes;
	private readings;
	constructor(workspace: IWorkspace, top: string);
	/** What the folder holds now. */
	read(folder: string): Promise<readonly Entry[]>;
	/** What it held when it was last read, unless that has been forgotten. */
	recall(folder: string): Promise<readonly Entry[]>;
	/** The entries from the last reading that has ended, however old. It has none if it failed. */
	last(folder: string): readonly Entry[] | undefined;
	/** The folders whose last reading has failed. */
	failures(): {
		folder: string;
		error: unknown;
	}[];
	/** The root of an archive takes all the folders in it along, since they change together. */
	forget(folder: string): void;
	/** Nothing is recalled any more. Unlike `forgetAll`, it spares reading a large folder that has not changed. */
	expire(): void;
	forgetAll(): void;
	private load;
	/** Only the disk's times are relied on: that of the folder, or of the archive that holds it. */
	private stampOf;
}
declare class TopFolder {
	readonly path: string;
	private readonly workspace;
	readonly listings: Listings;
	/** Its row, which shows only if the page has several folders. */
	readonly entry: Entry;
	isMissing: boolean;
	/** The folders whose listings are overdue. Each promise resolves when the listing shows. */
	readonly late: Map<string, Promise<void>>;
	constructor(path: string, workspace: IWorkspace);
	/** The key of the row under which a folder's entries show. For the root of an archive, that is the file's. */
	keyOfFolder(folder: string): string;
	/** The paths of the rows that lead to a path, also through archives. Undefined if it is not under this folder. */
	pathsDownTo(path: string): string[] | undefined;
	/**
	 * Gives a reading's entries, or those from before if it is slow.
	 * @param show is called when a slow reading has ended
	 */
	promptly(folder: string, reading: Promise<readonly Entry[]>, show: () => Promise<void>): Promise<readonly Entry[]>;
	/** Whether the folder has nothing to show yet because its listing is overdue. */
	isLoading(folder: string): boolean;
	/** A collapsed folder is not listed, and must still say that it is missing. */
	checkPresence(): Promise<void>;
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
	private readonly workspace;
	private readonly filter;
	private readonly firstListings;
	readonly viewer: TreeViewer<Entry>;
	readonly abilities: Abilities;
	/** Fires when a folder's listing has come, has failed or is overdue. */
	readonly listed: Emitter<[
	]>;
	/** Fires when {@link offers} has changed. */
	readonly offersChanged: Emitter<[
	]>;
	/** What can be made at the destination, as far as is known. */
	offers: FileAbilities;
	private firstSelected;
	private folders;
	private readonly revealer;
	/** The viewer reloads everything under a folder. While this is above zero, folders that have not changed come from memory. */
	private partialRefreshes;
	/** The row in which a new name is being typed. */
	private draft;
	constructor(parent: Composite, workspace: IWorkspace, filter: WorkingSetFilter, firstListings: FirstListings, behaviour: RowBehaviour);
	/** The page's folders, in their order. */
	get tops(): readonly TopFolder[];
	/** The page's folder, if it has exactly one. */
	get sole(): TopFolder | undefined;
	/** Where a new or pasted file goes. */
	get destination(): Place | undefined;
	topAt(path: string): TopFolder | undefined;
	/** The innermost of the page's folders under which the path has a row. */
	topHolding(path: string): TopFolder | undefined;
	/** The folder whose entries show under a row: its own, or the root of an archive. */
	contentOf({ kind, name, path }: Entry): string | undefined;
	/** Whether the row of the page's folder says that it is missing. */
	isMissing(top: string): boolean;
	/** What is known of a folder's abilities, without waiting. */
	guessAbilities(place: Place | undefined): FileAbilities;
	abilitiesIn({ top, folder }: Place): Promise<FileAbilities>;
	/**
	 * Takes the page's folders. What is known and expanded under those that stay is kept.
	 * @param expanded the keys to expand. By default, the rows of the folders that are new are added.
	 */
	setFolders(paths: readonly string[], expanded?: readonly string[]): Promise<void>;
	refresh(): Promise<void>;
	/** Reads all that shows under one of the page's folders again. */
	refreshTop(top: TopFolder): Promise<void>;
	/** Reads these folders again, if they show, and no others. */
	refreshFolders(folders: Iterable<string>, tops?: readonly TopFolder[]): Promise<void>;
	/**
	 * False for a path that is elsewhere, gone, or filtered out.
	 * @param under the page's folder to look under first. By default, it is that of the selection.
	 */
	reveal(path: string, under?: string | undefined): Promise<boolean>;
	/** The rows in a folder. */
	childrenOf({ top: topPath, folder }: Place): Promise<readonly Entry[]>;
	/** Has the user type a name in a new row. Undefined if they cancel. */
	askForName({ top, folder }: Place, kind: "file" | "folder", edit: LabelEdit): Promise<string | undefined>;
	private updateOffers;
	private rowsUnder;
	/** A slow folder must not hold up the others. A single folder on the disk has no others. */
	private read;
	private reload;
	private fromMemory;
	/** With nothing selected, actions are about the page's first folder. */
	private clearSelectionOnBlankClick;
}
type Effect = "copy" | "move";
interface DropHandlers {
	transfer(paths: readonly string[], place: Place, effect: Effect): unknown;
	/** Puts folders of the page where another is, or last. */
	reorder(folders: readonly string[], target: string | undefined): unknown;
	/** Takes what comes from the system and is dropped on no row. */
	receive(paths: readonly string[]): unknown;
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
	/** @param scrollTop where the tree will be scrolled to at first */
	create(filter: WorkingSetFilter, drops: DropHandlers, scrollTop: number): FileTree;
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
	updateWorkingSets(moves: readonly Move[]): Promise<void>;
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
	run(paths: readonly string[], { top, folder }: Place, effect: Effect, files: FileTree): Promise<string[]>;
}
declare class DroppedFolders {
	private readonly workspace;
	private readonly page;
	private readonly dialogs;
	private readonly transfer;
	constructor(workspace: IWorkspace, page: IWorkbenchPage, dialogs: IMessageDialogs, transfer: FileTransfer);
	/** Folders join the page. Files are copied into a page's only folder, and otherwise opened. */
	receive(paths: readonly string[], files: FileTree): Promise<void>;
	private ask;
}
declare class FileDeleter {
	private readonly workspace;
	private readonly page;
	private readonly dialogs;
	private readonly progress;
	private readonly notifications;
	private readonly undo;
	constructor(workspace: IWorkspace, page: IWorkbenchPage, dialogs: IMessageDialogs, progress: IProgressService, notifications: INotifications, undo: UndoRecorder);
	/**
	 * Moves files to the trash. What the trash cannot take is deleted only after a second question.
	 * Only the disk has a trash, so for anything else the first question says that the deletion is permanent.
	 */
	delete(selection: readonly Entry[], files: FileTree): Promise<void>;
	/** Adds what went to the trash to `removed`. Returns the entries for which there is no trash. */
	private remove;
}
declare class FolderActions {
	private readonly page;
	private readonly commands;
	private readonly dialogs;
	constructor(page: IWorkbenchPage, commands: ICommandService, dialogs: IMessageDialogs);
	/** The menu's items for the rows of the page's folders, or for the blank area. */
	actionsFor(files: FileTree): IAction[];
	/** Moves the selected folders up or down by one place. */
	step(step: 1 | -1, files: FileTree): Promise<void>;
	/** Folders that come from above go below the target, and the others above it. Without one, they go last. */
	reorder(folders: readonly string[], target: string | undefined, files: FileTree): Promise<void>;
	/** What the Delete key does on the rows of the page's folders. */
	removeAfterAsking(files: FileTree): Promise<void>;
	private remove;
	private neighbourOf;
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
type Runner = Record<"cut" | "copy" | "paste" | "rename" | "delete", (files: FileTree) => unknown> & {
	create(kind: "file" | "folder", files: FileTree): unknown;
};
declare class FileMenu {
	private readonly workspace;
	private readonly clipboard;
	private readonly resourceActions;
	private readonly folderActions;
	constructor(workspace: IWorkspace, clipboard: FileClipboard, resourceActions: ResourceActions, folderActions: FolderActions);
	fill(menu: IContributionManager, files: FileTree, run: Runner): Promise<void>;
	private fileActions;
}
declare class FileNamer {
	private readonly workspace;
	private readonly page;
	private readonly notifications;
	private readonly undo;
	private readonly follower;
	constructor(workspace: IWorkspace, page: IWorkbenchPage, notifications: INotifications, undo: UndoRecorder, follower: MoveFollower);
	create(kind: "file" | "folder", place: Place, files: FileTree): Promise<void>;
	rename(entry: Entry, files: FileTree): Promise<void>;
}
declare class Operations {
	private readonly clipboard;
	private readonly namer;
	private readonly deleter;
	private readonly fileTransfer;
	private readonly menu;
	readonly folders: FolderActions;
	readonly dropped: DroppedFolders;
	constructor(clipboard: FileClipboard, namer: FileNamer, deleter: FileDeleter, fileTransfer: FileTransfer, menu: FileMenu, folders: FolderActions, dropped: DroppedFolders);
	create(kind: "file" | "folder", files: FileTree): Promise<void>;
	rename(files: FileTree): Promise<void>;
	delete(files: FileTree): Promise<void>;
	cut(files: FileTree): Promise<void>;
	copy(files: FileTree): void;
	paste(files: FileTree): Promise<void>;
	/** The effect of a drop is a guess if the file system has been slow. What cannot be moved is copied. */
	drop(paths: readonly string[], place: Place, effect: Effect, files: FileTree): Promise<void>;
	fillMenu(menu: IContributionManager, files: FileTree): Promise<void>;
}
declare class LazyOperations {
	private readonly container;
	private readonly lifetime;
	constructor(container: IContainer, lifetime: Lifetime);
	/** Returns undefined if the view has been closed in the meantime. */
	load(): Promise<Operations | undefined>;
}
interface ActionTarget {
	filter: IAction;
	operate(action: (operations: Operations) => unknown): unknown;
	isLinked(): boolean;
	toggleLink(): unknown;
	collapse(): unknown;
	refresh(): unknown;
}
declare class ViewActions {
	private readonly bars;
	private readonly images;
	constructor(bars: IActionBars, images: ISharedImages);
	/** Disposing the results takes them away again. */
	add(files: FileTree, view: ActionTarget): Disposable$1[];
}
export declare class ExplorerView {
	private readonly parent;
	private readonly page;
	private readonly nameable;
	private readonly commands;
	private readonly errors;
	private readonly notifications;
	private readonly operations;
	private readonly actions;
	private readonly files;
	private readonly filter;
	private readonly watches;
	private readonly notes;
	private readonly heading;
	private readonly offer;
	private readonly restored;
	/** The tool bar, the view's menu and the handlers, which a page without folders does not have. */
	private shownActions;
	private scrollTop;
	private isLinked;
	/** The file that Link with Editor revealed last. */
	private followed;
	constructor(parent: Composite, page: IWorkbenchPage, nameable: INameable, commands: ICommandService, errors: IErrorContext, notifications: INotifications, operations: LazyOperations, actions: ViewActions, images: ISharedImages, workspace: IWorkspace, trees: FileTreeFactory, sets: IWorkingSetManager, menus: IContextMenus, lifetime: Lifetime, saved: ISavedState);
	setFocus(): void;
	saveState(memento: IMemento): void;
	/** Has the user type a new name for what is selected. */
	rename(): Promise<void>;
	/** False if the editor's file is not one of the tree's. */
	revealActiveEditor(): Promise<boolean>;
	/** It leaves the selection alone while the user is in the tree, and does not unfold the depths of node_modules. */
	private followEditor;
	private hasFocus;
	private operate;
	/** The keys are handled only on the tree, since in a text field they have other meanings. */
	private press;
	/** The heading and the empty view take what the tree's blank area takes. */
	private takeDropsBesideTree;
	private restore;
	/** Shows the page's folders as they are now: none, one under a heading, or several as rows. */
	private showFolders;
	private addActions;
	private describe;
	private refresh;
	private offerToOpenFolder;
}
/** Replaces each line break in a file's name with `↵`, so that the name fits in a single row. */
export declare const inOneLine: (name: string) => string;

export {};
