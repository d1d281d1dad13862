import { Debouncer, Emitter, Paths, type IStorage } from 'mullion';
import { SOURCE_SCHEME } from '../protocol/session-sources';
import type { Breakpoint, Breakpoints } from './breakpoints';
import type { Stored } from './debugger';

/** What the user has set for debugging in a folder, apart from the breakpoints. */
export type Settings = Omit<Stored, 'version' | 'breakpoints'>;

interface FolderRecord extends Settings {
  /** The files outside the folder whose breakpoints belong to it too. */
  files: string[];
}

/**
 * The stored format. Version 1 is a {@link Stored} for each folder, under the key `folder:<path>`. It is read when
 * a folder has no record here yet, and is never written.
 */
interface StoredState {
  version: 2;
  breakpoints: Breakpoint[];
  /** By the folder's path. Pages without a folder have the empty one. */
  folders: Record<string, FolderRecord>;
}

const KEY = 'state';
const STORE_DELAY_MS = 300;

const blank = (): FolderRecord => ({ files: [], watches: [], filters: [], choices: {} });
const holds = (folder: string, path: string): boolean =>
  folder !== '' && Paths.contains(folder, path);

/**
 * Keeps the breakpoints and settings of all folders between runs. A breakpoint is stored once, with its file, so it
 * does not matter which folders a page has, in which order, or whether one lies in another.
 */
export class DebugStore {
  /** The settings of a folder. */
  readonly changed = new Emitter();
  private readonly records = new Map<string, FolderRecord>();
  /** The folders whose records stay even when blank, so that version 1 is not read again. */
  private readonly kept = new Set<string>();
  private readonly delayedWrite = new Debouncer(() => this.write(), STORE_DELAY_MS);
  private turn: Promise<unknown> | undefined;
  /** What the storage has. Undefined while nothing may be written. */
  private written: string | undefined;

  constructor(
    private readonly storage: Pick<IStorage, 'get' | 'set'>,
    readonly breakpoints: Breakpoints,
  ) {
    // What the user sets is stored at once. A breakpoint that only moves as they type is stored after a moment.
    breakpoints.changed.add(() => this.delayedWrite.throttle());
    breakpoints.due.add(() => this.write());
  }

  /** The other methods know a folder once this has resolved. */
  load(folders: readonly string[]): Promise<void> {
    return this.inTurn(async () => {
      await this.migrate(folders);
      for (const folder of folders) this.records.set(folder, this.records.get(folder) ?? blank());
    });
  }

  /** Those of several folders together. Where they disagree, the first counts. */
  settingsOf(folders: readonly string[]): Settings {
    const records = this.recordsOf(folders);
    const { chosen, chosenFrom } = records.find((each) => each.chosen !== undefined) ?? {};
    return {
      watches: [...new Set(records.flatMap(({ watches }) => watches))],
      filters: records.find(({ filters }) => filters.length > 0)?.filters ?? [],
      choices: Object.fromEntries(
        records.toReversed().flatMap(({ choices }) => Object.entries(choices)),
      ),
      chosen,
      chosenFrom,
    };
  }

  update(folders: readonly string[], settings: Partial<Settings>): void {
    for (const record of this.recordsOf(folders)) Object.assign(record, settings);
    this.write();
    this.changed.fire();
  }

  covers(folders: readonly string[], path: string): boolean {
    return folders.some(
      (folder) => holds(folder, path) || this.records.get(folder)?.files.includes(path),
    );
  }

  /** Makes a file's breakpoints belong to these folders, unless they belong to one of them already. */
  adopt(folders: readonly string[], path: string): void {
    if (this.covers(folders, path)) return;
    for (const { files } of this.recordsOf(folders)) files.push(path);
    this.delayedWrite.throttle();
  }

  /** Follows a file or folder that has been moved, whether or not a page has its folder. */
  move(from: string, to: string): Promise<void> {
    return this.inTurn(async () => {
      const above = [from];
      for (let at = from; at !== Paths.dirname(at); at = Paths.dirname(at))
        above.push(Paths.dirname(at));
      await this.migrate(above);
      const paths = this.breakpoints.paths.filter((path) => Paths.contains(from, path));
      for (const [folder, record] of [...this.records]) {
        for (const path of paths)
          if (this.covers([folder], path)) this.adopt([folder], Paths.afterMove(path, from, to));
        const moved = Paths.afterMove(folder, from, to);
        if (this.records.has(moved)) continue;
        const chosenFrom = record.chosenFrom && Paths.afterMove(record.chosenFrom, from, to);
        const files = record.files.filter((path) => !holds(moved, path));
        this.records.set(moved, { ...record, files, chosenFrom });
      }
      this.inOneWrite(() => this.breakpoints.moved(from, to));
      this.write();
    });
  }

  private recordsOf(folders: readonly string[]): FolderRecord[] {
    return folders.flatMap((folder) => this.records.get(folder) ?? []);
  }

  private inTurn(work: () => Promise<void>): Promise<void> {
    const result = (this.turn ?? this.read()).then(work);
    this.turn = result.catch(() => undefined);
    return result;
  }

  private async read(): Promise<void> {
    const stored = await this.storage.get<StoredState | { version: unknown }>(KEY);
    // What a later release has stored is left as it is.
    if (stored && stored.version !== 2) return;
    const { breakpoints = [], folders = {} } = (stored ?? {}) as Partial<StoredState>;
    for (const [folder, record] of Object.entries(folders)) {
      this.records.set(folder, record);
      this.kept.add(folder);
    }
    this.breakpoints.add(breakpoints);
    this.written = JSON.stringify(this.toState());
  }

  private async migrate(folders: readonly string[]): Promise<void> {
    for (const folder of folders.filter((each) => !this.records.has(each))) {
      const stored = await this.storage.get<Stored | { version: unknown }>(`folder:${folder}`);
      if (stored?.version !== 1) continue;
      const { breakpoints, watches, filters, choices, chosen } = stored as Stored;
      const chosenFrom = chosen && folder;
      this.records.set(folder, { files: [], watches, filters, choices, chosen, chosenFrom });
      this.kept.add(folder);
      for (const { path } of breakpoints) this.adopt([folder], path);
      this.inOneWrite(() => this.breakpoints.add(breakpoints));
    }
  }

  /** No state is written that has only a part of the change. */
  private inOneWrite(change: () => void): void {
    const { written } = this;
    this.written = undefined;
    change();
    this.written = written;
    this.delayedWrite.throttle();
  }

  private toState(): StoredState {
    // A debugger's own sources end with its session.
    const breakpoints = this.breakpoints.all.filter(
      ({ path }) => Paths.schemeOf(path) !== SOURCE_SCHEME,
    );
    const paths = new Set(breakpoints.map(({ path }) => path));
    const folders = [...this.records].flatMap(([folder, record]) => {
      const pruned = { ...record, files: record.files.filter((path) => paths.has(path)) };
      const isBlank = JSON.stringify(pruned) === JSON.stringify(blank());
      return isBlank && !this.kept.has(folder) ? [] : [[folder, pruned] as const];
    });
    return { version: 2, breakpoints, folders: Object.fromEntries(folders) };
  }

  private write(): void {
    this.delayedWrite.cancel();
    if (this.written === undefined) return;
    const state = this.toState();
    const json = JSON.stringify(state);
    if (json === this.written) return;
    this.written = json;
    void this.storage.set(KEY, state);
  }
}
