import type { JsonValue } from '../../shared/base/json-value';
import { Emitter } from '../../shared/base/listeners';
import { isTrustedFolder } from '../../shared/base/trust';
import { normalizeKeys } from '../../shared/commands/keys';
import { t } from '../../shared/l10n/translate';
import { holdsFreeText } from '../../shared/preferences/free-text';
import {
  faultOfScope,
  faultOfValue,
  isUsersOnly,
} from '../../shared/preferences/preference-faults';
import { KEY_PREFIX } from '../../shared/preferences/preference-ids';
import type { Declaration } from '../../shared/preferences/preference-rules';
import type { PreferenceChange, PreferenceSet } from '../../shared/preferences/preference-set';
import type {
  PreferenceLevel,
  PreferenceLevelValue,
  PreferenceScope,
} from '../contracts/preferences';
import { isMac } from '../platform/system';
import type { FolderPreferenceFile, FolderPreferences } from './folder-preferences';
import type { FolderTrust } from './folder-trust';
import type { Declarations } from './preference-declarations';

/** A value in the user's file or in a folder's, and the verdict on it. */
export interface JudgedValue extends PreferenceLevelValue {
  id: string;
}

/** Knows what each level holds, and which of those values may be used. */
export class PreferenceLevels {
  /** A preference has changed at any level. */
  readonly changed = new Emitter<[id: string]>();
  readonly folderChanged = new Emitter<[folder: string]>();
  /** The faults of stored lists and objects, which would be slow to check at each reading. */
  private readonly verdicts = new WeakMap<
    object,
    { declaration: Declaration | undefined; fault: string | undefined }
  >();
  private trustedFolders: readonly string[];

  constructor(
    readonly user: PreferenceSet,
    readonly folders: FolderPreferences,
    readonly declarations: Declarations,
    private readonly trust: Pick<FolderTrust, 'folders' | 'changed'>,
  ) {
    this.trustedFolders = trust.folders;
    folders.changed.add((folder, ids) => this.announce(folder, ids));
    trust.changed.add(() => this.followTrust());
  }

  /** Takes over the changes that the user has made in their file. */
  adopt(changes: readonly PreferenceChange[]): void {
    const ids = changes.filter((change) => this.user.set(...change)).map(([id]) => id);
    for (const id of new Set(ids)) this.changed.fire(id);
  }

  /** Returns the levels that hold a value, from the weakest to the strongest. The values are no copies. */
  levelsOf(id: string, { folder: path, language }: PreferenceScope): PreferenceLevelValue[] {
    const known = this.declarations.lookUp(id);
    const levels: PreferenceLevelValue[] = [];
    if (known) levels.push({ level: 'default', target: {}, value: known.declaration.default });
    if (known?.productDefault !== undefined)
      levels.push({ level: 'product', target: {}, value: known.productDefault });
    if (this.declarations.passwordOwner(id) !== undefined) return levels;

    const own = this.folders.containing(path);
    const add = (values: PreferenceSet, target: PreferenceScope): void => {
      const value = values.get(id, target.language);
      if (value !== undefined) levels.push(this.judge(id, value, target));
    };
    add(this.user, {});
    if (own) add(own.values, { folder: own.folder });
    if (language !== undefined) add(this.user, { language });
    if (own && language !== undefined) add(own.values, { folder: own.folder, language });
    return levels;
  }

  /** Judges every value of a folder's file, or without one, of the user's file. */
  judgeAll(own?: FolderPreferenceFile): JudgedValue[] {
    return (own?.values ?? this.user).entries().map(([id, value, language]) => ({
      id,
      ...this.judge(id, value, { folder: own?.folder, language }),
    }));
  }

  /** Says why the value cannot be stored at the target. */
  faultOf(id: string, value: JsonValue, target: PreferenceScope): string | undefined {
    const declaration = this.declarations.lookUp(id)?.declaration;
    return faultOfTarget(id, declaration, target) ?? faultOfAnyValue(id, declaration, value);
  }

  private judge(id: string, value: JsonValue, target: PreferenceScope): PreferenceLevelValue {
    const entry = { level: levelOf(target), target, value };
    const declaration = this.declarations.lookUp(id)?.declaration;
    const fault =
      this.declarations.passwordOwner(id) === undefined
        ? (faultOfTarget(id, declaration, target) ?? this.faultOfStored(id, declaration, value))
        : t('The preference {id} is a password, and is never read from a file.', { id });
    if (fault) return { ...entry, problem: fault };

    const isUntrusted =
      target.folder !== undefined && !isTrustedFolder(this.trust.folders, target.folder);
    const needsTrust = isUntrusted && (!declaration || holdsFreeText(declaration, value));
    return needsTrust ? { ...entry, needsTrust } : entry;
  }

  private faultOfStored(id: string, declaration: Declaration | undefined, value: JsonValue) {
    if (typeof value !== 'object' || value === null) return faultOfAnyValue(id, declaration, value);
    const known = this.verdicts.get(value);
    if (known && known.declaration === declaration) return known.fault;
    const fault = faultOfAnyValue(id, declaration, value);
    this.verdicts.set(value, { declaration, fault });
    return fault;
  }

  private followTrust(): void {
    const before = this.trustedFolders;
    this.trustedFolders = this.trust.folders;
    for (const own of this.folders.all())
      if (isTrustedFolder(before, own.folder) !== isTrustedFolder(this.trustedFolders, own.folder))
        this.announce(own.folder, own.ids());
  }

  private announce(folder: string, ids: readonly string[]): void {
    for (const id of new Set(ids)) if (!isUsersOnly(id)) this.changed.fire(id);
    this.folderChanged.fire(folder);
  }
}

function levelOf({ folder, language }: PreferenceScope): PreferenceLevel {
  if (language === undefined) return folder === undefined ? 'user' : 'folder';
  return folder === undefined ? 'userLanguage' : 'folderLanguage';
}

function faultOfTarget(
  id: string,
  declaration: Declaration | undefined,
  { folder, language }: PreferenceScope,
): string | undefined {
  const folderFault = folder === undefined ? undefined : faultOfScope(id, declaration, 'folder');
  if (folderFault || language === undefined) return folderFault;
  // The user may keep or import the values of a plugin that is not installed yet.
  if (!declaration && !isUsersOnly(id)) return undefined;
  return faultOfScope(id, declaration, 'language');
}

function faultOfAnyValue(id: string, declaration: Declaration | undefined, value: JsonValue) {
  if (!id.startsWith(KEY_PREFIX)) return faultOfValue(declaration, value, id);
  const isKey = value === '' || (typeof value !== 'object' && normalizeKeys(String(value), isMac));
  return isKey
    ? undefined
    : t('The preference {id} must be a key such as "Mod+Alt+Z" or "Mod+K Mod+C", or empty.', {
        id,
      });
}
