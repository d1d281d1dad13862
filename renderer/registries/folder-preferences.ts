import { toDisposable, type Disposable } from '../../shared/base/disposable';
import { Emitter } from '../../shared/base/listeners';
import { Paths } from '../../shared/base/paths';
import type { FolderPreferenceReading } from '../../shared/ipc/storage';
import {
  folderPreferencesFile,
  LONGEST_FOLDER_WAIT_MS,
} from '../../shared/preferences/folder-file';
import { PreferenceSet, type PreferenceChange } from '../../shared/preferences/preference-set';
import type { MainProcess } from '../platform/main-process';
import type { Files } from '../files/files';

/** The preferences file of one open folder. */
export class FolderPreferenceFile {
  readonly file: string;
  readonly values = new PreferenceSet();
  problem: string | undefined;
  /** The values that the file had when it last parsed, with those that have been written since. */
  private stored = new PreferenceSet();
  /** Counts reads and writes. A read is out of date once a later read or write has begun. */
  private calls = 0;
  private pendingWrites = 0;

  /** @param changed is told the ids of the values that have changed, which are none if only `problem` has */
  constructor(
    readonly folder: string,
    private readonly main: MainProcess,
    private readonly changed: (ids: string[]) => void,
  ) {
    this.file = folderPreferencesFile(folder);
  }

  ids(): string[] {
    return this.values.entries().map(([id]) => id);
  }

  /** The value holds at once. If it cannot be stored, the file's own value comes back. */
  async set(...change: PreferenceChange): Promise<void> {
    this.calls++;
    this.pendingWrites++;
    const writing = this.main.call('setFolderPreference', this.folder, ...change);
    if (this.values.set(...change)) this.changed([change[0]]);
    try {
      await writing;
      this.stored.set(...change);
    } finally {
      this.pendingWrites--;
      await this.read();
    }
  }

  async read(): Promise<void> {
    if (this.pendingWrites > 0) return;
    this.calls++;
    const call = this.calls;
    const reading = await this.main.call('readFolderPreferences', this.folder);
    if (call === this.calls) this.adopt(reading);
  }

  /** A file that does not parse leaves the values as they were. */
  adopt({ content, problem }: FolderPreferenceReading): void {
    if (content) this.stored = new PreferenceSet(content);
    const changes = this.values.changesTo(this.stored);
    const hasChanged = changes.length > 0 || problem !== this.problem;
    for (const change of changes) this.values.set(...change);
    this.problem = problem;
    if (hasChanged) this.changed(changes.map(([id]) => id));
  }
}

interface OpenFolder {
  preferences: FolderPreferenceFile;
  loaded: Promise<unknown>;
  watch: Disposable;
  /** The number of pages that show the folder. */
  holders: number;
}

/** Follows the preferences file of each folder that is open. */
export class FolderPreferences {
  readonly changed = new Emitter<[folder: string, ids: string[]]>();
  private readonly folders = new Map<string, OpenFolder>();
  private readonly readAtStart: Map<string, FolderPreferenceReading>;

  constructor(
    readAtStart: Record<string, FolderPreferenceReading>,
    private readonly main: MainProcess,
    private readonly files: Pick<Files, 'watch'>,
  ) {
    this.readAtStart = new Map(Object.entries(readAtStart));
  }

  /** Follows the folder's file until the result is disposed. `loaded` settles when its values hold, or are late. */
  hold(folder: string): Disposable & { loaded: Promise<unknown> } {
    const open = this.folders.get(folder) ?? this.open(folder);
    open.holders++;
    const holding = toDisposable(() => {
      open.holders--;
      if (open.holders > 0) return;
      open.watch.dispose();
      this.folders.delete(folder);
      this.changed.fire(folder, open.preferences.ids());
    });
    return { ...holding, loaded: open.loaded };
  }

  all(): FolderPreferenceFile[] {
    return [...this.folders.values()].map(({ preferences }) => preferences);
  }

  /** Returns the file of the innermost open folder that holds the path. */
  containing(path: string | undefined): FolderPreferenceFile | undefined {
    if (typeof path !== 'string') return undefined;
    return this.all()
      .filter(({ folder }) => Paths.contains(folder, path))
      .sort((a, b) => b.folder.length - a.folder.length)[0];
  }

  private open(folder: string): OpenFolder {
    const preferences = new FolderPreferenceFile(folder, this.main, (ids) =>
      this.changed.fire(folder, ids),
    );
    const watch = this.files.watch(preferences.file, 'entry', () => preferences.read());
    const open: OpenFolder = { preferences, watch, loaded: Promise.resolve(), holders: 0 };
    this.folders.set(folder, open);

    const reading = this.readAtStart.get(folder);
    this.readAtStart.delete(folder);
    if (reading) {
      preferences.adopt(reading);
    } else {
      const late = new Promise((resolve) => setTimeout(resolve, LONGEST_FOLDER_WAIT_MS));
      open.loaded = Promise.race([preferences.read(), late]);
    }
    return open;
  }
}
