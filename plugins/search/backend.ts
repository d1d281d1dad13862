import type { BackendCall } from 'mullion';
import { Batches } from './backend/batches';
import { countUnreadable, faultIn } from './backend/diagnostics';
import { parseMessage, toMatchingLine } from './backend/messages';
import { runRipgrep } from './backend/ripgrep';
import { scopeOf } from './backend/scope';
import type { MatchingLine, SearchOutcome, SearchRequest } from './backend/protocol';

/** Emits the matching lines in batches. Those of one file come in order; the files come in any. */
export async function search(
  request: SearchRequest,
  call: BackendCall<MatchingLine[]>,
): Promise<SearchOutcome> {
  const { query, folder, limit } = request;
  const scope = await scopeOf(request, call.signal);
  if (scope.roots.length === 0) return {};

  const batches = new Batches<MatchingLine>((lines) => call.emit(lines));
  let room = limit;
  let limited = false;
  let completed = false;
  const take = (record: string): boolean => {
    const message = parseMessage(record);
    if (message.type === 'summary') completed = true;
    if (message.type !== 'match') return true;
    const found = toMatchingLine(message.data, folder);
    if (!scope.admits(found.path)) return true;
    limited = found.matches > room;
    if (room > 0) batches.add({ ...found, matches: Math.min(found.matches, room) });
    room -= found.matches;
    return !limited;
  };
  const args = [
    '--json',
    '--line-buffered',
    // Lets $ match before CR LF.
    '--crlf',
    // ripgrep holds a file's output until it is through with the file, so bound that too.
    `--max-count=${limit + 1}`,
    query.matchCase ? '--case-sensitive' : '--ignore-case',
    ...(query.wholeWord ? ['--word-regexp'] : []),
    ...(query.regex ? [] : ['--fixed-strings']),
    ...scope.flags,
    '--regexp',
    query.term,
    '--',
    ...scope.roots,
  ];
  const errors = await runRipgrep(
    { args, folder, separator: '\n', signal: call.signal },
    take,
  ).finally(() => batches.flush());

  if (completed || limited) return { limited, unreadable: countUnreadable(errors) };
  const fault = faultIn(errors, query);
  if (fault) return { fault };
  throw new Error(`The search failed: ${errors.trim() || 'ripgrep ended before it was done.'}`);
}
