import { injectable, IWorkbenchPage, Paths, type CommandCall } from 'mullion';
import type { MatchingLine, Query, QueryFault } from './backend/protocol';
import { FileSearch } from './file-search';

interface Request extends Omit<Query, 'term' | 'replacement' | 'withText'> {
  pattern: string;
  limit: number;
}

// Not translated: it is for scripts and agents.
function errorOf({ field, message }: QueryFault): Error {
  const name = field === 'term' ? 'pattern' : field;
  return Object.assign(new Error(`The argument "${name}" is wrong. ${message}`), {
    code: 'BAD_ARGUMENTS',
  });
}

/** The search of the Search view, for scripts and agents. */
@injectable()
export class FindText {
  constructor(
    private readonly page: IWorkbenchPage,
    private readonly search: FileSearch,
  ) {}

  async run({ pattern, limit, ...options }: Request, { signal }: CommandCall) {
    const folders = this.page.getFolders();
    // Not translated: it is for scripts and agents.
    if (folders.length === 0) throw new Error('No folder is open, so there is nothing to search.');
    const query = { ...options, term: pattern, replacement: '', withText: true };
    const lines: MatchingLine[] = [];
    const onFound = (batch: MatchingLine[]): void => void lines.push(...batch);
    const outcome = await this.search.search({ query, limit, signal, onFound });
    if (outcome.fault) throw errorOf(outcome.fault);
    const truncated = outcome.limited ?? false;
    const skippedFiles =
      (outcome.unreadable ?? 0) + (outcome.timedOut?.length ?? 0) + outcome.failures.length;
    // A script gets the same order in every language.
    const byName = new Intl.Collator('en');
    const matches = lines
      .map(({ path, line, column, endLine, endColumn, text }) => {
        const file = Paths.relative(folders[0], path);
        return { file, line, column, endLine, endColumn, text };
      })
      .sort((a, b) => byName.compare(a.file, b.file) || a.line - b.line);
    return { matches, truncated, skippedFiles };
  }
}
