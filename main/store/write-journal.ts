import fs from 'node:fs/promises';
import path from 'node:path';
import * as z from 'zod/mini';
import type { TextFormat } from '../../shared/base/encodings';
import { formatSchema } from '../../shared/stored/stored-formats';
import { digestOf, newId, stampOf } from '../files/digest';
import { onDisk } from '../files/disk';
import { unlessMissing } from '../files/file-error';
import { flush } from '../files/overwrite';
import type { Journal } from '../files/safe-write';
import { isTemporary } from '../files/temporary-files';

const VERSION = 1;
const EXTENSION = '.write';
/** A file that was last written this soon after its note was written by the same save. */
const LONGEST_WRITE_MS = 60_000;

const noteSchema = z.union([
  z.object({ version: z.literal(VERSION), temporary: z.string() }),
  z.object({
    version: z.literal(VERSION),
    file: z.string(),
    /** The digests of the old content and of the new. */
    before: z.string(),
    after: z.string(),
    format: z.optional(formatSchema),
  }),
]);

/** A write in place that a crash has cut short. */
export interface BrokenWrite {
  file: string;
  bytes: Buffer;
  /** Absent unless the content is text. */
  format?: TextFormat;
  /** Of the file that a save may replace without asking. */
  stamp: string;
  /** Nobody has written to the file since. */
  isUntouched: boolean;
  /** Call it when the content is safe elsewhere. */
  forget(): Promise<void>;
}

/** One file for each save that is under way: a line of JSON and, for a write in place, the new content. */
export class WriteJournal {
  private readonly folder: string;

  constructor(userData: string) {
    this.folder = path.join(userData, 'writes');
  }

  /** A save goes ahead even if it cannot be noted. */
  journalFor(format?: TextFormat): Journal {
    return {
      replacing: async (temporary, write) => {
        const note = await this.note({ temporary });
        await write().finally(() => remove(note));
      },
      overwriting: async ({ file, bytes, old }, write) => {
        const before = await stampOf(old);
        const after = await stampOf(bytes);
        const note = await this.note({ file, before, after, format }, bytes);
        try {
          await write();
        } catch (error) {
          const now = await fs.readFile(onDisk(file)).then(digestOf, () => undefined);
          if (now === before) await remove(note);
          throw error;
        }
        await remove(note);
      },
    };
  }

  /** Removes the temporary files of the last run, and gives what it left half written. Never rejects. */
  async recover(): Promise<BrokenWrite[]> {
    const names = await fs.readdir(this.folder).catch(() => []);
    const notes = names.filter((name) => name.endsWith(EXTENSION));
    // A note whose file is out of reach, or that is from a newer version, waits for a later start.
    const found = notes.map((name) => examine(path.join(this.folder, name)).catch(() => []));
    return (await Promise.all(found)).flat();
  }

  private async note(head: object, content?: Uint8Array): Promise<string> {
    const note = path.join(this.folder, newId() + EXTENSION);
    try {
      // The content may be from a file that others cannot read.
      await fs.mkdir(this.folder, { recursive: true, mode: 0o700 });
      const handle = await fs.open(note, 'wx');
      try {
        await handle.appendFile(`${JSON.stringify({ version: VERSION, ...head })}\n`);
        if (content) await handle.appendFile(content).then(() => flush(handle));
      } finally {
        await handle.close();
      }
    } catch {
      await remove(note);
    }
    return note;
  }
}

const remove = (note: string): Promise<void> => fs.unlink(note).catch(() => undefined);

async function examine(note: string): Promise<BrokenWrite[]> {
  const whole = await fs.readFile(note);
  const forget = (): Promise<void> => remove(note);
  const nothing = (): Promise<BrokenWrite[]> => forget().then(() => []);
  const end = whole.indexOf('\n');
  // A save begins only when its note is whole.
  if (end < 0) return nothing();
  const head = noteSchema.parse(JSON.parse(whole.toString('utf8', 0, end)));
  if ('temporary' in head) {
    if (isTemporary(path.basename(head.temporary)))
      await unlessMissing(fs.unlink(onDisk(head.temporary)));
    return nothing();
  }
  const { file, before, after, format } = head;
  const bytes = whole.subarray(end + 1);
  if (digestOf(bytes) !== after) return nothing();
  const now = digestOf(await fs.readFile(onDisk(file)));
  if (now === before || now === after) return nothing();
  const [noted, written] = await Promise.all([fs.stat(note), fs.stat(onDisk(file))]);
  const isUntouched = written.mtimeMs - noted.mtimeMs < LONGEST_WRITE_MS;
  return [{ file, bytes, format, stamp: isUntouched ? now : before, isUntouched, forget }];
}
