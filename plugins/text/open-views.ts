// Lets a command find the text that the user is in, however deeply its editor is nested.
import { Composite, type IWorkbenchPage } from 'mullion';
import type { TextSession } from './text-session';
import type { EditorView } from '@codemirror/view';

/** By the view's element, with the time at which it was made or last had the focus. */
const sessions = new WeakMap<Element, { session: TextSession; used: number }>();

export function trackSession(session: TextSession): void {
  const { dom } = session.shown.view;
  const note = (): unknown => sessions.set(dom, { session, used: performance.now() });
  note();
  dom.addEventListener('focusin', note);
}

function lastUsedIn(area: Element | undefined, selector: string): TextSession | undefined {
  const showing = [...(area?.querySelectorAll<HTMLElement>(selector) ?? [])].flatMap(
    (dom) => (dom.offsetWidth > 0 && sessions.get(dom)) || [],
  );
  return showing.sort((a, b) => a.used - b.used).at(-1)?.session;
}

/** The one last used that shows in a dialog, else in the active part, else in the active editor. */
export function activeSession(page: IWorkbenchPage): TextSession | undefined {
  const areas = [page.getActivePart(), page.getActiveEditor()].map(
    (part) => part?.getSite().getAdapter(Composite)?.element,
  );
  const windows = [page.getWorkbenchWindow().getShell().element, ...areas].map(
    (area) => area?.ownerDocument.body,
  );
  return [
    ...windows.map((body) => lastUsedIn(body, 'dialog[open] .cm-editor')),
    ...areas.map((area) => lastUsedIn(area, '.cm-editor')),
  ].find(Boolean);
}

/**
 * Finds the CodeMirror view that the user is working in, for use in a command. It looks in an open
 * dialog, then in the active part, and then in the active editor, including their nested editors.
 *
 * It resolves once the view has its language and its extensions, or to `undefined` if there is no
 * such view.
 */
export async function viewInHand(page: IWorkbenchPage): Promise<EditorView | undefined> {
  const session = activeSession(page);
  await session?.syntax.whenComplete();
  return session?.shown.isDisposed ? undefined : session?.shown.view;
}
