import fs from 'node:fs/promises';
import path from 'node:path';
import * as z from 'zod/mini';
import { NO_FILE, type FileStamp, type NotedMove } from '../../shared/ipc/texts';
import { snapshotSchema } from '../../shared/stored/stored-formats';
import { safeWrite } from '../files/safe-write';
import type { NewCopy } from './recovery-store';

/** Version 1 has no `moves`. */
const VERSION = 2;
const EXTENSION = '.edit';

/** What it takes to put one file back. */
export interface NotedFile {
  file: string;
  /** Undefined if there was no file. */
  old: Buffer | undefined;
  before: FileStamp;
  after: FileStamp;
  /** Made for the file, the innermost first. */
  folders: readonly string[];
}

/** An edit is taken back while its note lists files, and finished once it lists recovery copies. */
export type EditNote = { label: string } & (
  { files: readonly NotedFile[]; moves?: readonly NotedMove[] } | { copies: readonly NewCopy[] }
);

const text = z.string();
const head = { version: z.literal([1, VERSION]), label: text };
const headSchema = z.union([
  z.object({
    ...head,
    files: z.array(
      z.object({ file: text, size: z.int(), before: text, after: text, folders: z.array(text) }),
    ),
    moves: z.optional(z.array(z.object({ from: text, to: text }))),
  }),
  z.object({
    ...head,
    copies: z.array(
      z.object({
        id: text.check(z.regex(/^[\w-]+$/)),
        snapshot: z.optional(z.extend(snapshotSchema, { text: z.union([text, z.array(text)]) })),
      }),
    ),
  }),
]);

/** One note for each edit across files that is under way: a line of JSON, and then the old content of each file. */
export class EditJournal {
  readonly folder: string;

  constructor(userData: string) {
    this.folder = path.join(userData, 'edits');
  }

  /** Replaces the edit's earlier note in one step. */
  async write(id: string, note: EditNote): Promise<void> {
    const files = 'files' in note ? note.files : undefined;
    const line = JSON.stringify({
      version: VERSION,
      ...note,
      files: files?.map(({ old, ...rest }) => ({ ...rest, size: old?.length ?? 0 })),
    });
    const contents = files?.flatMap(({ old }) => old ?? []) ?? [];
    // The content may be from files that others cannot read.
    await fs.mkdir(this.folder, { recursive: true, mode: 0o700 });
    await safeWrite(this.fileOf(id), Buffer.concat([Buffer.from(`${line}\n`), ...contents]));
  }

  remove(id: string): Promise<void> {
    return fs.rm(this.fileOf(id), { force: true });
  }

  async list(): Promise<string[]> {
    const names = await fs.readdir(this.folder).catch(() => []);
    return names.flatMap((name) =>
      name.endsWith(EXTENSION) ? path.basename(name, EXTENSION) : [],
    );
  }

  /** Undefined for a note that is damaged, or from a newer version. */
  async read(id: string): Promise<EditNote | undefined> {
    try {
      const whole = await fs.readFile(this.fileOf(id));
      let end = whole.indexOf('\n') + 1;
      const note = headSchema.parse(JSON.parse(whole.toString('utf8', 0, end)));
      if ('copies' in note) return note;
      const files = note.files.map(({ size, ...rest }) => {
        const old = whole.subarray(end, end + size);
        end += size;
        return { ...rest, old: rest.before === NO_FILE ? undefined : old };
      });
      return end === whole.length ? { label: note.label, files, moves: note.moves } : undefined;
    } catch {
      return undefined;
    }
  }

  /** Gives its new path. */
  async setAside(id: string): Promise<string> {
    const aside = path.join(this.folder, `${id}.set-aside`);
    await fs.rename(this.fileOf(id), aside);
    return aside;
  }

  private fileOf(id: string): string {
    return path.join(this.folder, id + EXTENSION);
  }
}
