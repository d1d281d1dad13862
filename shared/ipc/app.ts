// The start, the log and quitting.
import type { Rectangle } from '../layout/geometry';
import type { Product } from '../manifests/product';
import type { PreferenceValues } from '../preferences/preference-set';
import type { StoredData } from '../stored/stored-state';
import type { PluginData } from './plugins';
import type { FolderPreferenceReading } from './storage';
import type { TransferredRecovery } from './texts';

export const APP_ORIGIN = 'mullion://app';
export const PAGE_URL = `${APP_ORIGIN}/index.html`;
export interface FileLocation {
  path: string;
  line?: number;
  column?: number;
}

/** What a command line asks to see. */
export interface OpenRequest {
  /** Each gets a page. A `.code-workspace` file counts as one. */
  folders: string[];
  /** A path in a plugin's file system stands here even if it is a folder, which only the renderer can tell. */
  files: FileLocation[];
  /** Pairs of files to compare. */
  diffs?: { left: string; right: string }[];
  /** Addresses with the product's `urlScheme`. They may come from any web page. */
  links?: string[];
  perspective?: string;
  /** Its folders are trusted for this run. */
  isTrusted?: boolean;
}

export interface StartupData extends PluginData {
  product: Product;
  /** The tag of this run's locale. */
  locale: string;
  electronVersion: string;
  fallbackRuntime: boolean;
  safeMode: boolean;
  /** The workbench only serves a script or an agent, and has no user. */
  isWindowless: boolean;
  userPluginsFolder: string;
  logFile: string;
  preferencesFile: string;
  recovered: TransferredRecovery[];
  /** What the user must be told about their stored files. */
  notices: string[];
  request: OpenRequest;
  recentFolders: string[];
  trustedFolders: string[];
  preferences: PreferenceValues;
  /** The user's values for single languages, by the language's id. */
  languagePreferences?: Record<string, PreferenceValues>;
  /** The preferences of the folders that the start opens, by the folder's path. */
  folderPreferences?: Record<string, FolderPreferenceReading>;
  stored: StoredData;
  workAreas: Rectangle[];
}

export interface AppCalls {
  /** StartupData as JSON, which crosses the context bridge far faster than objects do. */
  startup(): string;
  quit(restart: boolean): void;
  /** As `quit`, but the process stays, with a window prepared. */
  stayReady(): void;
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
  /** Puts what a bug report needs on the clipboard. None of `privateTexts`' lines is in it. */
  copyDiagnostics(privateTexts: string[]): void;
}

export interface AppEvents {
  open(request: OpenRequest): void;
  quitRequested(): void;
  /** The system may end the app at any moment, without asking. */
  storeNow(): void;
  notice(text: string): void;
  /** For the preload script: the start is over, and the window is at rest. */
  releaseMemory(): void;
  ping(): void;
  echo(token: string): void;
}
