import { codeOf, hasCode } from '../../shared/base/error-codes';
import { fileCauseOf } from '../../shared/base/file-causes';
import { messageOf } from '../../shared/base/unexpected-error';
import { t } from '../../shared/l10n/translate';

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

const FAILURES = {
  stat: (values) => t('Cannot look at {path}: {cause}.', values),
  list: (values) => t('Cannot list {path}: {cause}.', values),
  open: (values) => t('Cannot open {path}: {cause}.', values),
  read: (values) => t('Cannot read {path}: {cause}.', values),
  save: (values) => t('Cannot save {path}: {cause}.', values),
  write: (values) => t('Cannot write {path}: {cause}.', values),
  'write-into': (values) => t('Cannot write to {path}: {cause}.', values),
  create: (values) => t('Cannot create {path}: {cause}.', values),
  move: (values) => t('Cannot move {path}: {cause}.', values),
  copy: (values) => t('Cannot copy {path}: {cause}.', values),
  delete: (values) => t('Cannot delete {path}: {cause}.', values),
  install: (values) => t('Cannot install {path}: {cause}.', values),
  'make-plugin': (values) => t('Cannot make a plugin in {path}: {cause}.', values),
  'make-product': (values) => t('Cannot make a product in {path}: {cause}.', values),
} satisfies Record<string, (values: { path: string; cause: string }) => string>;

/** Runs a file operation, and words its failure for the user. */
export async function withFileErrors<T>(
  action: keyof typeof FAILURES,
  path: string,
  operation: () => Promise<T>,
): Promise<T> {
  try {
    return await operation();
  } catch (error) {
    const message = FAILURES[action]({ path, cause: causeOf(error) });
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
