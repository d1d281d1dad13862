import type { IMemento } from 'mullion';
import type { Query } from './backend/protocol';

export function restoreQuery(state: IMemento | undefined): Query {
  return {
    term: state?.getString('term') ?? '',
    matchCase: state?.getBoolean('matchCase') ?? false,
    wholeWord: state?.getBoolean('wholeWord') ?? false,
    regex: state?.getBoolean('regex') ?? false,
    replacement: state?.getString('replacement') ?? '',
    include: state?.getString('include') ?? '',
    exclude: state?.getString('exclude') ?? '',
  };
}

export function saveQuery(query: Query, memento: IMemento): void {
  for (const key of ['term', 'replacement', 'include', 'exclude'] as const)
    memento.putString(key, query[key]);
  for (const key of ['matchCase', 'wholeWord', 'regex'] as const)
    memento.putBoolean(key, query[key]);
}
