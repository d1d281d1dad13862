import { Paths, TextPattern, type BackendCall } from 'mullion';
import { FolderSearch } from './backend/folder-search';
import { matcherFor } from './backend/matcher';
import type {
  EditableLine,
  MatchingLine,
  NamedText,
  Query,
  SearchOutcome,
  SearchRequest,
} from './backend/protocol';
import { allFiles, exists, scopeOf } from './backend/scope';
import { TypedNames } from './backend/typed-names';

/** Emits the matching lines in batches. Those of one file come in order; the files come in any. */
export async function search(
  request: SearchRequest,
  call: BackendCall<MatchingLine[]>,
): Promise<SearchOutcome> {
  const { query, folder } = request;
  if (!exists(folder)) throw new Error(`The folder ${folder} is no longer there.`);
  let pattern: TextPattern;
  try {
    pattern = new TextPattern(query);
  } catch (error) {
    return { fault: { field: 'term', message: (error as Error).message } };
  }
  const context = { cwd: call.aliasOf(folder), signal: call.signal };
  const emit = (lines: MatchingLine[]): void => call.emit(lines);
  const matcher = matcherFor(query, call.signal);
  const notGlobs: string[] = [];
  try {
    for (;;) {
      const scope = await scopeOf(request, notGlobs, context);
      const outcome = await new FolderSearch(request, scope, context, matcher, emit).run(pattern);
      const { field, glob } = outcome.fault ?? {};
      if (!field || glob === undefined || notGlobs.includes(glob)) return outcome;
      // A name such as `[draft` is no valid glob, and yet no fault if a file has it.
      const files = await allFiles(folder, context);
      if (!new TypedNames(query[field]).explains(glob, files)) return outcome;
      notGlobs.push(glob);
    }
  } finally {
    matcher.dispose();
  }
}

/** The matching lines of these texts, with their edits. */
export async function findInTexts(
  { query, texts }: { query: Query; texts: readonly NamedText[] },
  { signal }: BackendCall,
): Promise<EditableLine[]> {
  const matcher = matcherFor(query, signal);
  try {
    const { lines, timedOut } = await matcher.search({ sources: texts, most: Infinity }, 1);
    if (timedOut[0])
      throw new Error(`The pattern takes too long in ${Paths.basename(timedOut[0])}.`);
    return lines;
  } finally {
    matcher.dispose();
  }
}
