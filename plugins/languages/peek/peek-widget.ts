// Puts a peek between the lines of an editor.
import { StateEffect, StateField, type Extension } from '@codemirror/state';
import { Decoration, EditorView, keymap, WidgetType } from '@codemirror/view';
import { PeekPanel, type Peek } from './peek-panel';

class PeekWidget extends WidgetType {
  /** It exists only while its line is drawn. */
  panel: PeekPanel | undefined;
  private host: EditorView | undefined;

  constructor(private readonly peek: Peek) {
    super();
  }

  toDOM(host: EditorView): HTMLElement {
    this.panel?.dispose();
    this.host = host;
    this.panel = new PeekPanel(host, this.peek, () => closePeek(host));
    return this.panel.dom;
  }

  override destroy(dom: HTMLElement): void {
    if (dom !== this.panel?.dom) return;
    this.panel.dispose();
    this.panel = undefined;
    // The focus must not go with the panel.
    queueMicrotask(() => {
      const { activeElement, body } = dom.ownerDocument;
      if (activeElement === body && this.host?.dom.isConnected) this.host.focus();
    });
  }
}

interface Shown {
  widget: PeekWidget;
  /** The end of the line above it. */
  offset: number;
}

const setPeek = StateEffect.define<Shown | null>();

/** An edit closes it, since its places and texts would be out of date. */
const shown = StateField.define<Shown | null>({
  create: () => null,
  update(present, { effects, docChanged }) {
    for (const effect of effects) if (effect.is(setPeek)) return effect.value;
    return docChanged ? null : present;
  },
  provide: (field) =>
    EditorView.decorations.from(field, (present) =>
      present
        ? Decoration.set(
            Decoration.widget({ widget: present.widget, block: true, side: 1 }).range(
              present.offset,
            ),
          )
        : Decoration.none,
    ),
});

function closePeek(view: EditorView): boolean {
  if (!view.state.field(shown, false)) return false;
  view.focus();
  view.dispatch({ effects: setPeek.of(null) });
  return true;
}

/** Shows it under the cursor's line, in place of any other, and gives it the focus. */
export function showPeek(view: EditorView, peek: Peek): void {
  const widget = new PeekWidget(peek);
  const offset = view.lineBlockAt(view.state.selection.main.head).to;
  view.dispatch({ effects: setPeek.of({ widget, offset }), scrollIntoView: true });
  widget.panel?.focus();
}

export const PEEK: Extension = [
  shown,
  keymap.of([{ key: 'Escape', run: closePeek }]),
  EditorView.updateListener.of(({ geometryChanged, state }) => {
    if (geometryChanged) state.field(shown, false)?.widget.panel?.fit();
  }),
];
