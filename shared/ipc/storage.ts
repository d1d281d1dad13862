// What is kept in the user data folder.
import type { PreferenceChange, StoredPreferences } from '../preferences/preference-set';
import type { PageFolder, PageState, StoredData, PerspectiveState } from '../stored/stored-state';

/** The characters of JSON that one plugin may store for the user, and for each folder. */
export const MAX_STORED_LENGTH = 8 * 2 ** 20;

export interface FolderPreferenceReading {
  /** It is undefined if the file cannot be read. A file that does not exist has no values. */
  content?: StoredPreferences;
  /** The file, line and cause of a fault. */
  problem?: string;
}

export interface StorageCalls {
  setPreference(...change: PreferenceChange): void;
  readFolderPreferences(folder: string): FolderPreferenceReading;
  setFolderPreference(folder: string, ...change: PreferenceChange): void;
  /** Makes the file if there is none. */
  ensurePreferencesFile(): void;
  /** A plugin's value, as JSON. Without a folder it is the user's. */
  readValue(pluginId: string, folder: string | undefined, key: string): string | undefined;
  writeValue(
    pluginId: string,
    folder: string | undefined,
    key: string,
    json: string | undefined,
  ): void;
  readSecret(pluginId: string, key: string): string | undefined;
  /** Does not wake the keyring. */
  hasSecret(pluginId: string, key: string): boolean;
  writeSecret(pluginId: string, key: string, secret: string | undefined): void;
  /** `trustChanged` follows. */
  setTrust(folder: string, isTrusted: boolean): void;
  addRecentFolder(path: string): string[];
  store(name: keyof StoredData, json: string): void;
  /** The perspectives in the text of an exported file. */
  checkPerspectives(text: string): PerspectiveState[];
  /** Gives the folders that a `.code-workspace` file lists. */
  readWorkspaceFile(file: string): PageFolder[];
  /** Has it list these, and keeps all else that it says, or that the file `like` says. Gives what it then lists. */
  writeWorkspaceFile(file: string, folders: readonly string[], like?: string): PageFolder[];
  readFolderState(folder: string): PageState | undefined;
  writeFolderState(folder: string, page: PageState): void;
}

export interface StorageEvents {
  trustChanged(folders: string[]): void;
  /** The file has been edited. Undefined is the default again. */
  preferencesEdited(changes: PreferenceChange[]): void;
}
