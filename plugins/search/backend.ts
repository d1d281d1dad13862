import type { BackendCall } from 'mullion';
import { Batches } from './backend/batches';
import { countUnreadable, faultIn } from './backend/diagnostics';
import { parseMessage, reportedPath, toMatchingLine } from './backend/messages';
import { runRipgrep, type Place } from './backend/ripgrep';
import { allFiles, exists, scopeOf, type Scope } from './backend/scope';
import { TypedNames } from './backend/typed-names';
import type { MatchingLine, SearchOutcome, SearchRequest } from './backend/protocol';

/** Emits the matching lines in batches. Those of one file come in order; the files come in any. */
export async function search(
  request: SearchRequest,
  call: BackendCall<MatchingLine[]>,
): Promise<SearchOutcome> {
  const { query, folder } = request;
  if (!exists(folder)) throw new Error(`The folder ${folder} is no longer there.`);
  const place = { cwd: call.aliasOf(folder), signal: call.signal };
  const notGlobs: string[] = [];
  for (;;) {
    const scope = await scopeOf(request, notGlobs, place);
    const outcome = await searchIn(scope, request, place, (lines) => call.emit(lines));
    const { field, glob } = outcome.fault ?? {};
    if (!field || glob === undefined || notGlobs.includes(glob)) return outcome;
    // A name such as `[draft` is no valid glob, and yet no fault if a file has it.
    if (!new TypedNames(query[field]).explains(glob, await allFiles(folder, place))) return outcome;
    notGlobs.push(glob);
  }
}

async function searchIn(
  scope: Scope,
  { query, folder, limit }: SearchRequest,
  place: Place,
  emit: (lines: MatchingLine[]) => void,
): Promise<SearchOutcome> {
  if (scope.roots.length === 0) return {};

  const batches = new Batches(emit);
  let room = limit;
  let limited = false;
  let completed = false;
  const take = (record: string): boolean => {
    const message = parseMessage(record);
    if (message.type === 'summary') completed = true;
    if (message.type !== 'match' || !scope.admits(reportedPath(message.data))) return true;
    const found = toMatchingLine(message.data, folder);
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
  const errors = await runRipgrep({ ...place, args, separator: '\n' }, take).finally(() =>
    batches.flush(),
  );

  if (completed || limited) return { limited, unreadable: countUnreadable(errors) };
  const fault = faultIn(errors, query);
  if (fault) return { fault };
  throw new Error(`The search failed: ${errors.trim() || 'ripgrep ended before it was done.'}`);
}
