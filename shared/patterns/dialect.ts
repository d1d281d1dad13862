// Turns what the user types into a JavaScript expression, for the flag `u` and text whose lines end in `\n`.
import { t } from '../l10n/translate';
import { classOf, escapeOf, invalid, literal, WORD } from './characters';

/** The three toggles that decide how a search term is matched. */
export interface MatchOptions {
  /** Whether upper and lower case must match. */
  matchCase: boolean;
  /** Whether a match must neither begin nor end inside a word. */
  wholeWord: boolean;
  /** Whether the term is a regular expression, as opposed to plain text. */
  regex: boolean;
}

export interface Expression {
  source: string;
  ignoresCase: boolean;
  /** It can match a line end, look past one, or tell the first or last line from the others. */
  spansLines: boolean;
}

const WORD_CHARACTER = `[${WORD}]`;
const WORD_BEFORE = `(?<=${WORD_CHARACTER})`;
const WORD_AFTER = `(?=${WORD_CHARACTER})`;
const NO_WORD_BEFORE = `(?<!${WORD_CHARACTER})`;
const NO_WORD_AFTER = `(?!${WORD_CHARACTER})`;
const OUTSIDE_WORD = `(?:${NO_WORD_BEFORE}|${NO_WORD_AFTER})`;

const ASSERTIONS: Record<string, string> = {
  // With the flag `m`, U+2028 and U+2029 would end lines too.
  '^': '(?<=^|\\n)',
  $: '(?=$|\\n)',
  '\\b': `(?:${NO_WORD_BEFORE}${WORD_AFTER}|${WORD_BEFORE}${NO_WORD_AFTER})`,
  '\\B': `(?:${WORD_BEFORE}${WORD_AFTER}|${NO_WORD_BEFORE}${NO_WORD_AFTER})`,
  '\\<': NO_WORD_BEFORE + WORD_AFTER,
  '\\>': WORD_BEFORE + NO_WORD_AFTER,
};

const LEADING_FLAGS = /^\(\?(?=[ims-]+\))([ims]*)(?:-([ims]+))?\)/;
const CLASS = /\[\^?(?:\](?=(?:\\.|[^[\]\\])*\]))?(?:\[:\w+:\]|\\.|[^\]\\])*\]/su;
const ESCAPE =
  /\\(?:r\\n(?:\?(?!\?))?|[pPux]\{[^}]*\}|[pPc]\w|u[\da-fA-F]{4}|x[\da-fA-F]{2}|k<[^>]*>|\d+|.)/su;
const OPENING = /\(\?(?:P=\w+\)|P?<[^>=!]+>|[a-zA-Z-]+[:)])/u;
const COUNT = /\{\d+(?:,\d*)?\}/;

const isWordCharacter = (token = ''): boolean => new RegExp(`^${WORD_CHARACTER}$`, 'u').test(token);

/** Throws a SyntaxError for what the dialect lacks. The source may still be no valid expression. */
export function expressionOf(
  term: string,
  { matchCase, wholeWord, regex }: MatchOptions,
): Expression {
  if (regex) {
    const { source, ...rest } = translate(term, !matchCase);
    if (!wholeWord) return { source, ...rest };
    // The brackets must not make `a)(b` valid.
    new RegExp(source, 'u');
    return { source: `${OUTSIDE_WORD}(?:${source})${OUTSIDE_WORD}`, ...rest };
  }
  const characters = [...term];
  const before = wholeWord && isWordCharacter(characters[0]) ? NO_WORD_BEFORE : '';
  const after = wholeWord && isWordCharacter(characters.at(-1)) ? NO_WORD_AFTER : '';
  return {
    source: before + term.replace(/\r\n?/g, '\n').replace(/.\p{Mark}*/gsu, inEitherForm) + after,
    ignoresCase: !matchCase,
    spansLines: /[\r\n]/.test(term),
  };
}

/** A letter with an accent is one character in some files, and two in others. */
function inEitherForm(letter: string): string {
  const forms = [...new Set([letter, letter.normalize('NFC'), letter.normalize('NFD')])];
  return forms.length === 1 ? literal(letter) : `(?:${forms.map(literal).join('|')})`;
}

function translate(term: string, ignoresCase: boolean): Expression {
  const [flags = '', on = '', off = ''] = LEADING_FLAGS.exec(term) ?? [];
  const token = new RegExp(
    [CLASS, ESCAPE, OPENING, COUNT, /./].map(({ source }) => source).join('|'),
    'gsu',
  );
  const tokens = term.slice(flags.length).match(token) ?? [];
  const edges: Record<string, string> = {
    '\\A': '^',
    '\\z': '$',
    ...(off.includes('m') && { '^': '^', $: '$' }),
  };
  let spansLines = false;
  const sourceOf = (each: string, index: number): string => {
    if (each in edges) spansLines = true;
    const known = edges[each] ?? boundaryAt(tokens, index) ?? ASSERTIONS[each];
    if (known) return known;
    if (each.startsWith('(?')) return openingOf(each);
    if (each === '[') throw invalid(t('unterminated character class'));
    if (/^(?:[()|*+?\\]$|\{\d|\\[1-9k])/.test(each)) return each;
    const dot = on.includes('s') ? '[^]' : '[^\\n]';
    const atom = each === '.' ? dot : atomOf(each);
    spansLines ||= new RegExp(atom, 'u').test('\n');
    return atom;
  };
  return {
    source: tokens.map(sourceOf).join(''),
    ignoresCase: on.includes('i') || (ignoresCase && !off.includes('i')),
    spansLines,
  };
}

/** Beside a letter, `\b` has only one side to look at, which is many times faster. */
function boundaryAt(tokens: readonly string[], index: number): string | undefined {
  if (tokens[index] !== '\\b') return undefined;
  if (isWordCharacter(tokens[index - 1])) return NO_WORD_AFTER;
  const isRequired = !/^[*?{]/.test(tokens[index + 2] ?? '');
  return isWordCharacter(tokens[index + 1]) && isRequired ? NO_WORD_BEFORE : undefined;
}

function openingOf(token: string): string {
  if (token.startsWith('(?P=')) return `\\k<${token.slice(4, -1)}>`;
  if (token.endsWith('>')) return token.replace('(?P', '(?');
  throw invalid(t('the only flags are (?i), (?s) and (?m), at the very start'));
}

function atomOf(token: string): string {
  if (token.startsWith('[')) return classOf(token);
  if (token.startsWith('\\r\\n') || token === '\\R') return '\\n';
  if (token === '\\w') return WORD_CHARACTER;
  if (token === '\\W') return `[^${WORD}]`;
  return token.startsWith('\\') ? escapeOf(token) : literal(token);
}
