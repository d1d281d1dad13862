import fs from 'node:fs/promises';
import path from 'node:path';
import { Turns } from '../../shared/turns';
import type { RecoveredText, TextSnapshot, StoredEdit } from '../../shared/stored-state';
import { safeWrite } from '../files/safe-write';
import { explained } from '../files/file-error';
import { editsSchema, snapshotSchema } from '../../shared/stored-formats';

const VERSION = 1;
const NAME = /^([\w-]+)\.jsonl$/;

/**
 * The recovery copies of unsaved texts, one file each: a line with the whole text, then a line for
 * each later change. So a keystroke in a large file costs only its own few bytes.
 */
export class RecoveryStore {
  readonly folder: string;
  private readonly turns = new Turns();

  constructor(
    userData: string,
    private readonly tellUser: (notice: string) => void,
  ) {
    this.folder = path.join(userData, 'recovery');
  }

  /** Never rejects. A copy that cannot be used is set aside. */
  load(): Promise<RecoveredText[]> {
    return this.turns.take(async () => {
      const names = await fs.readdir(this.folder).catch(() => []);
      const ids = names.flatMap((name) => NAME.exec(name)?.[1] ?? []);
      return (await Promise.all(ids.map((id) => this.read(id)))).flat();
    });
  }

  /** Unsaved text may be from a file that others cannot read. */
  async makeFolder(): Promise<void> {
    await fs.mkdir(this.folder, { recursive: true, mode: 0o700 });
  }

  write(id: string, snapshot: TextSnapshot): Promise<void> {
    return this.change(id, async (file) => {
      await this.makeFolder();
      await safeWrite(file, Buffer.from(`${JSON.stringify({ version: VERSION, ...snapshot })}\n`));
    });
  }

  append(id: string, changes: readonly (readonly StoredEdit[])[]): Promise<void> {
    return this.change(id, async (file) => {
      const handle = await fs.open(file, fs.constants.O_WRONLY | fs.constants.O_APPEND);
      try {
        await handle.appendFile(changes.map((edits) => `${JSON.stringify(edits)}\n`).join(''));
        await handle.datasync();
      } finally {
        await handle.close();
      }
    });
  }

  remove(id: string): Promise<void> {
    return this.change(id, (file) => fs.rm(file, { force: true }));
  }

  idle(): Promise<void> {
    return this.turns.idle();
  }

  private change(id: string, action: (file: string) => Promise<void>): Promise<void> {
    const file = path.join(this.folder, `${id}.jsonl`);
    return this.turns.take(() => explained('write', file, () => action(file)));
  }

  private async read(id: string): Promise<RecoveredText[]> {
    const file = path.join(this.folder, `${id}.jsonl`);
    let fault = 'is damaged';
    try {
      const [first = '', ...lines] = (await fs.readFile(file, 'utf8')).split('\n');
      const data = JSON.parse(first) as { version?: unknown };
      if (Number(data.version) > VERSION) fault = 'is from a newer version';
      if (data.version !== VERSION) throw new Error(fault);
      // What follows the last line end was cut short by a crash.
      const changes = lines.slice(0, -1).map((line) => editsSchema.parse(JSON.parse(line)));
      return [{ id, snapshot: snapshotSchema.parse(data), changes }];
    } catch {
      const aside = path.join(this.folder, `${id}.set-aside.jsonl`);
      const kept = await fs.rename(file, aside).then(
        () => aside,
        () => file,
      );
      this.tellUser(`A recovery copy of unsaved text ${fault}. It is kept as ${kept}.`);
      return [];
    }
  }
}
