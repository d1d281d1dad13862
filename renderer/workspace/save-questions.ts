// What the user is asked when a save cannot simply go ahead. Cancel rejects with a cancellation.
import { Paths } from '../../shared/base/paths';
import { messageOf } from '../../shared/base/unexpected-error';
import type { Composite } from '../components/composite';
import type { FileEditorInput, IEditorInput } from '../contracts/editor-input';
import { cancellation } from '../platform/status';
import { ask } from '../widgets/message-dialog';

export type ConflictAnswer = 'Overwrite' | 'Reload';

/** Shows an unsaved text beside its file, and asks which is to stay. */
export interface Comparer {
  isAvailable(): boolean;
  compare(parent: Composite, input: IEditorInput): Promise<ConflictAnswer | undefined>;
}

export const cancelledSave = (): Error => cancellation('The save was cancelled.');

/** Cancel is the default. */
export async function insist(
  parent: Composite,
  message: string,
  answer: string,
  detail?: string,
): Promise<void> {
  if (
    (await ask(parent, { kind: 'warning', message, detail, answers: ['Cancel', answer] })) !==
    answer
  )
    throw cancelledSave();
}

export const changedOnDisk = (path: string): string =>
  `${Paths.basename(path)} has changed on disk since it was opened.`;

export async function askAboutConflict(
  parent: Composite,
  input: FileEditorInput,
  comparer: Comparer,
): Promise<ConflictAnswer> {
  const answer = await ask(parent, {
    kind: 'warning',
    title: 'Changed on Disk',
    message: changedOnDisk(input.path),
    detail: 'Overwrite keeps your text. Reload takes the file’s, and drops your changes.',
    // The first is the default, and must lose nothing.
    answers: comparer.isAvailable()
      ? ['Compare', 'Overwrite', 'Reload', 'Cancel']
      : ['Cancel', 'Overwrite', 'Reload'],
  });
  const chosen = answer === 'Compare' ? await comparer.compare(parent, input) : answer;
  if (chosen === undefined || chosen === 'Cancel') throw cancelledSave();
  return chosen;
}

export function offerUtf8(parent: Composite, path: string, error: unknown): Promise<void> {
  return insist(
    parent,
    `${Paths.basename(path)} now holds a character that its encoding lacks.`,
    'Save as UTF-8',
    messageOf(error),
  );
}
