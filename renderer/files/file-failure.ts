import { codeOf } from '../../shared/base/error-codes';
import { fileCauseOf } from '../../shared/base/file-causes';
import { Paths } from '../../shared/base/paths';
import { messageOf } from '../../shared/base/unexpected-error';
import { t } from '../../shared/l10n/translate';
import { isCancellation } from '../platform/status';

/** The code for a file system whose plugin is missing, or cannot start. */
export const UNAVAILABLE = 'UNAVAILABLE';

/** @param cause the words that follow "Cannot read a.txt:" */
export const fileFault = (code: string, cause = fileCauseOf(code) ?? code): Error =>
  Object.assign(new Error(cause), { code });

export type FileAction =
  'stat' | 'list' | 'open' | 'show' | 'read' | 'save' | 'create' | 'copy' | 'move' | 'delete';

function failureOf(action: FileAction, path: string, cause: string): string {
  switch (action) {
    case 'stat':
      return t('Cannot look at {path}: {cause}.', { path, cause });
    case 'list':
      return t('Cannot list {path}: {cause}.', { path, cause });
    case 'open':
      return t('Cannot open {path}: {cause}.', { path, cause });
    case 'show':
      return t('Cannot show {path}: {cause}.', { path, cause });
    case 'read':
      return t('Cannot read {path}: {cause}.', { path, cause });
    case 'save':
      return t('Cannot save {path}: {cause}.', { path, cause });
    case 'create':
      return t('Cannot create {path}: {cause}.', { path, cause });
    case 'copy':
      return t('Cannot copy {path}: {cause}.', { path, cause });
    case 'move':
      return t('Cannot move {path}: {cause}.', { path, cause });
    case 'delete':
      return t('Cannot delete {path}: {cause}.', { path, cause });
  }
}

/** Runs a file operation, and words its failure as the main process words those of the disk. */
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
    const own = messageOf(error).replace(/[.。]$/, '');
    // Node's own messages begin with the code, and say no more than it.
    const cause = own === '' || own.startsWith(code) ? (fileCauseOf(code) ?? own) : own;
    const message = failureOf(action, Paths.readable(path), cause);
    throw Object.assign(new Error(message, { cause: error }), { code });
  }
}

/** Rejects with the error that a failed operation would give. */
export const refuseTo = (
  action: FileAction,
  path: string,
  code: string,
  cause?: string,
): Promise<never> => withFileErrors(action, path, () => Promise.reject(fileFault(code, cause)));
