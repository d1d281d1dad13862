import path from 'node:path';
import * as z from 'zod/mini';
import { t } from '../../shared/l10n/translate';
import { isWorkspaceFile } from '../../shared/stored/stored-state';
import { StoredFile } from './stored-file';

const KEPT = 10;

const FORMAT = {
  name: () => t('list of recent folders', {}, 'title of a stored file'),
  version: 1,
  schema: z.object({ folders: z.array(z.string()) }),
};

/** The folders and workspace files that were opened last, newest first. */
export class RecentFolderStore {
  private readonly file: StoredFile<{ folders: string[] }>;
  private folders: string[] = [];

  constructor(userData: string, notifyUser: (notice: string) => void) {
    this.file = new StoredFile(path.join(userData, 'recent-folders.json'), FORMAT, notifyUser);
  }

  /** The last that is a folder on the disk. */
  get latest(): string | undefined {
    return this.folders.find((each) => path.isAbsolute(each) && !isWorkspaceFile(each));
  }

  async load(): Promise<string[]> {
    this.folders = (await this.file.read())?.folders ?? [];
    return this.folders;
  }

  async add(folder: string): Promise<string[]> {
    this.folders = [folder, ...this.folders.filter((other) => other !== folder)].slice(0, KEPT);
    await this.file.write({ folders: this.folders });
    return this.folders;
  }

  idle(): Promise<void> {
    return this.file.idle();
  }
}
