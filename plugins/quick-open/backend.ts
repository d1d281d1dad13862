// Lists and matches files, away from the window: only the best few ever reach it.
import { Paths, type BackendStream } from 'mullion';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { listFiles } from './backend/list-files';
import type { FoundFile, FromIndex, IndexRequest, Query, ToIndex } from './backend/protocol';
import { bestMatch } from './file-query';
import { shownAs } from './shown-text';

/** The number of files to match before the next keystroke has a chance to cancel the search. */
const SLICE = 5000;

/** Lists the folder, and then answers queries about that list until the picker closes. A new query cancels the one before. */
export async function serveIndex(
  { folder, prefix, except }: IndexRequest,
  call: BackendStream<ToIndex, FromIndex>,
): Promise<void> {
  const writer = call.writable.getWriter();
  const paths: string[] = [];
  const texts: string[] = [];
  const add = (more: readonly string[]): void => {
    for (const path of more) {
      if (except.some((inner) => path.startsWith(`${inner}/`))) continue;
      paths.push(path);
      texts.push(shownAs(prefix + path));
    }
  };
  if (Paths.schemeOf(folder) === undefined) {
    const listed = await listFiles(folder, call);
    add(listed.paths);
    await writer.write({ listed: { count: paths.length, isComplete: listed.isComplete } });
  }

  let search = new AbortController();
  const answer = (query: ToIndex): void => {
    if ('paths' in query) return add(query.paths);
    search.abort();
    search = new AbortController();
    findBest(paths, texts, query, search.signal)
      .then((found) => writer.write({ id: query.id, found }))
      // The search was cancelled, or the picker has closed.
      .catch(() => undefined);
  };
  try {
    await call.readable.pipeTo(new WritableStream({ write: answer }));
  } finally {
    search.abort();
  }
}

/** @param texts each path as it is shown and matched */
async function findBest(
  paths: readonly string[],
  texts: readonly string[],
  { queries, limit }: Query,
  signal: AbortSignal,
): Promise<FoundFile[]> {
  let best: FoundFile[] = [];
  for (let start = 0; start < paths.length; start += SLICE) {
    await nextTurn(undefined, { signal });
    const toBeat = best[limit - 1]?.score ?? -Infinity;
    texts.slice(start, start + SLICE).forEach((text, index) => {
      const found = bestMatch(queries, text);
      if (found && found.score >= toBeat)
        best.push({ path: paths[start + index] ?? text, text, ...found });
    });
    best = best.sort((a, b) => b.score - a.score || (a.path < b.path ? -1 : 1)).slice(0, limit);
  }
  return best;
}
