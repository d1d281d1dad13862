import path from 'node:path';
import * as z from 'zod/mini';
import { Emitter } from '../../shared/base/listeners';
import { Paths } from '../../shared/base/paths';
import { isTrustedFolder } from '../../shared/base/trust';
import { t } from '../../shared/l10n/translate';
import { StoredFile } from './stored-file';

const FORMAT = {
  name: () => t('list of trusted folders', {}, 'title of a stored file'),
  version: 1,
  // An older copy could hold a folder whose trust has been withdrawn since.
  keepsNoCopy: true,
  schema: z.object({ folders: z.array(z.string()) }),
};

/** The folders whose files may name programs to run. */
export class TrustStore {
  readonly changed = new Emitter();
  private readonly file: StoredFile<{ folders: string[] }>;
  private stored: string[] = [];
  private forThisRun: string[] = [];

  constructor(userData: string, notifyUser: (notice: string) => void) {
    this.file = new StoredFile(path.join(userData, 'trust.json'), FORMAT, notifyUser);
  }

  get folders(): string[] {
    const all = [...new Set([...this.stored, ...this.forThisRun])];
    return all.filter(
      (each) => !all.some((other) => other !== each && Paths.contains(other, each)),
    );
  }

  isTrusted(folder: string): boolean {
    return isTrustedFolder([...this.stored, ...this.forThisRun], folder);
  }

  async load(): Promise<void> {
    this.stored = ((await this.file.read())?.folders ?? []).filter((each) =>
      Paths.isAbsolute(each),
    );
  }

  addForThisRun(folders: readonly string[]): void {
    this.forThisRun.push(...folders);
    this.changed.fire();
  }

  /** For a user, closing the last window ends the run, even if the app stays ready. */
  endRun(): void {
    this.forThisRun = [];
  }

  /** `--trust-folder` with a workspace file is about the folders that the file lists when it opens. */
  passOn(workspaceFile: string, folders: readonly string[]): void {
    if (!this.forThisRun.includes(workspaceFile)) return;
    this.forThisRun = this.forThisRun.filter((each) => each !== workspaceFile);
    this.addForThisRun(folders);
  }

  /** Holds at once, and settles when it is stored. Withdrawing also covers all that is under the folder. */
  set(folder: string, isTrusted: boolean): Promise<void> {
    const isElsewhere = (other: string): boolean => !Paths.contains(folder, other);
    this.stored = [...this.stored.filter(isElsewhere), ...(isTrusted ? [Paths.join(folder)] : [])];
    this.forThisRun = this.forThisRun.filter(isElsewhere);
    this.changed.fire();
    return this.file.write({ folders: this.stored });
  }

  idle(): Promise<void> {
    return this.file.idle();
  }
}
