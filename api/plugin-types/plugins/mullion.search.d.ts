import { CommandCall, Composite, Disposable as Disposable$1, IActionBars, IBackend, ICommandService, IContextMenus, IDocuments, IErrorContext, IMemento, IMessageDialogs, INameable, INotifications, IProgressService, ISavedState, ISelectionHandler, ISharedImages, IWorkbenchPage, IWorkingSet, IWorkingSetManager, IWorkspace, Lifetime } from 'mullion';

export declare class FindInFiles {
	private readonly page;
	constructor(page: IWorkbenchPage);
	run(): Promise<void>;
}
export declare class ReplaceInFiles {
	private readonly page;
	constructor(page: IWorkbenchPage);
	run(): Promise<void>;
}
export declare class ReplaceAll {
	private readonly page;
	constructor(page: IWorkbenchPage);
	/** A query that the user has not seen in this run is only shown. */
	run(): Promise<void>;
}
interface Query {
	term: string;
	matchCase: boolean;
	wholeWord: boolean;
	regex: boolean;
	replacement: string;
	/** Globs and names as the user typed them, separated by commas. */
	include: string;
	exclude: string;
	/** Whether each matching line comes with its `text`. */
	withText?: boolean;
}
interface Extent {
	/** The most matches to report. */
	limit: number;
	/** Each file is reported once, with only the number of its matches. */
	countsOnly?: boolean;
}
interface Found {
	path: string;
	matches: number;
}
interface NamedText {
	path: string;
	text: string;
}
interface LineEdit {
	from: number;
	to: number;
	insert: string;
}
interface MatchingLine extends Found {
	line: number;
	/** Of the first match, from 1, in UTF-16 code units as editors count. */
	column: number;
	/** The text around the first match. */
	excerpt: string;
	/** The line as it is in the file. Of a very long one, only the part around the first match. */
	text?: string;
	/** Where the first match is in the excerpt. */
	highlight: [
		from: number,
		to: number
	];
	/** Just after the first match. */
	endLine: number;
	endColumn: number;
	/** The matches that show in the excerpt, with what would replace each. Only if the query has a replacement. */
	preview?: LineEdit[];
}
interface QueryFault {
	field: "term" | "include" | "exclude";
	/** The item of the field that is no valid glob. */
	glob?: string;
	message: string;
}
interface SearchOutcome {
	fault?: QueryFault;
	/** There are more matches than the limit. */
	limited?: boolean;
	/** How many files and folders could not be read. */
	unreadable?: number;
	/** The files that were left out, since the pattern took too long in them. */
	timedOut?: string[];
	/** The files that may match and are in a code page, which only the workbench can tell. They have not been searched. */
	inCodePage?: string[];
}
interface EditableLine extends MatchingLine {
	edits: LineEdit[];
}
interface Search<T extends Found> extends Extent {
	query: Query;
	/** The paths of a working set, to which the search is limited. */
	members?: readonly string[];
	signal: AbortSignal;
	onFound(found: T[]): void;
}
interface Outcome extends SearchOutcome {
	/** A sentence about each folder that could not be searched. */
	failures: string[];
}
interface CurrentMatches {
	texts: NamedText[];
	found: Map<string, EditableLine[]>;
}
declare class FileSearch {
	private readonly page;
	private readonly documents;
	private readonly workspace;
	private readonly backend;
	constructor(backend: IBackend, page: IWorkbenchPage, documents: IDocuments, workspace: IWorkspace);
	/** Searches all of the page's folders. */
	search<T extends Found>(search: Search<T>): Promise<Outcome>;
	/** Leaves out the files that their file systems cannot write. */
	writableAmong(paths: readonly string[]): Promise<string[]>;
	searchFiles(query: Query, paths: readonly string[]): Promise<CurrentMatches>;
	/** Fires when the text of a file changes in an editor. */
	onDidEditFile(listener: (path: string) => void): Disposable$1;
	private textsOf;
	/** Line ends are `\n`, as they are in an editor. */
	private read;
}
interface Request$1 extends Omit<Query, "term" | "replacement" | "withText"> {
	pattern: string;
	limit: number;
}
/** The search of the Search view, for scripts and agents. */
export declare class FindText {
	private readonly page;
	private readonly search;
	constructor(page: IWorkbenchPage, search: FileSearch);
	run({ pattern, limit, ...options }: Request$1, { signal }: CommandCall): Promise<{
		matches: {
			file: string;
			line: number;
			column: number;
			endLine: number;
			endColumn: number;
			text: string | undefined;
		}[];
		truncated: boolean;
		skippedFiles: number;
	}>;
}
interface QueryListener {
	/** The text of a field has changed, and more may follow. */
	typed(): void;
	/** Enter was pressed, or an option was toggled. */
	submitted(): void;
	/** The down arrow was pressed in a field. */
	movedDown(): void;
	replaceAll(): void;
}
declare class QueryForm {
	private readonly query;
	private readonly listener;
	readonly element: HTMLElement;
	private readonly fields;
	private readonly fault;
	/** @param query is kept up to date with what the form shows */
	constructor(query: Query, lifetime: Lifetime, listener: QueryListener);
	setFocus(): void;
	/** @param term the text that replaces the search term in the form */
	select(name: "term" | "replacement", term?: string): void;
	showFault(fault: QueryFault | undefined): void;
	private connect;
}
interface MatchingFile {
	readonly path: string;
	/** The file's folder, as the page labels it. */
	readonly location: string;
	readonly lines: MatchingLine[];
	matches: number;
}
type Dismissed = Map<string, MatchingLine[] | "all">;
declare class Results {
	private readonly labelOf;
	readonly query: Readonly<Query>;
	readonly dismissed: Dismissed;
	/** In the order of their paths. */
	files: MatchingFile[];
	/** It stopped at the limit, left out a file, or was cancelled. */
	isCut: boolean;
	/** It failed, as a whole or in one folder. */
	hasFailed: boolean;
	/** The number of matches in every file, where the list has stopped at its limit. Undefined until all are counted. */
	counts: Map<string, number> | undefined;
	/** Counts the changes of `files`. */
	revision: number;
	private readonly byPath;
	constructor(labelOf: (folder: string) => string, query: Readonly<Query>, dismissed?: Dismissed);
	get matches(): number;
	/** There may be matches that are not listed. */
	get isPartial(): boolean;
	has(path: string): boolean;
	linesIn(path: string): number;
	add(lines: readonly MatchingLine[]): void;
	/** After an edit, lines may have moved. One that reads like a dismissed one stays out, so that it is not replaced. */
	refreshFile(path: string, lines: readonly MatchingLine[]): void;
	dismiss(item: MatchingFile | MatchingLine): void;
	/** Takes lines out of the list and the counts, since their matches are gone. */
	remove(lines: readonly MatchingLine[]): void;
	setCounts(counts: readonly Found[]): void;
	/** The files and matches that Replace All is about: also those beyond the list, but none that were dismissed. */
	totals(): {
		paths: string[];
		matches: number;
	};
	summary(): string;
	private forget;
	private addUnlessDismissed;
	private addFile;
}
type Item = MatchingFile | MatchingLine;
interface ResultActions {
	replace(lines: readonly MatchingLine[]): unknown;
	dismiss(items: readonly Item[]): void;
}
declare class ResultsTree {
	private readonly page;
	private readonly images;
	private readonly selection;
	private readonly tree;
	private results;
	/** The user's own choices, by path, which later batches must not undo. */
	private readonly chosen;
	private expanded;
	private expandsFiles;
	private revision;
	private selected;
	constructor(parent: Composite, page: IWorkbenchPage, images: ISharedImages, selection: ISelectionHandler, bars: IActionBars, menus: IContextMenus, actions: ResultActions);
	/** Shows other results, or the same ones again after they have grown. */
	show(results: Results): Promise<void>;
	collapseAll(): Promise<void>;
	/** Takes the focus, if there is anything to move through. */
	enter(): void;
	/** The row that the keyboard goes on from, once these have gone. */
	private after;
	private rememberExpansion;
	private refresh;
	/** A selected line stands for its file. */
	private publishSelection;
	private labelOf;
	private open;
}
declare class ResultsTreeFactory {
	private readonly page;
	private readonly images;
	private readonly selection;
	private readonly bars;
	private readonly menus;
	constructor(page: IWorkbenchPage, images: ISharedImages, selection: ISelectionHandler, bars: IActionBars, menus: IContextMenus);
	create(parent: Composite, actions: ResultActions): ResultsTree;
}
declare class ReplaceRunner implements Disposable$1 {
	private readonly files;
	private readonly documents;
	private readonly dialogs;
	private readonly progress;
	private readonly notifications;
	private readonly commands;
	private readonly changed;
	private isBusy;
	private note;
	constructor(files: FileSearch, documents: IDocuments, dialogs: IMessageDialogs, progress: IProgressService, notifications: INotifications, commands: ICommandService);
	/** Fires when the results are out of date: for the chosen lines that were replaced, or without lines for any file. */
	onDidChangeFiles(listener: (lines: readonly MatchingLine[] | undefined) => void): Disposable$1;
	/** Replaces the matches on the chosen lines, or else all of them. */
	run(results: Results, chosen?: readonly MatchingLine[]): Promise<void>;
	dispose(): void;
	private confirmPartial;
	/**
	 * It is one step, which changes all of the files or none.
	 * @param lines undefined for all the matches that were counted
	 */
	private replace;
	private notifyOfSuccess;
	/** While the notice shows, it stops counting each document that is saved or closed. */
	private offerUndo;
	private notify;
}
interface SearchInput {
	page: IWorkbenchPage;
	query: Query;
	getWorkingSet(): IWorkingSet | undefined;
}
declare class SearchPanel implements Disposable$1 {
	private readonly input;
	private readonly files;
	private readonly replacer;
	private readonly nameable;
	private readonly errors;
	readonly form: QueryForm;
	private readonly status;
	private readonly tree;
	private running;
	/** The results of the last search that was begun. That search is over when `done` settles. */
	private latest;
	private readonly edited;
	private readonly delayedRefresh;
	private readonly delayedSearch;
	constructor(parent: Composite, input: SearchInput, files: FileSearch, replacer: ReplaceRunner, trees: ResultsTreeFactory, nameable: INameable, errors: IErrorContext, lifetime: Lifetime);
	/**
	 * The old results stay until there are new ones, or the search proves slow, so that typing does not flicker.
	 * @param wasTyped whether the user has typed in the form since the last search
	 */
	search(wasTyped?: boolean): void;
	/** Runs a search that is still waiting for a pause in typing, and then replaces all the matches. */
	replaceAll(): Promise<void>;
	dispose(): void;
	private run;
	private count;
	private refreshAfterPause;
	private refreshEdited;
	/** A list that is cut or still growing may hold only a part of a file's lines, so it merely loses those that were replaced. */
	private followReplaced;
	/** Brings the lines of files that are listed up to date with their texts. After a failure, they stay as they were. */
	private refreshFiles;
	private searchAfterPause;
	private cancel;
	private stop;
	private finish;
	private show;
	/** The description is never empty, because the form would jump whenever its line came or went. */
	private describe;
}
declare class SearchPanelFactory {
	private readonly files;
	private readonly replacer;
	private readonly trees;
	private readonly nameable;
	private readonly errors;
	private readonly lifetime;
	constructor(files: FileSearch, replacer: ReplaceRunner, trees: ResultsTreeFactory, nameable: INameable, errors: IErrorContext, lifetime: Lifetime);
	/** The panel ends with the view. */
	create(parent: Composite, input: SearchInput): SearchPanel;
}
export declare class SearchView {
	private readonly parent;
	private readonly commands;
	private readonly errors;
	private readonly panels;
	private readonly page;
	private readonly bars;
	private readonly query;
	private readonly filter;
	private readonly offer;
	private panel;
	private area;
	/** The working set as it was last searched, so that a change to another set starts no search. */
	private searched;
	constructor(parent: Composite, commands: ICommandService, errors: IErrorContext, panels: SearchPanelFactory, page: IWorkbenchPage, saved: ISavedState, sets: IWorkingSetManager, images: ISharedImages, bars: IActionBars, lifetime: Lifetime);
	setFocus(): void;
	select(field: "term" | "replacement", term?: string): void;
	replaceAll(): Promise<void>;
	saveState(memento: IMemento): void;
	private followFolders;
	private followWorkingSet;
	private offerToOpenFolder;
}

export {};
