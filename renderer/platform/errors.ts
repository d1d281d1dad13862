import { codeOf, hasCode } from '../../shared/base/error-codes';
import { messageOf } from '../../shared/base/unexpected-error';
import { t } from '../../shared/l10n/translate';
import { cancellation, isCancellation, type CoreException } from './status';

/**
 * Reads what a `catch` has caught, which may be any value.
 *
 * @example
 * try {
 *   return await workspace.readText(path);
 * } catch (error) {
 *   if (Errors.hasCode(error, 'ENOENT')) return '';
 *   throw error;
 * }
 */
export const Errors = Object.freeze({
  /** Returns the message of an Error, or any other value as text. */
  messageOf: (error: unknown): string => messageOf(error),

  /** Returns the `code` of an error, such as `ENOENT` or `UNTRUSTED`, or undefined if it has none that is text. */
  codeOf: (error: unknown): string | undefined => codeOf(error),

  /** Whether the error has one of these codes. */
  hasCode: (error: unknown, ...codes: string[]): boolean => hasCode(error, ...codes),

  /** Creates the error to throw when the user has cancelled. The workbench neither shows nor logs it. */
  cancellation: (message = t('Cancelled.')): CoreException => cancellation(message),

  /** Whether the error only says that an operation was cancelled, and so calls for no message. */
  isCancellation: (error: unknown): boolean => isCancellation(error),
});
