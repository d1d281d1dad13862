import type { Query } from './protocol';

const ESCAPES: Record<string, string> = { '\\n': '\n', '\\t': '\t', '\\\\': '\\' };

/** A replacement as people write it in editors, in ripgrep's syntax. That would take `$1st` and `$price` for names of groups. */
export function templateOf({ replacement, regex }: Pick<Query, 'replacement' | 'regex'>): string {
  if (!regex) return replacement.split('$').join('$$');
  return replacement.replace(
    /\\[nt\\]|\$(?:\$|&|(\d+)|\{(\w+)\}|<(\w+)>)?/g,
    (token, ...groups: (string | undefined)[]) => {
      const group = token === '$&' ? '0' : groups.slice(0, 3).find(Boolean);
      return ESCAPES[token] ?? (group === undefined ? '$$' : `\${${group}}`);
    },
  );
}

/** ripgrep's arguments for what to find. */
export const patternArguments = (query: Query): string[] => [
  '--json',
  // Lets $ match before CR LF.
  '--crlf',
  query.matchCase ? '--case-sensitive' : '--ignore-case',
  ...(query.wholeWord ? ['--word-regexp'] : []),
  ...(query.regex ? [] : ['--fixed-strings']),
  ...(query.replacement ? ['--replace', templateOf(query)] : []),
  '--regexp',
  query.term,
];
