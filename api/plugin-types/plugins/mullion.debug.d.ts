import { Extension } from '@codemirror/state';
import { DebugProtocol as Dap } from '@vscode/debugprotocol';
import { Composite, Emitter, IActionBars, IBackend, ICommandService, IContainer, IContextKeys, IContextMenus, IDocuments, IExtension, IExtensionRegistry, IFolderTrust, IFormDialogs, IInputDialogs, IMarkers, IMessageDialogs, INotifications, IPerspectiveRegistry, IPluginRegistry, IPreferenceStore, IProduct, IStatusBar, IStorage, ITextDocument, IWorkbenchPage, IWorkspace, Lifetime, PatternWorker, PreferenceManager, QuickPickItem, Remote, TextEdit } from 'mullion';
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
declare class Breakpoints {
	private readonly isUnsaved;
	readonly changed: Emitter<[
	]>;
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
	/** The present texts of the open files that have breakpoints. */
	private readonly texts;
	constructor(isUnsaved: (path: string) => boolean);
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
	constructor(send: (json: string) => void, answer: (request: Dap.Request) => Promise<unknown>);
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
	private scopes;
	constructor(connection: Connection, data: Dap.StackFrame);
	/** Undefined where there is no file to show. */
	get path(): string | undefined;
	/** The first comes with its variables, unless they are expensive. */
	getScopes(): Promise<Value[]>;
	/** After something that may have changed the variables. */
	forget(): void;
}
declare class SessionBreakpoints {
	private readonly connection;
	private readonly breakpoints;
	private readonly capabilities;
	private readonly changed;
	private readonly reports;
	/** Events that have come before the response that gives their ids. */
	private readonly early;
	private readonly requestCounts;
	constructor(connection: Connection, breakpoints: Breakpoints, capabilities: Dap.Capabilities, changed: () => void);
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
	private readonly threadId;
	readonly reason: string;
	frames: readonly Frame[];
	hasMore: boolean;
	/** What was thrown. */
	exception: string | undefined;
	private first;
	constructor(connection: Connection, threadId: number, reason: string);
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
	/** The adapter has gone, or is of no more use. @param how in words that follow its name */
	lose(how: string): void;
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
	/** Runs the active file, if that has one of the languages and there is no launch.json. */
	file?: Record<string, unknown>;
	/** What Add Configuration writes, with the task that it needs. */
	template?: {
		configuration: Record<string, unknown>;
		task?: Record<string, unknown>;
	};
	class?: string;
}
/** The facts about a launch that {@link AdapterSetup.prepare} receives. */
export interface SetupContext {
	/** The absolute path of the page's folder. */
	folder: string;
	/** The path of the active editor's file, if there is one. */
	file?: string;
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
/** Runs the user's own copy of js-debug. */
export declare class JavaScriptSetup implements AdapterSetup {
	private readonly preferences;
	private readonly backend;
	constructor(preferences: IPreferenceStore, backend: IBackend);
	prepare(given: Configuration, { folder, platform }: SetupContext): Promise<Setup>;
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
}
declare class Debugger {
	readonly folder: string | undefined;
	/** The sessions or their threads. */
	readonly changed: Emitter<[
	]>;
	/** The focus is another, or has other variables. `isNew`: the user should be taken there. */
	readonly focused: Emitter<[
		isNew: boolean
	]>;
	readonly settingsChanged: Emitter<[
	]>;
	readonly breakpoints: Breakpoints;
	readonly log: ConsoleLog;
	sessions: readonly Session[];
	/** The stop that the views show. */
	focus: Focus | undefined;
	watches: readonly string[];
	/** The name of the configuration that starts next. */
	chosen: string | undefined;
	private focusedStopState;
	private readonly delayedRefocus;
	constructor(folder: string | undefined, isUnsaved: (path: string) => boolean);
	/** The focus, unless its thread has gone on. */
	get paused(): Focus | undefined;
	/** @deprecated Use `paused`. Other plugins can reach a debugger through `IDebuggers`, so the released name stays. */
	get halted(): Focus | undefined;
	/** The session that commands are for. */
	get current(): Session | undefined;
	add(session: Session): void;
	/** Without a frame, on the innermost that has a file. */
	focusOn(session: Session, thread: Thread, frame?: Frame): void;
	/** Undefined where no session has been asked. */
	reportOn(breakpoint: Breakpoint): {
		verified: boolean;
		message?: string;
	} | undefined;
	setWatches(watches: readonly string[]): void;
	choose(name: string): void;
	save(): Stored;
	restore(stored: Stored): void;
	private setFocus;
	private follow;
	/** Moves the focus to another stopped thread, or clears it if there is none. */
	private focusNextStop;
}
interface FolderDebugger {
	model: Debugger;
	/** Settles when the stored breakpoints are there. */
	loaded: Promise<void>;
}
export declare abstract class IDebuggers {
	abstract of(folder: string | undefined): FolderDebugger;
}
/** Keeps each folder's breakpoints on their lines, and between runs. */
export declare class Debuggers implements IDebuggers {
	private readonly storage;
	private readonly documents;
	private readonly byFolder;
	constructor(storage: IStorage, documents: IDocuments);
	of(folder: string | undefined): FolderDebugger;
	private load;
}
declare class PageDebugger implements FolderDebugger {
	readonly model: Debugger;
	readonly loaded: Promise<void>;
	constructor(debuggers: IDebuggers, page: IWorkbenchPage);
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
	/** @throws JsonFileError */
	constructor(path: string, text: string);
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
interface Launchable {
	name: string;
	isHidden: boolean;
	/** @throws JsonFileError. A fault in one does not keep the others from starting. */
	read(): {
		configurations: {
			configuration: Configuration;
			at: JsonPath;
		}[];
		preLaunchTask?: string;
		stopsAll: boolean;
	};
}
interface Piece {
	text: string;
	isName: boolean;
}
interface VariableContext {
	folder: string;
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
}
type RunContext = Omit<VariableContext, "ask">;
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
	prepare(given: Configuration, context: RunContext): Promise<Prepared>;
	private setUp;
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
	showFault(fault: JsonFileError): void;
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
	env: Record<string, string>;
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
	/** Those of the nearest folders, but not of hidden ones or node_modules. */
	all(): Promise<Task[]>;
	/** A label says where its file is, so this needs no search. */
	named(label: string): Promise<Task | undefined>;
	private builds;
	private list;
}
declare class Project {
	private readonly workspace;
	readonly folder: string;
	constructor(workspace: IWorkspace, folder: string);
	launchables(): Promise<{
		file: JsonFile;
		all: Launchable[];
	}>;
	/** `own` are those of tasks.json, and then the scripts of the folder's own package.json. */
	tasks(): Promise<{
		file: JsonFile;
		own: Task[];
		detected: DetectedTasks;
	}>;
	private read;
}
interface TrustedFolder {
	project: Project;
	context: RunContext;
	/** Aborts when the page closes, or the user withdraws their trust. */
	signal: AbortSignal;
}
declare class TrustedFolders {
	private readonly pageDebugger;
	private readonly page;
	private readonly trust;
	private readonly workspace;
	private readonly editor;
	private readonly programs;
	private readonly problems;
	private readonly controllers;
	constructor(pageDebugger: PageDebugger, page: IWorkbenchPage, trust: IFolderTrust, workspace: IWorkspace, editor: ActiveEditor, programs: Programs, problems: FileProblems, lifetime: Lifetime);
	/**
	 * Asks for trust and saves the editors, and then does the work. If that finds a fault in a file, the user is shown where it is.
	 * @param earlier the context of the start that this one repeats
	 */
	run(work: (folder: TrustedFolder) => Promise<void>, earlier?: RunContext): Promise<void>;
	/** Returns false if an editor was not saved. */
	private saveEditors;
	private readContext;
	private abortWhere;
}
type StartMode = "chosen" | "ask" | "file";
declare class ConfigurationChooser {
	private readonly pageDebugger;
	private readonly adapters;
	private readonly templates;
	private readonly editor;
	private readonly prompts;
	constructor(pageDebugger: PageDebugger, adapters: Adapters, templates: Templates, editor: ActiveEditor, prompts: Prompts);
	/** Without any configuration, it takes the active file. If no debugger runs that, the user is asked to add a configuration. */
	choose({ project, context }: TrustedFolder, mode: StartMode): Promise<{
		file: JsonFile;
		chosen: Launchable;
	}>;
	private pick;
	private forActiveFile;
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
	prepare({ context }: TrustedFolder, given: Configuration, file: JsonFile, at: JsonPath): Promise<Prepared>;
	/** Returns undefined for a program that runs in the terminal without a session, and after Stop. */
	start(folder: TrustedFolder, prepared: Prepared, parent?: LiveSession, stopped?: AbortSignal): Promise<Session | undefined>;
	private runInTerminal;
	/** An adapter that listens on a port serves its children there too. */
	private startChild;
	/** A missing file is only noted, since such a file is rarely committed with the launch.json that names it. */
	private withEnvFile;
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
	context: RunContext;
	file: JsonFile;
	own: readonly Task[];
	detected: DetectedTasks;
	/** The tasks that are running in the page, by their labels. A task that is running is not started again. */
	running: Map<string, Promise<boolean>>;
	/** Ends the tasks that this run starts, except for background tasks. */
	signal: AbortSignal;
	/** Ends the background tasks. */
	folderSignal: AbortSignal;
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
	/** Reads all that is needed, so that a fault shows before anything has run. */
	check(label: string, chain?: readonly string[]): Promise<void>;
	/** Resolves to whether the task has succeeded. A background task is waited for until its first round is over. */
	run(label: string): Promise<boolean>;
	private find;
	private begin;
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
declare class TaskRunner {
	private readonly runs;
	private readonly problems;
	private readonly prompts;
	private readonly dialogs;
	private readonly notifications;
	private readonly running;
	constructor(runs: TaskRunFactory, problems: FileProblems, prompts: Prompts, dialogs: IMessageDialogs, notifications: INotifications);
	/** Asks which task to run. If a group is given and has a default task, that runs at once. */
	chooseAndRun(folder: TrustedFolder, group?: string): Promise<void>;
	/** Resolves to whether the task has succeeded. */
	run(folder: TrustedFolder, label: string): Promise<boolean>;
	/** Runs a `preLaunchTask`, if there is one. It throws a cancellation unless the start should go on. */
	runBeforeLaunch(folder: TrustedFolder, label: unknown, signal: AbortSignal): Promise<void>;
	private prepare;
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
	private readonly notifications;
	private readonly pendingStarts;
	private readonly launches;
	constructor(pageDebugger: PageDebugger, folders: TrustedFolders, chooser: ConfigurationChooser, templates: Templates, variables: VariablesFactory, launcher: SessionLauncher, tasks: TaskRunner, problems: FileProblems, presenter: Presenter, notifications: INotifications);
	start(mode: StartMode, noDebug?: boolean): Promise<void>;
	/** Stops what is still starting, and the current session with its parents and children. */
	stop(): Promise<void>;
	restart(): Promise<void>;
	runTask(group?: string): Promise<void>;
	addConfiguration(): Promise<void>;
	private launch;
	private runAfter;
}
declare class Runners {
	readonly byDebugger: Map<Debugger, Promise<Runner>>;
}
declare class RunnerLoader {
	private readonly pageDebugger;
	private readonly runners;
	private readonly container;
	private readonly lifetime;
	constructor(pageDebugger: PageDebugger, runners: Runners, container: IContainer, lifetime: Lifetime);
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
/** The folder's breakpoints, and the exception filters of the last debugger. */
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
declare class Controls {
	private readonly workspace;
	readonly element: HTMLElement;
	private readonly model;
	private readonly choice;
	private names;
	constructor({ model }: PageDebugger, buttons: CommandButtons, workspace: IWorkspace, lifetime: Lifetime);
	private readNames;
	private showNames;
}
/** Sessions, their threads, and the calls of those that have stopped. */
export declare class StackView {
	private readonly model;
	private readonly tree;
	private readonly numbers;
	private count;
	private shown;
	constructor(parent: Composite, { model }: PageDebugger, controls: Controls, lifetime: Lifetime);
	setFocus(): void;
	private keyOf;
	private update;
	private childrenOf;
	private framesOf;
	private labelOf;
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
