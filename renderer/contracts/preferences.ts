// Reading and setting preferences, and what the manifests declare of them.
import type { Disposable } from '../../shared/base/disposable';
import type { JsonValue } from '../../shared/base/json-value';
import type { PreferenceContribution, PreferenceValue } from '../../shared/manifests/manifest';

/** Says for which folder and language a preference is read or set. */
export interface PreferenceScope {
  /** The absolute path of an open folder, or of anything in one. Where open folders nest, the innermost counts. */
  readonly folder?: string;
  /** The id of a language, such as `python`. */
  readonly language?: string;
}

/** The places that can hold a value, from the weakest to the strongest. */
export type PreferenceLevel =
  'default' | 'product' | 'user' | 'folder' | 'userLanguage' | 'folderLanguage';

/** The value that one level holds. */
export interface PreferenceLevelValue {
  readonly level: PreferenceLevel;
  /** The target with which `setValue` writes to this level. It is empty up to the user's level. */
  readonly target: PreferenceScope;
  readonly value: JsonValue;
  /** A sentence that says why the value is never used, such as that it does not suit the declaration. */
  readonly problem?: string;
  /** Whether the value holds free text, and is not used until the user trusts its folder. */
  readonly needsTrust?: boolean;
}

/** Says where the value of a preference comes from. */
export interface PreferenceInspection {
  /** The levels that hold a value, from the weakest to the strongest. */
  readonly levels: readonly PreferenceLevelValue[];
  /** The strongest level whose value is used. It is undefined if the preference is neither declared nor set. */
  readonly effective: PreferenceLevelValue | undefined;
  /** Whether the preference is a password. Its value is then in no level, and is read with `ISecrets`. */
  readonly isPassword: boolean;
}

/** The state of a folder's own preferences file. */
export interface FolderPreferenceInspection {
  readonly folder: string;
  /** The path of the file, which need not exist. */
  readonly file: string;
  /** The file, line and cause of a fault that keeps the file, or a part of it, from being read. */
  readonly problem: string | undefined;
  /** The ids of the preferences whose values are not used until the user trusts the folder. */
  readonly heldBack: readonly string[];
}

/**
 * The service that reads and writes preferences. A plugin declares its own under `preferences` in
 * its manifest. A stored value that does not suit its declaration is passed over, and an unknown id
 * reads as an empty string, 0 or false.
 *
 * A method that reads takes a `scope`. If that names no folder, a part or a command reads for the folder
 * of its page, and a singleton reads for none. A method that writes takes a `target`, and without one it
 * writes the user's own value. Lists and objects are copied on the way in and on the way out.
 * @example
 * ```ts
 * const showZones = () => console.log(preferences.getValue<string[]>('acme.clock.zones'));
 * preferences.onDidChange((id) => id === 'acme.clock.zones' && showZones());
 * await preferences.setValue('acme.clock.zones', ['UTC', 'Asia/Tokyo']);
 * ```
 */
export abstract class IPreferenceStore {
  /** Returns the value as text. A list or an object is returned as JSON. */
  abstract getString(id: string, scope?: PreferenceScope): string;
  /** Returns the value as a number, or 0 if it is none. */
  abstract getNumber(id: string, scope?: PreferenceScope): number;
  /** Returns whether the value is `true`. */
  abstract getBoolean(id: string, scope?: PreferenceScope): boolean;
  /** Returns a value of any type. It is undefined only if the preference is neither declared nor set. */
  abstract getValue<T = JsonValue>(id: string, scope?: PreferenceScope): T;
  /** Returns whether the value equals the default, which is the product's if it has one. */
  abstract isDefault(id: string, scope?: PreferenceScope): boolean;
  /** Returns the value of each level, and says which of them is in effect. */
  abstract inspect(id: string, scope?: PreferenceScope): PreferenceInspection;

  /**
   * Sets a value, which may be any JSON value. It holds at once, and the promise settles when it is stored.
   * The promise rejects if the value or the target does not suit the declaration. A password is stored
   * among the secrets of the plugin that declares it, and empty text removes it.
   */
  abstract setValue(id: string, value: JsonValue | object, target?: PreferenceScope): Promise<void>;
  /** Removes the value of one level, so that the next weaker level holds. */
  abstract setToDefault(id: string, target?: PreferenceScope): Promise<void>;
  /**
   * Returns all the values of one level, by their ids. Without a target, that is all that the user has
   * set, keys included. Passwords are never included.
   * @typeParam Value the type of the values. Pass `JsonValue` to handle lists and objects too.
   */
  abstract getChangedValues<Value extends JsonValue = PreferenceValue>(
    target?: PreferenceScope,
  ): Readonly<Record<string, NoInfer<Value>>>;
  /** Returns the ids of the languages for which the user, or the given folder, has set any value. */
  abstract getLanguages(folder?: string): readonly string[];
  /** Returns whether a password is stored for the preference, without decrypting it. */
  abstract hasPassword(id: string): Promise<boolean>;
  /** Describes the preferences file of an open folder. It returns undefined for a path in no open folder. */
  abstract inspectFolder(folder: string): FolderPreferenceInspection | undefined;

  /** Calls the listener when a preference has changed at any level. Read it again for the value that holds for you. */
  abstract onDidChange(listener: (id: string) => void): Disposable;
  /** Calls the listener when `inspectFolder` may give another answer for that folder. */
  abstract onDidChangeFolder(listener: (folder: string) => void): Disposable;
}

/**
 * The preferences that share a page.
 * @typeParam Value the type of their defaults
 */
export interface IPreferenceCategory<Value extends JsonValue = PreferenceValue> {
  /** The category as the manifest has it, such as `Text Editor/Indentation`. */
  readonly label: string;
  /** The names of the pages that lead to this one in the tree, with its own name last. */
  readonly path: readonly string[];
  readonly preferences: readonly Readonly<PreferenceContribution<Value>>[];
}

/**
 * Lists the preferences that the workbench and the plugins declare. The default of an entry with a
 * `schema` may be any JSON value: pass `JsonValue` as the type argument to handle such entries.
 */
export abstract class PreferenceManager {
  /** Returns all declared preferences, grouped by their pages in the Preferences editor. */
  abstract getCategories<Value extends JsonValue = PreferenceValue>(): readonly IPreferenceCategory<
    NoInfer<Value>
  >[];
  /**
   * Returns one name of a category's `path` in the user's language. The `label` and the `path`
   * themselves are ids, and stay in English.
   */
  abstract getCategoryName(name: string): string;
  /** Returns the declaration of a preference, or `undefined` if the id is unknown. */
  abstract find<Value extends JsonValue = PreferenceValue>(
    id: string,
  ): Readonly<PreferenceContribution<NoInfer<Value>>> | undefined;
}
