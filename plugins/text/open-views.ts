// Lets a command find the text that the user is in, however deeply its editor is nested.
import { EditorView } from '@codemirror/view';
import { Composite, type IWorkbenchPage } from 'mullion';
import { owningSession, type TextSession } from './text-session';

/** It looks for the scrollers, since a panel above one may hold a view of its own. */
function lastUsedIn(area: Element | undefined, selector: string): TextSession | undefined {
  const showing = [...(area?.querySelectorAll<HTMLElement>(selector) ?? [])]
    .filter(({ offsetWidth }) => offsetWidth > 0)
    .flatMap((scroller) => EditorView.findFromDOM(scroller)?.state.facet(owningSession) ?? []);
  return showing.sort((a, b) => a.lastUsed - b.lastUsed).at(-1);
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
    ...windows.map((body) => lastUsedIn(body, 'dialog[open] .cm-scroller')),
    ...areas.map((area) => lastUsedIn(area, '.cm-scroller')),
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
