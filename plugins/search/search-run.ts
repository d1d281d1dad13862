import { Errors, Paths, type Remote } from 'mullion';
import { splitGlobs } from './backend/globs';
import type { Extent, Found, NamedText, Query, SearchOutcome } from './backend/protocol';

export type Backend = Remote<typeof import('./backend')>;

/** What one search covers, and where its findings go. */
export interface Search<T extends Found> extends Extent {
  query: Query;
  /** The paths of a working set, to which the search is limited. */
  members?: readonly string[];
  signal: AbortSignal;
  onFound(found: T[]): void;
}

export interface Outcome extends SearchOutcome {
  /** A sentence about each folder that could not be searched. */
  failures: string[];
}

/** What a search needs of the workbench. */
export interface Sources {
  /** With the name of each. */
  folders: ReadonlyMap<string, string>;
  unsavedIn(folder: string): NamedText[];
  read(path: string): Promise<NamedText>;
  walk(
    folder: string,
    skips: (path: string) => boolean,
    onError: () => void,
  ): AsyncIterable<string>;
}

const READ_AT_ONCE = 16;
const LISTED_AT_ONCE = 64;

/** A glob may begin with a folder's name, as the results show it. Within that folder, it means the rest. */
function withinFolder(field: string, name: string): string {
  const rests = splitGlobs(field).flatMap((glob) => {
    const plain = `${glob.replace(/^\.\//, '')}/`;
    return plain.startsWith(`${name}/`) ? `./${plain.slice(name.length + 1)}` : [];
  });
  return [field, ...rests].join(', ');
}

/** One search through all of a page's folders. Each file is searched once, in the innermost folder that has it. */
export class SearchRun<T extends Found> {
  private readonly outcome: Outcome = { failures: [], timedOut: [], unreadable: 0 };
  private remaining: number;

  constructor(
    private readonly search: Search<T>,
    private readonly sources: Sources,
    private readonly backend: Backend,
  ) {
    this.remaining = search.limit;
  }

  /** It rejects only if no folder at all can be searched. */
  async run(): Promise<Outcome> {
    const { outcome, search } = this;
    const folders = [...this.sources.folders.keys()];
    const errors: unknown[] = [];
    const attempt = (folder: string): Promise<void> =>
      this.searchFolder(folder).catch((error: unknown) => void errors.push(error));
    const searchDisk = async (): Promise<void> => {
      for (const folder of folders) if (!Paths.schemeOf(folder)) await attempt(folder);
    };
    // A slow file system does not hold up the others.
    await Promise.all([searchDisk(), ...folders.filter(Paths.schemeOf).map(attempt)]);
    search.signal.throwIfAborted();
    if (errors.length > 0 && errors.length === folders.length) throw errors[0];
    return { ...outcome, failures: errors.map(Errors.messageOf) };
  }

  private get isOver(): boolean {
    return Boolean(this.outcome.limited || this.outcome.fault || this.search.signal.aborted);
  }

  private async searchFolder(folder: string): Promise<void> {
    if (this.isOver) return;
    const { folders } = this.sources;
    const { members, countsOnly } = this.search;
    const except = [...folders.keys()].filter(
      (each) => each !== folder && Paths.contains(folder, each),
    );
    const query = this.queryIn(folder);
    if (Paths.schemeOf(folder)) return this.searchProvided(folder, query, except);
    const unsaved = this.sources.unsavedIn(folder);
    const request = { query, folder, except, members, unsaved, countsOnly, limit: this.remaining };
    const outcome = await this.backend.search(request, this.callOptions());
    this.note(outcome);
    await this.searchByReading(outcome.inCodePage ?? []);
  }

  private queryIn(folder: string): Query {
    const { query } = this.search;
    const { folders } = this.sources;
    if (folders.size === 1) return query;
    const name = folders.get(folder) ?? '';
    return {
      ...query,
      include: withinFolder(query.include, name),
      exclude: withinFolder(query.exclude, name),
    };
  }

  private async searchProvided(folder: string, query: Query, except: readonly string[]) {
    const { members = [folder], signal } = this.search;
    const skips = (path: string): boolean =>
      Paths.basename(path) === '.git' ||
      except.includes(path) ||
      !members.some((member) => Paths.contains(member, path) || Paths.contains(path, member));
    const listed: string[] = [];
    const searchListed = async (): Promise<void> => {
      const files = listed.splice(0).map((path) => Paths.relative(folder, path));
      const admitted = await this.backend.admit({ query, files }, { signal });
      await this.searchByReading(admitted.map((file) => Paths.join(folder, file)));
    };
    for await (const path of this.sources.walk(folder, skips, () => this.note({ unreadable: 1 }))) {
      listed.push(path);
      if (listed.length === LISTED_AT_ONCE) await searchListed();
      if (this.isOver) return;
    }
    await searchListed();
  }

  /** For the files that the backend cannot read or decode by itself. */
  private async searchByReading(paths: readonly string[]): Promise<void> {
    const { query, countsOnly } = this.search;
    const read = (path: string) =>
      this.sources.read(path).catch((error: unknown) => {
        if (!Errors.hasCode(error, 'BINARY')) this.note({ unreadable: 1 });
        return [];
      });
    for (let start = 0; start < paths.length && !this.isOver; start += LISTED_AT_ONCE) {
      const texts: NamedText[] = [];
      const end = Math.min(paths.length, start + LISTED_AT_ONCE);
      for (let at = start; at < end && !this.isOver; at += READ_AT_ONCE)
        texts.push(...(await Promise.all(paths.slice(at, at + READ_AT_ONCE).map(read))).flat());
      const request = { query, texts, countsOnly, limit: this.remaining };
      this.note(await this.backend.searchTexts(request, this.callOptions()));
    }
  }

  /** Searches that run side by side have each been given what remained of the limit. */
  private callOptions() {
    const onEvent = (batch: Found[]): void => {
      const taken = batch.filter(({ matches }) => {
        const fits = this.remaining > 0;
        this.outcome.limited ||= !fits;
        this.remaining = Math.max(0, this.remaining - matches);
        return fits;
      });
      if (taken.length > 0) this.search.onFound(taken as T[]);
    };
    return { signal: this.search.signal, onEvent };
  }

  private note({ fault, limited, unreadable = 0, timedOut = [] }: SearchOutcome): void {
    const { outcome } = this;
    outcome.fault ??= fault;
    outcome.limited ||= limited;
    outcome.unreadable = (outcome.unreadable ?? 0) + unreadable;
    outcome.timedOut?.push(...timedOut);
  }
}
