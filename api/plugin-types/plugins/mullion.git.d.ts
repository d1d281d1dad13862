import { Extension } from '@codemirror/state';
import { CommandCall, Composite, Decoration, Disposable as Disposable$1, Emitter, IAction, IActionBars, IBackend, ICommandService, IContainer, IContextKeys, IContextMenus, IDecorator, IDocuments, IEditorInput, IFileDialogs, IFileSystem, IFolderTrust, IInputDialogs, IMemento, IMessageDialogs, INameable, INotifications, IPreferenceStore, IProgressService, ISavedState, ISelectionHandler, ISharedImages, IStatusBar, IStorage, ITextDocument, IViewBadges, IWorkbenchPage, IWorkbenchWindow, IWorkspace, Lifetime, OpenEditorOptions, QuickPickItem, Token } from 'mullion';
import { ComparedInput, Difference, Sides } from 'plugin:mullion.compare';

declare class Draft {
	private readonly storage;
	readonly changed: Emitter<[
	]>;
	readonly loaded: Promise<void>;
	amends: boolean;
	/** Undefined while the template stands in its place. */
	private typed;
	private template;
	private readonly key;
	private waiting;
	private written;
	constructor(root: string, storage: IStorage);
	/** What the box shows. */
	get text(): string;
	/** The text, or nothing while that is blank or says no more than the template. */
	get message(): string;
	/** It never replaces a message. */
	setTemplate(template: string): void;
	setAmends(amends: boolean): void;
	/**
	 * Settles when it is stored. One write is under way at a time, and takes the latest text.
	 * @param text undefined goes back to the template
	 */
	set(text: string | undefined, amends?: boolean): Promise<void>;
}
interface Installation {
	file: string;
	env: Record<string, string>;
}
interface GitRequest {
	git: Installation;
	/** Without one, it runs in the user's home. */
	folder: string | undefined;
	args: readonly string[];
	input?: Uint8Array;
}
interface Outcome {
	/** Not 0 also when a signal has ended it. */
	code: number;
	output: Uint8Array;
	/** The output was longer than `LARGEST_OUTPUT`, and git was stopped there. */
	isCut: boolean;
	/** The end of what it said on its error stream, without its progress. */
	words: string;
}
interface Backup {
	id: string;
	time: number;
	paths: string[];
}
interface ReadOptions {
	input?: Uint8Array;
	signal?: AbortSignal;
}
type Git = (args: readonly string[], options?: ReadOptions) => Promise<Outcome>;
interface Operation {
	/** It takes `--continue` and `--abort`, and all but a merge take `--skip`. */
	command: "rebase" | "am" | "merge" | "cherry-pick" | "revert";
	label: string;
	/** Differs from one stop of an operation to the next. */
	stop?: string;
	/** The branch that is being rebased, while HEAD is detached. */
	branch?: string;
	/** What git proposes as the message, while a commit waits to be made. */
	message?: string;
	/** In a sequence of cherry-picks or reverts where no commit waits: what became of the one that it stopped at. */
	between?: "committed" | "not applied";
}
interface Stash {
	id: string;
	subject: string;
}
type Group = "conflicted" | "staged" | "unstaged" | "untracked";
interface Change {
	group: Group;
	/** From the top of the work tree, with `/`. */
	path: string;
	/** The path before a rename or a copy. */
	from?: string;
	/** Git's letter, or for a conflict its two. */
	code: string;
	/** A `repository` is a submodule, or one that merely lies in the work tree. */
	kind: "file" | "link" | "repository";
	/** The id of what the index has. */
	blob?: string;
}
interface Status {
	/** Undefined before the first commit. */
	head?: string;
	/** Undefined on a detached HEAD. */
	branch?: string;
	upstream?: string;
	/** Undefined without an upstream, or when that is gone. */
	distance?: {
		ahead: number;
		behind: number;
	};
	changes: Record<Group, Change[]>;
	/** Files, and folders that are ignored whole. */
	ignored: Set<string>;
	/** There are more changes than `MAX_CHANGES`. */
	isCut: boolean;
}
declare class Template implements Disposable$1 {
	private readonly root;
	private readonly git;
	private readonly workspace;
	private readonly changed;
	/** Without its comments. Empty if there is none. */
	text: string;
	/** Why it could not be read. */
	failure: string | undefined;
	private watched;
	private isDisposed;
	/** @param changed the file may have changed, and is due to be read again */
	constructor(root: string, git: Git, workspace: Pick<IWorkspace, "readText" | "watchFile">, changed: () => void);
	/** It never rejects: see `failure`. */
	read(): Promise<void>;
	dispose(): void;
	private watch;
}
interface Location$1 {
	/** The top of the work tree, as the user's own paths spell it. */
	root: string;
	gitDir: string;
	/** The git folder that all of its work trees share. */
	commonDir: string;
	/** The folder whose trust lets git run here. */
	trusted: string;
}
declare class Repository implements Disposable$1 {
	readonly location: Location$1;
	readonly git: Git;
	readonly draft: Draft;
	private readonly workspace;
	readonly changed: Emitter<[
	]>;
	/** Fires after `changed` when a branch, a tag or HEAD may have moved. */
	readonly refsChanged: Emitter<[
	]>;
	readonly root: string;
	readonly template: Template;
	status: Status;
	operation: Operation | undefined;
	stashes: Stash[];
	/** How many files have changed. One that is staged in part counts once. */
	changeCount: number;
	/** False where the user's configuration hides them. */
	showsUntracked: boolean;
	/** Why the last refresh failed. */
	failure: string | undefined;
	private readonly watches;
	private areRefsStale;
	private isTemplateStale;
	private running;
	private waiting;
	private readonly delayedRefresh;
	private lastRefresh;
	private queue;
	private isDisposed;
	constructor(location: Location$1, git: Git, draft: Draft, workspace: IWorkspace);
	/** The branch, or else the commit. */
	get headName(): string;
	/** The file's path as git writes it: from the root, with forward slashes. */
	pathOf(file: string): string;
	fileOf(path: string): string;
	/** Settles when the state has been read again, starting after this call. It never rejects: see `failure`. */
	refresh(withRefs?: boolean): Promise<void>;
	/** A refresh that also reads the commit template again. */
	refreshTemplate(): Promise<void>;
	/** Changes take turns, since each needs the index. Each ends with a refresh. */
	inTurn<T>(work: () => Promise<T>): Promise<T>;
	/** Settles when the changes under way are made, and the state is as the disk has it. */
	settle(): Promise<void>;
	dispose(): void;
	private followFiles;
	private followGitFolder;
	private refreshSoon;
	/** Under a steady stream of changes, git runs for half of the time at most. */
	private refreshDelay;
	private readState;
}
type LookupResult = {
	state: "looking" | "none" | "untrusted";
} | {
	state: "failed";
	message: string;
} | {
	state: "ready";
	repository: Repository;
};
declare class RepositoryLookup implements Disposable$1 {
	readonly folder: string;
	private readonly find;
	private readonly found;
	/** Fires when the result is different, or its repository has changed. */
	readonly changed: Emitter<[
	]>;
	readonly holders: Set<AbortSignal>;
	finding: LookupResult;
	/** Settles when the latest call of `look` has its result. */
	looked: Promise<void>;
	private following;
	constructor(folder: string, find: (folder: string) => Promise<LookupResult>, found: () => void);
	get repository(): Repository | undefined;
	look(): Promise<void>;
	dispose(): void;
}
/** The work trees that pages and editors show. */
export declare abstract class IRepositories {
	/** Fires when a repository has changed, or has been opened or closed. */
	abstract readonly changed: Emitter;
	/** Git's backend. A class in the compare editor's site that asked for `IBackend` would get the compare plugin's. */
	abstract readonly backend: IBackend;
	/** Looks for the folder's repository, and keeps it open until the last holder's signal aborts. */
	abstract hold(folder: string, holder: AbortSignal): RepositoryLookup;
	/** The innermost open repository that contains the file. */
	abstract containing(file: string): Repository | undefined;
	/** The open repository whose work tree begins at this folder. */
	abstract at(root: string): Repository | undefined;
	/** Where many repositories wait to be opened, this one goes first. */
	abstract favour(root: string): void;
	/** Reads a work tree without opening it. Every call fails unless the folder `trusted` is trusted. */
	abstract reader(root: string, trusted: string): Git;
	/** @throws if git is not installed, with advice on what to do */
	abstract installation(): Promise<Installation>;
	/** Looks for the repository of each held folder again, and refreshes the open ones. */
	abstract lookAgain(): Promise<void>;
}
export declare class Repositories implements IRepositories {
	readonly backend: IBackend;
	private readonly workspace;
	private readonly trust;
	private readonly storage;
	private readonly preferences;
	readonly changed: Emitter<[
	]>;
	private readonly lookups;
	/** By their roots. */
	private readonly opening;
	private readonly open;
	private readonly turns;
	private located;
	private runningLookups;
	constructor(backend: IBackend, workspace: IWorkspace, trust: IFolderTrust, storage: IStorage, preferences: IPreferenceStore, documents: IDocuments);
	hold(folder: string, holder: AbortSignal): RepositoryLookup;
	containing(file: string): Repository | undefined;
	at(root: string): Repository | undefined;
	favour(root: string): void;
	reader(root: string, trusted: string): Git;
	installation(): Promise<Installation>;
	lookAgain(): Promise<void>;
	private add;
	/** It runs nothing before the folder is trusted. */
	private find;
	/** A work tree is opened once, also for two of its subfolders that are trusted separately. */
	private share;
	private forget;
	private openAt;
	private closeUnheld;
}
declare class InteractiveGit {
	private readonly repositories;
	private readonly progress;
	private readonly dialogs;
	private readonly inputs;
	constructor(repositories: IRepositories, progress: IProgressService, dialogs: IMessageDialogs, inputs: IInputDialogs);
	run(label: string, request: Omit<GitRequest, "git">, trustedFolder?: string): Promise<Outcome>;
	/** Git and ssh ask for a yes or a user name in English, whatever the language. Any other answer is treated as a secret. */
	private ask;
}
declare class ListedRepository implements Disposable$1 {
	readonly root: string;
	readonly folder: string;
	readonly lookup: RepositoryLookup;
	private readonly holding;
	private readonly listeners;
	/** @param folder the one that the user is asked to trust */
	constructor(root: string, folder: string, repositories: IRepositories, workspace: IWorkspace, changed: (listed: ListedRepository) => void);
	/** Its `.git` has gone, or a nearer one has come. */
	get isOutdated(): boolean;
	get state(): LookupResult["state"];
	get repository(): Repository | undefined;
	/** Why it could not be opened, or why its last refresh failed. */
	get failure(): string | undefined;
	dispose(): void;
}
declare class FolderRepositories implements Disposable$1 {
	readonly folder: string;
	private readonly repositories;
	private readonly workspace;
	private readonly changed;
	/** The folder's own first, and then the others by their paths. */
	listed: readonly ListedRepository[];
	/** The root of the work tree that the folder lies in. */
	ownRoot: string | undefined;
	exists: boolean;
	hasSearched: boolean;
	/** The folder holds more repositories than a search takes. */
	isCut: boolean;
	/** Settles when the latest call of `search` has its result. */
	searched: Promise<void>;
	private below;
	/** The roots that the user has come upon. A search may not reach them. */
	private readonly included;
	private waiting;
	private readonly delayedSearch;
	private readonly watch;
	private isDisposed;
	/** @param changed is given the repository that has changed, or nothing if the list has */
	constructor(folder: string, repositories: IRepositories, workspace: IWorkspace, changed: (listed?: ListedRepository) => void);
	search(): Promise<void>;
	/** Lists a work tree for as long as it exists. */
	include(root: string): void;
	dispose(): void;
	private read;
	/** Returns whether the list is different now. */
	private updateList;
	private add;
	private follow;
	private touchesRoot;
	private isFolder;
}
declare class PageRepositories implements Disposable$1 {
	private readonly page;
	private readonly repositories;
	private readonly workspace;
	/** Fires when the list or any repository in it has changed. */
	readonly changed: Emitter<[
	]>;
	/** Fires when the list, the choice or the current repository has changed. */
	readonly currentChanged: Emitter<[
	]>;
	/** In the order of the folders, with each work tree once. */
	all: readonly ListedRepository[];
	current: ListedRepository | undefined;
	/** The page's folders that are on the disk. */
	folders: readonly FolderRepositories[];
	private names;
	/** The root of the repository that stays the current one, whatever else is found. */
	private kept;
	/** The user has chosen the kept repository, or has gone to one of its files. */
	private isMeant;
	private following;
	/** Counts the choices, so that a slow one cannot undo a later one. */
	private choices;
	private readonly listener;
	constructor(page: IWorkbenchPage, repositories: IRepositories, workspace: IWorkspace);
	get hasSeveral(): boolean;
	get hasSearched(): boolean;
	/** Whether a command may take the current repository without asking. One that holds all the others is clear too. */
	get isClear(): boolean;
	nameOf(root: string): string;
	/** Makes a work tree the current one, and lists it if the search has not reached it. */
	choose(root: string): void;
	/** Goes to the repository of a folder that the user works in. Outside the page's repositories, the current one stays. */
	follow(folder: string): void;
	/** Settles when the current repository is known. A choice waits for no search, during which it might change. */
	settle(): Promise<void>;
	search(): Promise<void>;
	dispose(): void;
	private firstSearches;
	private folderAround;
	private followFolders;
	/** @param source the repository that has changed, unless it is the list or the choice */
	private update;
}
declare class Pages {
	private readonly repositories;
	private readonly workspace;
	private readonly held;
	constructor(repositories: IRepositories, workspace: IWorkspace);
	/** The list follows the disk until the last holder's signal aborts. */
	hold(page: IWorkbenchPage, holder: AbortSignal): PageRepositories;
}
declare class RepositoryFinder {
	private readonly repositories;
	private readonly pages;
	private readonly page;
	private readonly trust;
	private readonly lifetime;
	constructor(repositories: IRepositories, pages: Pages, page: IWorkbenchPage, trust: IFolderTrust, lifetime: Lifetime);
	/** The page's repositories. */
	get listed(): PageRepositories;
	/** Asks for trust, if that is what keeps the repository closed. */
	open({ lookup, folder }: ListedRepository): Promise<Repository>;
	/** The repository that the folder lies in. Within one of the page's folders, the user is asked to trust that as a whole. */
	ofFolder(folder: string): Promise<Repository>;
	/** Searches the page's folders again, and refreshes all repositories. */
	lookAgain(): Promise<void>;
	private settle;
}
declare class Prompts {
	private readonly page;
	private readonly dialogs;
	private readonly notifications;
	private readonly finder;
	constructor(page: IWorkbenchPage, dialogs: IMessageDialogs, notifications: INotifications, finder: RepositoryFinder);
	/** The name by which a question calls the repository. Undefined if the page has no other. */
	distinguishingName({ root }: Repository): string | undefined;
	confirm(question: string, label: string, dangerous?: boolean): Promise<void>;
	pick<T extends QuickPickItem>(title: string, items: readonly T[], emptyText?: string): Promise<T>;
	notify(message: string, actions?: readonly IAction[]): void;
	showChanges(): Promise<void>;
}
declare const TASKS: {
	stage: () => {
		title: string;
		failure: string;
	};
	unstage: () => {
		title: string;
		failure: string;
	};
	discard: () => {
		title: string;
		failure: string;
	};
	resolve: () => {
		title: string;
		failure: string;
	};
	commit: () => {
		title: string;
		failure: string;
	};
	newBranch: () => {
		title: string;
		failure: string;
	};
	switch: () => {
		title: string;
		failure: string;
	};
	deleteBranch: () => {
		title: string;
		failure: string;
	};
	fetch: () => {
		title: string;
		failure: string;
	};
	push: () => {
		title: string;
		failure: string;
	};
	addRemote: () => {
		title: string;
		failure: string;
	};
	stash: () => {
		title: string;
		failure: string;
	};
	dropStash: () => {
		title: string;
		failure: string;
	};
	restoreStash: () => {
		title: string;
		failure: string;
	};
	abort: () => {
		title: string;
		failure: string;
	};
	merge: () => {
		title: string;
		failure: string;
	};
	pull: () => {
		title: string;
		failure: string;
	};
	applyStash: () => {
		title: string;
		failure: string;
	};
	rebase: () => {
		title: string;
		failure: string;
	};
	am: () => {
		title: string;
		failure: string;
	};
	"cherry-pick": () => {
		title: string;
		failure: string;
	};
	revert: () => {
		title: string;
		failure: string;
	};
};
declare const CONFLICTS: {
	merge: (count: number) => string;
	pull: (count: number) => string;
	applyStash: (count: number) => string;
	rebase: (count: number) => string;
	am: (count: number) => string;
	"cherry-pick": (count: number) => string;
	revert: (count: number) => string;
};
type Task = keyof typeof TASKS;
type Integration = keyof typeof CONFLICTS;
type Arguments = readonly string[] | (() => Promise<string[]>);
declare class GitRunner {
	private readonly git;
	private readonly prompts;
	private readonly workspace;
	constructor(git: InteractiveGit, prompts: Prompts, workspace: IWorkspace);
	/** Waits until the repository's earlier changes are done. */
	run(repository: Repository, task: Task, args: Arguments, input?: Uint8Array): Promise<Outcome>;
	/** Does not wait, so that one call of `Repository.inTurn` can run several commands. */
	runNow(repository: Repository, task: Task, args: readonly string[], input?: Uint8Array): Promise<Outcome>;
	runOnPaths(repository: Repository, task: Task, args: readonly string[], paths: readonly string[]): Promise<Outcome>;
	runOnPathsNow(repository: Repository, task: Task, args: readonly string[], paths: readonly string[]): Promise<Outcome>;
	/** Runs a command that may stop at conflicts, such as a merge. That is no failure, and gives false. */
	integrate(repository: Repository, task: Integration, args: Arguments): Promise<boolean>;
}
declare class BranchActions {
	private readonly git;
	private readonly prompts;
	private readonly inputs;
	constructor(git: GitRunner, prompts: Prompts, inputs: IInputDialogs);
	/** @param start the id of the commit at which the branch begins, if that is not HEAD */
	createBranch(repository: Repository, start?: string): Promise<void>;
	switchBranch(repository: Repository): Promise<void>;
	switchToCommit(repository: Repository, id: string): Promise<void>;
	merge(repository: Repository): Promise<void>;
	/** Git refuses to delete a branch that has commits of its own. */
	deleteBranch(repository: Repository): Promise<void>;
}
declare class StageActions {
	private readonly git;
	private readonly prompts;
	private readonly workspace;
	private readonly documents;
	constructor(git: GitRunner, prompts: Prompts, workspace: IWorkspace, documents: IDocuments);
	/** Those of the paths that have unsaved changes in an editor. */
	unsavedAmong(repository: Repository, paths: readonly string[]): string[];
	stage(repository: Repository, changes: readonly Change[]): Promise<void>;
	unstage(repository: Repository, changes: readonly Change[]): Promise<void>;
	/** Stages everything but the files with conflicts. */
	stageAll(repository: Repository): Promise<void>;
	unstageAll(repository: Repository): Promise<void>;
	/** Saves the files and looks for conflict markers, since git counts a staged file as resolved whatever it holds. */
	private checkResolved;
}
declare class CommitActions {
	private readonly git;
	private readonly prompts;
	private readonly staging;
	constructor(git: GitRunner, prompts: Prompts, staging: StageActions);
	commit(repository: Repository): Promise<void>;
	amend(repository: Repository): Promise<void>;
}
declare class Backups {
	private readonly repositories;
	constructor(repositories: IRepositories);
	/** Keeps copies of the files as they are now, and gives the id of the backup. */
	keep({ location }: Repository, paths: readonly string[]): Promise<string>;
	list({ location }: Repository): Promise<Backup[]>;
	restore(repository: Repository, id: string): Promise<void>;
	private get backend();
}
declare class DiscardActions {
	private readonly git;
	private readonly prompts;
	private readonly backups;
	private readonly repositories;
	private readonly page;
	constructor(git: GitRunner, prompts: Prompts, backups: Backups, repositories: IRepositories, page: IWorkbenchPage);
	/** Puts unstaged files back as the index has them, and deletes untracked ones. It leaves inner repositories alone. */
	discard(repository: Repository, chosen: readonly Change[]): Promise<void>;
	discardAll(repository: Repository): Promise<void>;
	restoreDiscarded(repository: Repository): Promise<void>;
	/** Resolves conflicts with the whole file of one side, which may be that it is deleted. */
	takeSide(repository: Repository, changes: readonly Change[], side: "ours" | "theirs"): Promise<void>;
	/** An editor that stayed open on a deleted file would hold its text as unsaved. */
	private closeEditorsOf;
}
declare class OperationActions {
	private readonly git;
	private readonly prompts;
	private readonly committing;
	private readonly backups;
	constructor(git: GitRunner, prompts: Prompts, committing: CommitActions, backups: Backups);
	continueOperation(repository: Repository): Promise<void>;
	skipCommit(repository: Repository): Promise<void>;
	abortOperation(repository: Repository): Promise<void>;
	/** Waits for the repository's state. If no operation is under way, it tells the user `otherwise`. */
	private currentOperation;
	private keepChanges;
	private resume;
}
declare class RemoteActions {
	private readonly git;
	private readonly prompts;
	private readonly inputs;
	constructor(git: GitRunner, prompts: Prompts, inputs: IInputDialogs);
	fetch(repository: Repository): Promise<void>;
	/** False if it has stopped at conflicts. */
	pull(repository: Repository): Promise<boolean>;
	push(repository: Repository): Promise<void>;
	sync(repository: Repository): Promise<void>;
	private chooseRemote;
}
declare class StashActions {
	private readonly git;
	private readonly prompts;
	constructor(git: GitRunner, prompts: Prompts);
	/** A commit message that is being written names the stash. */
	stash(repository: Repository): Promise<void>;
	applyStash(repository: Repository, chosen: Stash, how: "apply" | "pop"): Promise<void>;
	popStash(repository: Repository): Promise<void>;
	dropStash(repository: Repository, chosen: Stash): Promise<void>;
}
declare class RepositoryChooser {
	private readonly finder;
	private readonly prompts;
	private readonly page;
	constructor(finder: RepositoryFinder, prompts: Prompts, page: IWorkbenchPage);
	/** The current repository if that is clear, and otherwise the one that the user picks. */
	forCommand({ hasWindow }: Pick<CommandCall, "hasWindow">): Promise<Repository>;
	/** The Changes view shows which repository is the current one. */
	private get isInView();
	private ask;
}
declare class RevisionOpener {
	private readonly page;
	private readonly workspace;
	constructor(page: IWorkbenchPage, workspace: IWorkspace);
	open(repository: Repository, commit: string, path: string, options?: OpenEditorOptions): Promise<void>;
	/** Opens the version of the commit's first parent. */
	openBefore(repository: Repository, commit: string, path: string): Promise<void>;
	/** The editor stays on that commit when HEAD moves. A renamed file opens under its earlier name. */
	openAtHead(repository: Repository, path: string): Promise<void>;
}
export declare const StageAll: {
	new (chooser: RepositoryChooser, actions: StageActions): {
		readonly chooser: RepositoryChooser;
		readonly actions: StageActions;
		run(_args: unknown, call: CommandCall): Promise<unknown>;
	};
	readonly inject: (Token<StageActions> | typeof RepositoryChooser)[];
};
export declare const UnstageAll: {
	new (chooser: RepositoryChooser, actions: StageActions): {
		readonly chooser: RepositoryChooser;
		readonly actions: StageActions;
		run(_args: unknown, call: CommandCall): Promise<unknown>;
	};
	readonly inject: (Token<StageActions> | typeof RepositoryChooser)[];
};
export declare const DiscardAll: {
	new (chooser: RepositoryChooser, actions: DiscardActions): {
		readonly chooser: RepositoryChooser;
		readonly actions: DiscardActions;
		run(_args: unknown, call: CommandCall): Promise<unknown>;
	};
	readonly inject: (Token<DiscardActions> | typeof RepositoryChooser)[];
};
export declare const RestoreDiscarded: {
	new (chooser: RepositoryChooser, actions: DiscardActions): {
		readonly chooser: RepositoryChooser;
		readonly actions: DiscardActions;
		run(_args: unknown, call: CommandCall): Promise<unknown>;
	};
	readonly inject: (Token<DiscardActions> | typeof RepositoryChooser)[];
};
export declare const Commit: {
	new (chooser: RepositoryChooser, actions: CommitActions): {
		readonly chooser: RepositoryChooser;
		readonly actions: CommitActions;
		run(_args: unknown, call: CommandCall): Promise<unknown>;
	};
	readonly inject: (Token<CommitActions> | typeof RepositoryChooser)[];
};
export declare const Amend: {
	new (chooser: RepositoryChooser, actions: CommitActions): {
		readonly chooser: RepositoryChooser;
		readonly actions: CommitActions;
		run(_args: unknown, call: CommandCall): Promise<unknown>;
	};
	readonly inject: (Token<CommitActions> | typeof RepositoryChooser)[];
};
export declare const Continue: {
	new (chooser: RepositoryChooser, actions: OperationActions): {
		readonly chooser: RepositoryChooser;
		readonly actions: OperationActions;
		run(_args: unknown, call: CommandCall): Promise<unknown>;
	};
	readonly inject: (Token<OperationActions> | typeof RepositoryChooser)[];
};
export declare const Skip: {
	new (chooser: RepositoryChooser, actions: OperationActions): {
		readonly chooser: RepositoryChooser;
		readonly actions: OperationActions;
		run(_args: unknown, call: CommandCall): Promise<unknown>;
	};
	readonly inject: (Token<OperationActions> | typeof RepositoryChooser)[];
};
export declare const Abort: {
	new (chooser: RepositoryChooser, actions: OperationActions): {
		readonly chooser: RepositoryChooser;
		readonly actions: OperationActions;
		run(_args: unknown, call: CommandCall): Promise<unknown>;
	};
	readonly inject: (Token<OperationActions> | typeof RepositoryChooser)[];
};
declare const Stash$1: {
	new (chooser: RepositoryChooser, actions: StashActions): {
		readonly chooser: RepositoryChooser;
		readonly actions: StashActions;
		run(_args: unknown, call: CommandCall): Promise<unknown>;
	};
	readonly inject: (Token<StashActions> | typeof RepositoryChooser)[];
};
export declare const PopStash: {
	new (chooser: RepositoryChooser, actions: StashActions): {
		readonly chooser: RepositoryChooser;
		readonly actions: StashActions;
		run(_args: unknown, call: CommandCall): Promise<unknown>;
	};
	readonly inject: (Token<StashActions> | typeof RepositoryChooser)[];
};
export declare const Switch: {
	new (chooser: RepositoryChooser, actions: BranchActions): {
		readonly chooser: RepositoryChooser;
		readonly actions: BranchActions;
		run(_args: unknown, call: CommandCall): Promise<unknown>;
	};
	readonly inject: (Token<BranchActions> | typeof RepositoryChooser)[];
};
export declare const NewBranch: {
	new (chooser: RepositoryChooser, actions: BranchActions): {
		readonly chooser: RepositoryChooser;
		readonly actions: BranchActions;
		run(_args: unknown, call: CommandCall): Promise<unknown>;
	};
	readonly inject: (Token<BranchActions> | typeof RepositoryChooser)[];
};
export declare const Merge: {
	new (chooser: RepositoryChooser, actions: BranchActions): {
		readonly chooser: RepositoryChooser;
		readonly actions: BranchActions;
		run(_args: unknown, call: CommandCall): Promise<unknown>;
	};
	readonly inject: (Token<BranchActions> | typeof RepositoryChooser)[];
};
export declare const DeleteBranch: {
	new (chooser: RepositoryChooser, actions: BranchActions): {
		readonly chooser: RepositoryChooser;
		readonly actions: BranchActions;
		run(_args: unknown, call: CommandCall): Promise<unknown>;
	};
	readonly inject: (Token<BranchActions> | typeof RepositoryChooser)[];
};
export declare const Fetch: {
	new (chooser: RepositoryChooser, actions: RemoteActions): {
		readonly chooser: RepositoryChooser;
		readonly actions: RemoteActions;
		run(_args: unknown, call: CommandCall): Promise<unknown>;
	};
	readonly inject: (Token<RemoteActions> | typeof RepositoryChooser)[];
};
export declare const Pull: {
	new (chooser: RepositoryChooser, actions: RemoteActions): {
		readonly chooser: RepositoryChooser;
		readonly actions: RemoteActions;
		run(_args: unknown, call: CommandCall): Promise<unknown>;
	};
	readonly inject: (Token<RemoteActions> | typeof RepositoryChooser)[];
};
export declare const Push: {
	new (chooser: RepositoryChooser, actions: RemoteActions): {
		readonly chooser: RepositoryChooser;
		readonly actions: RemoteActions;
		run(_args: unknown, call: CommandCall): Promise<unknown>;
	};
	readonly inject: (Token<RemoteActions> | typeof RepositoryChooser)[];
};
export declare const Sync: {
	new (chooser: RepositoryChooser, actions: RemoteActions): {
		readonly chooser: RepositoryChooser;
		readonly actions: RemoteActions;
		run(_args: unknown, call: CommandCall): Promise<unknown>;
	};
	readonly inject: (Token<RemoteActions> | typeof RepositoryChooser)[];
};
export declare class ShowChanges {
	private readonly page;
	constructor(page: IWorkbenchPage);
	run(): Promise<unknown>;
}
export declare class ShowHistory {
	private readonly page;
	constructor(page: IWorkbenchPage);
	run(): Promise<unknown>;
}
export declare class Refresh {
	private readonly finder;
	constructor(finder: RepositoryFinder);
	run(): Promise<void>;
}
export declare class FileHistory {
	private readonly page;
	private readonly finder;
	constructor(page: IWorkbenchPage, finder: RepositoryFinder);
	run(): Promise<void>;
}
export declare class CompareWithHead {
	private readonly page;
	private readonly finder;
	constructor(page: IWorkbenchPage, finder: RepositoryFinder);
	run(): Promise<void>;
}
export declare class OpenAtHead {
	private readonly page;
	private readonly finder;
	private readonly revisions;
	constructor(page: IWorkbenchPage, finder: RepositoryFinder, revisions: RevisionOpener);
	run(): Promise<void>;
}
/** Marks changed files and their folders, and dims ignored ones. */
export declare class GitDecorator implements IDecorator {
	private readonly repositories;
	private readonly marks;
	constructor(repositories: IRepositories);
	decorate(element: unknown): Decoration | undefined;
	onDidChange(listener: () => void): Disposable$1;
}
interface Diff {
	/** A folder in the work tree that the user has trusted. */
	folder: string;
	path: string;
	/** The path on the left side, if that is another. */
	from?: string;
	/** `unstaged`: the index and the file. `staged`: HEAD and the index. `all`: HEAD and the file. Else a commit's id. */
	of: string;
}
/** Two versions of a file, for the compare editor. */
export declare class DiffInput extends IEditorInput implements ComparedInput {
	readonly diff: Diff;
	constructor(diff: Diff);
	static restore(memento: IMemento): DiffInput | undefined;
	saveState(memento: IMemento): void;
	getName(): string;
	getToolTipText(): string;
	exists(): Promise<boolean>;
	equals(other: IEditorInput): boolean;
	getSides(site: IContainer): Promise<Sides>;
}
export declare const NextChange: {
	new (page: IWorkbenchPage, notifications: INotifications): {
		readonly page: IWorkbenchPage;
		readonly notifications: INotifications;
		run(): Promise<void>;
	};
	readonly inject: (typeof INotifications | typeof IWorkbenchPage)[];
};
export declare const PreviousChange: {
	new (page: IWorkbenchPage, notifications: INotifications): {
		readonly page: IWorkbenchPage;
		readonly notifications: INotifications;
		run(): Promise<void>;
	};
	readonly inject: (typeof INotifications | typeof IWorkbenchPage)[];
};
export declare const RevertChange: {
	new (page: IWorkbenchPage, notifications: INotifications): {
		readonly page: IWorkbenchPage;
		readonly notifications: INotifications;
		run(): Promise<void>;
	};
	readonly inject: (typeof INotifications | typeof IWorkbenchPage)[];
};
export declare const TakeCurrent: {
	new (page: IWorkbenchPage, notifications: INotifications): {
		readonly page: IWorkbenchPage;
		readonly notifications: INotifications;
		run(): Promise<void>;
	};
	readonly inject: (typeof INotifications | typeof IWorkbenchPage)[];
};
export declare const TakeIncoming: {
	new (page: IWorkbenchPage, notifications: INotifications): {
		readonly page: IWorkbenchPage;
		readonly notifications: INotifications;
		run(): Promise<void>;
	};
	readonly inject: (typeof INotifications | typeof IWorkbenchPage)[];
};
export declare const TakeBoth: {
	new (page: IWorkbenchPage, notifications: INotifications): {
		readonly page: IWorkbenchPage;
		readonly notifications: INotifications;
		run(): Promise<void>;
	};
	readonly inject: (typeof INotifications | typeof IWorkbenchPage)[];
};
declare class HunkActions {
	private readonly git;
	private readonly prompts;
	private readonly backups;
	private readonly workspace;
	constructor(git: GitRunner, prompts: Prompts, backups: Backups, workspace: IWorkspace);
	/** @param difference between the index and the document, which need not be saved */
	stageHunk(repository: Repository, path: string, document: ITextDocument, { left, right }: Difference): Promise<void>;
	/** @param difference between HEAD, where the file is `from`, and the index */
	unstageHunk(repository: Repository, path: string, from: string, { left, right }: Difference): Promise<void>;
	/** A document that was saved is saved again. */
	discardHunk(repository: Repository, path: string, document: ITextDocument, { left, right }: Difference): Promise<void>;
	private writeIndex;
}
declare class Buttons {
	private readonly commands;
	private readonly notifications;
	private readonly finder;
	constructor(commands: ICommandService, notifications: INotifications, finder: RepositoryFinder);
	create(label: string, run: () => unknown, className?: string): HTMLButtonElement;
	/** Runs the command `mullion.git.<name>`, whose work goes on when the view closes. */
	forCommand(label: string, name: string, className?: string): HTMLButtonElement;
	/** Runs a command on the repository that the view shows, so that it does not ask for one. */
	runCommand(id: string): Promise<void>;
}
/** The text editor's gutter, blame and conflicts. */
export declare class EditorSupport {
	private readonly repositories;
	private readonly hunks;
	private readonly staging;
	private readonly buttons;
	private readonly page;
	private readonly preferences;
	private readonly statusBar;
	private readonly workspace;
	private readonly lifetime;
	constructor(repositories: IRepositories, hunks: HunkActions, staging: StageActions, buttons: Buttons, page: IWorkbenchPage, preferences: IPreferenceStore, statusBar: IStatusBar, workspace: IWorkspace, lifetime: Lifetime);
	/** It does not wait for git, since the editor's other extensions would wait too. */
	getExtension(document: ITextDocument): Promise<Extension>;
}
/** Makes the active editor's repository the page's current one. */
export declare class EditorFollower {
	constructor(page: IWorkbenchPage, finder: RepositoryFinder, lifetime: Lifetime);
}
/** The current repository's branch in the status line, and the count of all changes on the view's icon. */
export declare class PageStatus {
	private readonly statusBar;
	private readonly badges;
	private readonly contextKeys;
	private readonly commands;
	private readonly lifetime;
	private readonly listed;
	private shown;
	/** Those that have not been the current one since the user came back to the window. */
	private stale;
	constructor(finder: RepositoryFinder, statusBar: IStatusBar, badges: IViewBadges, contextKeys: IContextKeys, commands: ICommandService, lifetime: Lifetime);
	/** Some changes send no event, such as those to the user's global configuration. */
	init(window: IWorkbenchWindow): void;
	private refreshIfStale;
	private show;
	private itemsFor;
	/** Leads to a repository that waits for trust while the current one works. */
	private trustItems;
	private item;
}
/** Opens the file at the commit that last changed the cursor's line, and goes to that line. */
export declare class OpenAtBlame {
	private readonly page;
	private readonly finder;
	private readonly revisions;
	private readonly workspace;
	private readonly notifications;
	constructor(page: IWorkbenchPage, finder: RepositoryFinder, revisions: RevisionOpener, workspace: IWorkspace, notifications: INotifications);
	run(_args: unknown, { signal }: CommandCall): Promise<void>;
}
/** The files of every commit, read-only. */
export declare class RevisionFiles implements IFileSystem {
	private readonly repositories;
	private readonly workspace;
	private readonly trust;
	constructor(repositories: IRepositories, workspace: IWorkspace, trust: IFolderTrust);
	stat(whole: string): ReturnType<IFileSystem["stat"]>;
	list(folder: string): ReturnType<IFileSystem["list"]>;
	readBytes(file: string): Promise<Uint8Array>;
	/** A commit never changes, so nothing needs to be read again when the user comes back to a window. */
	watch(): Disposable$1;
	private gitFor;
}
/** Makes a repository in one of the page's folders. */
export declare class Init {
	private readonly finder;
	private readonly trust;
	private readonly git;
	private readonly prompts;
	private readonly page;
	constructor(finder: RepositoryFinder, trust: IFolderTrust, git: InteractiveGit, prompts: Prompts, page: IWorkbenchPage);
	run(_args: unknown, { hasWindow }: CommandCall): Promise<void>;
	/** The folders that are in no repository come first. */
	private chooseFolder;
}
/** Clones a repository and opens it. The new folder is untrusted, like any other. */
export declare class Clone {
	private readonly git;
	private readonly inputs;
	private readonly files;
	private readonly workspace;
	private readonly commands;
	constructor(git: InteractiveGit, inputs: IInputDialogs, files: IFileDialogs, workspace: IWorkspace, commands: ICommandService);
	run(): Promise<void>;
}
/** Offers the page's repositories, and those that a search passes over: deep submodules, and links and hidden folders at the top. */
export declare class ChooseRepository {
	private readonly finder;
	private readonly prompts;
	private readonly workspace;
	private readonly page;
	constructor(finder: RepositoryFinder, prompts: Prompts, workspace: IWorkspace, page: IWorkbenchPage);
	run(): Promise<void>;
	private unsearchedIn;
}
interface ChangedFile {
	path: string;
	from?: string;
	code: string;
}
type Heading = Group | "stashes";
type StashedFile = ChangedFile & {
	commit: string;
};
type Row = Heading | Change | Stash | StashedFile;
declare class ChangeActions {
	private readonly staging;
	private readonly discarding;
	private readonly stashing;
	private readonly prompts;
	private readonly finder;
	private readonly revisions;
	private readonly page;
	constructor(staging: StageActions, discarding: DiscardActions, stashing: StashActions, prompts: Prompts, finder: RepositoryFinder, revisions: RevisionOpener, page: IWorkbenchPage);
	open(repository: Repository, row: Row, options: OpenEditorOptions): Promise<unknown>;
	/** The actions that have an image are the row's buttons. They act on the selected files too, if the row is one of them. */
	actionsOf(repository: Repository, row: Row, selection: () => readonly Row[]): IAction[];
	/** @param changes gives changes of that group, and is called only when an action runs */
	private groupActions;
}
declare class CommitBox implements Disposable$1 {
	readonly element: HTMLElement;
	private readonly message;
	private readonly amends;
	private readonly operationLabel;
	private readonly failure;
	private readonly skip;
	private readonly operation;
	private readonly commit;
	private repository;
	private name;
	private following;
	constructor(buttons: Buttons, notifications: INotifications);
	dispose(): void;
	/** @param name the repository's, if the page has several */
	show(repository: Repository | undefined, name: string | undefined): void;
}
declare class RepositoryPlaceholder {
	private readonly parent;
	private readonly buttons;
	private readonly trust;
	private readonly finder;
	readonly listed: PageRepositories;
	private readonly changed;
	private readonly element;
	/** The questions about trust that are waiting for an answer, by their folders. */
	private readonly questions;
	private shown;
	constructor(parent: Composite, buttons: Buttons, trust: IFolderTrust, finder: RepositoryFinder, lifetime: Lifetime);
	/** Fires when the current repository or its state has changed, and once just after the view has been constructed. */
	onDidChange(listener: (repository: Repository | undefined) => void): Disposable$1;
	setFocus(): void;
	private get showsContent();
	private get state();
	private focusContent;
	private show;
	private ask;
}
export declare class ChangesView {
	private readonly parent;
	private readonly placeholder;
	private readonly box;
	private readonly images;
	private readonly nameable;
	private readonly selection;
	private readonly tree;
	private repository;
	private list;
	constructor(parent: Composite, placeholder: RepositoryPlaceholder, box: CommitBox, images: ISharedImages, nameable: INameable, selection: ISelectionHandler, actions: ChangeActions, bars: IActionBars, menus: IContextMenus, buttons: Buttons);
	setFocus(): void;
	private show;
	private showList;
	private labelOf;
	private select;
}
export declare class HistoryView {
	private readonly placeholder;
	private readonly repositories;
	private readonly branching;
	private readonly page;
	private readonly nameable;
	private readonly revisions;
	private readonly buttons;
	private readonly bars;
	private readonly table;
	private readonly details;
	private readonly scopeChanged;
	private showsAll;
	/** A file or folder, whose repository may be another than the current one. */
	private only;
	private repository;
	private following;
	private history;
	private reading;
	private failure;
	private chooseButton;
	constructor(parent: Composite, placeholder: RepositoryPlaceholder, repositories: IRepositories, branching: BranchActions, page: IWorkbenchPage, nameable: INameable, revisions: RevisionOpener, buttons: Buttons, images: ISharedImages, bars: IActionBars, menus: IContextMenus, saved: ISavedState, lifetime: Lifetime);
	setFocus(): void;
	saveState(memento: IMemento): void;
	/** Limits the history to a file or a folder. Undefined shows the whole current repository again. */
	keepTo(wanted: {
		path: string;
		isFile: boolean;
	} | undefined): Promise<void>;
	reveal(id: string): Promise<void>;
	private addActions;
	private offerChoice;
	private followRepository;
	/** What shows stays until the new rows are there. */
	private load;
	private readMore;
	private describe;
	private draw;
	/** In a file's history, a commit opens that file's changes. */
	private open;
}

export {
	Stash$1 as Stash,
};

export {};
