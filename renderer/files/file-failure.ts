import { codeOf } from '../../shared/base/error-codes';
import { FILE_CAUSES } from '../../shared/base/file-causes';
import { Paths } from '../../shared/base/paths';
import { messageOf } from '../../shared/base/unexpected-error';
import { isCancellation } from '../platform/status';

/** The code for a file system whose plugin is missing, or cannot start. */
export const UNAVAILABLE = 'UNAVAILABLE';

/** @param cause the words that follow "Cannot read a.txt:" */
export const fileFault = (code: string, cause = FILE_CAUSES[code] ?? code): Error =>
  Object.assign(new Error(cause), { code });

/** Runs a file operation, and words its failure as the main process words those of the disk. */
export async function withFileErrors<T>(
  verb: string,
  path: string,
  operation: () => Promise<T>,
): Promise<T> {
  try {
    return await operation();
  } catch (error) {
    if (isCancellation(error)) throw error;
    const code = codeOf(error) ?? 'FAILED';
    const own = messageOf(error).replace(/\.$/, '');
    // Node's own messages begin with the code, and say no more than it.
    const cause = own === '' || own.startsWith(code) ? (FILE_CAUSES[code] ?? own) : own;
    const message = `Cannot ${verb} ${Paths.readable(path)}: ${cause}.`;
    throw Object.assign(new Error(message, { cause: error }), { code });
  }
}

/** Rejects with the error that a failed operation would give. */
export const refuseTo = (
  verb: string,
  path: string,
  code: string,
  cause?: string,
): Promise<never> => withFileErrors(verb, path, () => Promise.reject(fileFault(code, cause)));
