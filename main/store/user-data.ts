import { WorkbenchStore } from './workbench-store';
import { PreferenceFile } from './preference-file';
import { RecentFolders } from './recent-folders';
import { RecoveryStore } from './recovery-store';
import type { OpenRequest, StartupData } from '../../shared/ipc';

/** All that is stored in the user data folder. */
export class UserData {
  readonly workbench: WorkbenchStore;
  readonly preferences: PreferenceFile;
  readonly recent: RecentFolders;
  readonly recovery: RecoveryStore;

  constructor(
    folder: string,
    private readonly tellUser: (notice: string) => void,
  ) {
    this.workbench = new WorkbenchStore(folder, tellUser);
    this.preferences = new PreferenceFile(folder);
    this.recent = new RecentFolders(folder, tellUser);
    this.recovery = new RecoveryStore(folder, tellUser);
  }

  /** Never rejects. */
  async load(
    request: OpenRequest,
  ): Promise<Pick<StartupData, 'preferences' | 'recentFolders' | 'stored' | 'recovered'>> {
    const [preferences, recentFolders, stored, recovered] = await Promise.all([
      this.preferences.load(this.tellUser),
      this.recent.load(),
      this.workbench.load(request),
      this.recovery.load(),
    ]);
    return { preferences, recentFolders, stored, recovered };
  }

  /** Settles when every write that has been asked for is over. */
  async idle(): Promise<void> {
    await Promise.all([this.workbench.idle(), this.preferences.idle(), this.recovery.idle()]);
  }
}
