import { printParseErrorCode, type ParseError } from 'jsonc-parser';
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

/** Names a syntax error in a few words, to follow a colon. */
export const jsonCauseOf = ({ error }: ParseError): string =>
  syntaxErrors()[printParseErrorCode(error)];
