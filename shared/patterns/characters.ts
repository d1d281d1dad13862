// The parts of a pattern that stand for one character, as the flag `u` wants them written.
import { t } from '../l10n/translate';

/** The inside of a class for `\w`, which takes the letters of every script. */
export const WORD = '\\p{Alphabetic}\\p{Mark}\\p{Nd}\\p{Pc}';

const POSIX_CLASSES: Record<string, string> = {
  '[:alnum:]': '0-9A-Za-z',
  '[:alpha:]': 'A-Za-z',
  '[:ascii:]': '\\x00-\\x7f',
  '[:blank:]': '\\t ',
  '[:cntrl:]': '\\x00-\\x1f\\x7f',
  '[:digit:]': '0-9',
  '[:graph:]': '!-~',
  '[:lower:]': 'a-z',
  '[:print:]': ' -~',
  '[:punct:]': '!-/:-@\\[-`{-~',
  '[:space:]': '\\t-\\r ',
  '[:upper:]': 'A-Z',
  '[:word:]': '\\w',
  '[:xdigit:]': '0-9A-Fa-f',
};

const MEMBER = /\[:\^?\w+:\]|\\(?:[pPx]\{[^}]*\}|[pP]\w|.)|./gsu;

export const invalid = (reason: string): SyntaxError =>
  new SyntaxError(t('Not a valid regular expression: {reason}.', { reason }));

export const literal = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');

export function escapeOf(token: string): string {
  const [, kind, braced, letter] = /^\\([pP])(?:\{(.*)\}|(\w))$/.exec(token) ?? [];
  if (kind) return `\\${kind}{${propertyOf(braced ?? letter ?? '')}}`;
  if (token.startsWith('\\x{')) return token.replace('x', 'u');
  if (/^\\[a-z\d]/i.test(token)) return token;
  // Any other character stands for itself, whether or not it needs the backslash.
  return `\\u{${token.codePointAt(1)?.toString(16)}}`;
}

/** A script may go by its name alone, as in `\p{Greek}`. */
function propertyOf(name: string): string {
  try {
    new RegExp(`\\p{${name}}`, 'u');
    return name;
  } catch {
    return `Script=${name}`;
  }
}

/** @param token with its brackets */
export function classOf(token: string): string {
  const isNegated = token.startsWith('[^');
  const members: string[] = token.slice(isNegated ? 2 : 1, -1).match(MEMBER) ?? [];
  const isSet = (member = ''): boolean => /^(?:\\[dswp]|\[:)/i.test(member);
  const sourceOf = (member: string, index: number): string => {
    const before = members[index - 1];
    const after = members[index + 1];
    if (member === '[' && /^(?:&&|--|~~)$/.test(`${members[index - 2]}${before}`))
      throw invalid(t('classes cannot be combined, so use a look-ahead such as (?![aeiou])[a-z]'));
    if (member === '-') return isSet(before) || isSet(after) ? '\\-' : '-';
    if (member === '\\w') return WORD;
    if (member === '\\W') return '';
    if (member.startsWith('\\')) return escapeOf(member);
    if (!member.startsWith('[:')) return literal(member);
    const named = POSIX_CLASSES[member];
    if (!named) throw invalid(t('there is no class {name}', { name: member }));
    return named;
  };
  const inside = members.map(sourceOf).join('');
  if (!members.includes('\\W')) return `[${isNegated ? '^' : ''}${inside}]`;
  // One class cannot hold the complement of another. Choices that overlap would backtrack.
  const otherLetter = `(?![${inside}])[${WORD}]`;
  return isNegated ? `(?:${otherLetter})` : `(?:[^${WORD}]|(?=[${WORD}])[${inside}])`;
}
