import { setImmediate } from 'node:timers/promises';
import { MatchingThread } from './matching-thread';
import type { Query } from './protocol';
import { Searcher } from './searcher';

export type Matcher = Pick<MatchingThread, 'search' | 'dispose'>;

/** Plain text cannot backtrack, and so is spared the start of a thread. */
export function matcherFor(query: Query, signal: AbortSignal): Matcher {
  if (query.regex) return new MatchingThread(query, signal);
  const searcher = new Searcher(query);
  return {
    async search(job) {
      await setImmediate(undefined, { signal });
      return searcher.search(job);
    },
    dispose: () => undefined,
  };
}
