// The classes of the commands that act on the text that the user is in. Their keys are in plugin.json.
import { startCompletion } from '@codemirror/autocomplete';
import {
  addCursorAbove,
  addCursorBelow,
  copyLineDown,
  copyLineUp,
  cursorMatchingBracket,
  deleteLine,
  deleteTrailingWhitespace,
  indentLess,
  indentMore,
  indentSelection,
  insertBlankLine,
  moveLineDown,
  moveLineUp,
  selectLine,
  toggleBlockComment,
  toggleComment,
} from '@codemirror/commands';
import { foldAll, foldCode, unfoldAll, unfoldCode } from '@codemirror/language';
import { selectNextOccurrence } from '@codemirror/search';
import type { Command } from '@codemirror/view';
import { INotifications, IStatus, IWorkbenchPage, t } from 'mullion';
import { addComment, removeComment } from './comment-commands';
import { findAgain } from './find-panel';
import {
  joinLines,
  selectAllOccurrences,
  sortLines,
  toLowerCase,
  toUpperCase,
} from './line-commands';
import { activeSession } from './open-views';
import { expandSelection, shrinkSelection } from './selection-steps';
import type { TextSession } from './text-session';

const inSession = (action: (session: TextSession, notify: (message: string) => void) => unknown) =>
  class {
    static readonly inject = [IWorkbenchPage, INotifications];

    constructor(
      readonly page: IWorkbenchPage,
      readonly notifications: INotifications,
    ) {}

    run(): unknown {
      const notify = (message: string): void => {
        this.notifications.show(IStatus.INFO, message);
      };
      const session = activeSession(this.page);
      if (!session) return notify(t('Go to a text first.'));
      const { view } = session.shown;
      // If the focus is in Find's field, it stays there.
      if (!view.dom.contains(view.dom.ownerDocument.activeElement)) view.focus();
      return action(session, notify);
    }
  };

const editing = (command: Command) => inSession(({ shown }) => command(shown.view));
const pickers = () => import('./pickers');

const commenting = (command: Command) =>
  inSession(({ shown: { view } }, notify) => {
    const { state } = view;
    if (state.languageDataAt('commentTokens', state.selection.main.head).length > 0) command(view);
    else notify(t('The language of this text has no comments.'));
  });

export const ToggleComment = commenting(toggleComment);
export const AddComment = commenting(addComment);
export const RemoveComment = commenting(removeComment);

export const FindNext = editing((view) => findAgain(view, true));
export const FindPrevious = editing((view) => findAgain(view, false));
export const ToggleBlockComment = editing(toggleBlockComment);
export const SelectLine = editing(selectLine);
export const ExpandSelection = editing(expandSelection);
export const ShrinkSelection = editing(shrinkSelection);
export const CopyLineUp = editing(copyLineUp);
export const CopyLineDown = editing(copyLineDown);
export const MoveLineUp = editing(moveLineUp);
export const MoveLineDown = editing(moveLineDown);
export const DeleteLine = editing(deleteLine);
export const AddCursorAbove = editing(addCursorAbove);
export const AddCursorBelow = editing(addCursorBelow);
export const AddNextOccurrence = editing(selectNextOccurrence);
export const SelectAllOccurrences = editing(selectAllOccurrences);
export const MatchingBracket = editing(cursorMatchingBracket);
export const Indent = editing(indentMore);
export const Outdent = editing(indentLess);
export const Reindent = editing(indentSelection);
export const InsertLineBelow = editing(insertBlankLine);
export const JoinLines = editing(joinLines);
export const SortLines = editing(sortLines);
export const UpperCase = editing(toUpperCase);
export const LowerCase = editing(toLowerCase);
export const TrimWhitespace = editing(deleteTrailingWhitespace);
export const Fold = editing(foldCode);
export const Unfold = editing(unfoldCode);
export const FoldAll = editing(foldAll);
export const UnfoldAll = editing(unfoldAll);
export const Complete = editing(startCompletion);

export const ChangeLanguage = inSession(async (session) => (await pickers()).pickLanguage(session));
export const ChangeIndentation = inSession(async (session) =>
  (await pickers()).pickIndentation(session),
);
export const ChangeLineEnds = inSession(async (session) =>
  (await pickers()).pickLineEnd(session.shown),
);
export const ChangeEncoding = inSession(async (session) =>
  (await pickers()).pickEncoding(session.shown),
);
