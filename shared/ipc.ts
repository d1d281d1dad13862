// The contract between the main process and the renderer.
import type { Point, Rectangle } from './geometry';
import type { JsonPath, Manifest, PreferenceValue, Problem } from './manifest';
import type {
  PageState,
  StoredData,
  WindowPlace,
  RecoveredText,
  TextSnapshot,
  StoredEdit,
  PerspectiveState,
} from './stored-state';
import type { TextFormat, Encoding } from './encodings';
import type { CallRequest, FromBackend, StreamMessage } from './backend-messages';
import type { Product } from './product';

export const APP_ORIGIN = 'mullion://app';
export const PAGE_URL = `${APP_ORIGIN}/index.html`;
/** The window that owns the renderer. Every other window is a child that it opens. */
export const FIRST_WINDOW = 'mullion-0';

export interface PluginInfo {
  manifest: Manifest;
  folder: string;
  bundled: boolean;
}

/** A CommonJS module's names are known only when it runs, so it exports its whole object as this too. */
export const COMMON_JS_EXPORTS = '__commonJs';

export interface PluginCode {
  /** Absent when the plugin does not compile. */
  moduleUrl?: string;
  styleUrl?: string;
  problems: Problem[];
}

/** A plugin that an install would bring. */
export interface Newcomer {
  id: string;
  name: string;
  version: string;
  description?: string;
  /** A path, or a package with its registry. */
  origin: string;
  /** The version that it replaces. */
  replaces?: string;
  /** The plugin that it comes along for. */
  requiredBy?: string;
}

export interface FileLocation {
  path: string;
  line?: number;
  column?: number;
}

/** What a command line asks to see. */
export interface OpenRequest {
  folders: string[];
  files: FileLocation[];
  perspective?: string;
  /** Its folders are trusted for this run. */
  isTrusted?: boolean;
}

/** The characters of JSON that one plugin may store for the user, and for each folder. */
export const MOST_STORED = 8 * 2 ** 20;

export type PreferenceValues = Record<string, PreferenceValue>;

export interface PluginData {
  /** Each comes after the plugins that it requires. */
  plugins: PluginInfo[];
  disabled: PluginInfo[];
  problems: Problem[];
  /** Likely slips in manifests that are valid. They show only in Problems. */
  advice: Problem[];
}

export interface StartupData extends PluginData {
  product: Product;
  electronVersion: string;
  fallbackRuntime: boolean;
  safeMode: boolean;
  userPluginsFolder: string;
  logFile: string;
  preferencesFile: string;
  menuTitles: string[];
  recovered: CarriedRecovery[];
  /** What the user must be told about their stored files. */
  notices: string[];
  request: OpenRequest;
  recentFolders: string[];
  trustedFolders: string[];
  preferences: PreferenceValues;
  stored: StoredData;
  workAreas: Rectangle[];
}

export type FileKind = 'file' | 'folder' | 'other';

export interface FolderEntry {
  name: string;
  /** For a symbolic link, what it points to. A link with a fault is `other`. */
  kind: FileKind;
  link: boolean;
  /** A link leads nowhere, or round in a circle. */
  fault?: 'broken' | 'loop';
}

export interface FileChange {
  path: string;
  kind: 'created' | 'changed' | 'deleted';
}

/** The folders that a watch sees come and go, but looks into only if it is asked to. */
export const CLOSED_FOLDERS = ['.git', 'node_modules'] as const;
export type ClosedFolder = (typeof CLOSED_FOLDERS)[number];

/** One entry, or all under a folder, with those of the closed folders that are named. */
export type Depth = 'entry' | { inside: readonly ClosedFolder[] };

export interface FileInfo {
  kind: FileKind;
  size: number;
  /** Milliseconds since 1970. */
  modified: number;
}

/** Stands for a file's content on disk. A file that does not exist has `NO_FILE`. */
export type FileStamp = string;
export const NO_FILE: FileStamp = '';

/** The most characters or bytes of a text that one message carries, or that are worked on without a pause. */
export const PIECE_LENGTH = 2 ** 20;

/** A text, or for a long one the name of the transfer that carries it in pieces. No piece ends inside a character. */
export type CarriedText = string | { transfer: string };

export interface TextPiece {
  text: string;
  /** How much of the whole has come with it, up to 1. */
  fraction: number;
}

export interface TextFile {
  text: CarriedText;
  format: TextFormat;
  stamp: FileStamp;
}

export type CarriedSnapshot = Omit<TextSnapshot, 'text'> & { text: CarriedText };

export interface CarriedRecovery extends Omit<RecoveredText, 'snapshot'> {
  snapshot: CarriedSnapshot;
}

/** What an edit across files does to one that is not open. */
export interface FileWrite {
  path: string;
  /** Without it, the file is removed. */
  text?: CarriedText;
  format: TextFormat;
  /** With any other, the edit fails with the code `CHANGED`. */
  stamp: FileStamp;
  /** Those that were made for the file, the innermost first. They go with it, if they are empty. */
  folders: readonly string[];
}

export interface WriteOptions {
  /** Without it, the file keeps the format that it has. */
  format?: TextFormat;
  /** Fail with the code `CHANGED` if the file is there and has another stamp. */
  expectedStamp?: FileStamp;
}

export const EDIT_ACTIONS = [
  'undo',
  'redo',
  'cut',
  'copy',
  'paste',
  'delete',
  'selectAll',
] as const;
export type EditAction = (typeof EDIT_ACTIONS)[number];

export interface PickOptions {
  kind: 'files' | 'folder' | 'save';
  title: string;
  defaultPath?: string;
}

export interface MenuChoice {
  argument: string;
  label: string;
  checked?: boolean;
  disabled?: boolean;
}

/** What the menu bar needs to know about the focused window. */
export interface MenuState {
  disabled: string[];
  actionSets: string[];
  /** Each command's key, where it has one. */
  keys: Record<string, string>;
  /** The items of each command that is a submenu. */
  choices: Record<string, MenuChoice[]>;
}

/** An item of the application menu, for a window that draws the menus itself. */
export interface DrawnMenuItem {
  /** Empty for a line. */
  label: string;
  enabled: boolean;
  checked?: boolean;
  key?: string;
  items?: DrawnMenuItem[];
}

/** What the renderer can ask of the main process. A window is named as in `window.open`. */
export interface Calls {
  /** StartupData as JSON, which crosses the context bridge far faster than objects do. */
  startup(): string;
  quit(restart: boolean): void;
  /** The parts of the first window are made, and it may show. */
  made(): void;
  /** A moment after they are on screen: what can wait may begin. */
  settled(): void;
  /** Gives the text back with the places in plugins' source. */
  log(text: string): string;
  /** A plugin's code is about to run. If the renderer hangs, that plugin is the suspect. */
  entering(pluginId: string): void;
  pong(): void;
  echo(token: string): void;

  loadPlugin(id: string): PluginCode;
  reloadPlugin(id: string): void;
  /** Fetches and checks, and changes nothing. Without a `spec`, it looks for updates. */
  prepareInstall(request: number, spec: string | undefined): Newcomer[];
  /** Also cancels one that is being prepared. */
  finishInstall(request: number, isWanted: boolean): void;
  uninstallPlugin(id: string): void;
  newPlugin(folder: string): void;
  /** Finds the place in the plugin's manifest. */
  problemAt(pluginId: string, at: JsonPath, message: string): Problem | undefined;
  /** The answer comes as `backendMessage`. */
  callBackend(pluginId: string, request: CallRequest): void;
  streamToBackend(pluginId: string, call: number, message: StreamMessage): void;
  cancelBackendCall(pluginId: string, call: number): void;
  stopBackend(pluginId: string): void;

  setPreference(id: string, value: PreferenceValue | undefined): void;
  /** Makes the file if there is none. */
  ensurePreferencesFile(): void;
  /** Gives the path of a copy of the manual's first page. */
  unpackManual(): string;
  /** A plugin's value, as JSON. Without a folder it is the user's. */
  readValue(pluginId: string, folder: string | undefined, key: string): string | undefined;
  writeValue(
    pluginId: string,
    folder: string | undefined,
    key: string,
    json: string | undefined,
  ): void;
  readSecret(pluginId: string, key: string): string | undefined;
  writeSecret(pluginId: string, key: string, secret: string | undefined): void;
  /** `trustChanged` follows. */
  setTrust(folder: string, isTrusted: boolean): void;
  addRecentFolder(path: string): string[];
  store(name: keyof StoredData, json: string): void;
  /** The perspectives in the text of an exported file. */
  checkPerspectives(text: string): PerspectiveState[];
  readFolderState(folder: string): PageState | undefined;
  writeFolderState(folder: string, page: PageState): void;
  writeRecovery(id: string, snapshot: CarriedSnapshot): void;
  appendRecovery(id: string, changes: readonly (readonly StoredEdit[])[]): void;
  removeRecovery(id: string): void;
  updateMenu(state: MenuState): void;
  readMenus(): DrawnMenuItem[];
  /** `path` leads to an item of what `readMenus` last gave. */
  clickMenuItem(window: string, path: readonly number[]): void;

  /** The JSON of its FolderEntry list. The context bridge takes a second to copy 100,000 objects. */
  listFolder(path: string): string;
  holdsMatch(folder: string, globs: readonly string[]): boolean;
  fileInfo(path: string): FileInfo | undefined;
  realPaths(paths: readonly string[]): string[];
  readBytes(path: string): Uint8Array;
  decodeText(
    bytes: Uint8Array,
    encoding: Encoding | undefined,
  ): { text: string; format: TextFormat };
  encodeText(text: string, format: TextFormat): Uint8Array;
  writeBytes(path: string, bytes: Uint8Array): void;
  fileStamp(path: string): FileStamp;
  readText(path: string, encoding: Encoding | undefined): TextFile;
  writeText(path: string, text: CarriedText, options: WriteOptions): FileStamp;
  /** Undefined after the last. */
  nextPiece(transfer: string): TextPiece | undefined;
  addPiece(transfer: string, text: string): void;
  dropTransfer(transfer: string): void;
  /** Writes all of the files or none. Unless `finishEdit` follows, `cancelEdit` or the next start takes them back. */
  beginEdit(edit: string, label: string, files: readonly FileWrite[]): void;
  /** In the same step, the open texts get their recovery copies. One without a snapshot is removed. */
  finishEdit(edit: string, copies: readonly { id: string; snapshot?: CarriedSnapshot }[]): void;
  /** Gives a sentence that says how the files are now. */
  cancelEdit(edit: string): string;
  createFile(path: string): void;
  createFolder(path: string): void;
  move(from: string, to: string): void;
  copy(from: string, to: string): void;
  remove(path: string, permanently: boolean): void;
  /** Gives the path of a copy that lasts for this run, unless that would be too large. */
  keepCopy(path: string): string | undefined;
  /** The changes come as `filesChanged`. */
  watch(watch: number, path: string, depth: Depth): void;
  unwatch(watch: number): void;
  showInSystem(path: string): void;
  openInSystem(path: string): void;

  workAreas(): Rectangle[];
  /** The answer comes as `windowMoved`. */
  reportBounds(window: string): void;
  focusWindow(window: string): void;
  maximizeWindow(window: string): void;
  closeWindow(window: string): void;
  nativeEdit(window: string, action: EditAction): void;
  toggleDeveloperTools(): void;
  pick(window: string, options: PickOptions): string[];
}

/** What the main process tells the renderer. */
export interface Events {
  command(id: string, argument: string | undefined, window: string | undefined): void;
  open(request: OpenRequest): void;
  quitRequested(): void;
  /** The system may end the app at any moment, without asking. */
  storeNow(): void;
  closeRequested(window: string): void;
  windowFocused(window: string): void;
  /** `origin` is where the window's content starts on the display, if the system tells that. */
  windowMoved(window: string, origin: Point | undefined, place: WindowPlace): void;
  notice(text: string): void;
  ping(): void;
  echo(token: string): void;
  backendMessage(message: FromBackend): void;
  backendCrashed(pluginId: string, message: string): void;
  trustChanged(folders: string[]): void;
  /** The file has been edited. Undefined is the default again. */
  preferencesEdited(changes: [id: string, value: PreferenceValue | undefined][]): void;
  menuTitlesChanged(titles: string[]): void;
  filesChanged(watch: number, changes: FileChange[]): void;
  /** `stale` are the ids of the plugins whose code must be loaded again. */
  pluginsChanged(data: PluginData, stale: string[]): void;
}

/** Electron keeps only the message of a thrown error, so failures travel as values. */
export type Reply<T> = { value: T } | { error: { message: string; code?: string } };

/** What the preload script puts on `window.mullionHost`. */
export interface Bridge {
  call<K extends keyof Calls>(
    name: K,
    args: Parameters<Calls[K]>,
  ): Promise<Reply<ReturnType<Calls[K]>>>;
  /** Of a `File` that was dropped. Empty if it is not on disk. */
  pathOf(file: object): string;
  listen(listener: (name: keyof Events, args: unknown[]) => void): void;
}

export const CALL_CHANNEL = 'mullion:call';
export const EVENT_CHANNEL = 'mullion:event';
