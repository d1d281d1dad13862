import type { printParseErrorCode } from 'jsonc-parser';
import { t } from 'mullion';

export type JsonErrorCode = ReturnType<typeof printParseErrorCode>;

const CAUSES: Record<JsonErrorCode, () => string> = {
  InvalidSymbol: () => t('invalid symbol'),
  InvalidNumberFormat: () => t('invalid number format'),
  PropertyNameExpected: () => t('property name expected'),
  ValueExpected: () => t('value expected'),
  ColonExpected: () => t('colon expected'),
  CommaExpected: () => t('comma expected'),
  CloseBraceExpected: () => t('close brace expected'),
  CloseBracketExpected: () => t('close bracket expected'),
  EndOfFileExpected: () => t('end of file expected'),
  InvalidCommentToken: () => t('invalid comment token'),
  UnexpectedEndOfComment: () => t('unexpected end of comment'),
  UnexpectedEndOfString: () => t('unexpected end of string'),
  UnexpectedEndOfNumber: () => t('unexpected end of number'),
  InvalidUnicode: () => t('invalid unicode'),
  InvalidEscapeCharacter: () => t('invalid escape character'),
  InvalidCharacter: () => t('invalid character'),
  '<unknown ParseErrorCode>': () => t('unknown error'),
};

/** Names a syntax error in a few words, to follow a colon. */
export const jsonCauseOf = (code: JsonErrorCode): string => CAUSES[code]();
