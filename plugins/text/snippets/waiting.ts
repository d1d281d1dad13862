import type { EditorView } from '@codemirror/view';

const DEFERS_KEYS = 'data-defers-keys';

/** Keys that are typed meanwhile reach the view after the work, for whose result they are meant. */
export async function withKeysDeferred(view: EditorView, work: () => Promise<void>): Promise<void> {
  view.contentDOM.setAttribute(DEFERS_KEYS, '');
  try {
    await work();
  } finally {
    view.contentDOM.removeAttribute(DEFERS_KEYS);
  }
}
