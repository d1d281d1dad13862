import { codeOf, hasCode } from '../../shared/base/error-codes';
import { fileCauseOf } from '../../shared/base/file-causes';
import { describeFileFailure, type FileAction } from '../../shared/base/file-failures';
import { messageOf } from '../../shared/base/unexpected-error';

/** A failure that the renderer can tell apart by its code. */
export class FileError extends Error {
  constructor(
    readonly code: string,
    message: string,
  ) {
    super(message);
  }
}

/** Whether the error says that the file system does not support the operation. */
export const isUnsupported = (error: unknown): boolean =>
  hasCode(error, 'ENOTSUP', 'EOPNOTSUPP', 'ENOSYS');

export function causeOf(error: unknown): string {
  return error instanceof FileError
    ? error.message
    : (fileCauseOf(codeOf(error) ?? '') ?? messageOf(error));
}

/** Runs a file operation, and words its failure for the user. */
export async function withFileErrors<T>(
  action: FileAction,
  path: string,
  operation: () => Promise<T>,
): Promise<T> {
  try {
    return await operation();
  } catch (error) {
    const message = describeFileFailure(action, path, causeOf(error));
    throw new FileError(codeOf(error) ?? 'FAILED', message);
  }
}

/** Resolves to undefined, instead of rejecting, if the file does not exist. */
export async function unlessMissing<T>(operation: Promise<T>): Promise<T | undefined> {
  try {
    return await operation;
  } catch (error) {
    if (hasCode(error, 'ENOENT', 'ENOTDIR')) return undefined;
    throw error;
  }
}
