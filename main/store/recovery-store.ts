import fs from 'node:fs/promises';
import path from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { TaskQueue } from '../../shared/base/task-queue';
import { t } from '../../shared/l10n/translate';
import type { RecoveredText, TextSnapshot, StoredEdit } from '../../shared/stored/stored-state';
import { safeWrite } from '../files/safe-write';
import { stampOf } from '../files/digest';
import { encodeText } from '../files/text-codec';
import { withFileErrors } from '../files/file-error';
import { editsSchema, snapshotSchema } from '../../shared/stored/stored-formats';

const VERSION = 1;
const NAME = /^([\w-]+)\.jsonl$/;

export type SnapshotInPieces = Omit<TextSnapshot, 'text'> & { text: string | readonly string[] };

export interface NewCopy {
  id: string;
  /** Without it, the copy is removed. */
  snapshot?: SnapshotInPieces;
}

/** Other work goes on between the pieces. */
async function firstLineOf({ text, ...rest }: SnapshotInPieces): Promise<Buffer> {
  const start = JSON.stringify({ version: VERSION, ...rest, text: '' }).slice(0, -'"}'.length);
  const parts = [Buffer.from(start)];
  for (const [index, piece] of [text].flat().entries()) {
    if (index > 0) await setImmediate();
    parts.push(Buffer.from(JSON.stringify(piece).slice(1, -1)));
  }
  return Buffer.concat([...parts, Buffer.from('"}\n')]);
}

const isUnedited = ({ text, format, stamp }: TextSnapshot): Promise<boolean> =>
  encodeText(text, format).then(
    async (bytes) => (await stampOf(bytes)) === stamp,
    () => false,
  );

/**
 * The recovery copies of unsaved texts, one file each: a line with the whole text, then a line for
 * each later change. So a keystroke in a large file costs only its own few bytes.
 */
export class RecoveryStore {
  readonly folder: string;
  private readonly queue = new TaskQueue();

  constructor(
    userData: string,
    private readonly notifyUser: (notice: string) => void,
  ) {
    this.folder = path.join(userData, 'recovery');
  }

  /** Never rejects. A copy that cannot be used is set aside. */
  load(): Promise<RecoveredText[]> {
    return this.queue.enqueue(async () => {
      const names = await fs.readdir(this.folder).catch(() => []);
      const ids = names.flatMap((name) => NAME.exec(name)?.[1] ?? []);
      return (await Promise.all(ids.map((id) => this.read(id)))).flat();
    });
  }

  /** Unsaved text may be from a file that others cannot read. */
  async makeFolder(): Promise<void> {
    await fs.mkdir(this.folder, { recursive: true, mode: 0o700 });
  }

  write(id: string, snapshot: SnapshotInPieces): Promise<void> {
    return this.queue.enqueue(() => this.put({ id, snapshot }));
  }

  /** @param around gets the function that writes them. No other write of a copy comes between. */
  writeTogether(
    copies: readonly NewCopy[],
    around: (write: () => Promise<void>) => Promise<void>,
  ): Promise<void> {
    return this.queue.enqueue(() =>
      around(async () => {
        for (const copy of copies) await this.put(copy);
      }),
    );
  }

  append(id: string, changes: readonly (readonly StoredEdit[])[]): Promise<void> {
    const append = async (file: string): Promise<void> => {
      const handle = await fs.open(file, fs.constants.O_WRONLY | fs.constants.O_APPEND);
      try {
        await handle.appendFile(changes.map((edits) => `${JSON.stringify(edits)}\n`).join(''));
        await handle.datasync();
      } finally {
        await handle.close();
      }
    };
    return this.queue.enqueue(() => this.change(id, append));
  }

  remove(id: string): Promise<void> {
    return this.queue.enqueue(() => this.put({ id }));
  }

  idle(): Promise<void> {
    return this.queue.idle();
  }

  private put({ id, snapshot }: NewCopy): Promise<void> {
    return this.change(id, async (file) => {
      if (!snapshot) return fs.rm(file, { force: true });
      await this.makeFolder();
      await safeWrite(file, await firstLineOf(snapshot));
    });
  }

  private change(id: string, action: (file: string) => Promise<void>): Promise<void> {
    const file = path.join(this.folder, `${id}.jsonl`);
    return withFileErrors('write', file, () => action(file));
  }

  private async read(id: string): Promise<RecoveredText[]> {
    const file = path.join(this.folder, `${id}.jsonl`);
    let isNewer = false;
    try {
      const [first = '', ...lines] = (await fs.readFile(file, 'utf8')).split('\n');
      const data = JSON.parse(first) as { version?: unknown };
      isNewer = Number(data.version) > VERSION;
      if (data.version !== VERSION) throw new RangeError('The format is not known.');
      // What follows the last line end was cut short by a crash.
      const changes = lines.slice(0, -1).map((line) => editsSchema.parse(JSON.parse(line)));
      const snapshot = snapshotSchema.parse(data);
      return [{ id, snapshot, changes, ...((await isUnedited(snapshot)) && { isUnedited: true }) }];
    } catch {
      const aside = path.join(this.folder, `${id}.set-aside.jsonl`);
      const kept = await fs.rename(file, aside).then(
        () => aside,
        () => file,
      );
      this.notifyUser(
        isNewer
          ? t('A recovery copy of unsaved text is from a newer version. It is kept as {file}.', {
              file: kept,
            })
          : t('A recovery copy of unsaved text is damaged. It is kept as {file}.', { file: kept }),
      );
      return [];
    }
  }
}
