import { Locale, Paths, type FolderEntry, type IWorkspace } from 'mullion';
import { Entry } from './entry';
import { isOnDisk, outermostContainerOf } from './nested-paths';
import { sortInSlices } from './sort-in-slices';

const HIDDEN = ['.git', '.DS_Store'];
/** From this many entries on, a folder is read again only if its time of change is another. */
const LARGE = 5000;

interface Listing {
  entries: readonly Entry[];
  stamp: string | undefined;
}

/** How a reading ended. */
interface Outcome {
  /** Counts the readings, so that a slow one cannot replace a later one. */
  serial: number;
  listing?: Listing;
  error?: unknown;
}

const compare = (a: FolderEntry, b: FolderEntry): number =>
  Number(b.kind === 'folder') - Number(a.kind === 'folder') || Locale.compare(a.name, b.name);

/** The entries of the folders under one of the page's, in the Explorer's order, and the last that were read of each. */
export class Listings {
  /** A folder that has expired keeps its key, so that its stamp still counts. */
  private readonly known = new Map<string, Promise<Listing> | undefined>();
  private readonly outcomes = new Map<string, Outcome>();
  private readings = 0;

  constructor(
    private readonly workspace: IWorkspace,
    private readonly top: string,
  ) {}

  /** What the folder holds now. */
  async read(folder: string): Promise<readonly Entry[]> {
    const serial = ++this.readings;
    const last = this.known.has(folder) ? this.outcomes.get(folder)?.listing : undefined;
    const reading = this.load(folder, last);
    const note = (outcome: Outcome): void => {
      if (serial > (this.outcomes.get(folder)?.serial ?? 0)) this.outcomes.set(folder, outcome);
    };
    reading.then(
      (listing) => note({ serial, listing }),
      (error: unknown) => note({ serial, error }),
    );
    this.known.set(folder, reading);
    return (await reading).entries;
  }

  /** What it held when it was last read, unless that has been forgotten. */
  async recall(folder: string): Promise<readonly Entry[]> {
    return (await this.known.get(folder))?.entries ?? this.read(folder);
  }

  /** The entries from the last reading that has ended, however old. It has none if it failed. */
  last(folder: string): readonly Entry[] | undefined {
    return this.outcomes.get(folder)?.listing?.entries;
  }

  /** The folders whose last reading has failed. */
  failures(): { folder: string; error: unknown }[] {
    return [...this.outcomes].flatMap(([folder, { listing, error }]) =>
      listing ? [] : { folder, error },
    );
  }

  /** The root of an archive takes all the folders in it along, since they change together. */
  forget(folder: string): void {
    this.known.delete(folder);
    if (Paths.dirname(folder) !== folder || Paths.containerOf(folder) === undefined) return;
    const archive = Paths.readable(folder);
    for (const each of this.known.keys())
      if (Paths.contains(archive, Paths.readable(each))) this.known.delete(each);
  }

  /** Nothing is recalled any more. Unlike `forgetAll`, it spares reading a large folder that has not changed. */
  expire(): void {
    for (const folder of this.known.keys()) this.known.set(folder, undefined);
  }

  forgetAll(): void {
    this.known.clear();
  }

  private async load(folder: string, last: Listing | undefined): Promise<Listing> {
    const stamp = this.stampOf(folder);
    if (last?.stamp && last.entries.length >= LARGE && last.stamp === (await stamp)) return last;
    const found = await this.workspace.list(folder);
    const prefix = Paths.join(folder, '_').slice(0, -1);
    const entries = found
      .filter(({ name }) => !HIDDEN.includes(name))
      .map((entry) => new Entry(this.top, folder, prefix + entry.name, entry));
    return { entries: await sortInSlices(entries, compare), stamp: await stamp };
  }

  /** Only the disk's times are relied on: that of the folder, or of the archive that holds it. */
  private async stampOf(folder: string): Promise<string | undefined> {
    const path = outermostContainerOf(folder);
    if (!isOnDisk(path)) return undefined;
    const info = await this.workspace.stat(path).catch(() => undefined);
    return info && (path === folder || info.kind === 'file')
      ? `${info.modified} ${info.size}`
      : undefined;
  }
}
