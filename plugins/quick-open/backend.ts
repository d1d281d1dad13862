// Lists and matches files, away from the window: only the best few ever reach it.
import type { BackendCall } from 'mullion';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { match, type Match } from './fuzzy';
import { listFiles, type FileList } from './backend/list-files';

export interface FoundFile extends Match {
  /** From the folder, with forward slashes. */
  path: string;
}

/** Between slices, the next keystroke can cancel the search. */
const SLICE = 5000;

/** Only one picker is open at a time. */
let latest: { folder: string; list: Promise<FileList> } | undefined;

/** Reads the folder anew, for the searches that follow. */
export async function refresh(
  folder: string,
  { signal }: BackendCall,
): Promise<{ count: number; isComplete: boolean }> {
  latest = { folder, list: listFiles(folder, signal) };
  const { paths, isComplete } = await latest.list;
  return { count: paths.length, isComplete };
}

/** The best matches first. */
export async function find(
  { folder, words, limit }: { folder: string; words: string[]; limit: number },
  { signal }: BackendCall,
): Promise<FoundFile[]> {
  // There is no list if the process has ended and started again since the picker opened.
  const { paths } = await (latest?.folder === folder ? latest.list : listFiles(folder, signal));
  let best: FoundFile[] = [];
  for (let start = 0; start < paths.length; start += SLICE) {
    await nextTurn(undefined, { signal });
    const toBeat = best[limit - 1]?.score ?? -Infinity;
    for (const path of paths.slice(start, start + SLICE)) {
      const found = match(words, path, path.lastIndexOf('/') + 1);
      if (found && found.score >= toBeat) best.push({ path, ...found });
    }
    best = best.sort((a, b) => b.score - a.score || (a.path < b.path ? -1 : 1)).slice(0, limit);
  }
  return best;
}
