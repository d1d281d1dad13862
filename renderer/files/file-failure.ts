import { codeOf } from '../../shared/base/error-codes';
import { fileCauseOf } from '../../shared/base/file-causes';
import { describeFileFailure, type FileAction } from '../../shared/base/file-failures';
import { Paths } from '../../shared/base/paths';
import { messageOf } from '../../shared/base/unexpected-error';
import { isCancellation } from '../platform/status';

/** The code for a file system whose plugin is missing, or cannot start. */
export const UNAVAILABLE = 'UNAVAILABLE';

/** @param cause the words that follow "Cannot read a.txt:" */
export const fileFault = (code: string, cause = fileCauseOf(code) ?? code): Error =>
  Object.assign(new Error(cause), { code });

/**
 * Runs a file operation, and words its failure for the user. The `cause` of that error says why
 * without naming the path, for a caller that shows the path by itself.
 */
export async function withFileErrors<T>(
  action: FileAction,
  path: string,
  operation: () => Promise<T>,
): Promise<T> {
  try {
    return await operation();
  } catch (error) {
    if (isCancellation(error)) throw error;
    const code = codeOf(error) ?? 'FAILED';
    const own = messageOf(error).replace(/[.\u3002]$/, '');
    // Node's own messages begin with the code, and say no more than it.
    const why = own === '' || own.startsWith(code) ? (fileCauseOf(code) ?? own) : own;
    const isWorded = error instanceof Error && error.message === why;
    const cause = isWorded ? error : new Error(why, { cause: error });
    const message = describeFileFailure(action, Paths.readable(path), why);
    throw Object.assign(new Error(message, { cause }), { code });
  }
}

/** Rejects with the error that a failed operation would give. */
export const refuseTo = (
  action: FileAction,
  path: string,
  code: string,
  cause?: string,
): Promise<never> => withFileErrors(action, path, () => Promise.reject(fileFault(code, cause)));
