import { getNodeValue, parseTree, printParseErrorCode, type ParseError } from 'jsonc-parser';
import { t } from 'mullion';

const syntaxErrors = (): Record<ReturnType<typeof printParseErrorCode>, string> => ({
  InvalidSymbol: t('keys and text need double quotes'),
  InvalidNumberFormat: t('this is not a number'),
  PropertyNameExpected: t('a key in double quotes is expected'),
  ValueExpected: t('a value is expected'),
  ColonExpected: t('a colon is expected'),
  CommaExpected: t('a comma is missing before this'),
  CloseBraceExpected: t('a closing "{bracket}" is missing', { bracket: '}' }),
  CloseBracketExpected: t('a closing "{bracket}" is missing', { bracket: ']' }),
  EndOfFileExpected: t('nothing may follow the closing bracket'),
  InvalidCommentToken: t('this is not a comment'),
  UnexpectedEndOfComment: t('the comment does not end'),
  UnexpectedEndOfString: t('the closing quote is missing'),
  UnexpectedEndOfNumber: t('the number is not complete'),
  InvalidUnicode: t('\\u needs four hexadecimal digits'),
  InvalidEscapeCharacter: t('a backslash must be written twice'),
  InvalidCharacter: t('text holds a tab or another control character'),
  '<unknown ParseErrorCode>': t('this cannot be understood'),
});

/** Reads JSON as people save it, with comments and trailing commas. `file` is for the messages. */
export function parseJson(text: string, file: string): unknown {
  if (text.trim() === '') throw new Error(t('{file} is empty.', { file }));
  const errors: ParseError[] = [];
  let value: unknown;
  try {
    const tree = parseTree(text, errors, { allowTrailingComma: true });
    value = tree && getNodeValue(tree);
  } catch (cause) {
    // The parser collects every fault but running out of stack.
    throw new Error(t('{file} cannot be read: its values are nested too deeply.', { file }), {
      cause,
    });
  }
  const [error] = errors;
  if (!error) return value;
  const lines = text.slice(0, error.offset).split(/\r\n|\r|\n/);
  throw new Error(
    t('{file} is not valid JSON at line {line}, column {column}: {cause}.', {
      file,
      line: lines.length,
      column: (lines.at(-1)?.length ?? 0) + 1,
      cause: syntaxErrors()[printParseErrorCode(error.error)],
    }),
  );
}

export const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);
