import type { BackendCall } from 'mullion';
import { Batches } from './backend/batches';
import { countUnreadable, faultIn } from './backend/diagnostics';
import { parseMessage, reportedPath, toMatchingLine } from './backend/messages';
import { runRipgrep, type Place } from './backend/ripgrep';
import { allFiles, coveredAmong, exists, scopeOf, type Scope } from './backend/scope';
import { TypedNames } from './backend/typed-names';
import type {
  EditableLine,
  MatchingLine,
  NamedText,
  Query,
  SearchOutcome,
  SearchRequest,
} from './backend/protocol';
import os from 'node:os';
import path from 'node:path';
import { patternArguments } from './backend/pattern';
import { searchTexts } from './backend/texts';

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

/** The matching lines of these texts, with their edits. */
export function findInTexts(
  { query, texts }: { query: Query; texts: readonly NamedText[] },
  { signal }: BackendCall,
): Promise<EditableLine[]> {
  return searchTexts(query, texts, { cwd: os.tmpdir(), signal });
}

async function searchIn(
  scope: Scope,
  { query, folder, limit, unsaved = [] }: SearchRequest,
  place: Place,
  emit: (lines: MatchingLine[]) => void,
): Promise<SearchOutcome> {
  if (scope.roots.length === 0) return {};

  const batches = new Batches(emit);
  let room = limit;
  let limited = false;
  let completed = false;
  const add = (found: MatchingLine): boolean => {
    limited = found.matches > room;
    if (room > 0) batches.add({ ...found, matches: Math.min(found.matches, room) });
    room -= found.matches;
    return !limited;
  };
  const unsavedLines = await searchTexts(query, unsaved, place, limit + 1);
  const covered = await coveredAmong(
    unsavedLines.map((line) => line.path),
    scope,
    folder,
    place,
  );
  for (const line of unsavedLines) if (covered.has(line.path)) add(line);

  const outdated = new Set(unsaved.map((text) => text.path));
  const take = (record: string): boolean => {
    const message = parseMessage(record);
    if (message.type === 'summary') completed = true;
    if (message.type !== 'match' || !scope.admits(reportedPath(message.data))) return true;
    const file = path.join(folder, reportedPath(message.data));
    return (
      outdated.has(file) || add(toMatchingLine(message.data, file, Boolean(query.replacement)))
    );
  };
  const args = [
    '--line-buffered',
    // ripgrep holds a file's output until it is through with the file, so bound that too.
    `--max-count=${limit + 1}`,
    ...scope.flags,
    ...patternArguments(query),
    '--',
    ...scope.roots,
  ];
  const errors = await runRipgrep(
    { ...place, args, separator: '\n', trickles: true },
    take,
  ).finally(() => batches.flush());

  if (completed || limited) return { limited, unreadable: countUnreadable(errors) };
  const fault = faultIn(errors, query);
  if (fault) return { fault };
  throw new Error(`The search failed: ${errors.trim() || 'ripgrep ended before it was done.'}`);
}
