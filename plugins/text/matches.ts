import type { SearchQuery } from '@codemirror/search';
import type { EditorState } from '@codemirror/state';

export interface Match {
  from: number;
  to: number;
}

const MOST = 10_000;
const PIECE = 50_000;
const SLICE_MS = 8;

/**
 * Finds a query's matches in slices of time, from `origin` on and then round. A short text is done before it returns.
 * @param first gets the first match at or after `origin`, as soon as that is known
 */
export async function findMatches(
  state: EditorState,
  query: SearchQuery,
  origin: number,
  signal: AbortSignal,
  first: (match: Match) => void,
): Promise<{ matches: Match[]; hasMore: boolean }> {
  const { doc } = state;
  const matches: Match[] = [];
  const start = doc.lineAt(origin).from;
  let hasTold = false;
  let deadline = performance.now() + SLICE_MS;
  const stretches = [
    { from: start, to: doc.length },
    ...(start > 0 ? [{ from: 0, to: start - 1 }] : []),
  ];
  for (const stretch of stretches) {
    for (let { from } = stretch; from <= stretch.to && matches.length <= MOST && !signal.aborted;) {
      const { to } = doc.lineAt(Math.min(stretch.to, from + PIECE));
      const cursor = query.getCursor(state, from, to);
      for (let next = cursor.next(); !next.done && matches.length <= MOST; next = cursor.next()) {
        const match = { from: next.value.from, to: next.value.to };
        matches.push(match);
        if (hasTold || (match.from >= start && match.from < origin)) continue;
        hasTold = true;
        first(match);
      }
      from = to + 1;
      if (performance.now() < deadline) continue;
      await new Promise((resolve) => setTimeout(resolve));
      deadline = performance.now() + SLICE_MS;
    }
  }
  if (!hasTold && !signal.aborted && matches[0]) first(matches[0]);
  return {
    matches: matches.slice(0, MOST).sort((a, b) => a.from - b.from),
    hasMore: matches.length > MOST,
  };
}
