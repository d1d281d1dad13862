import { getNodeValue, parseTree, printParseErrorCode, type ParseError } from 'jsonc-parser';

const SYNTAX_ERRORS: Record<ReturnType<typeof printParseErrorCode>, string> = {
  InvalidSymbol: 'keys and text need double quotes',
  InvalidNumberFormat: 'this is not a number',
  PropertyNameExpected: 'a key in double quotes is expected',
  ValueExpected: 'a value is expected',
  ColonExpected: 'a colon is expected',
  CommaExpected: 'a comma is missing before this',
  CloseBraceExpected: 'a closing "}" is missing',
  CloseBracketExpected: 'a closing "]" is missing',
  EndOfFileExpected: 'nothing may follow the closing bracket',
  InvalidCommentToken: 'this is not a comment',
  UnexpectedEndOfComment: 'the comment does not end',
  UnexpectedEndOfString: 'the closing quote is missing',
  UnexpectedEndOfNumber: 'the number is not complete',
  InvalidUnicode: '\\u needs four hexadecimal digits',
  InvalidEscapeCharacter: 'a backslash must be written twice',
  InvalidCharacter: 'text holds a tab or another control character',
  '<unknown ParseErrorCode>': 'this cannot be understood',
};

/** Reads JSON as people save it, with comments and trailing commas. `file` is for the messages. */
export function parseJson(text: string, file: string): unknown {
  if (text.trim() === '') throw new Error(`${file} is empty.`);
  const errors: ParseError[] = [];
  let value: unknown;
  try {
    const tree = parseTree(text, errors, { allowTrailingComma: true });
    value = tree && getNodeValue(tree);
  } catch (cause) {
    // The parser collects every fault but running out of stack.
    throw new Error(`${file} cannot be read: its values are nested too deeply.`, { cause });
  }
  const [error] = errors;
  if (!error) return value;
  const lines = text.slice(0, error.offset).split(/\r\n|\r|\n/);
  const place = `line ${lines.length}, column ${(lines.at(-1)?.length ?? 0) + 1}`;
  throw new Error(
    `${file} is not valid JSON at ${place}: ${SYNTAX_ERRORS[printParseErrorCode(error.error)]}.`,
  );
}

export const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);
