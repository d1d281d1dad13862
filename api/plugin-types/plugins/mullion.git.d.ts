import { Extension } from '@codemirror/state';
import { Composite, Decoration, Disposable as Disposable$1, Emitter, IAction, IActionBars, IBackend, ICommandService, IContainer, IContextKeys, IContextMenus, IDecorator, IDocuments, IEditorInput, IFileDialogs, IFolderTrust, IInputDialogs, IMemento, IMessageDialogs, INameable, INotifications, IPreferenceStore, IProgressService, ISavedState, ISelectionHandler, ISharedImages, IStatusBar, IStorage, ITextDocument, IViewBadges, IWorkbenchPage, IWorkbenchWindow, IWorkspace, Lifetime, OpenEditorOptions, QuickPickItem, Token } from 'mullion';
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
	/** The folder's own repository, also while the user has chosen one inside it. */
	own: Repository | undefined;
	private chosen;
	private following;
	constructor(folder: string, find: (folder: string) => Promise<LookupResult>, found: () => void);
	get repository(): Repository | undefined;
	/** Shows a submodule, or another repository under the folder. Undefined goes back. */
	choose(folder: string | undefined): Promise<void>;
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
	private located;
	private runningLookups;
	constructor(backend: IBackend, workspace: IWorkspace, trust: IFolderTrust, storage: IStorage, preferences: IPreferenceStore, documents: IDocuments);
	hold(folder: string, holder: AbortSignal): RepositoryLookup;
	containing(file: string): Repository | undefined;
	installation(): Promise<Installation>;
	lookAgain(): Promise<void>;
	private add;
	/** It runs nothing before the folder is trusted. */
	private find;
	/** The folders from the work tree's root down to this one. Undefined if it is in no work tree. */
	private foldersFromRoot;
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
declare class Prompts {
	private readonly page;
	private readonly dialogs;
	private readonly notifications;
	constructor(page: IWorkbenchPage, dialogs: IMessageDialogs, notifications: INotifications);
	confirm(question: string, label: string, dangerous?: boolean): Promise<void>;
	pick<T extends QuickPickItem>(title: string, items: readonly T[], emptyText?: string): Promise<T>;
	notify(message: string, actions?: readonly IAction[]): void;
	showChanges(): Promise<void>;
}
declare class GitRunner {
	private readonly git;
	private readonly prompts;
	private readonly workspace;
	constructor(git: InteractiveGit, prompts: Prompts, workspace: IWorkspace);
	/** Waits until the repository's earlier changes are done. */
	run(repository: Repository, label: string, args: readonly string[], input?: Uint8Array): Promise<Outcome>;
	/** Does not wait, so that one call of `Repository.inTurn` can run several commands. */
	runNow(repository: Repository, label: string, args: readonly string[], input?: Uint8Array): Promise<Outcome>;
	runOnPaths(repository: Repository, label: string, args: readonly string[], paths: readonly string[]): Promise<Outcome>;
	runOnPathsNow(repository: Repository, label: string, args: readonly string[], paths: readonly string[]): Promise<Outcome>;
	/** Runs a command that may stop at conflicts, such as a merge. That is no failure, and gives false. */
	integrate(repository: Repository, label: string, args: readonly string[]): Promise<boolean>;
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
	/** Waits for the repository's state. If no operation is under way, it tells the user so. */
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
declare class RepositoryFinder {
	private readonly repositories;
	private readonly page;
	private readonly trust;
	private readonly lifetime;
	constructor(repositories: IRepositories, page: IWorkbenchPage, trust: IFolderTrust, lifetime: Lifetime);
	/** Undefined if the page has no folder. */
	lookupOfPage(): RepositoryLookup | undefined;
	/** The repository that the page shows, which may be one that the user has chosen inside its folder. */
	ofPage(): Promise<Repository>;
	/** The repository that the folder lies in, whichever one the user has chosen inside it. */
	ofFolder(folder: string): Promise<Repository>;
	/** Like `ofFolder`, but within the page's folder the user is asked to trust that folder as a whole. */
	ofFolderInPage(folder: string): Promise<Repository>;
	/** Waits for the lookup's result, and asks for trust if that is what is missing. */
	private settle;
}
export declare const StageAll: {
	new (finder: RepositoryFinder, actions: StageActions): {
		readonly finder: RepositoryFinder;
		readonly actions: StageActions;
		run(): Promise<unknown>;
	};
	readonly inject: (Token<StageActions> | typeof RepositoryFinder)[];
};
export declare const UnstageAll: {
	new (finder: RepositoryFinder, actions: StageActions): {
		readonly finder: RepositoryFinder;
		readonly actions: StageActions;
		run(): Promise<unknown>;
	};
	readonly inject: (Token<StageActions> | typeof RepositoryFinder)[];
};
export declare const DiscardAll: {
	new (finder: RepositoryFinder, actions: DiscardActions): {
		readonly finder: RepositoryFinder;
		readonly actions: DiscardActions;
		run(): Promise<unknown>;
	};
	readonly inject: (Token<DiscardActions> | typeof RepositoryFinder)[];
};
export declare const RestoreDiscarded: {
	new (finder: RepositoryFinder, actions: DiscardActions): {
		readonly finder: RepositoryFinder;
		readonly actions: DiscardActions;
		run(): Promise<unknown>;
	};
	readonly inject: (Token<DiscardActions> | typeof RepositoryFinder)[];
};
export declare const Commit: {
	new (finder: RepositoryFinder, actions: CommitActions): {
		readonly finder: RepositoryFinder;
		readonly actions: CommitActions;
		run(): Promise<unknown>;
	};
	readonly inject: (Token<CommitActions> | typeof RepositoryFinder)[];
};
export declare const Amend: {
	new (finder: RepositoryFinder, actions: CommitActions): {
		readonly finder: RepositoryFinder;
		readonly actions: CommitActions;
		run(): Promise<unknown>;
	};
	readonly inject: (Token<CommitActions> | typeof RepositoryFinder)[];
};
export declare const Continue: {
	new (finder: RepositoryFinder, actions: OperationActions): {
		readonly finder: RepositoryFinder;
		readonly actions: OperationActions;
		run(): Promise<unknown>;
	};
	readonly inject: (Token<OperationActions> | typeof RepositoryFinder)[];
};
export declare const Skip: {
	new (finder: RepositoryFinder, actions: OperationActions): {
		readonly finder: RepositoryFinder;
		readonly actions: OperationActions;
		run(): Promise<unknown>;
	};
	readonly inject: (Token<OperationActions> | typeof RepositoryFinder)[];
};
export declare const Abort: {
	new (finder: RepositoryFinder, actions: OperationActions): {
		readonly finder: RepositoryFinder;
		readonly actions: OperationActions;
		run(): Promise<unknown>;
	};
	readonly inject: (Token<OperationActions> | typeof RepositoryFinder)[];
};
declare const Stash$1: {
	new (finder: RepositoryFinder, actions: StashActions): {
		readonly finder: RepositoryFinder;
		readonly actions: StashActions;
		run(): Promise<unknown>;
	};
	readonly inject: (Token<StashActions> | typeof RepositoryFinder)[];
};
export declare const PopStash: {
	new (finder: RepositoryFinder, actions: StashActions): {
		readonly finder: RepositoryFinder;
		readonly actions: StashActions;
		run(): Promise<unknown>;
	};
	readonly inject: (Token<StashActions> | typeof RepositoryFinder)[];
};
export declare const Switch: {
	new (finder: RepositoryFinder, actions: BranchActions): {
		readonly finder: RepositoryFinder;
		readonly actions: BranchActions;
		run(): Promise<unknown>;
	};
	readonly inject: (Token<BranchActions> | typeof RepositoryFinder)[];
};
export declare const NewBranch: {
	new (finder: RepositoryFinder, actions: BranchActions): {
		readonly finder: RepositoryFinder;
		readonly actions: BranchActions;
		run(): Promise<unknown>;
	};
	readonly inject: (Token<BranchActions> | typeof RepositoryFinder)[];
};
export declare const Merge: {
	new (finder: RepositoryFinder, actions: BranchActions): {
		readonly finder: RepositoryFinder;
		readonly actions: BranchActions;
		run(): Promise<unknown>;
	};
	readonly inject: (Token<BranchActions> | typeof RepositoryFinder)[];
};
export declare const DeleteBranch: {
	new (finder: RepositoryFinder, actions: BranchActions): {
		readonly finder: RepositoryFinder;
		readonly actions: BranchActions;
		run(): Promise<unknown>;
	};
	readonly inject: (Token<BranchActions> | typeof RepositoryFinder)[];
};
export declare const Fetch: {
	new (finder: RepositoryFinder, actions: RemoteActions): {
		readonly finder: RepositoryFinder;
		readonly actions: RemoteActions;
		run(): Promise<unknown>;
	};
	readonly inject: (Token<RemoteActions> | typeof RepositoryFinder)[];
};
export declare const Pull: {
	new (finder: RepositoryFinder, actions: RemoteActions): {
		readonly finder: RepositoryFinder;
		readonly actions: RemoteActions;
		run(): Promise<unknown>;
	};
	readonly inject: (Token<RemoteActions> | typeof RepositoryFinder)[];
};
export declare const Push: {
	new (finder: RepositoryFinder, actions: RemoteActions): {
		readonly finder: RepositoryFinder;
		readonly actions: RemoteActions;
		run(): Promise<unknown>;
	};
	readonly inject: (Token<RemoteActions> | typeof RepositoryFinder)[];
};
export declare const Sync: {
	new (finder: RepositoryFinder, actions: RemoteActions): {
		readonly finder: RepositoryFinder;
		readonly actions: RemoteActions;
		run(): Promise<unknown>;
	};
	readonly inject: (Token<RemoteActions> | typeof RepositoryFinder)[];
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
	private readonly repositories;
	constructor(repositories: IRepositories);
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
	constructor(commands: ICommandService, notifications: INotifications);
	create(label: string, run: () => unknown, className?: string): HTMLButtonElement;
	/** Runs the command `mullion.git.<name>`, whose work goes on when the view closes. */
	forCommand(label: string, name: string, className?: string): HTMLButtonElement;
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
/** A page's branch in the status line, and its count of changes on the view's icon. */
export declare class PageStatus {
	private readonly statusBar;
	private readonly badges;
	private readonly contextKeys;
	private readonly commands;
	private readonly lifetime;
	private readonly lookup;
	private shown;
	constructor(finder: RepositoryFinder, workspace: IWorkspace, statusBar: IStatusBar, badges: IViewBadges, contextKeys: IContextKeys, commands: ICommandService, lifetime: Lifetime);
	/** Some changes send no event, such as those to the user's global configuration. */
	init(window: IWorkbenchWindow): void;
	private show;
	private itemsFor;
	private branchItems;
	private item;
}
/** Makes a repository in the page's folder. */
export declare class Init {
	private readonly finder;
	private readonly trust;
	private readonly git;
	private readonly repositories;
	constructor(finder: RepositoryFinder, trust: IFolderTrust, git: InteractiveGit, repositories: IRepositories);
	run(): Promise<void>;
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
/** Offers the page's own repository, its submodules, and those directly under the page's folder. */
export declare class ChooseRepository {
	private readonly finder;
	private readonly prompts;
	private readonly workspace;
	constructor(finder: RepositoryFinder, prompts: Prompts, workspace: IWorkspace);
	run(): Promise<void>;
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
	private readonly page;
	constructor(staging: StageActions, discarding: DiscardActions, stashing: StashActions, prompts: Prompts, finder: RepositoryFinder, page: IWorkbenchPage);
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
	private following;
	constructor(buttons: Buttons);
	dispose(): void;
	show(repository: Repository | undefined): void;
}
declare class RepositoryPlaceholder {
	private readonly parent;
	private readonly buttons;
	private readonly repositories;
	private readonly trust;
	readonly lookup: RepositoryLookup | undefined;
	private readonly changed;
	private readonly element;
	private readonly question;
	private isAsking;
	private shown;
	constructor(parent: Composite, buttons: Buttons, repositories: IRepositories, trust: IFolderTrust, finder: RepositoryFinder, lifetime: Lifetime);
	/** Fires when the page's repository or its state has changed, and once just after the view has been constructed. */
	onDidChange(listener: (repository: Repository | undefined) => void): Disposable$1;
	setFocus(): void;
	private get showsContent();
	private focusContent;
	private show;
	private ask;
}
export declare class ChangesView {
	private readonly placeholder;
	private readonly box;
	private readonly images;
	private readonly nameable;
	private readonly selection;
	private readonly tree;
	private repository;
	constructor(parent: Composite, placeholder: RepositoryPlaceholder, box: CommitBox, images: ISharedImages, nameable: INameable, selection: ISelectionHandler, actions: ChangeActions, bars: IActionBars, menus: IContextMenus, commands: ICommandService);
	setFocus(): void;
	private show;
	private labelOf;
	private select;
}
export declare class HistoryView {
	private readonly placeholder;
	private readonly repositories;
	private readonly branching;
	private readonly page;
	private readonly nameable;
	private readonly table;
	private readonly details;
	private readonly scopeChanged;
	private showsAll;
	/** A file or folder, whose repository may be another than the page's. */
	private only;
	private repository;
	private following;
	private history;
	private reading;
	private failure;
	constructor(parent: Composite, placeholder: RepositoryPlaceholder, repositories: IRepositories, branching: BranchActions, page: IWorkbenchPage, nameable: INameable, images: ISharedImages, bars: IActionBars, menus: IContextMenus, saved: ISavedState, lifetime: Lifetime);
	setFocus(): void;
	saveState(memento: IMemento): void;
	/** Limits the history to a file or a folder. Undefined shows the page's whole repository again. */
	keepTo(wanted: {
		path: string;
		isFile: boolean;
	} | undefined): Promise<void>;
	reveal(id: string): Promise<void>;
	private addActions;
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
