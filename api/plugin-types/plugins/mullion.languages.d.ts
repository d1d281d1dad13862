import { Extension, Text as Text$1 } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import { CommandCall, Composite, Disposable as Disposable$1, Emitter, FileChange, IAction, IActionBars, IBackend, ICommandService, IDocuments, IErrorContext, IExtension, IExtensionRegistry, IFolderTrust, IInputDialogs, IMarker, IMarkerResolutionGenerator, IMarkers, IMessageDialogs, INameable, INotifications, IOpenDocument, IPluginRegistry, IPreferenceStore, IProduct, IProgressService, ISharedImages, IStatusBar, IStorage, ITextDocument, IWorkbenchPage, IWorkspace, OpenEditorOptions, RemoteStream, TextEdit } from 'mullion';
import * as Lsp from 'vscode-languageserver-protocol';

interface Reporter {
	readonly entry: object;
}
declare class DiagnosticCollection {
	private readonly markers;
	private readonly byPath;
	/** The reporters whose servers have a file's text. */
	private readonly claims;
	private readonly outdated;
	private readonly delayedShow;
	constructor(markers: IMarkers);
	/** Where roots nest, several servers of one entry see a file. The one that has its text counts, and nothing shows twice. */
	in(path: string): Lsp.Diagnostic[];
	of(owner: object, path: string): readonly Lsp.Diagnostic[];
	/** Says whether these reporters' server has the file's text. */
	claim(path: string, reporters: readonly Reporter[], hasText: boolean): void;
	/** Replaces this owner's diagnostics for the file. */
	set(owner: object, path: string, list: readonly Lsp.Diagnostic[]): void;
	private showSoon;
	forget(owner: object): void;
	/** A file's diagnostics as the user sees them, which is without the hints. */
	markersIn(path: string, diagnostics?: Lsp.Diagnostic[]): Omit<IMarker, "type" | "path">[];
	private show;
}
interface Launch {
	command: string;
	args: readonly string[];
	/** Beside the user's. With a PATH of its own, the login shell is not waited for, and they are beside the app's. */
	env?: Readonly<Record<string, string>>;
	/** Its plugin runs it, and the command is only a name for the log. */
	isHosted?: boolean;
}
interface Located extends Launch {
	/** The one that this environment leads to. */
	python?: string;
}
interface ServerExit {
	/** Such as "exited with code 1". */
	how: string;
	/** The first line of the server's error stream, which may be empty. It is set only if the server ended by itself before its first message. */
	startupError?: string;
}
type FromServer = {
	message: string;
} | {
	log: string;
};
interface ServerEntry {
	id: string;
	name: string;
	languages: string[];
	command?: string;
	args?: string[];
	/** Has `getLaunch(root)` or `connect(root)`, in place of a command. */
	class?: string;
	rootFiles?: string[];
	/** These mark the projects that one server tells apart by itself. */
	projectFiles?: string[];
	settings?: Settings;
	initializationOptions?: object;
	needsTrust?: boolean;
	/** False if the text is all that it needs, so that it can serve one that is not on the disk. */
	needsFiles?: boolean;
	install?: string;
	/** It runs beside the language's main server. */
	additional?: boolean;
	/** Nothing is said if its program is missing. */
	optional?: boolean;
}
type Source = IExtension<ServerEntry>;
type Settings = Record<string, unknown>;
interface SessionOwner {
	log(text: string): void;
	showMessage(message: Lsp.ShowMessageParams): void;
	/** @param signal the server has taken the question back, or has ended */
	ask(params: Lsp.ShowMessageRequestParams, signal: AbortSignal): Promise<Lsp.MessageActionItem | null>;
	/** Says whether it could. */
	show(params: Lsp.ShowDocumentParams): Promise<boolean>;
	publish(params: Lsp.PublishDiagnosticsParams): void;
	applyEdit(params: Lsp.ApplyWorkspaceEditParams): Promise<void>;
	/** What it has said of the open texts is out of date. */
	refresh(): void;
	/** Its progress, or what it has registered. */
	changed(): void;
}
declare class Session {
	private readonly root;
	private readonly settings;
	capabilities: Lsp.ServerCapabilities;
	readonly progress: Map<Lsp.ProgressToken, {
		title: string;
		percentage?: number;
	}>;
	readonly registrations: Map<string, Lsp.Registration>;
	readonly ended: Promise<ServerExit>;
	private readonly connection;
	private readonly questions;
	private hasEnded;
	constructor(stream: RemoteStream<string, FromServer, ServerExit>, root: string | undefined, settings: Settings, owner: SessionOwner);
	initialize(clientName: string, initializationOptions: object | undefined): Promise<void>;
	/** The options of each registration for a method. */
	registered<Options>(method: string): Options[];
	/** When `signal` aborts, the server is told, and this rejects at once. */
	request<Result>(method: string, params: object, signal?: AbortSignal): Promise<Result>;
	notify(method: string, params?: object): void;
	/** The backend kills one that does not go by itself. */
	stop(): Promise<void>;
	private get folders();
	private registerHandlers;
}
declare class ServedText {
	readonly path: string;
	readonly languageId: string;
	private readonly flushAll;
	private readonly nextVersion;
	version: number;
	/** The server has come or gone, or has news of this text. */
	readonly changed: Emitter<[
	]>;
	readonly uri: string;
	text: Text$1;
	/** Undefined while no server is ready. */
	session: Session | undefined;
	private unsent;
	private readonly delayedFlush;
	private current;
	/** @param flushAll sends the changes of all the server's texts */
	constructor(document: Pick<IOpenDocument, "getText">, path: string, languageId: string, flushAll: () => void, nextVersion: () => number, version?: number);
	get capabilities(): Lsp.ServerCapabilities;
	/** Aborts when the text changes. */
	get unchanged(): AbortSignal;
	at(offset: number): {
		position: Lsp.Position;
	};
	/** @param signal by default, the question is taken back when the text changes */
	ask<Result>(method: string, params: object, signal?: AbortSignal): Promise<Result | undefined>;
	openIn(session: Session | undefined): void;
	follow(edits: readonly TextEdit[]): void;
	/** Makes the text equal to this one. */
	replace(content: string): void;
	flush(): void;
	saved(): void;
	private get syncKind();
}
declare class Diagnostics {
	private readonly collection;
	private readonly texts;
	/** The server has pushed some. */
	readonly published: Emitter<[
	]>;
	private readonly pushed;
	private readonly pulled;
	private readonly pulling;
	/** The version of each text for which the server has last pushed. */
	private readonly pushedVersions;
	private namesVersions;
	constructor(collection: DiagnosticCollection, texts: ReadonlyMap<string, ServedText>, entry: object);
	publish({ uri, version, diagnostics }: Lsp.PublishDiagnosticsParams): void;
	/** This server's own, as it has sent them. */
	in(path: string): Lsp.Diagnostic[];
	/** Whether the server has pushed for the text as it is now. */
	arePushedFor(text: ServedText): boolean;
	/** Whether the server wants to be asked. */
	arePulledFor(text: ServedText): boolean;
	/** Asks for one text's diagnostics at once, and puts them in the collection. */
	pullNow(text: ServedText, signal: AbortSignal): Promise<void>;
	/** For every open text, since a change in one can break another. */
	pullSoon(delay?: number): void;
	opened({ path }: ServedText): void;
	closed(text: ServedText): void;
	clear(): void;
	private pull;
}
interface ServerFolders {
	root: string;
	/** The folder to ask the user's trust for. It holds the root. */
	trusted: string;
	/** False for the folder of a lone file, which may be a whole home. */
	isProject: boolean;
	/** It serves texts that are not on the disk. The root is its plugin's folder, and it is told of none. */
	isDetached?: boolean;
}
declare class Launcher {
	private readonly backend;
	private readonly preferences;
	private readonly plugins;
	private readonly trust;
	private readonly storage;
	private readonly notifications;
	private readonly product;
	/** The folders that the user has been asked about. Once in a run is enough. */
	private readonly asked;
	constructor(backend: IBackend, preferences: IPreferenceStore, plugins: IPluginRegistry, trust: IFolderTrust, storage: IStorage, notifications: INotifications, product: IProduct);
	get clientName(): string;
	settingsOf(source: Source, { root }: ServerFolders, { python }: Located): Settings;
	/** Returns the server's preferences as they hold for its root, as a text to compare. */
	preferencesOf(source: Source, { root }: ServerFolders): string;
	mayRun(source: Source, folders: ServerFolders): boolean;
	/** A user who names a command wants the server, and is told if it is missing. */
	isOptional(source: Source, { root }: ServerFolders): boolean;
	/** Finds the server's program. If the server cannot run, this calls `onBlocked` with the reason and returns undefined. */
	prepare(source: Source, folders: ServerFolders, onBlocked: (state: "not installed" | "not trusted", reason: string) => unknown): Promise<Located | undefined>;
	/**
	 * rustup, pyenv and their like put a shim on the PATH whether or not the program is installed. Which program that
	 * means depends on the folder's files, so only the real start, in the trusted root, can tell.
	 */
	explainShim(source: Source, folders: ServerFolders, { command }: Launch, { how, startupError }: ServerExit): Promise<string>;
	/** The answer restarts whatever waits for it. */
	askForTrust(source: Source, { trusted }: ServerFolders): void;
	start(source: Source, { root, isDetached }: ServerFolders, launch: Launch, signal: AbortSignal): import("mullion").RemoteStream<string, FromServer, ServerExit>;
	/** The project's own programs count only as far up as the trust goes, or would go. */
	private locate;
	/** An entry's `needsTrust: false` covers its own program, and not one that a preference names. */
	private needsTrust;
	private hasOwnCommand;
	private warnOnce;
}
type Snapshot = Map<string, string>;
type ServerState = "starting" | "running" | "not installed" | "not trusted" | "failed" | "stopped";
declare class Server {
	readonly source: Source;
	readonly folders: ServerFolders;
	private readonly launcher;
	private readonly documents;
	private readonly workspace;
	private readonly notifications;
	/** Its state, or its progress. */
	readonly changed: Emitter<[
	]>;
	/** It has been given up. */
	readonly failed: Emitter<[
	]>;
	readonly texts: Map<string, ServedText>;
	/** The files that it has named as definitions, or has shown. */
	readonly ledTo: Set<string>;
	state: ServerState;
	/** Why it does not run. */
	reason: string;
	log: string;
	session: Session | undefined;
	/** Of the command that the server is carrying out, for the edits that this leads to. */
	asked: Snapshot | undefined;
	readonly diagnostics: Diagnostics;
	/** How many have opened each text: its document, and the commands that ask about its file. */
	private readonly holders;
	private running;
	private readonly watches;
	private crashes;
	private lastVersion;
	private preferencesAtStart;
	constructor(source: Source, folders: ServerFolders, launcher: Launcher, findings: DiagnosticCollection, documents: IDocuments, workspace: IWorkspace, notifications: INotifications, 
	/** The folders of the pages that use it. */
	openFolders?: () => readonly string[]);
	get name(): string;
	/** It is optional and has not been found, so the user is not shown it. */
	get isHidden(): boolean;
	/** @deprecated Use `folders`. Other plugins can reach a server through `ILanguageServers`, so the released name stays. */
	get place(): ServerFolders;
	/** Each call needs its `close`. A file that is open already gets this text, and stays the same object. */
	open(document: Pick<IOpenDocument, "getText">, path: string, languageId: string): ServedText;
	close(text: ServedText): void;
	/** The path that a URI of this server's stands for. Undefined if nothing can open it. */
	pathOf(uri: string): string | undefined;
	/** Resolves when it runs, or when it is clear that it will not. */
	whenStarted(signal: AbortSignal): Promise<void>;
	/** Resolves when it has been told of all changes of files that are known so far. */
	whenInformed(): Promise<void>;
	/** Takes files that have changed on disk, without waiting for the watcher to see them. */
	filesWritten(changes: readonly FileChange[]): void;
	/** Watches those parts of the open folders that lie outside its root, and that it asks for now. */
	watchBeyondRoot(): void;
	edited(): void;
	nextVersion(): number;
	flush(): void;
	restart(): void;
	/** Whether a preference has changed for this server's root since it was started. */
	isOutdated(): boolean;
	askForTrust(): void;
	stop(): void;
	/** Stops it for good. */
	end(): void;
	apply(label: string, edit: Lsp.WorkspaceEdit, snapshot: Snapshot): Promise<void>;
	private drop;
	private keepRunning;
	private runOnce;
	private use;
	private createOwner;
	private giveUp;
	private setState;
	private write;
}
declare class FileMoves {
	private readonly documents;
	private readonly workspace;
	private readonly preferences;
	private readonly dialogs;
	private last;
	constructor(documents: IDocuments, workspace: IWorkspace, preferences: IPreferenceStore, dialogs: IMessageDialogs);
	follow(servers: () => readonly Server[]): void;
	private prepare;
	/** A server that fails has no say. */
	private ask;
	/** @param present where the file or folder is now */
	private wants;
	private confirm;
}
interface Served {
	server: Server;
	text: ServedText;
}
type Capability = keyof Lsp.ServerCapabilities;
interface Indentation {
	tabSize: number;
	insertSpaces: boolean;
}
declare class ServerFactory {
	private readonly launcher;
	private readonly findings;
	private readonly documents;
	private readonly workspace;
	private readonly notifications;
	constructor(launcher: Launcher, findings: DiagnosticCollection, documents: IDocuments, workspace: IWorkspace, notifications: INotifications);
	create(source: Source, folders: ServerFolders, openFolders: () => readonly string[]): Server;
}
type Page = Pick<IWorkbenchPage, "findFolder" | "getFolders" | "onDidChangeFolders" | "getWorkbenchWindow">;
interface ServeRequest {
	path: string;
	languageId: string;
	/** The folder of the editor's page that holds the text. */
	folder: string | undefined;
	/** The editor's page. With it, the text and its server follow the page's folders as those change. */
	page?: Page;
	indentation(): Indentation;
}
interface BorrowRequest extends Omit<ServeRequest, "indentation"> {
	/** The file's text. If an editor has given the file to a server, that text and its language count instead. */
	content: string;
}
export declare abstract class ILanguageServers {
	/** Gives a text to all its servers, the main one first. They keep it until it closes, or gets another language. */
	abstract serveAll(request: ServeRequest): Promise<readonly Served[]>;
	/** As `serveAll`, but it gives only the first server, if there is any. */
	abstract serve(request: ServeRequest): Promise<Served | undefined>;
	/** Has all a file's servers keep it, each until its result is disposed, with or without an editor. */
	abstract borrowAll(request: BorrowRequest): Promise<(Served & Disposable$1)[]>;
	/** As `borrowAll`, for the first server alone. Undefined if no server is for the file. */
	abstract borrow(request: BorrowRequest): Promise<(Served & Disposable$1) | undefined>;
	/** The servers to which an editor has given this text, the main one first. */
	abstract findAll(path: string): readonly Served[];
	abstract find(path: string): Served | undefined;
	/** The servers of all the page's folders, whether or not they run. */
	abstract serversOf(page: Page): Server[];
	/** Texts may have lost their server, or could have another. */
	abstract readonly changed: Emitter;
	abstract readonly findings: DiagnosticCollection;
}
export declare class LanguageServers implements ILanguageServers, Disposable$1 {
	private readonly registry;
	private readonly plugins;
	private readonly documents;
	private readonly workspace;
	readonly findings: DiagnosticCollection;
	private readonly preferences;
	readonly changed: Emitter<[
	]>;
	private readonly pool;
	private readonly served;
	constructor(registry: IExtensionRegistry, plugins: IPluginRegistry, statusBar: IStatusBar, documents: IDocuments, workspace: IWorkspace, notifications: INotifications, factory: ServerFactory, findings: DiagnosticCollection, launcher: Launcher, preferences: IPreferenceStore, trust: IFolderTrust, moves: FileMoves);
	serveAll(request: ServeRequest): Promise<readonly Served[]>;
	serve(request: ServeRequest): Promise<Served | undefined>;
	borrowAll(request: BorrowRequest): Promise<(Served & Disposable$1)[]>;
	borrow(request: BorrowRequest): Promise<(Served & Disposable$1) | undefined>;
	findAll(path: string): readonly Served[];
	find(path: string): Served | undefined;
	serversOf(page: Page): Server[];
	dispose(): void;
	private sourcesFor;
	private placesOf;
	private borrowUpTo;
	private lend;
	private followDocuments;
	private formatForSave;
	private followEntries;
	/** Takes the texts that are in another folder now from their servers. Their editors then ask again. */
	private followFolders;
	private restartWhere;
	private forget;
	private release;
	/** Takes a text from a server to which none will come back, so that it need not idle. */
	private dismiss;
}
interface CommandContext extends Served {
	view: EditorView;
	/** All the text's servers that meet the requirement. */
	all: readonly Served[];
	showInfo(message: string): void;
	/** Shows slow work in the status line. The signal aborts when the user cancels, or the text changes. */
	waitFor<T>(label: string, work: (signal: AbortSignal) => Promise<T>): Promise<T>;
}
type Requirement = [
	capability: Capability,
	excuse: (server: string) => string
];
declare class TextCommandRunner {
	private readonly page;
	private readonly notifications;
	private readonly progress;
	constructor(page: IWorkbenchPage, notifications: INotifications, progress: IProgressService);
	/**
	 * With a requirement, it first waits until a server that meets it has started.
	 * @param narrow gives those of the text's servers that may be asked, in their order
	 */
	run(requirement: Requirement | undefined, action: (context: CommandContext) => unknown, narrow?: (all: readonly Served[]) => readonly Served[]): Promise<void>;
	private findContext;
	private showInfo;
}
export declare class ShowHover {
	private readonly runner;
	constructor(runner: TextCommandRunner);
	run(): Promise<void>;
}
export declare class ShowSignature {
	private readonly runner;
	constructor(runner: TextCommandRunner);
	run(): Promise<void>;
}
export declare class QuickFix {
	private readonly runner;
	constructor(runner: TextCommandRunner);
	run(): Promise<void>;
	private offerFixes;
}
/** For the Problems view. The marker's file must be open. */
export declare class MarkerFixes implements IMarkerResolutionGenerator {
	private readonly servers;
	constructor(servers: ILanguageServers);
	getResolutions({ path, line, column, message }: IMarker): Promise<IAction[]>;
}
export declare class Format {
	private readonly runner;
	private readonly preferences;
	private readonly registry;
	constructor(runner: TextCommandRunner, preferences: IPreferenceStore, registry: IExtensionRegistry);
	run(): Promise<void>;
}
interface FileLocation {
	path: string;
	range: Lsp.Range;
}
type HierarchyKind = "call" | "type";
type HierarchyItem = Lsp.CallHierarchyItem;
interface Direction {
	method: string;
	/** What the children are to their parent. */
	label(): string;
	/** Says what the children of the roots with these names are. */
	title(names: string): string;
	/** Says that a server lacks the method. */
	excuse(server: string): string;
}
interface HierarchyNode {
	/** Unique in the tree, although an item may occur in it many times. */
	key: string;
	item: HierarchyItem;
	parent?: HierarchyNode;
	/** Of a caller's first call, and otherwise of the item's name. Undefined if nothing can open it. */
	location?: FileLocation;
	/** How many calls there are between it and its parent. */
	calls: number;
	/** It is among its own ancestors, and so is not followed further. */
	isRecursive: boolean;
}
declare class Hierarchy {
	private readonly server;
	readonly kind: HierarchyKind;
	private readonly items;
	readonly direction: Direction;
	readonly roots: readonly HierarchyNode[];
	constructor(server: Server, kind: HierarchyKind, items: readonly HierarchyItem[], direction?: Direction);
	turnedTo(direction: Direction): Hierarchy;
	childrenOf(parent: HierarchyNode): Promise<HierarchyNode[]>;
	private nodesOf;
}
declare class HierarchyOpener {
	private readonly runner;
	private readonly page;
	constructor(runner: TextCommandRunner, page: IWorkbenchPage);
	open(kind: HierarchyKind): Promise<void>;
	private show;
}
export declare class ShowCallHierarchy {
	private readonly opener;
	constructor(opener: HierarchyOpener);
	run(): Promise<void>;
}
export declare class ShowTypeHierarchy {
	private readonly opener;
	constructor(opener: HierarchyOpener);
	run(): Promise<void>;
}
export declare class ManageServer {
	private readonly runner;
	constructor(runner: TextCommandRunner);
	run(): Promise<void>;
}
declare class LocationOpener {
	private readonly page;
	private readonly images;
	private readonly documents;
	constructor(page: IWorkbenchPage, images: ISharedImages, documents: IDocuments);
	labelOf(path: string): string;
	/** The label of the folder that holds the file. */
	folderLabelOf(path: string): string;
	/** The location as an item of a quick pick. */
	choiceOf({ path, range }: FileLocation): {
		path: string;
		range: import("vscode-languageserver-types").Range;
		label: string;
		detail: string;
		image: import("mullion").ImageDescriptor;
	};
	/** Puts the cursor at the location's start. */
	open({ path, range }: FileLocation): Promise<void>;
	openPath(path: string, options: OpenEditorOptions): Promise<void>;
}
declare class ProjectLoader {
	private readonly page;
	private readonly servers;
	private readonly launcher;
	private readonly documents;
	private readonly workspace;
	private readonly registry;
	constructor(page: IWorkbenchPage, servers: ILanguageServers, launcher: Launcher, documents: IDocuments, workspace: IWorkspace, registry: IExtensionRegistry);
	/** Lends the entry's servers one file of each project, until `signal` aborts. It passes over what it cannot read, and asks for no trust. */
	load(source: Source, signal: AbortSignal): Promise<void>;
	private samplesIn;
	private lend;
}
declare class ReferenceSearch {
	private readonly page;
	private readonly servers;
	private readonly documents;
	private readonly workspace;
	private readonly registry;
	constructor(page: IWorkbenchPage, servers: ILanguageServers, documents: IDocuments, workspace: IWorkspace, registry: IExtensionRegistry);
	/** In the order of their places. `isWhole` is false if another project's server was too slow. */
	find({ server, text }: Served, position: Lsp.Position, signal: AbortSignal): Promise<{
		locations: FileLocation[];
		isWhole: boolean;
	}>;
	/** Some servers answer only about an open text, so the definition's file is lent for the question. */
	private referencesIn;
}
declare const TEXTS: {
	definition: {
		excuse: (name: string) => string;
		progress: () => string;
		miss: () => string;
	};
	implementation: {
		excuse: (name: string) => string;
		progress: () => string;
		miss: () => string;
	};
	typeDefinition: {
		excuse: (name: string) => string;
		progress: () => string;
		miss: () => string;
	};
};
type TargetKind = keyof typeof TEXTS;
declare class TargetNavigator {
	private readonly runner;
	private readonly opener;
	constructor(runner: TextCommandRunner, opener: LocationOpener);
	/** @param title of the list from which the user chooses, if there are several */
	goTo(kind: TargetKind, title: string): Promise<void>;
}
export declare class GoToDefinition {
	private readonly navigator;
	constructor(navigator: TargetNavigator);
	run(): Promise<void>;
}
export declare class GoToImplementation {
	private readonly navigator;
	constructor(navigator: TargetNavigator);
	run(): Promise<void>;
}
export declare class GoToTypeDefinition {
	private readonly navigator;
	constructor(navigator: TargetNavigator);
	run(): Promise<void>;
}
export declare class FindReferences {
	private readonly runner;
	private readonly page;
	private readonly documents;
	private readonly workspace;
	private readonly search;
	constructor(runner: TextCommandRunner, page: IWorkbenchPage, documents: IDocuments, workspace: IWorkspace, search: ReferenceSearch);
	run(): Promise<void>;
	private findReferences;
}
export declare class FindSymbol {
	private readonly runner;
	private readonly opener;
	private readonly page;
	private readonly servers;
	private readonly projects;
	constructor(runner: TextCommandRunner, opener: LocationOpener, page: IWorkbenchPage, servers: ILanguageServers, projects: ProjectLoader);
	run(): Promise<void>;
	private findSymbol;
}
export declare class OrganizeImports {
	private readonly runner;
	private readonly preferences;
	private readonly registry;
	constructor(runner: TextCommandRunner, preferences: IPreferenceStore, registry: IExtensionRegistry);
	run(): Promise<void>;
	/** The text's formatter comes first, since two servers would each want their own order. */
	private organize;
}
declare class Peeker {
	private readonly opener;
	private readonly documents;
	private readonly workspace;
	private readonly notifications;
	constructor(opener: LocationOpener, documents: IDocuments, workspace: IWorkspace, notifications: INotifications);
	show(context: CommandContext, all: readonly FileLocation[], titleOf: (name: string, shown: number, count: number) => string): Promise<void>;
	private itemsOf;
}
export declare class PeekDefinition {
	private readonly runner;
	private readonly peeker;
	constructor(runner: TextCommandRunner, peeker: Peeker);
	run(): Promise<void>;
}
export declare class PeekReferences {
	private readonly runner;
	private readonly peeker;
	private readonly search;
	constructor(runner: TextCommandRunner, peeker: Peeker, search: ReferenceSearch);
	run(): Promise<void>;
}
interface Renaming {
	edit: Lsp.WorkspaceEdit;
	snapshot: Snapshot;
	/** The roots of the other projects that may use the name, and whose servers did not rename it. */
	missed: string[];
}
declare class RenameSearch {
	private readonly page;
	private readonly servers;
	private readonly loader;
	private readonly references;
	private readonly documents;
	private readonly workspace;
	constructor(page: IWorkbenchPage, servers: ILanguageServers, loader: ProjectLoader, references: ReferenceSearch, documents: IDocuments, workspace: IWorkspace);
	find(served: Served, position: Lsp.Position, newName: string, signal: AbortSignal): Promise<Renaming>;
	/** Only a server that reads the projects' files, and runs none of their code, is started for this. */
	private otherServers;
	private extend;
	/** Other projects know a symbol by its definition. But the rename of an import or export leaves that as it is. */
	private questionForOthers;
	/**
	 * Servers read closed files in their own ways: some count a byte-order mark, and none knows a code page. So once it is
	 * known which files change, the server is lent their texts and asked again.
	 * @param known the files that are lent from the start
	 */
	private askForEdit;
}
export declare class Rename {
	private readonly runner;
	private readonly dialogs;
	private readonly search;
	private readonly page;
	private readonly notifications;
	constructor(runner: TextCommandRunner, dialogs: IInputDialogs, search: RenameSearch, page: IWorkbenchPage, notifications: INotifications);
	run(): Promise<void>;
	private rename;
}
/** Joins one editor to the servers for its text, and gives it what those can do. */
export declare class EditorSupport {
	private readonly servers;
	private readonly page;
	private readonly commands;
	private readonly errors;
	private readonly preferences;
	private readonly features;
	private readonly completion;
	private asking;
	/** The texts, sessions and preferences that the features were made for. */
	private shown;
	constructor(servers: ILanguageServers, page: IWorkbenchPage, commands: ICommandService, errors: IErrorContext, preferences: IPreferenceStore);
	getExtension(document: ITextDocument): Extension;
	private connect;
	private show;
	private featuresOf;
	private wantsHints;
	private press;
}
/** The last call hierarchy or type hierarchy that was asked for. */
export declare class HierarchyView {
	private readonly opener;
	private readonly name;
	private readonly bars;
	private readonly tree;
	private readonly images;
	private readonly changed;
	private hierarchy;
	private actions;
	constructor(parent: Composite, opener: LocationOpener, name: INameable, bars: IActionBars);
	show(hierarchy: Hierarchy): Promise<void>;
	setFocus(): void;
	private offerDirections;
	private labelOf;
}
declare class FileQueries {
	private readonly servers;
	private readonly page;
	private readonly documents;
	private readonly workspace;
	private readonly registry;
	constructor(servers: ILanguageServers, page: IWorkbenchPage, documents: IDocuments, workspace: IWorkspace, registry: IExtensionRegistry);
	/** With its unsaved changes. No document is opened, because an edit of an open one would not be written. */
	textOf(path: string): Promise<string>;
	/** Calls `query` with the file's servers, the main one first. They may still be starting. */
	run<Result>(file: string, call: CommandCall, query: (all: readonly [
		Served,
		...Served[]
	]) => Promise<Result>): Promise<Result>;
	/** Of the paths that lead to a file through links, the one by which a server knows it. */
	private spellingOf;
}
export declare class CheckFile {
	private readonly queries;
	private readonly servers;
	private readonly page;
	constructor(queries: FileQueries, servers: ILanguageServers, page: IWorkbenchPage);
	run({ file: path, limit }: {
		file: string;
		limit: number;
	}, call: CommandCall): Promise<{
		problems: {
			message: string;
			line?: number;
			column?: number;
			endLine?: number;
			endColumn?: number;
			source?: string;
			code?: string | number;
			file: string | undefined;
			severity: string;
		}[];
		total: number;
		truncated: boolean;
		complete: boolean;
		skipped?: string[] | undefined;
	}>;
}
interface SymbolPlace {
	line: number;
	column?: number;
	symbol?: string;
}
interface Request$1 extends SymbolPlace {
	file: string;
	limit: number;
}
declare class Locator {
	private readonly queries;
	private readonly page;
	private readonly search;
	/** The runs of servers that are known to have found their project's files. */
	private readonly settled;
	constructor(queries: FileQueries, page: IWorkbenchPage, search: ReferenceSearch);
	locate(method: "definition" | "references", request: Request$1, call: CommandCall): Promise<{
		locations: {
			line: number;
			column: number;
			endLine: number;
			endColumn: number;
			file: string;
			text: string | undefined;
		}[];
		total: number;
		truncated: boolean;
		complete: boolean;
	}>;
	private describe;
}
export declare class LocateDefinition {
	private readonly locator;
	constructor(locator: Locator);
	run(request: Request$1, call: CommandCall): Promise<{
		locations: {
			line: number;
			column: number;
			endLine: number;
			endColumn: number;
			file: string;
			text: string | undefined;
		}[];
		total: number;
		truncated: boolean;
		complete: boolean;
	}>;
}
export declare class LocateReferences {
	private readonly locator;
	constructor(locator: Locator);
	run(request: Request$1, call: CommandCall): Promise<{
		locations: {
			line: number;
			column: number;
			endLine: number;
			endColumn: number;
			file: string;
			text: string | undefined;
		}[];
		total: number;
		truncated: boolean;
		complete: boolean;
	}>;
}
interface Reference {
	path: string;
	line: number;
	column: number;
	endLine: number;
	endColumn: number;
	/** Of its line. */
	text: string;
}
/** The last references that were asked for, by file. */
export declare class ReferencesView {
	private readonly name;
	private readonly tree;
	private byPath;
	constructor(parent: Composite, opener: LocationOpener, images: ISharedImages, name: INameable);
	/** @param count of all that were found, of which these may be only the first */
	show(word: string, references: readonly Reference[], count: number): Promise<void>;
	setFocus(): void;
}

export {};
