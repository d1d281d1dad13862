// Lists and matches files, away from the window: only the best few ever reach it.
import type { BackendCall } from 'mullion';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { bestMatch, type FileMatch, type FileQuery } from './file-query';
import { shownAs } from './shown-text';
import { listFiles, type FileList } from './backend/list-files';

export interface FoundFile extends FileMatch {
  /** From the folder, with forward slashes. */
  path: string;
  /** The path as it is shown and matched. */
  text: string;
}

interface Index extends FileList {
  /** One for each path. */
  texts: string[];
}

/** Between slices, the next keystroke can cancel the search. */
const SLICE = 5000;

/** Only one picker is open at a time. */
let latest: { folder: string; list: Promise<Index> } | undefined;

async function indexOf(folder: string, call: BackendCall): Promise<Index> {
  const list = await listFiles(folder, call);
  return { ...list, texts: list.paths.map(shownAs) };
}

/** Reads the folder anew, for the searches that follow. */
export async function refresh(
  folder: string,
  call: BackendCall,
): Promise<{ count: number; isComplete: boolean }> {
  latest = { folder, list: indexOf(folder, call) };
  const { paths, isComplete } = await latest.list;
  return { count: paths.length, isComplete };
}

/** The best matches first. */
export async function find(
  { folder, readings, limit }: { folder: string; readings: FileQuery[]; limit: number },
  call: BackendCall,
): Promise<FoundFile[]> {
  // There is no list if the process has ended and started again since the picker opened.
  const { paths, texts } = await (latest?.folder === folder ? latest.list : indexOf(folder, call));
  let best: FoundFile[] = [];
  for (let start = 0; start < paths.length; start += SLICE) {
    await nextTurn(undefined, { signal: call.signal });
    const toBeat = best[limit - 1]?.score ?? -Infinity;
    texts.slice(start, start + SLICE).forEach((text, index) => {
      const found = bestMatch(readings, text);
      if (found && found.score >= toBeat)
        best.push({ path: paths[start + index] ?? text, text, ...found });
    });
    best = best.sort((a, b) => b.score - a.score || (a.path < b.path ? -1 : 1)).slice(0, limit);
  }
  return best;
}
