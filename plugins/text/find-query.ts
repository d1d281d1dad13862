// Find keeps its query where CodeMirror does, so that other extensions can read and set it.
import { getSearchQuery, SearchQuery, setSearchQuery } from '@codemirror/search';
import type { EditorState, StateEffect } from '@codemirror/state';
import type { FindQuery } from 'mullion';

export function queryOf(state: EditorState): FindQuery {
  const { search, replace, caseSensitive, regexp, wholeWord } = getSearchQuery(state);
  return { term: search, replacement: replace, matchCase: caseSensitive, regex: regexp, wholeWord };
}

export function settingQuery(query: FindQuery): StateEffect<SearchQuery> {
  const { term, replacement, matchCase, regex, wholeWord } = query;
  const made = new SearchQuery({
    search: term,
    replace: replacement,
    caseSensitive: matchCase,
    regexp: regex,
    literal: !regex,
    wholeWord,
  });
  // CodeMirror's own commands would run an expression on the window's thread. With one that is not valid, they open the bar.
  return setSearchQuery.of(regex ? Object.assign(made, { valid: false }) : made);
}

/** Whether the two find the same. */
export const findsAlike = (one: FindQuery, other: FindQuery): boolean =>
  (['term', 'matchCase', 'regex', 'wholeWord'] as const).every((key) => one[key] === other[key]);
