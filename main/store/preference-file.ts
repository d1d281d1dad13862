import path from 'node:path';
import { TaskQueue } from '../../shared/base/task-queue';
import { t } from '../../shared/l10n/translate';
import {
  PreferenceSet,
  type PreferenceChange,
  type StoredPreferences,
} from '../../shared/preferences/preference-set';
import { withFileLock } from '../files/file-lock';
import { FileWriter } from '../files/file-writer';
import {
  describeFault,
  EMPTY_PREFERENCES,
  isMissingOrEmpty,
  PreferenceDocument,
} from './preference-format';

type NotifyUser = (notice: string) => void;

/**
 * The user's preferences.json, which people also edit by hand. A change touches only its own value, so
 * comments and unknown values stay. A file that cannot be understood is never written to.
 */
export class PreferenceFile {
  readonly file: string;
  /** The values that are in effect. */
  private known = new PreferenceSet();
  /** What the user has been told is wrong with the file. */
  private fault: string | undefined;
  private readonly queue = new TaskQueue();
  private readonly writer = new FileWriter();

  constructor(userData: string) {
    this.file = path.join(userData, 'preferences.json');
  }

  /** Never rejects. */
  async load(notifyUser: NotifyUser): Promise<StoredPreferences> {
    this.fault = undefined;
    const content = await this.read(
      notifyUser,
      t('The default preferences are used until it is mended.'),
    );
    this.known = new PreferenceSet(content);
    return content ?? { values: {} };
  }

  set(...change: PreferenceChange): Promise<void> {
    const write = async (): Promise<void> => {
      const text = await PreferenceDocument.read(this.file)
        .then((document) => document.textWith(...change))
        .catch((cause: unknown) => {
          throw new Error(`${describeFault(cause)} ${t('The change holds only until you quit.')}`, {
            cause,
          });
        });
      if (text !== undefined) await this.writer.writeText(this.file, text, {});
      this.known.set(...change);
    };
    // A run without a window may be changing another value of the same file.
    return this.queue.enqueue(() => withFileLock(this.file, write));
  }

  /** What an edit of the file has changed. A file that does not parse changes nothing. */
  readChanges(notifyUser: NotifyUser): Promise<PreferenceChange[]> {
    return this.queue.enqueue(async () => {
      const content = await this.read(
        notifyUser,
        t('The preferences stay as they were until it is mended.'),
      );
      if (!content) return [];
      const before = this.known;
      this.known = new PreferenceSet(content);
      return before.changesTo(this.known);
    });
  }

  ensure(): Promise<void> {
    return this.queue.enqueue(async () => {
      if (await isMissingOrEmpty(this.file))
        await this.writer.writeText(this.file, EMPTY_PREFERENCES, {});
    });
  }

  idle(): Promise<void> {
    return this.queue.idle();
  }

  /** Returns undefined for a broken file. The user is told of each fault once. */
  private async read(
    notifyUser: NotifyUser,
    ifBroken: string,
  ): Promise<StoredPreferences | undefined> {
    const report = (fault: string | undefined, consequence: string): void => {
      if (fault !== undefined && fault !== this.fault) notifyUser(`${fault} ${consequence}`);
      this.fault = fault;
    };
    try {
      const { content, languagesFault } = await PreferenceDocument.read(this.file);
      report(languagesFault, t('The other preferences are used.'));
      return content;
    } catch (error) {
      report(describeFault(error), ifBroken);
      return undefined;
    }
  }
}
