import type { Text } from '@codemirror/state';
import { printParseErrorCode, visit } from 'jsonc-parser';
import { IStatus, t, type IMarker } from 'mullion';
import type { JsonErrorCode } from './json-causes';

const MAX_ERRORS = 100;

const MESSAGES: Record<JsonErrorCode, () => string> = {
  InvalidSymbol: () => t('This is not JSON. Names and text need double quotes.'),
  InvalidNumberFormat: () => t('This is not a valid number.'),
  PropertyNameExpected: () => t('A name in double quotes is expected.'),
  ValueExpected: () => t('A value is expected.'),
  ColonExpected: () => t('A colon is expected.'),
  CommaExpected: () => t('A comma is expected.'),
  CloseBraceExpected: () => t('A closing brace is expected.'),
  CloseBracketExpected: () => t('A closing bracket is expected.'),
  EndOfFileExpected: () => t('Nothing may follow the first value.'),
  InvalidCommentToken: () => t('JSON allows no comments.'),
  UnexpectedEndOfComment: () => t('The comment is not closed.'),
  UnexpectedEndOfString: () => t('The string is not closed.'),
  UnexpectedEndOfNumber: () => t('The number is not complete.'),
  InvalidUnicode: () => t('\\u needs four hexadecimal digits.'),
  InvalidEscapeCharacter: () => t('This escape is not valid. Write a backslash as \\\\.'),
  InvalidCharacter: () => t('A control character in a string must be escaped.'),
  '<unknown ParseErrorCode>': () => t('This is not valid JSON.'),
};

type JsonError = Omit<IMarker, 'type' | 'path'>;

/**
 * The first syntax errors, at most one for each place. An empty text has none.
 * @param lenient allows comments and trailing commas
 */
export function jsonErrors(text: Text, lenient: boolean): JsonError[] {
  const source = text.toString();
  const messages = new Map<number, string>();
  const note = (offset: number, message: string): void => {
    if (messages.size < MAX_ERRORS && !messages.has(offset)) messages.set(offset, message);
  };
  let lastComma: number | undefined;
  const forgetComma = (): void => {
    lastComma = undefined;
  };
  const close = (): void => {
    if (!lenient && lastComma !== undefined) note(lastComma, t('JSON allows no trailing comma.'));
    forgetComma();
  };
  try {
    // The parser would blame the bracket after a trailing comma, and twice, so those are found here.
    visit(
      source,
      {
        onError(code, offset) {
          forgetComma();
          note(offset, MESSAGES[printParseErrorCode(code)]());
        },
        onSeparator: (character, offset) => (lastComma = character === ',' ? offset : undefined),
        onLiteralValue: forgetComma,
        onObjectBegin: forgetComma,
        onArrayBegin: forgetComma,
        onObjectEnd: close,
        onArrayEnd: close,
      },
      { disallowComments: !lenient, allowTrailingComma: true, allowEmptyContent: true },
    );
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    const message = t('The values are nested too deeply to be checked.');
    return [{ severity: IStatus.WARNING, message, line: 1, column: 1 }];
  }
  return [...messages].map(([offset, message]) => {
    const line = text.lineAt(offset);
    return { severity: IStatus.ERROR, message, line: line.number, column: offset - line.from + 1 };
  });
}
