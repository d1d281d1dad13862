import { t } from '../l10n/translate';

const FAILURES = {
  stat: (values) => t('Cannot look at {path}: {cause}.', values),
  list: (values) => t('Cannot list {path}: {cause}.', values),
  open: (values) => t('Cannot open {path}: {cause}.', values),
  show: (values) => t('Cannot show {path}: {cause}.', values),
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

export type FileAction = keyof typeof FAILURES;

/** The sentence that tells the user of a failed file operation, in either process. */
export const describeFileFailure = (action: FileAction, path: string, cause: string): string =>
  FAILURES[action]({ path, cause });
