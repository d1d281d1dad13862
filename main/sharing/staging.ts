// A hidden folder among the user's plugins, where a change is made ready and then carried out by renaming alone.
import fs from 'node:fs';
import path from 'node:path';

const PREFIX = '.staging-';
const MOVES_FILE = 'moves.json';
const ABANDONED_MS = 24 * 60 * 60 * 1000;

/** From and to, inside the plugins folder. */
type Move = [string, string];

const exists = (file: string): boolean =>
  fs.lstatSync(file, { throwIfNoEntry: false }) !== undefined;

export class Staging {
  readonly folder: string;
  private count = 0;

  constructor(private readonly plugins: string) {
    fs.mkdirSync(plugins, { recursive: true });
    this.folder = fs.mkdtempSync(path.join(plugins, PREFIX));
  }

  /** A path in it that nothing has. */
  newPlace(): string {
    this.count++;
    return path.join(this.folder, String(this.count));
  }

  /** Makes all of the moves or none. After a crash in between, `finishInterrupted` makes the rest. */
  commit(moves: readonly Move[]): void {
    const relative = moves.map((move) => move.map((each) => path.relative(this.plugins, each)));
    const file = path.join(this.folder, MOVES_FILE);
    fs.writeFileSync(`${file}.new`, JSON.stringify({ version: 1, moves: relative }), {
      flush: true,
    });
    fs.renameSync(`${file}.new`, file);
    const made: Move[] = [];
    try {
      for (const [from, to] of moves) {
        fs.renameSync(from, to);
        made.unshift([from, to]);
      }
    } catch (error) {
      for (const [from, to] of made) fs.renameSync(to, from);
      throw error;
    } finally {
      fs.rmSync(file);
    }
  }

  discard(): Promise<void> {
    return fs.promises.rm(this.folder, { recursive: true, force: true });
  }
}

/** Completes what a crash has cut short, and clears away what was abandoned. Never throws. */
export function finishInterrupted(plugins: string): void {
  try {
    for (const name of fs.readdirSync(plugins).filter((each) => each.startsWith(PREFIX))) {
      const folder = path.join(plugins, name);
      const file = path.join(folder, MOVES_FILE);
      const { moves } = fs.existsSync(file)
        ? (JSON.parse(fs.readFileSync(file, 'utf8')) as { moves: Move[] })
        : {};
      for (const [from, to] of (moves ?? []).map(
        (move) => move.map((each) => path.join(plugins, each)) as Move,
      ))
        if (exists(from) && !exists(to)) fs.renameSync(from, to);
      if (moves ?? Date.now() - fs.statSync(folder).mtimeMs > ABANDONED_MS)
        fs.rmSync(folder, { recursive: true, force: true });
    }
  } catch {
    // There is no such folder yet, or the next start tries again.
  }
}
