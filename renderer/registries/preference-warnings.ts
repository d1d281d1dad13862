import type { Disposable } from '../../shared/base/disposable';
import { t } from '../../shared/l10n/translate';
import { isUsersOnly } from '../../shared/preferences/preference-faults';
import type { PreferenceChange } from '../../shared/preferences/preference-set';
import type { FolderPreferenceFile } from './folder-preferences';
import type { PreferenceLevels } from './preference-levels';

type Warning = [message: string, detail: string];

/** A file may have any number of wrong values. */
const MOST_LISTED = 5;

/** Tells the user about the values in preferences files that are not used. */
export class PreferenceWarnings {
  /** The warnings that have been given and still hold. */
  private readonly given = new Map<string, Disposable>();

  constructor(
    private readonly levels: PreferenceLevels,
    private readonly userFile: string,
    private readonly warn: (...warning: Warning) => Disposable,
  ) {}

  /** Gives the warnings that are new since the last check, and withdraws those that no longer hold. */
  check(): void {
    const warnings = [
      ...this.typedPasswords(),
      ...this.levels.folders.all().flatMap((own) => this.faultsOfFolder(own)),
    ];
    const holding = new Map(warnings.map((warning) => [String(warning), warning]));
    for (const [key, notification] of this.given) {
      if (holding.has(key)) continue;
      notification.dispose();
      this.given.delete(key);
    }
    for (const [key, warning] of holding)
      if (!this.given.has(key)) this.given.set(key, this.warn(...warning));
  }

  /**
   * A wrong value of the user's is reported only when it has just been typed. An older one may merely
   * name a theme or a perspective whose plugin is turned off.
   */
  checkEdits(changes: readonly PreferenceChange[]): void {
    for (const [id, value, language] of changes) {
      if (value === undefined || this.isPassword(id)) continue;
      const fault = this.levels.faultOf(id, value, { language });
      const consequence =
        language === undefined
          ? t('Its default holds meanwhile.')
          : t('It is not used for {language}.', { language });
      if (fault) this.warn(fault, consequence);
    }
    this.check();
  }

  private typedPasswords(): Warning[] {
    const ids = this.levels.user.entries().map(([id]) => id);
    return [...new Set(ids)]
      .filter((id) => this.isPassword(id))
      .map((id) => [
        t('The preference {id} is a password, and is never read from a file.', { id }),
        t('Remove it from {file}, and enter it in Preferences, which stores it encrypted.', {
          file: this.userFile,
        }),
      ]);
  }

  private faultsOfFolder(own: FolderPreferenceFile): Warning[] {
    if (own.problem !== undefined)
      return [[own.problem, t('Changes to the folder’s preferences apply once it is mended.')]];
    // A value that nothing declares may be for a plugin that a colleague has.
    const isKnown = (id: string): boolean =>
      isUsersOnly(id) || this.isPassword(id) || this.levels.declarations.lookUp(id) !== undefined;
    const problems = this.levels
      .judgeAll(own)
      .flatMap(({ id, problem }) => (problem && isKnown(id) ? problem : []));
    if (problems.length === 0) return [];
    const lines = problems.slice(0, MOST_LISTED);
    if (problems.length > MOST_LISTED)
      lines.push(t('There are {count, number} in all.', { count: problems.length }));
    return [[t('Some values in {file} are not used.', { file: own.file }), lines.join('\n')]];
  }

  private isPassword(id: string): boolean {
    return this.levels.declarations.passwordOwner(id) !== undefined;
  }
}
