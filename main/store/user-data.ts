import fs from 'node:fs/promises';
import path from 'node:path';
import { clearLeftOvers } from '../files/temporary-files';
import { withBrokenWrites } from './broken-writes';
import { WriteJournal, type BrokenWrite } from './write-journal';
import { EditJournal } from './edit-journal';
import { JournaledEdits } from './journaled-edits';
import { WorkbenchStore } from './workbench-store';
import { foldersOf, isWorkspaceFile } from '../../shared/stored/stored-state';
import { FolderPreferenceFiles } from './folder-preference-files';
import { PreferenceFile } from './preference-file';
import { RecentFolderStore } from './recent-folder-store';
import { RecoveryStore } from './recovery-store';
import type { OpenRequest, StartupData } from '../../shared/ipc/app';
import type { RecoveredText } from '../../shared/stored/stored-state';
import { PluginValues } from './plugin-values';
import { adoptEndedRuns } from './run-folders';
import { TrustStore } from './trust-store';

type Loaded = Pick<
  StartupData,
  'preferences' | 'languagePreferences' | 'folderPreferences' | 'recentFolders' | 'stored'
> & { recovered: RecoveredText[] };

/** All that is stored in the user data folder. */
export class UserData {
  readonly workbench: WorkbenchStore;
  readonly preferences: PreferenceFile;
  /** These files are in the folders themselves. */
  readonly folderPreferences = new FolderPreferenceFiles((folder) => this.trust.isTrusted(folder));
  readonly recent: RecentFolderStore;
  readonly recovery: RecoveryStore;
  readonly journal: WriteJournal;
  readonly edits: JournaledEdits;
  readonly trust: TrustStore;
  readonly storage: PluginValues;
  readonly secrets: PluginValues;
  /** Of the last run. They are offered once, and not again when only the window starts anew. */
  private readonly broken: Promise<BrokenWrite[]>;

  /** @param runFolder where a run without a window keeps its journals and recovery copies, apart from the app's */
  constructor(
    private readonly folder: string,
    private readonly notifyUser: (notice: string) => void,
    private readonly runFolder?: string,
  ) {
    this.workbench = new WorkbenchStore(folder, notifyUser);
    this.preferences = new PreferenceFile(folder);
    this.recent = new RecentFolderStore(folder, notifyUser);
    this.recovery = new RecoveryStore(runFolder ?? folder, notifyUser);
    this.journal = new WriteJournal(runFolder ?? folder);
    this.edits = new JournaledEdits(
      new EditJournal(runFolder ?? folder),
      this.journal,
      this.recovery,
      notifyUser,
    );
    this.trust = new TrustStore(folder, notifyUser);
    this.storage = new PluginValues(folder, 'storage', notifyUser);
    this.secrets = new PluginValues(folder, 'secrets', notifyUser);
    this.broken = runFolder
      ? Promise.resolve([])
      : adoptEndedRuns(folder).then(() => this.journal.recover());
  }

  /** Never rejects. */
  async load(request: OpenRequest): Promise<Loaded> {
    const [{ values, languages }, recentFolders, stored, recovered] = await Promise.all([
      this.preferences.load(this.notifyUser),
      this.recent.load(),
      this.runFolder ? this.workbench.loadWithoutWindows() : this.workbench.load(request),
      this.recover(),
      this.trust.load(),
    ]);
    const pages = stored.workbench.windows.flatMap((window) => window.pages);
    const folders = [
      ...request.folders,
      ...pages.flatMap(foldersOf).map((each) => each.path),
    ].filter((each) => path.isAbsolute(each) && !isWorkspaceFile(each));
    return {
      preferences: values,
      languagePreferences: languages,
      folderPreferences: await this.folderPreferences.readPromptly(folders),
      recentFolders,
      stored,
      recovered,
    };
  }

  /** Removes the temporary files that earlier runs have left here. Never rejects. */
  async tidy(): Promise<void> {
    for (const name of ['', 'folders', 'recovery', 'edits', 'storage', 'secrets', 'plugin-cache']) {
      const folder = path.join(this.folder, name);
      const names = await fs.readdir(folder).catch(() => []);
      await clearLeftOvers(folder, names, performance.timeOrigin);
    }
  }

  /** Settles when every write that has been asked for is over. */
  async idle(): Promise<void> {
    const { workbench, preferences, recent, recovery, trust, storage, secrets } = this;
    const stores = [workbench, preferences, recent, recovery, trust, storage, secrets];
    await Promise.all([...stores, this.folderPreferences].map((each) => each.idle()));
  }

  private async recover(): Promise<RecoveredText[]> {
    const broken = await this.edits.recover((await this.broken).splice(0));
    return withBrokenWrites(broken, this.recovery, this.notifyUser);
  }
}
