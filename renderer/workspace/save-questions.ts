// What the user is asked when a save cannot simply go ahead. Cancel rejects with a cancellation.
import { Paths } from '../../shared/base/paths';
import { messageOf } from '../../shared/base/unexpected-error';
import type { Composite } from '../components/composite';
import type { FileEditorInput, IEditorInput } from '../contracts/editor-input';
import { isOnDisk } from '../files/files';
import { cancellation } from '../platform/status';
import { ask } from '../widgets/message-dialog';

export type ConflictAnswer = 'overwrite' | 'reload';

export const CONFLICT_LABELS: Readonly<Record<ConflictAnswer, string>> = {
  overwrite: 'Overwrite',
  reload: 'Reload',
};

/** Shows an unsaved text beside its file, and asks which is to stay. */
export interface Comparer {
  isAvailable(): boolean;
  compare(parent: Composite, input: IEditorInput): Promise<ConflictAnswer | undefined>;
}

export const cancelledSave = (): Error => cancellation('The save was cancelled.');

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
  const answers = { cancel: 'Cancel', proceed: label };
  const answer = await ask(parent, { kind: 'warning', message, detail, answers });
  if (answer !== 'proceed') throw cancelledSave();
}

export const changedOnDisk = (path: string): string =>
  `${Paths.basename(path)} has changed${isOnDisk(path) ? ' on disk' : ''} since it was opened.`;

export async function askAboutConflict(
  parent: Composite,
  input: FileEditorInput,
  comparer: Comparer,
): Promise<ConflictAnswer> {
  const answer = await ask(parent, {
    kind: 'warning',
    title: isOnDisk(input.path) ? 'Changed on Disk' : 'Changed Elsewhere',
    message: changedOnDisk(input.path),
    detail: 'Overwrite keeps your text. Reload takes the file’s, and drops your changes.',
    // The first is the default, and must lose nothing.
    answers: comparer.isAvailable()
      ? { compare: 'Compare', ...CONFLICT_LABELS, cancel: 'Cancel' }
      : { cancel: 'Cancel', ...CONFLICT_LABELS },
  });
  const chosen = answer === 'compare' ? await comparer.compare(parent, input) : answer;
  if (chosen === undefined || chosen === 'cancel') throw cancelledSave();
  return chosen;
}

export function offerUtf8(parent: Composite, path: string, error: unknown): Promise<void> {
  return confirmOrCancel(
    parent,
    `${Paths.basename(path)} now holds a character that its encoding lacks.`,
    'Save as UTF-8',
    messageOf(error),
  );
}
