import { Paths, type FileInfo, type IWorkspace } from 'mullion';
import { interpretationsOf } from './references';

export interface Location {
  /** As the file system spells it. For a file that is missing, where it was expected. */
  path: string;
  /** Undefined if there is no such file. */
  info: FileInfo | undefined;
  fragment: string;
  /** The paths at which a file that comes, changes or goes would change this answer. */
  candidates: string[];
}

const README = /^readme(\.(md|markdown|txt|rst|adoc))?$/i;

/** Finds the files that the addresses in one text stand for. */
export class Locator {
  /**
   * @param folder the one that holds the text
   * @param pageFolder stands for the root where the text is in no repository
   */
  constructor(
    private readonly files: Pick<IWorkspace, 'stat' | 'list'>,
    readonly folder: string,
    private readonly pageFolder: string | undefined,
  ) {}

  async locate(address: string): Promise<Location> {
    const base = address.startsWith('/') ? await this.root() : this.folder;
    const [usual, ...literal] = interpretationsOf(address);
    const candidates = new Set<string>();
    const look = async ({ path: written, fragment }: typeof usual): Promise<Location> => {
      const wanted = Paths.join(base, written);
      const found = await this.find(wanted);
      const folder = Paths.dirname(found.path);
      const name = Paths.basename(wanted);
      candidates.add(found.path);
      for (const form of ['NFC', 'NFD'])
        candidates
          .add(Paths.join(folder, name.normalize(form)))
          .add(Paths.join(base, written.normalize(form)));
      return { ...found, fragment, candidates: [...candidates] };
    };
    const first = await look(usual);
    if (first.info) return first;
    for (const reading of literal) {
      // Such a name may be one that the system does not allow.
      const other = await look(reading).catch(() => undefined);
      if (other?.info) return other;
    }
    return { ...first, candidates: [...candidates] };
  }

  /** The README that a code host would show for a folder. */
  async readmeIn(folder: string): Promise<string | undefined> {
    const names = (await this.files.list(folder))
      .filter(({ name, kind }) => kind === 'file' && README.test(name))
      .map(({ name }) => name)
      .sort();
    const name = names.find((each) => /\.(md|markdown)$/i.test(each)) ?? names[0];
    return name && Paths.join(folder, name);
  }

  /** In a worktree or a submodule, `.git` is a file. */
  private async root(): Promise<string> {
    for (let folder = this.folder; ; folder = Paths.dirname(folder)) {
      if (await this.files.stat(Paths.join(folder, '.git')).catch(() => undefined)) return folder;
      if (Paths.dirname(folder) === folder) return this.pageFolder ?? this.folder;
    }
  }

  /** A name that is not there as it is written may be there in another Unicode normalisation. */
  private async find(path: string): Promise<Pick<Location, 'path' | 'info'>> {
    const info = await this.files.stat(path);
    if (info || path.normalize('NFC') === path.normalize('NFD')) return { path, info };
    const folder = await this.find(Paths.dirname(path));
    const written = Paths.basename(path);
    const entries = folder.info?.kind === 'folder' ? await this.files.list(folder.path) : [];
    const entry =
      entries.find(({ name }) => name === written) ??
      entries.find(({ name }) => name.normalize() === written.normalize());
    const stored = Paths.join(folder.path, entry?.name ?? written);
    return { path: stored, info: entry && (await this.files.stat(stored)) };
  }
}
