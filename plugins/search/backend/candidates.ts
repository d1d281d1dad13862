// ripgrep only finds the files or lines that may have a match. Its expression may take too much, but never too little.
import { RegExpParser, type AST } from '@eslint-community/regexpp';
import type { TextPattern } from 'mullion';

const LINE_END = '(?:\\r\\n?|\\n)';
/** Any character beyond ASCII, in UTF-8 or in a code page, or a stray byte. */
const NOT_ASCII = '(?-u:[\\x80-\\xff](?:[\\x80-\\xbf]*|[\\x40-\\xff]))';
const MAX_REPEATS = 1000;
const ASCII = Array.from({ length: 128 }, (_, code) => String.fromCharCode(code));

const escaped = (code: number): string => `\\x{${code.toString(16)}}`;

export interface Candidates {
  /** For ripgrep. */
  args: string[];
  /** A match lies within one of the lines that ripgrep finds, and it finds few in vain. */
  byLine: boolean;
  /** The expression has characters that a file in a code page spells with other bytes. */
  missesCodePages?: boolean;
}

/** Finds the files that are not UTF-8: a leading byte that nothing follows, or a following byte that nothing leads. */
export const NOT_UTF8: Candidates = {
  args: [
    '--regexp=(?-u:[\\xc0-\\xff](?:[\\x00-\\x09\\x0b-\\x7f\\xc0-\\xff]|$)|(?:^|[\\x00-\\x09\\x0b-\\x7f]|[\\xc0-\\xdf][\\x80-\\xbf])[\\x80-\\xbf])',
  ],
  byLine: false,
};

export function candidatesOf({ regExp, spansLines }: TextPattern): Candidates {
  const { source, flags, ignoreCase } = regExp;
  const { alternatives } = new RegExpParser().parsePattern(source, 0, source.length, {
    unicode: true,
  });
  const translation = new Translation(flags, spansLines);
  const args = [
    ignoreCase ? '--ignore-case' : '--case-sensitive',
    ...(spansLines ? ['--multiline'] : []),
    `--regexp=${translation.whole(alternatives)}`,
  ];
  const { isLoose, missesCodePages } = translation;
  return { args, byLine: !spansLines && !isLoose, missesCodePages };
}

class Translation {
  /** More than a look at one character has been left out. */
  isLoose = false;
  missesCodePages = false;

  constructor(
    private readonly flags: string,
    private readonly spansLines: boolean,
  ) {}

  /** What a pattern looks for beyond its two ends must be in the file as well. */
  whole(alternatives: readonly AST.Alternative[]): string {
    const sourceOf = (node: AST.Element, index: number, { length }: AST.Element[]): string => {
      const outward = [index === 0 && 'lookbehind', index === length - 1 && 'lookahead'];
      return isLookaround(node) && !node.negate && outward.includes(node.kind)
        ? (edgeOf(node) ?? this.group(node.alternatives))
        : this.element(node);
    };
    return alternatives.map(({ elements }) => elements.map(sourceOf).join('')).join('|');
  }

  private group(alternatives: readonly AST.Alternative[]): string {
    const sources = alternatives.map(({ elements }) => elements.map((each) => this.element(each)));
    return `(?:${sources.map((each) => each.join('')).join('|')})`;
  }

  private element(node: AST.Element): string {
    switch (node.type) {
      case 'Group':
      case 'CapturingGroup':
        return this.group(node.alternatives);
      case 'Quantifier': {
        const most = node.max > MAX_REPEATS ? '' : node.max;
        return `(?:${this.element(node.element)}){${Math.min(node.min, MAX_REPEATS)},${most}}`;
      }
      case 'Assertion':
        return isLookaround(node) ? this.assertion(node) : '';
      case 'Backreference':
        this.isLoose = true;
        return this.spansLines ? '(?s-u:.*)' : '(?-u:.*)';
      case 'Character':
        this.missesCodePages ||= node.value >= 0x80;
        return characterOf(node.value);
      default:
        return this.set(node);
    }
  }

  /** ripgrep has no look-around, but it knows the edges of lines and of words. Any other is left out. */
  private assertion(node: AST.LookaroundAssertion): string {
    const { kind, negate, alternatives } = node;
    const edge = edgeOf(node);
    if (edge) return edge;
    const [only, ...more] = alternatives.flatMap(({ elements }) => elements);
    const isOneClass = only?.type === 'CharacterClass' && more.length === 0;
    this.isLoose ||= !isOneClass;
    if (!negate || !isOneClass) return '';
    const members = this.asciiIn(only);
    if (ASCII.some((each) => /\w/.test(each) && !members.includes(each))) return '';
    return `(?-u:\\b{${kind === 'lookbehind' ? 'start' : 'end'}-half})`;
  }

  private set(node: AST.Node): string {
    const members = this.asciiIn(node);
    const inLine = members.filter((each) => !'\r\n\0'.includes(each));
    const choices = [
      inLine.length > 0 && `[${rangesOf(inLine.map((each) => each.charCodeAt(0)))}]`,
      members.includes('\0') && characterOf(0),
      members.includes('\n') && LINE_END,
      !isAscii(node) && NOT_ASCII,
    ];
    return `(?:${choices.filter(Boolean).join('|')})`;
  }

  private asciiIn({ raw }: AST.Node): string[] {
    const regExp = new RegExp(raw, this.flags);
    return ASCII.filter((each) => regExp.test(each));
  }
}

const isLookaround = (node: AST.Element): node is AST.LookaroundAssertion =>
  node.type === 'Assertion' && (node.kind === 'lookahead' || node.kind === 'lookbehind');

/** A pattern's `^` and `$`, as TextPattern writes them. With the flag `R`, a CR ends a line too. */
const edgeOf = ({ raw }: AST.Node): string | undefined =>
  ({ '(?<=^|\\n)': '(?mR:^)', '(?=$|\\n)': '(?mR:$)' })[raw];

function characterOf(code: number): string {
  if (code === 0x0a) return LINE_END;
  // ripgrep refuses a NUL by itself.
  if (code === 0) return '[\\x00\\x01]';
  // A surrogate stands for a stray byte.
  return code >= 0xd800 && code <= 0xdfff ? NOT_ASCII : escaped(code);
}

function isAscii(node: AST.Node): boolean {
  if (node.type === 'Character') return node.value < 0x80;
  if (node.type === 'CharacterClassRange') return isAscii(node.max);
  if (node.type === 'CharacterClass') return !node.negate && node.elements.every(isAscii);
  return node.raw === '\\d';
}

/** @param codes in order */
function rangesOf(codes: readonly number[]): string {
  const starts = codes.filter((code, index) => codes[index - 1] !== code - 1);
  const ends = codes.filter((code, index) => codes[index + 1] !== code + 1);
  return starts
    .map((start, index) => `${escaped(start)}-${escaped(ends[index] ?? start)}`)
    .join('');
}
