import type { Disposable } from '../../shared/base/disposable';
import type { JsonValue } from '../../shared/base/json-value';
import { copyJson, jsonEqual } from '../../shared/forms/json-values';
import { t } from '../../shared/l10n/translate';
import type {
  FolderPreferenceInspection,
  IPreferenceStore,
  PreferenceInspection,
  PreferenceLevelValue,
  PreferenceScope,
} from '../contracts/preferences';
import type { IWorkbenchPage } from '../contracts/workbench';
import type { MainProcess } from '../platform/main-process';
import { failure } from '../platform/status';
import type { PreferenceLevels } from './preference-levels';

const isUsed = ({ problem, needsTrust }: PreferenceLevelValue): boolean => !problem && !needsTrust;

/** The preferences as a consumer reads and sets them. */
export class PreferenceStore implements IPreferenceStore {
  readonly #levels: PreferenceLevels;
  readonly #main: MainProcess;
  readonly #page: IWorkbenchPage | undefined;

  /** @param page the consumer's page, whose folder counts for a reading that names none */
  constructor(levels: PreferenceLevels, main: MainProcess, page?: IWorkbenchPage) {
    this.#levels = levels;
    this.#main = main;
    this.#page = page;
  }

  getString(id: string, scope?: PreferenceScope): string {
    const value = this.#get(id, scope) ?? '';
    return typeof value === 'object' ? JSON.stringify(value) : String(value);
  }

  getNumber(id: string, scope?: PreferenceScope): number {
    const value = this.#get(id, scope);
    return typeof value === 'object' ? 0 : Number(value) || 0;
  }

  getBoolean(id: string, scope?: PreferenceScope): boolean {
    return this.#get(id, scope) === true;
  }

  getValue<T>(id: string, scope?: PreferenceScope): T {
    return copyJson(this.#get(id, scope)) as T;
  }

  isDefault(id: string, scope?: PreferenceScope): boolean {
    const levels = this.#levelsOf(id, scope);
    const usual = levels.findLast(({ level }) => level === 'default' || level === 'product');
    return jsonEqual(levels.findLast(isUsed)?.value, usual?.value);
  }

  inspect(id: string, scope?: PreferenceScope): PreferenceInspection {
    const levels = copyJson(this.#levelsOf(id, scope));
    return { levels, effective: levels.findLast(isUsed), isPassword: this.#isPassword(id) };
  }

  async setValue(id: string, value: JsonValue | object, target: PreferenceScope = {}) {
    checkTarget(target);
    if (this.#isPassword(id)) return this.#setPassword(id, value, target);
    const fault = this.#levels.faultOf(id, value as JsonValue, target);
    if (fault) throw failure(fault);
    await this.#set(id, copyJson(value as JsonValue), target);
  }

  async setToDefault(id: string, target: PreferenceScope = {}): Promise<void> {
    checkTarget(target);
    if (this.#isPassword(id) && isUsersLevel(target)) await this.#setPassword(id, '', target);
    else await this.#set(id, undefined, target);
  }

  getChangedValues<Value>({ folder, language }: PreferenceScope = {}): Record<string, Value> {
    const entries = this.#valuesOf(folder)?.valuesFor(language) ?? [];
    const shown = entries.filter(([id]) => !this.#isPassword(id));
    return Object.fromEntries(shown.map(([id, value]) => [id, copyJson(value) as Value]));
  }

  getLanguages(folder?: string): readonly string[] {
    return this.#valuesOf(folder)?.languages() ?? [];
  }

  async hasPassword(id: string): Promise<boolean> {
    const owner = this.#levels.declarations.passwordOwner(id);
    return owner !== undefined && this.#main.call('hasSecret', owner, id);
  }

  inspectFolder(path: string): FolderPreferenceInspection | undefined {
    const own = this.#levels.folders.containing(path);
    if (!own) return undefined;
    const waiting = this.#levels.judgeAll(own).filter(({ needsTrust }) => needsTrust);
    const heldBack = [...new Set(waiting.map(({ id }) => id))];
    return { folder: own.folder, file: own.file, problem: own.problem, heldBack };
  }

  onDidChange(listener: (id: string) => void): Disposable {
    return this.#levels.changed.add(listener);
  }

  onDidChangeFolder(listener: (folder: string) => void): Disposable {
    return this.#levels.folderChanged.add(listener);
  }

  #levelsOf(id: string, scope: PreferenceScope | undefined): PreferenceLevelValue[] {
    const folder = scope?.folder ?? this.#page?.getFolders()[0];
    return this.#levels.levelsOf(id, { folder, language: scope?.language });
  }

  #get(id: string, scope: PreferenceScope | undefined): JsonValue | undefined {
    return this.#levelsOf(id, scope).findLast(isUsed)?.value;
  }

  #valuesOf(folder: string | undefined) {
    const { user, folders } = this.#levels;
    return folder === undefined ? user : folders.containing(folder)?.values;
  }

  #isPassword(id: string): boolean {
    return this.#levels.declarations.passwordOwner(id) !== undefined;
  }

  async #set(id: string, value: JsonValue | undefined, { folder, language }: PreferenceScope) {
    const { user, folders, changed } = this.#levels;
    if (folder !== undefined) {
      const own = folders.containing(folder);
      if (!own)
        throw failure(
          t('The preference {id} cannot be set for {folder}, which is not open.', { id, folder }),
        );
      await own.set(id, value, language);
    } else if (user.set(id, value, language)) {
      // The write goes first, so that a value which a listener sets in turn is stored after this one.
      const writing = this.#main.call('setPreference', id, value, language);
      changed.fire(id);
      await writing;
    }
  }

  async #setPassword(id: string, value: unknown, target: PreferenceScope): Promise<void> {
    if (!isUsersLevel(target))
      throw failure(
        t('The preference {id} is a password, and cannot be set for one folder or one language.', {
          id,
        }),
      );
    if (typeof value !== 'string')
      throw failure(t('The preference {id} is a password, and must be text.', { id }));
    const fault = value === '' ? undefined : this.#levels.faultOf(id, value, target);
    if (fault) throw failure(fault);

    const owner = this.#levels.declarations.passwordOwner(id) as string;
    await this.#main.call('writeSecret', owner, id, value === '' ? undefined : value);
    // A password that was typed into the user's file by hand has now been replaced.
    if (this.#levels.user.get(id) === undefined) this.#levels.changed.fire(id);
    else await this.#set(id, undefined, {});
  }
}

const isUsersLevel = ({ folder, language }: PreferenceScope): boolean =>
  folder === undefined && language === undefined;

// Not translated: it is for the plugin's author.
function checkTarget(target: unknown): void {
  if (typeof target !== 'object' || target === null)
    throw failure('The target of a preference must be an object, such as { language: "python" }.');
  for (const [key, value] of Object.entries(target)) {
    if (key !== 'folder' && key !== 'language')
      throw failure(`The target of a preference has "folder" and "language", but no "${key}".`);
    if (value !== undefined && (typeof value !== 'string' || value === ''))
      throw failure(`The "${key}" of a preference's target must be text that is not empty.`);
  }
}
