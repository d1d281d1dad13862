import { Paths, type FolderEntry, type IWorkspace } from 'mullion';
import { Entry } from './entry';
import { sortInSlices } from './sort-in-slices';

const HIDDEN = ['.git', '.DS_Store'];
/** From this many entries on, a folder is read again only if its time of change is another. */
const LARGE = 5000;
const byName = new Intl.Collator(undefined, { numeric: true });

interface Listing {
  entries: readonly Entry[];
  modified: number | undefined;
}

const compare = (a: FolderEntry, b: FolderEntry): number =>
  Number(b.kind === 'folder') - Number(a.kind === 'folder') || byName.compare(a.name, b.name);

/** The entries of folders in the Explorer's order, and the last that were read of each. */
export class Listings {
  private readonly known = new Map<string, Promise<Listing>>();

  constructor(private readonly workspace: IWorkspace) {}

  /** What the folder holds now. */
  async read(folder: string): Promise<readonly Entry[]> {
    const listing = this.load(folder, this.known.get(folder));
    this.known.set(folder, listing);
    return (await listing).entries;
  }

  /** What it held when it was last read, unless that has been forgotten. */
  async recall(folder: string): Promise<readonly Entry[]> {
    return (await this.known.get(folder))?.entries ?? this.read(folder);
  }

  forget(folder: string): void {
    this.known.delete(folder);
  }

  forgetAll(): void {
    this.known.clear();
  }

  private async load(folder: string, earlier: Promise<Listing> | undefined): Promise<Listing> {
    const stamp = this.workspace.stat(folder).then(
      (info) => info?.modified,
      () => undefined,
    );
    const last = await earlier?.catch(() => undefined);
    if (last && last.entries.length >= LARGE && last.modified === (await stamp)) return last;
    const found = await this.workspace.list(folder);
    const prefix = Paths.join(folder, '_').slice(0, -1);
    const entries = found
      .filter(({ name }) => !HIDDEN.includes(name))
      .map((entry) => new Entry(folder, prefix + entry.name, entry));
    return { entries: await sortInSlices(entries, compare), modified: await stamp };
  }
}
