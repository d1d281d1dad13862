// What the user is asked when a save cannot simply go ahead. Cancel rejects with a cancellation.
import { Paths } from '../../shared/base/paths';
import { messageOf } from '../../shared/base/unexpected-error';
import { t } from '../../shared/l10n/translate';
import type { Composite } from '../components/composite';
import type { FileEditorInput, IEditorInput } from '../contracts/editor-input';
import { isOnDisk } from '../files/files';
import { cancellation } from '../platform/status';
import { ask } from '../widgets/message-dialog';

export type ConflictAnswer = 'overwrite' | 'reload';

export const conflictLabels = (): Record<ConflictAnswer, string> => ({
  overwrite: t('Overwrite'),
  reload: t('Reload'),
});

/** Shows an unsaved text beside its file, and asks which is to stay. */
export interface Comparer {
  isAvailable(): boolean;
  compare(parent: Composite, input: IEditorInput): Promise<ConflictAnswer | undefined>;
}

export const cancelledSave = (): Error => cancellation(t('The save was cancelled.'));

/**
 * Asks whether to go on with the save, and rejects with a cancellation if not. Cancel is the default.
 * @param label of the button that goes on
 */
export async function confirmOrCancel(
  parent: Composite,
  message: string,
  label: string,
  detail?: string,
): Promise<void> {
  const answers = { cancel: t('Cancel'), proceed: label };
  const answer = await ask(parent, { kind: 'warning', message, detail, answers });
  if (answer !== 'proceed') throw cancelledSave();
}

export function changedOnDisk(path: string): string {
  const name = Paths.basename(path);
  return isOnDisk(path)
    ? t('{name} has changed on disk since it was opened.', { name })
    : t('{name} has changed since it was opened.', { name });
}

export async function askAboutConflict(
  parent: Composite,
  input: FileEditorInput,
  comparer: Comparer,
): Promise<ConflictAnswer> {
  const answer = await ask(parent, {
    kind: 'warning',
    title: isOnDisk(input.path) ? t('Changed on Disk') : t('Changed Elsewhere'),
    message: changedOnDisk(input.path),
    detail: t('Overwrite keeps your text. Reload takes the file’s, and drops your changes.'),
    // The first is the default, and must lose nothing.
    answers: comparer.isAvailable()
      ? { compare: t('Compare'), ...conflictLabels(), cancel: t('Cancel') }
      : { cancel: t('Cancel'), ...conflictLabels() },
  });
  const chosen = answer === 'compare' ? await comparer.compare(parent, input) : answer;
  if (chosen === undefined || chosen === 'cancel') throw cancelledSave();
  return chosen;
}

export function offerUtf8(parent: Composite, path: string, error: unknown): Promise<void> {
  return confirmOrCancel(
    parent,
    t('{name} now holds a character that its encoding lacks.', { name: Paths.basename(path) }),
    t('Save as UTF-8'),
    messageOf(error),
  );
}
