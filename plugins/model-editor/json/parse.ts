// Reads JSON as people save it: with comments, trailing commas and repeated keys.
import {
  createScanner,
  parseTree,
  printParseErrorCode,
  type Node,
  type ParseError,
} from 'jsonc-parser';
import { t } from 'mullion';

/** The parser and the form are recursive. */
export const MAX_DEPTH = 100;

const causes = (): Record<ReturnType<typeof printParseErrorCode>, string> => ({
  InvalidSymbol: t('This is not JSON. Names and text need double quotes.'),
  InvalidNumberFormat: t('This is not a valid number.'),
  PropertyNameExpected: t('A name in double quotes is expected.'),
  ValueExpected: t('A value is expected.'),
  ColonExpected: t('A colon is expected.'),
  CommaExpected: t('A comma is expected.'),
  CloseBraceExpected: t('A closing brace is expected.'),
  CloseBracketExpected: t('A closing bracket is expected.'),
  EndOfFileExpected: t('Nothing may follow the first value.'),
  InvalidCommentToken: t('This is not a valid comment.'),
  UnexpectedEndOfComment: t('The comment is not closed.'),
  UnexpectedEndOfString: t('The string is not closed.'),
  UnexpectedEndOfNumber: t('The number is not complete.'),
  InvalidUnicode: t('\\u needs four hexadecimal digits.'),
  InvalidEscapeCharacter: t('This escape is not valid. Write a backslash as \\\\.'),
  InvalidCharacter: t('A control character in a string must be escaped.'),
  '<unknown ParseErrorCode>': t('This is not valid JSON.'),
});

/** Says where a text cannot be read, and why. Lines and columns count from 1. */
export class JsonSyntaxError extends Error {
  readonly line: number;
  readonly column: number;

  constructor(text: string, offset: number, cause: string) {
    const lines = text.slice(0, offset).split(/\r\n?|\n/);
    const column = (lines.at(-1)?.length ?? 0) + 1;
    super(t('Line {line}, column {column}: {cause}', { line: lines.length, column, cause }));
    this.line = lines.length;
    this.column = column;
  }
}

/**
 * Returns undefined for a text that has only white space and comments.
 * @throws JsonSyntaxError
 */
export function parseJson(text: string): Node | undefined {
  refuseDeepNesting(text);
  const errors: ParseError[] = [];
  const root = parseTree(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
  const [first] = errors;
  if (!first) return root;
  throw new JsonSyntaxError(text, first.offset, causes()[printParseErrorCode(first.error)]);
}

/** A bracket closes only its own kind, since the parser skips a wrong one and goes on deeper. */
function refuseDeepNesting(text: string): void {
  const scanner = createScanner(text, true);
  const open: string[] = [];
  while (scanner.getPosition() < text.length) {
    scanner.scan();
    const offset = scanner.getTokenOffset();
    const character = text[offset];
    if (character === '{') open.push('}');
    else if (character === '[') open.push(']');
    else if (character === open.at(-1)) open.pop();
    if (open.length > MAX_DEPTH)
      throw new JsonSyntaxError(
        text,
        offset,
        t('Values are nested more than {depth, number} deep.', { depth: MAX_DEPTH }),
      );
  }
}

/** The items of an array, or the properties of an object. */
export const membersOf = (node: Node): Node[] => node.children ?? [];

export const keyOf = (property: Node): string => String(property.children?.[0]?.value);

/** The value of a property, or the item of an array itself. */
export function valueNodeOf(member: Node): Node {
  return member.type === 'property' ? (member.children?.[1] ?? member) : member;
}

export const endOf = (node: Node): number => node.offset + node.length;

/** Of a repeated key the last value counts, as it does for `JSON.parse`. */
export function valueOf(node: Node): unknown {
  if (node.type === 'array') return membersOf(node).map(valueOf);
  if (node.type !== 'object') return node.value;
  return Object.fromEntries(
    membersOf(node).map((each) => [keyOf(each), valueOf(valueNodeOf(each))]),
  );
}
