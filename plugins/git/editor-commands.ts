import type { EditorView } from '@codemirror/view';
import { INotifications, IStatus, IWorkbenchPage, t } from 'mullion';
import { viewInHand } from 'plugin:mullion.text';
import type { Choice } from './editor/conflict-blocks';

/**
 * Makes the class of a command that works in the text editor.
 * @param otherwise what to say when `run` finds nothing to do
 */
const inEditor = (run: (view: EditorView) => Promise<boolean>, otherwise: () => string) =>
  class {
    static readonly inject = [IWorkbenchPage, INotifications];

    constructor(
      readonly page: IWorkbenchPage,
      readonly notifications: INotifications,
    ) {}

    async run(): Promise<void> {
      const view = await viewInHand(this.page);
      if (view && !(await run(view))) this.notifications.show(IStatus.INFO, otherwise());
    }
  };

const goTo = (forward: boolean) =>
  inEditor(
    async (view) => {
      const { goToChange } = await import('./editor/hunk-commands');
      return goToChange(view, forward);
    },
    () => t('This file has no unstaged changes.'),
  );

const take = (choice: Choice) =>
  inEditor(
    async (view) => {
      const { resolveAt } = await import('./editor/conflict-blocks');
      return resolveAt(view, view.state.selection.main.head, choice);
    },
    () => t('The cursor is in no conflict.'),
  );

export const NextChange = goTo(true);
export const PreviousChange = goTo(false);
export const RevertChange = inEditor(
  async (view) => {
    const { revertAtCursor } = await import('./editor/hunk-commands');
    return revertAtCursor(view);
  },
  () => t('The cursor is in no changed line.'),
);
export const TakeCurrent = take('current');
export const TakeIncoming = take('incoming');
export const TakeBoth = take('both');
