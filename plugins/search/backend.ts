import { Paths, t, TextPattern, type BackendCall } from 'mullion';
import { Collector } from './backend/collector';
import { admittedAmong } from './backend/file-filter';
import { FolderSearch } from './backend/folder-search';
import { matcherFor } from './backend/matcher';
import type {
  EditableLine,
  Extent,
  Found,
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
  call: BackendCall<Found[]>,
): Promise<SearchOutcome> {
  const { query, folder } = request;
  if (!exists(folder)) throw new Error(t('The folder {folder} is no longer there.', { folder }));
  const pattern = patternOf(query);
  if (!(pattern instanceof TextPattern)) return pattern;
  const context = { cwd: call.aliasOf(folder), signal: call.signal };
  const matcher = matcherFor(query, call.signal);
  const notGlobs: string[] = [];
  try {
    for (;;) {
      const scope = await scopeOf(request, notGlobs, context);
      const collector = new Collector(request, matcher, (found) => call.emit(found));
      const outcome = await new FolderSearch(request, scope, context, collector).run(pattern);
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

/** Like `search`, for texts that the window has read. */
export async function searchTexts(
  request: Extent & { query: Query; texts: readonly NamedText[] },
  call: BackendCall<Found[]>,
): Promise<SearchOutcome> {
  const pattern = patternOf(request.query);
  if (!(pattern instanceof TextPattern)) return pattern;
  const matcher = matcherFor(request.query, call.signal);
  try {
    const collector = new Collector(request, matcher, (found) => call.emit(found));
    await collector.search(request.texts);
    return collector.finish();
  } finally {
    matcher.dispose();
  }
}

export const admit = ({ query, files }: { query: Query; files: readonly string[] }): string[] =>
  admittedAmong(files, query);

/** The matching lines of these texts, with their edits. */
export async function findInTexts(
  { query, texts }: { query: Query; texts: readonly NamedText[] },
  { signal }: BackendCall,
): Promise<EditableLine[]> {
  const matcher = matcherFor(query, signal);
  try {
    const { lines, timedOut } = await matcher.search({ sources: texts, most: Infinity }, 1);
    if (timedOut[0])
      throw new Error(
        t('The pattern takes too long in {name}.', { name: Paths.basename(timedOut[0]) }),
      );
    return lines;
  } finally {
    matcher.dispose();
  }
}

function patternOf(query: Query): TextPattern | SearchOutcome {
  try {
    return new TextPattern(query);
  } catch (error) {
    return { fault: { field: 'term', message: (error as Error).message } };
  }
}
