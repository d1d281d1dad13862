import { breather } from '../../shared/base/batches';
import { Paths } from '../../shared/base/paths';
import type { WalkOptions } from '../contracts/file-systems';
import type { FileStore } from './file-store';

/** A provider's folders may go on for ever. */
export const MAX_DEPTH = 64;
const LISTED_AT_ONCE = 8;

/** Yields the files under a folder, level by level. */
export async function* walk(
  store: Pick<FileStore, 'list'>,
  top: string,
  { signal, skips, onError }: WalkOptions = {},
): AsyncGenerator<string> {
  const list = async (folder: string) => {
    const entries = await store.list(folder).catch((error: unknown) => {
      if (!onError) throw error;
      onError(error);
      return [];
    });
    return { folder, entries };
  };
  const breathe = breather();
  let level = [Paths.join(top)];
  for (let depth = 0; depth <= MAX_DEPTH && level.length > 0; depth++) {
    const next: string[] = [];
    for (let start = 0; start < level.length; start += LISTED_AT_ONCE) {
      const listed = await Promise.all(level.slice(start, start + LISTED_AT_ONCE).map(list));
      for (const { folder, entries } of listed)
        for (const { name, kind, link } of entries) {
          // A provider that answers from memory would never let the window draw.
          await breathe();
          signal?.throwIfAborted();
          const path = Paths.join(folder, name);
          if (kind === 'other' || skips?.(path, kind === 'folder')) continue;
          if (kind === 'file') yield path;
          else if (!link) next.push(path);
        }
    }
    level = next;
  }
}
