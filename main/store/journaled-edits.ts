import fs from 'node:fs/promises';
import path from 'node:path';
import { codeOf } from '../../shared/base/error-codes';
import { inBatches } from '../../shared/base/batches';
import { NONE_CHANGED, type FileWrite, type NotedMove } from '../../shared/ipc/texts';
import { messageOf } from '../../shared/base/unexpected-error';
import { t } from '../../shared/l10n/translate';
import { stampOf } from '../files/digest';
import { onDisk } from '../files/disk';
import { withFileErrors, FileError, unlessMissing } from '../files/file-error';
import { move } from '../files/file-operations';
import { safeWrite } from '../files/safe-write';
import { encodeText } from '../files/text-codec';
import { fileStamp, readRegularFile } from '../files/reading';
import type { EditJournal, EditNote, NotedFile } from './edit-journal';
import type { NewCopy, RecoveryStore } from './recovery-store';
import type { BrokenWrite, WriteJournal } from './write-journal';

export type WriteInPieces = Omit<FileWrite, 'text'> & { text?: readonly string[] };

/** The files that an edit has changed, and that are not as they were. */
interface RollbackResult {
  changedSince: string[];
  failed: string[];
}

const MAX_NAMED_FILES = 10;

function listOf(all: readonly string[]): string {
  const files = all.slice(0, MAX_NAMED_FILES).join(', ');
  const count = all.length - MAX_NAMED_FILES;
  return count > 0 ? t('{files} and {count, number} more', { files, count }) : files;
}

function describe({ changedSince, failed }: RollbackResult, otherwise: string): string {
  const sentences = [
    changedSince.length > 0 &&
      t('These files have changed since, and are left as they are: {files}.', {
        files: listOf(changedSince),
      }),
    failed.length > 0 &&
      t('These files could not be put back, which the next start tries again: {files}.', {
        files: listOf(failed),
      }),
  ];
  return sentences.filter(Boolean).join(' ') || otherwise;
}

/**
 * Makes an edit across files happen in all of them or in none, even if the app is killed.
 * 1. The old content of the files that are not open is noted, and then they are written.
 * 2. The renderer moves and deletes files, each of which is first added to the note, and changes the open texts.
 * 3. A note of their recovery copies takes the place of the first. That is the moment from which the edit counts.
 * 4. The copies are written, and the note is removed.
 */
export class JournaledEdits {
  private readonly begun = new Map<string, Extract<EditNote, { files: unknown }>>();
  private readonly staged = new Map<string, WriteInPieces[]>();

  constructor(
    private readonly journal: EditJournal,
    private readonly writes: WriteJournal,
    private readonly recovery: RecoveryStore,
    private readonly notifyUser: (notice: string) => void,
  ) {}

  stage(id: string, writes: readonly WriteInPieces[]): void {
    this.staged.set(id, [...(this.staged.get(id) ?? []), ...writes]);
  }

  /** @throws with the cause, and how the files are now */
  async begin(id: string, label: string, last: readonly WriteInPieces[]): Promise<void> {
    const writes = [...(this.staged.get(id) ?? []), ...last];
    this.staged.delete(id);
    try {
      const changes = await inBatches(writes, prepare);
      const note = { label, files: changes.map(({ noted }) => noted) };
      if (changes.length > 0)
        await withFileErrors('write-into', this.journal.folder, () => this.journal.write(id, note));
      this.begun.set(id, note);
      await inBatches(changes, ({ noted, bytes }) =>
        withFileErrors('save', noted.file, async () => {
          // With many files, the first check may be seconds old.
          if ((await fileStamp(noted.file)) !== noted.before) throw changedOnDisk();
          await this.put(noted, bytes);
        }),
      );
    } catch (error) {
      const state = await this.cancel(id, t('No file was changed.'));
      throw new FileError(codeOf(error) ?? 'FAILED', `${messageOf(error)} ${state}`);
    }
  }

  async noteMove(id: string, move: NotedMove): Promise<void> {
    const before = this.begun.get(id);
    // Not translated: only a fault in the workbench's own code can cause it.
    if (!before) throw new Error(`There is no edit ${id}.`);
    const note = { ...before, moves: [...(before.moves ?? []), move] };
    await withFileErrors('write-into', this.journal.folder, () => this.journal.write(id, note));
    this.begun.set(id, note);
  }

  finish(id: string, copies: readonly NewCopy[]): Promise<void> {
    const { label = '' } = this.begun.get(id) ?? {};
    this.begun.delete(id);
    return this.recovery.writeTogether(copies, async (write) => {
      try {
        if (copies.length > 0) await this.journal.write(id, { label, copies });
        await write();
      } finally {
        await this.journal.remove(id);
      }
    });
  }

  /** Gives a sentence that says how the files are now. */
  async cancel(id: string, ifUnchanged = NONE_CHANGED): Promise<string> {
    const { files = [] } = this.begun.get(id) ?? {};
    this.begun.delete(id);
    return describe(await this.rollBack(id, files, []), ifUnchanged);
  }

  /**
   * Deals with the edits that a crash has cut short, and tells the user. Never rejects.
   * @param broken the writes that it has torn. Those that are left over are given back.
   */
  async recover(broken: readonly BrokenWrite[]): Promise<BrokenWrite[]> {
    this.begun.clear();
    this.staged.clear();
    let left = [...broken];
    for (const id of await this.journal.list()) {
      const note = await this.journal.read(id);
      const stuck = note && 'files' in note ? await moveBack(note.moves ?? []) : [];
      if (stuck.length > 0)
        this.notifyUser(
          t(
            'An edit that a crash cut short had moved these, and they could not be put back: {files}.',
            { files: listOf(stuck) },
          ),
        );
      if (note && (await isOutOfReach(note))) continue;
      const isOwn = ({ file, isUntouched }: BrokenWrite): boolean =>
        isUntouched &&
        note !== undefined &&
        'files' in note &&
        note.files.some((each) => each.file === file);
      const torn = left.filter(isOwn);
      left = left.filter((each) => !isOwn(each));
      this.notifyUser(await this.settle(id, note, torn).catch(messageOf));
    }
    return left;
  }

  private async settle(
    id: string,
    note: EditNote | undefined,
    torn: readonly BrokenWrite[],
  ): Promise<string> {
    if (!note)
      return t(
        'An edit of several files was cut short, and its note is damaged or from a newer version. It is kept as {file}.',
        { file: await this.journal.setAside(id) },
      );
    const { label } = note;
    if ('files' in note) {
      const leftovers = await this.rollBack(id, note.files, torn);
      const outcome = t('“{label}” was cut short by a crash, and has been taken back.', { label });
      return `${outcome} ${describe(leftovers, t('Its files are as they were before.'))}`;
    }
    await this.recovery.writeTogether(note.copies, (write) => write());
    await this.journal.remove(id);
    return t('“{label}” was cut short by a crash, and has been finished.', { label });
  }

  /** The note stays if a file could not be put back. */
  private async rollBack(
    id: string,
    files: readonly NotedFile[],
    torn: readonly BrokenWrite[],
  ): Promise<RollbackResult> {
    const leftovers: RollbackResult = { changedSince: [], failed: [] };
    await inBatches(files, async (noted) => {
      const tear = torn.find(({ file }) => file === noted.file);
      try {
        const now = await fileStamp(noted.file);
        if (now === noted.before) return noted.old ? undefined : await removeEmpty(noted.folders);
        if (now !== noted.after && !tear) {
          leftovers.changedSince.push(noted.file);
          return;
        }
        await this.put(noted, noted.old);
        await tear?.forget();
      } catch {
        leftovers.failed.push(noted.file);
      }
    });
    if (leftovers.failed.length === 0) await this.journal.remove(id).catch(() => undefined);
    return leftovers;
  }

  /** @param bytes undefined removes the file */
  private async put({ file, folders }: NotedFile, bytes: Buffer | undefined): Promise<void> {
    if (bytes) return safeWrite(file, bytes, this.writes.journalFor());
    await fs.rm(onDisk(file), { force: true });
    await removeEmpty(folders);
  }
}

const changedOnDisk = (): Error => new FileError('CHANGED', t('it has changed on disk'));

function prepare({ path: file, text, format, stamp, folders }: WriteInPieces) {
  return withFileErrors('save', file, async () => {
    const old = await unlessMissing(readRegularFile(file));
    const before = await stampOf(old);
    const bytes = text && (await encodeText(text, format));
    // A file that is to be removed may be gone already.
    if (before !== stamp && (old || bytes)) throw changedOnDisk();
    const noted: NotedFile = { file, old, before, after: await stampOf(bytes), folders };
    return { noted, bytes };
  });
}

/** Takes back those of the moves that have been made, and gives the paths of any that it could not. */
async function moveBack(moves: readonly NotedMove[]): Promise<string[]> {
  const exists = (file: string) => fs.lstat(onDisk(file)).catch(() => undefined);
  const stuck: string[] = [];
  for (const { from, to } of [...moves].reverse())
    if (!(await exists(from)) && (await exists(to)))
      await move(to, from).catch(() => stuck.push(from));
  return stuck;
}

/** As on a drive that is not mounted. The note then waits for a later start. */
async function isOutOfReach(note: EditNote): Promise<boolean> {
  const earlier = 'files' in note ? note.files.filter(({ old }) => old) : [];
  for (const { file } of earlier)
    if (await fs.stat(onDisk(path.dirname(file))).catch(() => undefined)) return false;
  return earlier.length > 0;
}

async function removeEmpty(folders: readonly string[]): Promise<void> {
  for (const folder of folders) await fs.rmdir(onDisk(folder)).catch(() => undefined);
}
