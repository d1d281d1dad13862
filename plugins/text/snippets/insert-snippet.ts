import type { EditorView } from '@codemirror/view';
import type { SnippetTarget } from './target';
import { withKeysDeferred } from './waiting';

/**
 * Inserts a snippet in VS Code's syntax at each cursor, and selects its first tab stop. Keys that
 * the user types before the promise settles go into that tab stop. If the text changes in another
 * way meanwhile, or is read-only, nothing is inserted.
 * @param target the text to replace. The default is the selection.
 * @example
 * ```ts
 * await insertSnippet(view, '<${1:b}>$TM_SELECTED_TEXT</$1>');
 * ```
 */
export function insertSnippet(
  view: EditorView,
  snippet: string,
  target?: SnippetTarget,
): Promise<void> {
  const { state } = view;
  return withKeysDeferred(view, async () => {
    if (state.readOnly) return;
    const { insertionOf } = await import('./insertion');
    const insertion = await insertionOf(state, snippet, target);
    if (view.state.doc === state.doc) view.dispatch(insertion);
  });
}
