// Lets a command find the text that the user is in, however deeply its editor is nested.
import type { EditorView } from '@codemirror/view';
import { Composite, type Disposable, type IWorkbenchPage } from 'mullion';

/** In the order in which they last had the focus. */
const views = new Set<EditorView>();

export function trackView(view: EditorView): Disposable {
  views.add(view);
  view.dom.addEventListener('focusin', () => views.delete(view) && views.add(view));
  return { dispose: () => views.delete(view) };
}

/** The one last used that shows in the active part, or else in the active editor. */
export function viewInHand(page: IWorkbenchPage): EditorView | undefined {
  const showing = [...views].filter(({ dom }) => dom.offsetWidth > 0);
  return [page.getActivePart(), page.getActiveEditor()]
    .map((part) => part?.getSite().getAdapter(Composite)?.element)
    .map((area) => showing.findLast(({ dom }) => area?.contains(dom)))
    .find(Boolean);
}
