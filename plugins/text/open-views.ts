// Lets a command find the text that the user is in, however deeply its editor is nested.
import { Composite, type Disposable, type IWorkbenchPage } from 'mullion';
import type { TextSession } from './text-session';
import type { EditorView } from '@codemirror/view';

/** In the order in which they last had the focus. */
const sessions = new Set<TextSession>();

export function trackSession(session: TextSession): Disposable {
  sessions.add(session);
  session.shown.view.dom.addEventListener(
    'focusin',
    () => sessions.delete(session) && sessions.add(session),
  );
  return { dispose: () => sessions.delete(session) };
}

/** The one last used that shows in a dialog, else in the active part, else in the active editor. */
export function sessionInHand(page: IWorkbenchPage): TextSession | undefined {
  const showing = [...sessions].filter(({ shown }) => shown.view.dom.offsetWidth > 0);
  const inPart = [page.getActivePart(), page.getActiveEditor()]
    .map((part) => part?.getSite().getAdapter(Composite)?.element)
    .map((area) => showing.findLast(({ shown }) => area?.contains(shown.view.dom)));
  return (
    showing.findLast(({ shown }) => shown.view.dom.closest('dialog[open]')) ?? inPart.find(Boolean)
  );
}

/** For other plugins' commands: the view that the user is in, once it has its language and its extensions. */
export async function viewInHand(page: IWorkbenchPage): Promise<EditorView | undefined> {
  const session = sessionInHand(page);
  await session?.syntax.whenComplete();
  return session?.shown.isDisposed ? undefined : session?.shown.view;
}
