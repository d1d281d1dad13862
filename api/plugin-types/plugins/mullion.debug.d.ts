import { Extension } from '@codemirror/state';
import { DebugProtocol as Dap } from '@vscode/debugprotocol';
import { Composite, Disposable as Disposable$1, Emitter, IActionBars, IBackend, ICommandService, IContainer, IContextKeys, IContextMenus, IDocuments, IExtension, IExtensionRegistry, IFileDialogs, IFileSystem, IFolderTrust, IFormDialogs, IInputDialogs, IMarkers, IMessageDialogs, INotifications, IPerspectiveRegistry, IPluginRegistry, IPreferenceStore, IProduct, IProgressService, IStatusBar, IStorage, ITextDocument, IWorkbenchPage, IWorkspace, Lifetime, PatternWorker, PreferenceManager, QuickPickItem, Remote, TextEdit } from 'mullion';
import { Program, RunningProgram } from 'plugin:mullion.terminal';

interface BreakpointOptions {
	isEnabled: boolean;
	condition?: string;
	hitCondition?: string;
	logMessage?: string;
}
interface Breakpoint extends BreakpointOptions {
	readonly path: string;
	line: number;
	/** The line's text, by which it is found again in a file that has changed while it was closed. */
	text: string;
}
type Filter = Pick<Dap.ExceptionBreakpointsFilter, "filter" | "label" | "default">;
interface StoredBreakpoints {
	breakpoints: Breakpoint[];
	filters: Filter[];
	choices: Record<string, boolean>;
}
interface BreakpointScope {
	covers(path: string): boolean;
	/** Makes it cover a file in which the user sets a breakpoint. */
	adopt(path: string): void;
}
declare class BreakpointTable {
	readonly changed: Emitter<[
	]>;
	readonly due: Emitter<[
		path: string
	]>;
	readonly byPath: Map<string, Breakpoint[]>;
	/** The present texts of the open files that have breakpoints. */
	readonly texts: Map<string, string>;
}
declare class Breakpoints {
	private readonly isUnsaved;
	private readonly scope;
	private readonly table;
	readonly changed: Emitter;
	/** An adapter has said something of a breakpoint. */
	readonly reported: Emitter<[
	]>;
	/** The adapters must be told of this file's. Edits wait for their save. */
	readonly due: Emitter<[
		path: string
	]>;
	readonly filtersChanged: Emitter<[
	]>;
	/** Those of the last adapter that had any. */
	filters: Filter[];
	private choices;
	private readonly byPath;
	private readonly texts;
	constructor(isUnsaved: (path: string) => boolean, scope?: BreakpointScope, table?: BreakpointTable);
	/** The same breakpoints as far as the scope covers them, with exception filters of their own. */
	within(scope: BreakpointScope): Breakpoints;
	get paths(): string[];
	get all(): Breakpoint[];
	of(path: string): readonly Breakpoint[];
	at(path: string, line: number): Breakpoint | undefined;
	/** Adds a breakpoint, or changes the one on that line. @param content the file's whole text */
	set(path: string, line: number, content: string, options: BreakpointOptions): void;
	change(breakpoint: Breakpoint, options: Partial<BreakpointOptions>): void;
	remove(...gone: Breakpoint[]): void;
	/** An adapter has put it on another line of the saved file. */
	settle(breakpoint: Breakpoint, line: number): void;
	opened(path: string, content: string): void;
	edited(path: string, edits: readonly TextEdit[], content: () => string): void;
	closed(path: string): void;
	/** A file or folder has been moved or renamed. */
	moved(from: string, to: string): void;
	/** Takes in breakpoints from elsewhere. A line that has one already keeps it. */
	add(breakpoints: readonly Breakpoint[]): void;
	isFilterOn(filter: Filter): boolean;
	setFilter({ filter }: Filter, isOn: boolean): void;
	offerFilters(filters: readonly Filter[]): void;
	save(): StoredBreakpoints;
	restore({ breakpoints, filters, choices }: StoredBreakpoints): void;
	/** Of two on one line, the first stays. */
	private put;
}
interface Requests {
	initialize: [
		Dap.InitializeRequestArguments,
		Dap.InitializeResponse
	];
	launch: [
		object,
		Dap.LaunchResponse
	];
	attach: [
		object,
		Dap.AttachResponse
	];
	setBreakpoints: [
		Dap.SetBreakpointsArguments,
		Dap.SetBreakpointsResponse
	];
	setExceptionBreakpoints: [
		Dap.SetExceptionBreakpointsArguments,
		Dap.SetExceptionBreakpointsResponse
	];
	configurationDone: [
		Dap.ConfigurationDoneArguments,
		Dap.ConfigurationDoneResponse
	];
	disconnect: [
		Dap.DisconnectArguments,
		Dap.DisconnectResponse
	];
	threads: [
		object,
		Dap.ThreadsResponse
	];
	stackTrace: [
		Dap.StackTraceArguments,
		Dap.StackTraceResponse
	];
	exceptionInfo: [
		Dap.ExceptionInfoArguments,
		Dap.ExceptionInfoResponse
	];
	source: [
		Dap.SourceArguments,
		Dap.SourceResponse
	];
	scopes: [
		Dap.ScopesArguments,
		Dap.ScopesResponse
	];
	variables: [
		Dap.VariablesArguments,
		Dap.VariablesResponse
	];
	setVariable: [
		Dap.SetVariableArguments,
		Dap.SetVariableResponse
	];
	setExpression: [
		Dap.SetExpressionArguments,
		Dap.SetExpressionResponse
	];
	evaluate: [
		Dap.EvaluateArguments,
		Dap.EvaluateResponse
	];
	continue: [
		Dap.ContinueArguments,
		Dap.ContinueResponse
	];
	next: [
		Dap.NextArguments,
		Dap.NextResponse
	];
	stepIn: [
		Dap.StepInArguments,
		Dap.StepInResponse
	];
	stepOut: [
		Dap.StepOutArguments,
		Dap.StepOutResponse
	];
	pause: [
		Dap.PauseArguments,
		Dap.PauseResponse
	];
}
type Command = keyof Requests;
type Body$1<Name extends Command> = Partial<NonNullable<Requests[Name][1]["body"]>>;
declare class Connection {
	private readonly send;
	private readonly answer;
	private readonly adapterName;
	readonly event: Emitter<[
		Dap.Event
	]>;
	/** The adapter has been silent for too long, though it owes an answer. */
	readonly hung: Emitter<[
		reason: string
	]>;
	private readonly pending;
	private sequence;
	private timer;
	private closedBy;
	/** @param answer serves the adapter's own requests */
	constructor(send: (json: string) => void, answer: (request: Dap.Request) => Promise<unknown>, adapterName: string);
	request<Name extends Command>(command: Name, args: Requests[Name][0]): Promise<Body$1<Name>>;
	receive(json: string): void;
	close(reason: Error): void;
	private post;
	private serve;
	/** An adapter may do one thing at a time, so the slowest request that is open sets the limit for all. */
	private restartTimeout;
}
declare class Value {
	private readonly connection;
	readonly key: string;
	readonly variable: Dap.Variable;
	/** The reference under which the adapter can set it. */
	readonly container?: number | undefined;
	private readonly range?;
	private children;
	/** @param key the same at every stop */
	constructor(connection: Connection, key: string, variable: Dap.Variable, 
	/** The reference under which the adapter can set it. */
	container?: number | undefined, range?: {
		start: number;
		count?: number;
	} | undefined);
	get hasChildren(): boolean;
	/** Asks once. */
	getChildren(): Promise<Value[]>;
	private read;
	private askFrom;
	private ask;
	/** At most a hundred, each of which may have pages of its own. */
	private pagesOf;
}
declare class Frame {
	private readonly connection;
	readonly data: Dap.StackFrame;
	readonly path: string | undefined;
	private scopes;
	/** @param path of its file, or of a source that the adapter gives. Undefined where there is no text to show. */
	constructor(connection: Connection, data: Dap.StackFrame, path: string | undefined);
	/** The first comes with its variables, unless they are expensive. */
	getScopes(): Promise<Value[]>;
	/** After something that may have changed the variables. */
	forget(): void;
}
declare class SessionSources {
	private readonly connection;
	private readonly extension;
	/** A tab outlasts the session and the app, and must never show the text of another session. */
	private readonly id;
	private readonly byPath;
	/** @param extension for a source whose name has none, since the editor tells the language by it */
	constructor(connection: Connection, extension?: string);
	/** Undefined where there is no text to show. */
	pathOf(source: Dap.Source | undefined): string | undefined;
	has(path: string): boolean;
	/** How the adapter knows a file. Undefined for one that it cannot know. */
	sourceOf(path: string): Dap.Source | undefined;
	/** The names of the sources under a root. */
	namesIn(root: string): string[];
	read(path: string): Promise<string>;
}
declare class SessionBreakpoints {
	private readonly connection;
	private readonly sources;
	private readonly breakpoints;
	private readonly capabilities;
	private readonly changed;
	private readonly reports;
	/** Events that have come before the response that gives their ids. */
	private readonly early;
	private readonly requestCounts;
	constructor(connection: Connection, sources: SessionSources, breakpoints: Breakpoints, capabilities: Dap.Capabilities, changed: () => void);
	reportOn(breakpoint: Breakpoint): Dap.Breakpoint | undefined;
	sendAll(): Promise<void>;
	send(path: string): Promise<void>;
	sendFilters(): Promise<void>;
	follow({ reason, Dap, breakpoint: update }: Dap.BreakpointEvent["body"]): void;
	private take;
	/** Sent all the same, it would stop the program where the user does not want that. */
	private rejectIfUnsupported;
}
declare class StopState {
	private readonly connection;
	private readonly sources;
	private readonly threadId;
	readonly reason: string;
	frames: readonly Frame[];
	hasMore: boolean;
	/** What was thrown. */
	exception: string | undefined;
	private first;
	constructor(connection: Connection, sources: SessionSources, threadId: number, reason: string);
	/** Settles when the first frames are there. */
	load(): Promise<void>;
	loadMore(levels?: number): Promise<void>;
}
declare class Thread {
	readonly id: number;
	name: string;
	/** Undefined while the thread runs. */
	stopState: StopState | undefined;
	constructor(id: number);
	/** @deprecated Use `stopState`. Other plugins can reach a thread through `IDebuggers`, so the released name stays. */
	get halt(): StopState | undefined;
}
/** A launch configuration, as in `launch.json`. Its other keys depend on the debug adapter. */
export interface Configuration extends Record<string, unknown> {
	name: string;
	type: string;
	request: "launch" | "attach";
}
type Motion = "continue" | "next" | "stepIn" | "stepOut";
interface Host {
	adapterName: string;
	clientName: string;
	/** The adapter may run the program as soon as it gets `launch`. */
	breakpointsFirst?: boolean;
	/** For the adapter's own sources whose names have none. */
	sourceExtension?: string;
	/** The folder that the configuration is from, as the user should see it. */
	origin?: string;
	send(json: string): void;
	/** Serves `runInTerminal` and `startDebugging`. */
	answer(request: Dap.Request): Promise<unknown>;
}
declare class Session {
	readonly configuration: Configuration;
	private readonly host;
	private readonly all;
	readonly parent?: Session | undefined;
	readonly changed: Emitter<[
	]>;
	/** A thread has stopped, and has its first frames. `isAside`: it is not the one that the user is after. */
	readonly stopped: Emitter<[
		thread: Thread,
		isAside?: boolean | undefined
	]>;
	/** Its variables may be others, though no thread has moved. */
	readonly invalidated: Emitter<[
	]>;
	readonly connection: Connection;
	readonly capabilities: Dap.Capabilities;
	readonly breakpoints: SessionBreakpoints;
	readonly sources: SessionSources;
	/** The name of its folder, where that tells it from others. */
	readonly origin: string | undefined;
	readonly threads: Map<number, Thread>;
	/** Resolves to the failure, or to undefined if the session has ended normally or the user has stopped it. */
	readonly ended: Promise<Error | undefined>;
	state: "starting" | "running" | "stopping" | "ended";
	private readonly listeners;
	private settle;
	private readonly ready;
	private setReady;
	private threadsAsked;
	constructor(configuration: Configuration, host: Host, all: Breakpoints, parent?: Session | undefined);
	/**
	 * Some adapters send `initialized` only after `launch`, and some answer `launch` only after `configurationDone`, so
	 * neither waits for the other. Nothing in the protocol tells of one that needs the breakpoints before `launch`.
	 * That gets `configurationDone` last too, since GDB 14 runs the program then, and GDB 16 refuses it any earlier.
	 */
	start(): Promise<void>;
	/** A launched program ends, and an attached one goes on. It never waits long for the adapter. */
	stop(failure?: Error): Promise<void>;
	/** The adapter has gone, or is of no more use. @param message tells the user why */
	lose(message: string): void;
	move(thread: Thread, motion: Motion): Promise<void>;
	pause(): Promise<void>;
	evaluate(expression: string, frame: Frame | undefined, context: "watch" | "repl" | "hover"): Promise<Value>;
	canSet({ container, variable }: Value): boolean;
	set({ container, variable: { name } }: Value, value: string, frame: Frame): Promise<void>;
	private invalidate;
	private configure;
	private finishConfiguring;
	private end;
	private threadOf;
	/** One request is under way at a time, however many threads start. */
	private readThreads;
	private follow;
	private handleStop;
}
interface AdapterEntry {
	type: string;
	name: string;
	command: string;
	args?: string[];
	/** Other types of launch.json that it serves. */
	aliases?: string[];
	/** Commands to try when `command` is not installed, or fails the probe. */
	alternatives?: string[];
	probe?: string[];
	install?: string;
	/** It runs the program at `launch`, without waiting for `configurationDone`, so breakpoints are sent before that. */
	breakpointsFirst?: boolean;
	/** The keys of a configuration that it acts on. With this list, the user is told of any other. */
	keys?: string[];
	languages?: string[];
	/** Such as `.js`. It is added to the name of a source that the adapter gives by reference, if that has none. */
	sourceExtension?: string;
	/** Runs the active file, if that has one of the languages and there is no launch.json. */
	file?: Record<string, unknown>;
	/** What Add Configuration writes, with the task that it needs. */
	template?: {
		label?: string;
		configuration: Record<string, unknown>;
		task?: Record<string, unknown>;
	};
	class?: string;
}
/** The facts about a launch that {@link AdapterSetup.prepare} receives. */
export interface SetupContext {
	/** The absolute path of the configuration's folder: one of the page's folders, or a project below one. */
	folder: string;
	/** The trusted folder that is or holds `folder`. Do not look for the project's programs above it. */
	trustedFolder?: string;
	/** The path of the active editor's file, if there is one on the disk. */
	file?: string;
	/** Aborts if the user stops the launch. */
	signal?: AbortSignal;
	/** The operating system, as Node's `process.platform` names it. */
	platform: string;
	/** The user's environment variables, with which the adapter runs. */
	env: Readonly<Record<string, string>>;
	/**
	 * Resolves to the absolute path of the first of these programs that is installed, or to
	 * `undefined`.
	 * @param probe arguments with which a program must exit with the code 0 in order to count
	 */
	find(candidates: readonly string[], probe?: readonly string[]): Promise<string | undefined>;
}
/** The way to start a debug session, as {@link AdapterSetup.prepare} decides it. */
export interface Setup {
	/** The configuration to send to the adapter. */
	configuration: Configuration;
	/** Commands that start the adapter, to try before those of the manifest entry. */
	commands?: string[];
	/** The adapter's arguments, in place of those of the manifest entry. */
	args?: string[];
	/** The port of an adapter that is already running on this machine. */
	port?: number;
	/**
	 * A file without which the adapter would fail silently. The launch stops with an error if the
	 * file is missing after the `preLaunchTask`, which may create it.
	 */
	requiredFile?: string;
	/** A program and its arguments, to run in the terminal in place of a debug session. */
	run?: string[];
}
/**
 * Code that adjusts a launch before the debug adapter starts. The `class` of an entry of the point
 * `mullion.debug.adapters` implements it.
 */
export interface AdapterSetup {
	/** Returns the setup for one launch of this configuration. */
	prepare(configuration: Configuration, context: SetupContext): Setup | Promise<Setup>;
}
export declare class GoSetup implements AdapterSetup {
	prepare(given: Configuration, context: SetupContext): Setup;
}
declare class JsDebugInstaller {
	private readonly preferences;
	private readonly notifications;
	private readonly files;
	private readonly progress;
	private readonly backend;
	constructor(backend: IBackend, preferences: IPreferenceStore, notifications: INotifications, files: IFileDialogs, progress: IProgressService);
	/** Resolves to the path of its server. It throws a cancellation if the user declines, or stops the start. */
	require(stopped?: AbortSignal): Promise<string>;
	private ask;
	private chooseArchive;
}
/** Runs the copy of js-debug that a preference names, or else the installed one. */
export declare class JavaScriptSetup implements AdapterSetup {
	private readonly preferences;
	private readonly backend;
	private readonly installer;
	constructor(preferences: IPreferenceStore, backend: IBackend, installer: JsDebugInstaller);
	prepare(given: Configuration, { folder, platform, signal }: SetupContext): Promise<Setup>;
	/** js-debug attaches only to a port. In VS Code, its extension has the process open one. */
	private attaching;
}
export declare class LldbSetup implements AdapterSetup {
	prepare(given: Configuration, context: SetupContext): Setup;
}
export declare class GdbSetup implements AdapterSetup {
	private readonly preferences;
	constructor(preferences: IPreferenceStore);
	prepare(given: Configuration, context: SetupContext): Promise<Setup>;
	/** GDB 14 and 15 put the path into a command as it is. Later ones escape it themselves. */
	private escapeForGdb;
}
interface FoundProgram {
	file: string;
	env: Record<string, string>;
}
type Start = (FoundProgram & {
	args: readonly string[];
	folder: string;
}) | {
	port: number;
};
export declare class PythonSetup implements AdapterSetup {
	private readonly preferences;
	private readonly backend;
	constructor(preferences: IPreferenceStore, backend: IBackend);
	prepare({ pythonPath, ...written }: Configuration, context: SetupContext): Promise<Setup>;
}
type Kind = "output" | "error" | "note" | "input";
interface Block {
	readonly kind: Kind;
	text: string;
	lines: number;
	readonly value?: Value;
}
declare class ConsoleLog {
	readonly changed: Emitter<[
	]>;
	blocks: Block[];
	add(kind: Kind, rawText: string): void;
	/** On a line of its own, also after output that has no line end. */
	addLine(kind: Kind, text: string): void;
	addValue(value: Value): void;
	clear(): void;
	private trim;
}
interface Focus {
	session: Session;
	thread: Thread;
	frame: Frame | undefined;
}
interface Stored extends StoredBreakpoints {
	version: 1;
	watches: string[];
	chosen?: string;
	chosenFrom?: string;
}
declare class Debugger {
	folder: string | undefined;
	readonly breakpoints: Breakpoints;
	/** The sessions or their threads. */
	readonly changed: Emitter<[
	]>;
	/** The focus is another, or has other variables. `isNew`: the user should be taken there. */
	readonly focused: Emitter<[
		isNew: boolean
	]>;
	readonly settingsChanged: Emitter<[
	]>;
	readonly log: ConsoleLog;
	sessions: readonly Session[];
	/** The stop that the views show. */
	focus: Focus | undefined;
	watches: readonly string[];
	/** The name of the configuration that starts next. */
	chosen: string | undefined;
	/** The folder or workspace file that has it. If this is undefined, the first with that name counts. */
	chosenFrom: string | undefined;
	private focusedStopState;
	private readonly delayedRefocus;
	/** @param folder the page's first */
	constructor(folder: string | undefined, breakpoints: Breakpoints);
	/** The focus, unless its thread has gone on. */
	get paused(): Focus | undefined;
	/** @deprecated Use `paused`. Other plugins can reach a debugger through `IDebuggers`, so the released name stays. */
	get halted(): Focus | undefined;
	/** The session that commands are for. */
	get current(): Session | undefined;
	add(session: Session): void;
	/** Without a frame, on the innermost that has a source. */
	focusOn(session: Session, thread: Thread, frame?: Frame): void;
	/** Undefined where no session has been asked. */
	reportOn(breakpoint: Breakpoint): {
		verified: boolean;
		message?: string;
	} | undefined;
	setWatches(watches: readonly string[]): void;
	choose(name: string, from?: string): void;
	save(): Stored;
	restore(stored: Stored): void;
	private setFocus;
	private follow;
	/** Moves the focus to another stopped thread, or clears it if there is none. */
	private focusNextStop;
}
type Settings = Omit<Stored, "version" | "breakpoints">;
declare class DebugStore {
	private readonly storage;
	readonly breakpoints: Breakpoints;
	/** The settings of a folder. */
	readonly changed: Emitter<[
	]>;
	private readonly records;
	/** The folders whose records stay even when blank, so that version 1 is not read again. */
	private readonly kept;
	private readonly delayedWrite;
	private turn;
	/** What the storage has. Undefined while nothing may be written. */
	private written;
	constructor(storage: Pick<IStorage, "get" | "set">, breakpoints: Breakpoints);
	/** The other methods know a folder once this has resolved. */
	load(folders: readonly string[]): Promise<void>;
	/** Those of several folders together. Where they disagree, the first counts. */
	settingsOf(folders: readonly string[]): Settings;
	update(folders: readonly string[], settings: Partial<Settings>): void;
	covers(folders: readonly string[], path: string): boolean;
	/** Makes a file's breakpoints belong to these folders, unless they belong to one of them already. */
	adopt(folders: readonly string[], path: string): void;
	/** Follows a file or folder that has been moved, whether or not a page has its folder. */
	move(from: string, to: string): Promise<void>;
	private recordsOf;
	private inTurn;
	private read;
	private migrate;
	/** No state is written that has only a part of the change. */
	private inOneWrite;
	private toState;
	private write;
}
declare class StoredDebugger {
	private readonly store;
	folders: readonly string[];
	readonly model: Debugger;
	/** Settles when the breakpoints of the present folders are there. */
	loaded: Promise<void>;
	/** The folders that have been loaded, as the store names them. */
	private keys;
	/** What the model had when it last agreed with the store. */
	private known;
	constructor(store: DebugStore, folders: readonly string[]);
	hasFolders(folders: readonly string[]): boolean;
	/** A folder that comes brings its breakpoints and watch expressions. Those of one that goes stay. */
	setFolders(folders: readonly string[]): void;
	private load;
	private settings;
	private read;
	private write;
}
type Page = Pick<IWorkbenchPage, "getFolders" | "onDidChangeFolders">;
declare class DebuggerPool {
	private readonly store;
	private readonly all;
	private readonly byPage;
	private readonly uses;
	constructor(storage: IStorage, documents: IDocuments, workspace: IWorkspace);
	get sessions(): Session[];
	/** That of a page which has the folder, or else one for the folder alone. */
	ofFolder(folder: string | undefined): StoredDebugger;
	/** A page keeps its debugger as its folders change. Pages that begin with the same folders share one. */
	use(page: Page): Disposable$1 & {
		used: StoredDebugger;
	};
	private findFor;
	private create;
}
interface FolderDebugger {
	model: Debugger;
	/** Settles when the stored breakpoints are there. */
	loaded: Promise<void>;
}
export declare abstract class IDebuggers {
	abstract of(folder: string | undefined): FolderDebugger;
}
/** Lets other plugins reach a folder's breakpoints and sessions. */
export declare class Debuggers implements IDebuggers {
	private readonly pool;
	constructor(pool: DebuggerPool);
	of(folder: string | undefined): FolderDebugger;
}
declare class PageDebugger implements FolderDebugger {
	readonly model: Debugger;
	private readonly used;
	constructor(pool: DebuggerPool, page: IWorkbenchPage, lifetime: Lifetime);
	get loaded(): Promise<void>;
}
/** Holds each page's debugger, so that breakpoints follow moved files and changing folders while nothing shows them. */
export declare class Startup {
	readonly pageDebugger: PageDebugger;
	constructor(pageDebugger: PageDebugger);
}
interface Piece {
	text: string;
	isName: boolean;
}
type Fields = Record<string, unknown>;
type JsonPath = readonly (string | number)[];
interface FileMessage {
	message: string;
	line: number;
	column: number;
}
declare class JsonFileError extends Error {
	readonly file: string;
	readonly remark: FileMessage;
	constructor(file: string, remark: FileMessage);
}
declare class JsonFile {
	readonly path: string;
	private readonly text;
	readonly top: Fields;
	/** Of what it has that is ignored. */
	readonly remarks: FileMessage[];
	private readonly tree;
	/**
	 * @param section the key at the top whose object counts as the whole file, as `launch` does in a workspace file
	 * @throws JsonFileError
	 */
	constructor(path: string, text: string, section?: string);
	fault(at: JsonPath, message: string): JsonFileError;
	remark(at: JsonPath, message: string): void;
	ignoreOthers(fields: Fields, at: JsonPath, known: readonly string[]): void;
	/** The objects of a list at the top, each with what it has for this system. */
	entriesOf(key: string, system: string): {
		fields: Fields;
		at: JsonPath;
	}[];
	/** @throws JsonFileError for a value that is there and is no text */
	textOf(fields: Fields, at: JsonPath, key: string): string | undefined;
	/** Of a key, or else of the nearest thing around it that is there. */
	private offsetOf;
	private remarkAt;
}
interface NamedFolder {
	name: string;
	path: string;
}
interface VariableContext {
	folder: string;
	/** All of the page's. */
	folders?: readonly NamedFolder[];
	platform: string;
	home: string;
	env: Record<string, string>;
	/** The active editor's. */
	file?: string;
	line?: number;
	column?: number;
	selectedText?: string;
	/** For `input:`, `command:` and `config:`. */
	ask(kind: string, name: string): Promise<string>;
}
declare class Variables {
	private readonly context;
	private readonly names;
	private readonly answers;
	constructor(context: VariableContext);
	pieces(template: string): Promise<Piece[]>;
	text(template: string): Promise<string>;
	/** In all texts, at any depth. */
	everywhere<T>(value: T): Promise<T>;
	/** As `everywhere`, but `args` as one string is a command line, and so are the arguments that the user types. */
	inConfiguration<T extends Fields>(configuration: T): Promise<T>;
	private valueOf;
	private namesFor;
	private nameOf;
}
type RunContext = Omit<VariableContext, "ask"> & {
	/** The trusted folder that is or holds `folder`. */
	trustedFolder: string;
};
declare class ActiveEditor {
	private readonly page;
	constructor(page: IWorkbenchPage);
	get file(): string | undefined;
	getLanguage(): Promise<string>;
	/** Its file, the position of its cursor, and its selected text. */
	describe(): Promise<Pick<RunContext, "file" | "line" | "column" | "selectedText">>;
}
type Backend = typeof import("../backend");
type TerminalRequest = Omit<Program, "file"> & {
	command: string;
};
declare class Programs {
	private readonly registry;
	readonly backend: Remote<Backend>;
	private runner;
	constructor(backend: IBackend, registry: IExtensionRegistry);
	find(candidates: readonly string[], probe?: readonly string[]): Promise<FoundProgram | undefined>;
	/** A command that is a relative path is resolved against the program's folder. */
	inTerminal({ command, env, ...program }: TerminalRequest, signal: AbortSignal): Promise<RunningProgram>;
}
type Source = IExtension<AdapterEntry>;
type Prepared = {
	entry: AdapterEntry;
	configuration: Configuration;
	requiredFile?: string;
} & ({
	start: Start;
} | {
	run: string[];
});
declare class Adapters {
	private readonly registry;
	private readonly plugins;
	private readonly preferences;
	private readonly programs;
	constructor(registry: IExtensionRegistry, plugins: IPluginRegistry, preferences: IPreferenceStore, programs: Programs);
	/** Another plugin's entries come before the bundled ones, and so replace them. */
	getEntries(): Source[];
	/** Finds the first adapter for the configuration's type that is installed. */
	prepare(given: Configuration, context: RunContext, stopped?: AbortSignal): Promise<Prepared>;
	private setUp;
}
declare const PARTS: readonly [
	"file",
	"location",
	"line",
	"column",
	"endLine",
	"endColumn",
	"severity",
	"code",
	"message"
];
type Part = (typeof PARTS)[number];
type Pattern = Partial<Record<Part, number>> & {
	regexp: RegExp;
	loop?: boolean;
};
interface Matcher {
	source?: string;
	/** For a pattern that finds none. */
	severity?: string;
	/** From which a relative file counts. Without it, the task's folder. */
	folder?: string;
	patterns: readonly Pattern[];
	/** The lines with which a task that goes on running begins and ends each round. */
	begins?: RegExp;
	ends?: RegExp;
}
interface Problem {
	path: string;
	severity: "error" | "warning" | "info";
	message: string;
	line?: number;
	column?: number;
	endLine?: number;
	endColumn?: number;
	source?: string;
	code?: string;
}
declare class ProblemFinder {
	private matchers;
	private readonly folder;
	private readonly worker;
	readonly changed: Emitter<[
	]>;
	/** A task that goes on running has finished a round. */
	readonly roundEnded: Emitter<[
	]>;
	/** A matcher is used no more, since one of its expressions has failed. */
	readonly matcherFailed: Emitter<[
		regexp: RegExp,
		error: Error
	]>;
	private readonly found;
	/** For each matcher that is in the middle of a problem: the pattern that comes next, and what it has so far. */
	private readonly open;
	private unfinished;
	private readonly waiting;
	private reading;
	/** @param worker runs the expressions, which come from the folder and may backtrack */
	constructor(matchers: readonly Matcher[], folder: string, worker: Pick<PatternWorker, "exec">);
	get problems(): Problem[];
	add(text: string): void;
	/** The output has ended. Settles when all of it has been read. */
	end(): Promise<void>;
	private readWaiting;
	private matchAll;
	private read;
	private report;
}
declare class DebugMarkers {
	private readonly markers;
	constructor(markers: IMarkers);
	/** Returns the messages that the file did not have before. */
	setRemarks({ path, remarks }: JsonFile): string[];
	setFault({ file, remark }: JsonFileError): void;
	/** Replaces all problems that this task has reported before. */
	setTaskProblems(folder: string, label: string, problems: ProblemFinder["problems"]): void;
}
declare class FileProblems {
	private readonly markers;
	private readonly notifications;
	private readonly page;
	constructor(markers: DebugMarkers, notifications: INotifications, page: IWorkbenchPage);
	/** Lists what is ignored in the Problems view, and shows a notification for what is new there. */
	showRemarks(file: JsonFile): void;
	/** For an error that no command will show. */
	showError(error: unknown): void;
	/** If the work finds a fault in a file, the user is shown where it is. */
	showingFaults(work: () => Promise<void>): Promise<void>;
	private showFault;
}
interface Member {
	configuration: Configuration;
	at: JsonPath;
}
interface ForeignMember {
	name: string;
	/** The name of that file's folder, if the compound gives it. */
	folder?: string;
	at: JsonPath;
}
interface Launchable {
	name: string;
	isHidden: boolean;
	isCompound?: boolean;
	/** @throws JsonFileError. A fault in one does not keep the others from starting. */
	read(): {
		configurations: (Member | ForeignMember)[];
		preLaunchTask?: string;
		stopsAll: boolean;
	};
}
interface Word {
	value: string;
	/** The shell gets it as one word, and does not look into it. */
	isLiteral: boolean;
}
interface TaskDefinition {
	/** Undefined for a task that only runs others. */
	command?: Word;
	args: Word[];
	/** The TypeScript project that the command builds. */
	tsconfig?: string;
	/** Undefined where the command is a program. */
	shell?: {
		executable?: string;
		args?: string[];
	};
	cwd?: string;
	/** `null` removes a variable. */
	env: Record<string, string | null>;
	dependsOn: string[];
	inSequence: boolean;
	isBackground: boolean;
	takesFocus: boolean;
	matchers: readonly Matcher[];
}
interface Task {
	label: string;
	detail?: string;
	group?: string;
	isDefault: boolean;
	isHidden: boolean;
	/** @throws JsonFileError. A fault in one does not keep the others from running. */
	read(): TaskDefinition;
}
declare class DetectedTasks {
	private readonly workspace;
	private readonly folder;
	private readonly listings;
	constructor(workspace: Pick<IWorkspace, "list" | "readText">, folder: string);
	/** By the nearest lock file, from this folder up. */
	managerOf(inner: string[]): Promise<string>;
	/**
	 * Those of one folder's package.json.
	 * @param inner the names on the way down to it
	 * @throws JsonFileError
	 */
	scripts(inner: string[]): Promise<Task[]>;
	/** Those of the nearest folders. @param skipped the folders that list their own tasks */
	all(skipped?: readonly string[]): Promise<Task[]>;
	/** A label says where its file is, so this needs no search. */
	named(label: string): Promise<Task | undefined>;
	private builds;
	private list;
}
declare class Project {
	private readonly workspace;
	readonly folder: string;
	readonly label?: string | undefined;
	readonly workspaceFile?: string | undefined;
	/**
	 * @param folder in which its programs run
	 * @param label tells it from the page's other projects. The only folder of a page needs none.
	 * @param workspaceFile has the configurations and tasks, in place of the folder's own files
	 */
	constructor(workspace: IWorkspace, folder: string, label?: string | undefined, workspaceFile?: string | undefined);
	/** The path that identifies it. */
	get key(): string;
	pathOf(name: "launch" | "tasks"): string;
	/** The name of one of its configurations or tasks, for a place that also shows those of other projects. */
	qualify(name: string): string;
	/** As `qualify`, but the same in every language, since the stored layout knows a terminal by its title. */
	terminalTitleOf(name: string): string;
	launchables(): Promise<{
		file: JsonFile;
		all: Launchable[];
	}>;
	/** `own` are those of tasks.json, and then the scripts of the folder's own package.json. */
	tasks(): Promise<{
		file: JsonFile;
		own: Task[];
		detected?: DetectedTasks;
	}>;
	private read;
}
interface Offer {
	project: Project;
	file: JsonFile;
	launchable: Launchable;
}
interface Plan {
	/** The project of the configuration, or of the compound. */
	project: Project;
	members: (Member & Pick<Offer, "project" | "file">)[];
	preLaunchTask?: string;
	stopsAll: boolean;
}
declare class Projects {
	private readonly page;
	private readonly workspace;
	constructor(page: IWorkbenchPage, workspace: IWorkspace);
	get namedFolders(): NamedFolder[];
	get onDisk(): string[];
	/** The page's folders that are on the disk now, and then its workspace file, whose programs run in the first. */
	top(): Promise<Project[]>;
	/** Those of `top`, and then the folders below them that have a `.vscode` folder. */
	all(): Promise<Project[]>;
	at(folder: string): Project;
	/** The page's folder that holds a project's folder, or else that folder itself. */
	rootOf(folder: string): string;
	/** The innermost project around a file on the disk. Undefined if none of the page's folders holds the file. */
	nearest(file: string): Promise<Project | undefined>;
	/** Where a task that a project names is looked for after the project itself: first in the folder around it. */
	besides({ key, folder }: Project): Promise<Project[]>;
	private search;
	private list;
}
declare class Prompts {
	private readonly page;
	private readonly dialogs;
	constructor(page: IWorkbenchPage, dialogs: IInputDialogs);
	pick<T extends QuickPickItem>(title: string, items: readonly T[], options?: {
		emptyText?: string;
		startAt?: number;
	}): Promise<T>;
	askText(label: string, value?: string, secret?: boolean): Promise<string>;
}
declare class Templates {
	private readonly adapters;
	private readonly editor;
	private readonly prompts;
	private readonly workspace;
	private readonly page;
	constructor(adapters: Adapters, editor: ActiveEditor, prompts: Prompts, workspace: IWorkspace, page: IWorkbenchPage);
	/** Asks for a template, with those for the active file's language first. Returns the new configuration's name. */
	addConfiguration(folder: string): Promise<string>;
	openLaunchFile(folder: string): Promise<void>;
	/** Keeps the file's comments. It adds nothing if an entry of that name is there already. */
	private addEntry;
}
type StartMode = "chosen" | "ask" | "file";
declare class ConfigurationChooser {
	private readonly pageDebugger;
	private readonly projects;
	private readonly adapters;
	private readonly templates;
	private readonly editor;
	private readonly prompts;
	private readonly problems;
	constructor(pageDebugger: PageDebugger, projects: Projects, adapters: Adapters, templates: Templates, editor: ActiveEditor, prompts: Prompts, problems: FileProblems);
	choose(mode: StartMode): Promise<Plan>;
	/** Asks for a template, and for its folder if there are several. Returns that folder's project. */
	addConfiguration(): Promise<Project>;
	/** Without any configuration, it takes the active file. If no debugger runs that, the user is asked to add a configuration. */
	private offerFor;
	/** The configuration that was chosen last, or else the first of these projects. */
	private usual;
	private pick;
	/** In a page that has no folder on the disk, the folder of the active file stands in. */
	private withoutFolder;
	private forActiveFile;
}
interface TrustedFolder {
	project: Project;
	context: RunContext;
	/** Aborts when the page closes, or the user withdraws their trust. */
	signal: AbortSignal;
}
declare class TrustedFolders {
	private readonly projects;
	private readonly page;
	private readonly trust;
	private readonly editor;
	private readonly programs;
	/** By the project's key. */
	private readonly controllers;
	constructor(projects: Projects, page: IWorkbenchPage, trust: IFolderTrust, editor: ActiveEditor, programs: Programs, lifetime: Lifetime);
	/** Saves the files that say what can be run. Returns false if one was not saved. */
	saveSettings(): Promise<boolean>;
	/**
	 * Asks for trust and saves the editors. Returns undefined if the user declines, or an editor was not saved.
	 * @param earlier the context of the start that this one repeats, or is a part of
	 */
	open(project: Project, earlier?: RunContext): Promise<TrustedFolder | undefined>;
	private saveEditors;
	private readContext;
	private abortWhere;
}
interface SessionRequest {
	folder: TrustedFolder;
	entry: AdapterEntry;
	configuration: Configuration;
	start: Start;
	parent: LiveSession | undefined;
	startChild(configuration: Configuration, parent: LiveSession): Promise<void>;
}
declare class LiveSession {
	private readonly request;
	private readonly model;
	private readonly programs;
	readonly session: Session;
	readonly terminals: RunningProgram[];
	/** Where the adapter listens, for child sessions. */
	port: number | undefined;
	private readonly controller;
	private readonly send;
	constructor(request: SessionRequest, model: Debugger, programs: Programs, backend: IBackend, clientName: string);
	private follow;
	private answer;
	/** Adapters put their own paths, unquoted, before the user's string. Only that string is the shell's text. */
	private throughShell;
}
declare class LiveSessionFactory {
	private readonly pageDebugger;
	private readonly programs;
	private readonly backend;
	private readonly product;
	constructor(pageDebugger: PageDebugger, programs: Programs, backend: IBackend, product: IProduct);
	create(request: SessionRequest): LiveSession;
}
declare class Presenter {
	private readonly page;
	private readonly perspectives;
	private readonly workspace;
	private readonly statusBar;
	private readonly contextKeys;
	private readonly commands;
	private readonly lifetime;
	private readonly model;
	private readonly liveSessions;
	/** How many starts are under way. Between the end of a session and its restart, the page stays as it is. */
	private starts;
	private run;
	private status;
	constructor({ model }: PageDebugger, page: IWorkbenchPage, perspectives: IPerspectiveRegistry, workspace: IWorkspace, statusBar: IStatusBar, contextKeys: IContextKeys, commands: ICommandService, lifetime: Lifetime);
	whileStarting<T>(work: () => Promise<T>): Promise<T>;
	follow(live: LiveSession): void;
	private showConsole;
	private update;
	private statusLabel;
	private showStatus;
	/** Restores the earlier perspective, unless the user has already left the Debug perspective. */
	private restorePerspective;
	private showStop;
}
declare class SessionLauncher {
	private readonly pageDebugger;
	private readonly adapters;
	private readonly sessions;
	private readonly programs;
	private readonly presenter;
	private readonly workspace;
	private readonly notifications;
	constructor(pageDebugger: PageDebugger, adapters: Adapters, sessions: LiveSessionFactory, programs: Programs, presenter: Presenter, workspace: IWorkspace, notifications: INotifications);
	/** Finds the adapter, and notes in the file which of the configuration's keys are ignored. */
	prepare({ context }: TrustedFolder, given: Configuration, file: JsonFile, at: JsonPath, stopped: AbortSignal): Promise<Prepared>;
	/** Returns undefined for a program that runs in the terminal without a session, and after Stop. */
	start(folder: TrustedFolder, prepared: Prepared, parent?: LiveSession, stopped?: AbortSignal): Promise<Session | undefined>;
	private runInTerminal;
	/** An adapter that listens on a port serves its children there too. */
	private startChild;
	/** A missing file is only noted, since such a file is rarely committed with the launch.json that names it. */
	private withEnvFile;
}
interface ProjectTask {
	project: Project;
	task: Task;
}
declare class TaskChooser {
	private readonly projects;
	private readonly prompts;
	private readonly problems;
	constructor(projects: Projects, prompts: Prompts, problems: FileProblems);
	/** If a group is given and has one default task, or only one task, the user is not asked. */
	choose(group?: string): Promise<ProjectTask>;
	/** @param searches whether to look for package.json and tsconfig.json below each project too */
	private tasksOf;
}
declare class VariablesFactory {
	private readonly prompts;
	private readonly programs;
	private readonly preferenceManager;
	private readonly preferences;
	constructor(prompts: Prompts, programs: Programs, preferenceManager: PreferenceManager, preferences: IPreferenceStore);
	create(context: RunContext, file: JsonFile): Variables;
	/** The value of `${kind:name}`. */
	private resolve;
	private pickProcess;
	private askInput;
}
interface TaskRunOptions {
	project: Project;
	context: RunContext;
	file: JsonFile;
	own: readonly Task[];
	detected?: DetectedTasks;
	/** The tasks that are starting or running in the project, by their labels. They are not started again. */
	running: Map<string, Promise<boolean>>;
	/** Ends the tasks that this run starts, except for background tasks. */
	signal: AbortSignal;
	/** Ends all the tasks that this run starts. */
	folderSignal: AbortSignal;
	/** The run of another project, for a task that this one does not have. */
	elsewhere(label: string): Promise<TaskRun | undefined>;
}
declare class TaskRun {
	private readonly options;
	private readonly variables;
	private readonly programs;
	private readonly markers;
	private readonly workspace;
	private readonly notifications;
	private readonly checked;
	private readonly begun;
	constructor(options: TaskRunOptions, variables: Variables, programs: Programs, markers: DebugMarkers, workspace: IWorkspace, notifications: INotifications);
	get file(): JsonFile;
	/** Reads all that is needed, so that a fault shows before anything has run. */
	check(label: string, chain?: readonly {
		run: TaskRun;
		label: string;
	}[]): Promise<void>;
	/** Resolves to whether the task has succeeded. A background task is waited for until its first round is over. */
	run(label: string): Promise<boolean>;
	private find;
	private begin;
	private start;
	private inFolder;
	private requestOf;
	/** A command with a space is a program's path, or else a line for the shell, such as `./gradlew build`. */
	private isPath;
	/** Replaces the problems of the task's last run as new ones are found. Returns a function that shows them without delay. */
	private followProblems;
}
declare class TaskRunFactory {
	private readonly variables;
	private readonly programs;
	private readonly markers;
	private readonly workspace;
	private readonly notifications;
	constructor(variables: VariablesFactory, programs: Programs, markers: DebugMarkers, workspace: IWorkspace, notifications: INotifications);
	create(options: TaskRunOptions): TaskRun;
}
declare class RunningTasks {
	private readonly byProject;
	/** By their labels. */
	of({ key }: Project): Map<string, Promise<boolean>>;
}
declare class TaskRunner {
	private readonly runs;
	private readonly running;
	private readonly chooser;
	private readonly projects;
	private readonly folders;
	private readonly problems;
	private readonly dialogs;
	private readonly notifications;
	constructor(runs: TaskRunFactory, running: RunningTasks, chooser: TaskChooser, projects: Projects, folders: TrustedFolders, problems: FileProblems, dialogs: IMessageDialogs, notifications: INotifications);
	/** Asks which task to run. If a group is given and has a default task, that runs at once. */
	chooseAndRun(group?: string): Promise<void>;
	/** Resolves to whether the task has succeeded. */
	run(folder: TrustedFolder, label: string): Promise<boolean>;
	/** Runs a `preLaunchTask`, if there is one. It throws a cancellation unless the start should go on. */
	runBeforeLaunch(folder: TrustedFolder, label: unknown, signal: AbortSignal): Promise<void>;
	private prepare;
}
interface Launch {
	repeat(): Promise<void>;
	/** The sessions of its compound configuration that stop with it. */
	stopsWith: Session[];
	/** Cancels the restart that is waiting for the session to end. */
	restart?: AbortController;
}
declare class Launches {
	readonly bySession: WeakMap<Session, Launch>;
}
declare class Runner {
	private readonly pageDebugger;
	private readonly folders;
	private readonly chooser;
	private readonly templates;
	private readonly variables;
	private readonly launcher;
	private readonly tasks;
	private readonly problems;
	private readonly presenter;
	private readonly launches;
	private readonly pendingStarts;
	constructor(pageDebugger: PageDebugger, folders: TrustedFolders, chooser: ConfigurationChooser, templates: Templates, variables: VariablesFactory, launcher: SessionLauncher, tasks: TaskRunner, problems: FileProblems, presenter: Presenter, launches: Launches);
	start(mode: StartMode, noDebug?: boolean): Promise<void>;
	/** Stops what is still starting, and the current session with its parents and children. */
	stop(): Promise<void>;
	restart(): Promise<void>;
	runTask(group?: string): Promise<void>;
	addConfiguration(): Promise<void>;
	/** @param earlier the context of the start that this one repeats */
	private launch;
	/** By their keys. Nothing starts unless the user trusts them all. */
	private openAll;
	private runAfter;
}
declare class Runners {
	readonly byPage: WeakMap<IWorkbenchPage, Promise<Runner>>;
}
declare class RunnerLoader {
	private readonly pageDebugger;
	private readonly page;
	private readonly runners;
	private readonly container;
	private readonly lifetime;
	constructor(pageDebugger: PageDebugger, page: IWorkbenchPage, runners: Runners, container: IContainer, lifetime: Lifetime);
	load(): Promise<Runner>;
	/** A command lives as long as its page, so the runner can belong to the first command that needs it. */
	private create;
}
declare class WatchDialog {
	private readonly pageDebugger;
	private readonly dialogs;
	constructor(pageDebugger: PageDebugger, dialogs: IInputDialogs);
	open(value?: string): Promise<void>;
}
declare const Start$1: {
	new (loader: RunnerLoader): {
		readonly loader: RunnerLoader;
		run(): Promise<void>;
	};
	readonly inject: (typeof RunnerLoader)[];
};
export declare const StartOther: {
	new (loader: RunnerLoader): {
		readonly loader: RunnerLoader;
		run(): Promise<void>;
	};
	readonly inject: (typeof RunnerLoader)[];
};
export declare const Run: {
	new (loader: RunnerLoader): {
		readonly loader: RunnerLoader;
		run(): Promise<void>;
	};
	readonly inject: (typeof RunnerLoader)[];
};
export declare const DebugFile: {
	new (loader: RunnerLoader): {
		readonly loader: RunnerLoader;
		run(): Promise<void>;
	};
	readonly inject: (typeof RunnerLoader)[];
};
export declare const RunFile: {
	new (loader: RunnerLoader): {
		readonly loader: RunnerLoader;
		run(): Promise<void>;
	};
	readonly inject: (typeof RunnerLoader)[];
};
export declare const Restart: {
	new (loader: RunnerLoader): {
		readonly loader: RunnerLoader;
		run(): Promise<void>;
	};
	readonly inject: (typeof RunnerLoader)[];
};
export declare const Stop: {
	new (loader: RunnerLoader): {
		readonly loader: RunnerLoader;
		run(): Promise<void>;
	};
	readonly inject: (typeof RunnerLoader)[];
};
export declare const RunTask: {
	new (loader: RunnerLoader): {
		readonly loader: RunnerLoader;
		run(): Promise<void>;
	};
	readonly inject: (typeof RunnerLoader)[];
};
export declare const Build: {
	new (loader: RunnerLoader): {
		readonly loader: RunnerLoader;
		run(): Promise<void>;
	};
	readonly inject: (typeof RunnerLoader)[];
};
export declare const AddConfiguration: {
	new (loader: RunnerLoader): {
		readonly loader: RunnerLoader;
		run(): Promise<void>;
	};
	readonly inject: (typeof RunnerLoader)[];
};
export declare const Continue: {
	new (pageDebugger: PageDebugger): {
		readonly pageDebugger: PageDebugger;
		run(): unknown;
	};
	readonly inject: (typeof PageDebugger)[];
};
export declare const StepOver: {
	new (pageDebugger: PageDebugger): {
		readonly pageDebugger: PageDebugger;
		run(): unknown;
	};
	readonly inject: (typeof PageDebugger)[];
};
export declare const StepInto: {
	new (pageDebugger: PageDebugger): {
		readonly pageDebugger: PageDebugger;
		run(): unknown;
	};
	readonly inject: (typeof PageDebugger)[];
};
export declare const StepOut: {
	new (pageDebugger: PageDebugger): {
		readonly pageDebugger: PageDebugger;
		run(): unknown;
	};
	readonly inject: (typeof PageDebugger)[];
};
export declare const ToggleBreakpoint: {
	new (page: IWorkbenchPage): {
		readonly page: IWorkbenchPage;
		run(): Promise<void>;
	};
	readonly inject: (typeof IWorkbenchPage)[];
};
export declare const EditBreakpoint: {
	new (page: IWorkbenchPage): {
		readonly page: IWorkbenchPage;
		run(): Promise<void>;
	};
	readonly inject: (typeof IWorkbenchPage)[];
};
export declare class Pause {
	private readonly pageDebugger;
	constructor(pageDebugger: PageDebugger);
	run(): Promise<unknown>;
}
/** Suggests the selected text as the expression. */
export declare class AddWatch {
	private readonly page;
	private readonly dialog;
	constructor(page: IWorkbenchPage, dialog: WatchDialog);
	run(): Promise<void>;
}
declare class BreakpointDialog {
	private readonly dialogs;
	constructor(dialogs: IFormDialogs);
	/** Resolves to undefined if the user cancels. */
	open(line: number, before: BreakpointOptions | undefined): Promise<BreakpointOptions | undefined>;
}
/** The text editor's breakpoints, the line at which a program has stopped, and values on hover. */
export declare class EditorSupport {
	private readonly pageDebugger;
	private readonly dialog;
	constructor(pageDebugger: PageDebugger, dialog: BreakpointDialog);
	getExtension(document: ITextDocument): Promise<Extension>;
}
/** Serves the sources that only a debug adapter has, as read-only files. */
export declare class SourceFiles implements IFileSystem {
	private readonly pool;
	constructor(pool: DebuggerPool);
	stat(path: string): ReturnType<IFileSystem["stat"]>;
	list(folder: string): ReturnType<IFileSystem["list"]>;
	readBytes(path: string): Promise<Uint8Array>;
	/** A source never changes, so a tab keeps the text that it has when the session ends. */
	watch(): Disposable$1;
	private sourcesAt;
}
/** The page's breakpoints, and the exception filters of the last debugger. */
export declare class BreakpointsView {
	private readonly dialog;
	private readonly notifications;
	private readonly page;
	private readonly model;
	private readonly list;
	private menuTarget;
	constructor(parent: Composite, { model }: PageDebugger, dialog: BreakpointDialog, notifications: INotifications, menus: IContextMenus, page: IWorkbenchPage, bars: IActionBars, lifetime: Lifetime);
	setFocus(): void;
	private edit;
	private draw;
	private rowOf;
}
/** What programs and debuggers say, and a line that evaluates. */
export declare class ConsoleView {
	private readonly parent;
	private readonly model;
	private readonly list;
	private readonly input;
	private readonly drawn;
	private readonly history;
	private historyIndex;
	private isWaiting;
	constructor(parent: Composite, { model }: PageDebugger, bars: IActionBars, lifetime: Lifetime);
	setFocus(): void;
	private drawSoon;
	/** The browser lays out only the blocks that are in sight. */
	private draw;
	private press;
	private evaluate;
}
declare class CommandButtons {
	private readonly commands;
	private readonly notifications;
	private readonly lifetime;
	constructor(commands: ICommandService, notifications: INotifications, lifetime: Lifetime);
	/** @param name the command's id, without `mullion.debug.` */
	create(name: string, label: string, image: string): HTMLButtonElement;
}
declare class ConfigurationList {
	private readonly page;
	private readonly workspace;
	private readonly lifetime;
	readonly element: HTMLSelectElement;
	private readonly model;
	private readonly watches;
	private items;
	private reading;
	constructor({ model }: PageDebugger, page: IWorkbenchPage, workspace: IWorkspace, lifetime: Lifetime);
	/** One reading is under way at a time, however many files change. */
	private refresh;
	private read;
	private watch;
	private chosenIndex;
	private show;
}
declare class Controls {
	readonly element: HTMLElement;
	constructor({ model }: PageDebugger, buttons: CommandButtons, list: ConfigurationList, lifetime: Lifetime);
}
/** Sessions, their threads, and the calls of those that have stopped. */
export declare class StackView {
	private readonly model;
	private readonly rows;
	private readonly tree;
	/** The frame that has been scrolled to. */
	private shown;
	constructor(parent: Composite, { model }: PageDebugger, controls: Controls, lifetime: Lifetime);
	setFocus(): void;
	private update;
	private open;
}
/** The watches, and the variables of the frame that the user is in. */
export declare class VariablesView {
	private readonly model;
	private readonly tree;
	/** The values that have shown at this stop and at the one before, by their keys. */
	private seen;
	constructor(parent: Composite, { model }: PageDebugger, watchDialog: WatchDialog, notifications: INotifications, menus: IContextMenus, bars: IActionBars, lifetime: Lifetime);
	setFocus(): void;
	private update;
	private childrenOf;
	private labelOf;
	private actionsOf;
	private replaceWatch;
	private edit;
	private set;
}

export {
	Start$1 as Start,
};

export {};
