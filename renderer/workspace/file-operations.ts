import { hasCode } from '../../shared/base/error-codes';
import { Paths } from '../../shared/base/paths';
import type { NotedMove } from '../../shared/ipc/texts';
import { Locale } from '../../shared/l10n/locale';
import { t } from '../../shared/l10n/translate';
import { fileFault, withFileErrors } from '../files/file-failure';
import { isOnDisk, type Files } from '../files/files';
import type { FileMover } from './file-mover';

/** One step of an edit across files that changes no text. A deletion is a move to a copy that lasts for this run. */
export interface Operation {
  kind: 'move' | 'delete' | 'restore';
  from: string;
  /** A deletion ignores it, and makes a new copy. */
  to: string;
  /** Those that the opposite step has made for `from`, the innermost first. They go if they are empty. */
  folders: readonly string[];
}

const OPPOSITES = { move: 'move', delete: 'restore', restore: 'delete' } as const;

/** Where a path is after these operations. Undefined if they delete it. */
export function pathAfter(path: string, operations: readonly Operation[]): string | undefined {
  let now = path;
  for (const { kind, from, to } of operations) {
    if (kind === 'delete' && Paths.contains(from, now)) return undefined;
    if (kind !== 'delete') now = Paths.afterMove(now, from, to);
  }
  return now;
}

export async function missingAbove(path: string, files: Files): Promise<string[]> {
  const folder = Paths.dirname(path);
  if (folder === path || (await files.stat(folder))) return [];
  return [folder, ...(await missingAbove(folder, files))];
}

/** @param folders the innermost first */
export async function removeEmpty(folders: readonly string[], files: Files): Promise<void> {
  for (const folder of folders) {
    const store = files.at(folder);
    if ((await store.list(folder).catch(() => undefined))?.length === 0)
      await store.remove(folder, true).catch(() => undefined);
  }
}

/** Moves and deletes files in a way that can be taken back. */
export class FileOperations {
  constructor(
    private readonly files: Files,
    private readonly mover: FileMover,
  ) {}

  /**
   * @param wayBack gets the opposite of each operation that has been made, the last first
   * @param note is told of each before it is made
   */
  async run(
    operations: readonly Operation[],
    wayBack: Operation[],
    note?: (move: NotedMove) => Promise<void>,
  ): Promise<void> {
    for (const { kind, from, to: target, folders } of operations) {
      const to = kind === 'delete' ? await this.copyOf(from) : target;
      if (isOnDisk(from) && isOnDisk(to)) await note?.({ from, to });
      const made = kind === 'delete' ? [] : await missingAbove(to, this.files);
      if (kind === 'delete') await this.discard(from);
      else if (kind === 'move') await this.mover.move(from, to);
      else await this.files.move(from, to);
      wayBack.unshift({ kind: OPPOSITES[kind], from: to, to: from, folders: made });
      await removeEmpty(folders, this.files);
    }
  }

  /** Gives a sentence about what could not be put back, if there is any. Never rejects. */
  async rollBack(wayBack: readonly Operation[]): Promise<string | undefined> {
    const failed: string[] = [];
    for (const operation of wayBack)
      await this.run([operation], []).catch(() => failed.push(Paths.readable(operation.to)));
    return failed.length > 0
      ? t('These could not be put back: {paths}.', { paths: Locale.list(failed) })
      : undefined;
  }

  private async copyOf(path: string): Promise<string> {
    const copy = await this.files.keepCopy(path);
    if (copy !== undefined) return copy;
    return withFileErrors('delete', path, async () => {
      if (!(await this.files.stat(path))) throw fileFault('ENOENT');
      const cause = isOnDisk(path)
        ? t('Undo could not bring it back, since it is too large')
        : t('Undo could not bring it back, since it is not on the disk');
      throw fileFault('ENOTSUP', cause);
    });
  }

  private async discard(path: string): Promise<void> {
    const store = this.files.at(path);
    await store.remove(path, false).catch((error: unknown) => {
      if (!hasCode(error, 'NO_TRASH')) throw error;
      return store.remove(path, true);
    });
  }
}
