import { Paths } from '../../shared/base/paths';
import { TaskQueue } from '../../shared/base/task-queue';
import type { FolderPreferenceReading } from '../../shared/ipc/storage';
import { t } from '../../shared/l10n/translate';
import {
  folderPreferencesFile,
  LONGEST_FOLDER_WAIT_MS,
} from '../../shared/preferences/folder-file';
import type { PreferenceChange } from '../../shared/preferences/preference-set';
import { FileWriter } from '../files/file-writer';
import { realPath } from '../files/real-path';
import { describeFault, PreferenceDocument } from './preference-format';

/** Reads and edits the preferences files of folders. A file is made only when a value is set. */
export class FolderPreferenceFiles {
  private readonly queue = new TaskQueue();
  private readonly writer = new FileWriter();

  constructor(private readonly isTrusted: (folder: string) => boolean) {}

  /** Never rejects. */
  async read(folder: string): Promise<FolderPreferenceReading> {
    try {
      const document = await PreferenceDocument.read(folderPreferencesFile(folder));
      return { content: document.content, problem: document.languagesFault };
    } catch (error) {
      return { problem: describeFault(error) };
    }
  }

  /** For the start, which does not wait for a folder on a slow drive. Such a folder is left out. */
  async readPromptly(folders: string[]): Promise<Record<string, FolderPreferenceReading>> {
    const readings = new Map<string, FolderPreferenceReading>();
    const reading = [...new Set(folders)].map(async (folder) =>
      readings.set(folder, await this.read(folder)),
    );
    const late = new Promise((resolve) => setTimeout(resolve, LONGEST_FOLDER_WAIT_MS).unref());
    await Promise.race([Promise.all(reading), late]);
    return Object.fromEntries(readings);
  }

  set(folder: string, ...change: PreferenceChange): Promise<void> {
    const file = folderPreferencesFile(folder);
    return this.queue.enqueue(async () => {
      const text = await PreferenceDocument.read(file)
        .then((document) => document.textWith(...change))
        .catch((cause: unknown) => {
          throw new Error(`${describeFault(cause)} ${t('The file was left as it is.')}`, { cause });
        });
      if (text === undefined) return;
      await this.refuseLinkOutside(folder, file);
      await this.writer.writeText(file, text, {});
    });
  }

  idle(): Promise<void> {
    return this.queue.idle();
  }

  /** A folder from a stranger must not get to choose which of the user's files is written. */
  private async refuseLinkOutside(folder: string, file: string): Promise<void> {
    if (this.isTrusted(folder)) return;
    const target = await realPath(file);
    if (!Paths.contains(await realPath(folder), target))
      throw new Error(
        t(
          '{file} is a link to {target}, outside the folder. It is written only if you trust the folder.',
          { file, target },
        ),
      );
  }
}
