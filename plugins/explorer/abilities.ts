import { Emitter, Paths, type FileAbilities, type IWorkspace } from 'mullion';
import { isOnDisk } from './nested-paths';

export const ALL: FileAbilities = { write: true, createFolder: true, move: true, delete: true };
export const NONE: FileAbilities = {
  write: false,
  createFolder: false,
  move: false,
  delete: false,
};
/** Of a larger selection, the rest is found out by trying. */
const MAX_ASKED = 100;
const MAX_KNOWN = 2000;

/** What the file systems offer for paths. It keeps their answers, since a drag and a tool bar cannot wait. */
export class Abilities {
  readonly changed = new Emitter();
  private readonly known = new Map<string, FileAbilities>();

  constructor(private readonly workspace: IWorkspace) {}

  /** What can be done with all of the paths. A file system that fails offers nothing. */
  async of(paths: readonly string[]): Promise<FileAbilities> {
    const asked = paths.filter((path) => !isOnDisk(path)).slice(0, MAX_ASKED);
    const answers = await Promise.all(asked.map((path) => this.ask(path)));
    const all = (name: keyof FileAbilities): boolean => answers.every((each) => each[name]);
    return {
      write: all('write'),
      createFolder: all('createFolder'),
      move: all('move'),
      delete: all('delete'),
    };
  }

  /** The last answer. Until there is one, it goes by whether the folder above is read-only. */
  guess(path: string): FileAbilities {
    if (isOnDisk(path)) return ALL;
    const known = this.known.get(path);
    if (known) return known;
    const guess = this.known.get(Paths.dirname(path))?.write === false ? NONE : ALL;
    this.known.set(path, guess);
    void this.ask(path);
    return guess;
  }

  private async ask(path: string): Promise<FileAbilities> {
    const answer = await this.workspace.getAbilities(path).catch(() => NONE);
    if (this.known.size > MAX_KNOWN) this.known.clear();
    this.known.set(path, answer);
    this.changed.fire();
    return answer;
  }
}

/** A move to another file system is a copy and a deletion. */
export const canMove = (can: FileAbilities, path: string, folder: string): boolean =>
  Paths.schemeOf(path) === Paths.schemeOf(folder) ? can.move : can.delete;
