import type { Extension, Text } from '@codemirror/state';
import {
  Decoration,
  ViewPlugin,
  WidgetType,
  type DecorationSet,
  type EditorView,
  type ViewUpdate,
} from '@codemirror/view';
import { element, type Disposable } from 'mullion';
import type * as Lsp from 'vscode-languageserver-protocol';
import { DebouncedRequest } from '../client/debounced-request';
import { offsetOf, rangeOf } from '../client/positions';
import type { ServedText } from '../client/served-text';

const EDIT_PAUSE_MS = 400;
const SCROLL_PAUSE_MS = 100;
const MAX_HINTS = 2000;
const MAX_LABEL_LENGTH = 40;
const PARAMETER = 2;

class Hint extends WidgetType {
  constructor(
    private readonly label: string,
    private readonly classes: string,
  ) {
    super();
  }

  override eq(other: Hint): boolean {
    return other.label === this.label && other.classes === this.classes;
  }

  /** A click on it moves the cursor there. */
  override ignoreEvent(): boolean {
    return false;
  }

  toDOM(): HTMLElement {
    const { label, classes } = this;
    const isLong = label.length > MAX_LABEL_LENGTH;
    return element(
      'span',
      { class: classes, 'aria-hidden': true, title: isLong ? label : undefined },
      isLong ? `${label.slice(0, MAX_LABEL_LENGTH)}…` : label,
    );
  }
}

function decorationOf(
  { label, position, kind, paddingLeft, paddingRight }: Lsp.InlayHint,
  doc: Text,
) {
  const text = Array.isArray(label) ? label.map(({ value }) => value).join('') : String(label);
  const classes = [
    'languages-hint',
    paddingLeft && 'languages-gap-before',
    paddingRight && 'languages-gap-after',
  ];
  const widget = new Hint(text.replace(/\s+/g, ' ').trim(), classes.filter(Boolean).join(' '));
  // The cursor stays beside the text that the hint is about: an argument after it, or a name before it.
  return Decoration.widget({ widget, side: kind === PARAMETER ? -1 : 1 }).range(
    offsetOf(doc, position),
  );
}

/** Asks for the hints of the lines that are drawn. Between an edit and the next answer, they move with the text. */
class InlayHints {
  decorations: DecorationSet = Decoration.none;
  private readonly request = new DebouncedRequest();
  private readonly listening: Disposable;

  constructor(
    private readonly view: EditorView,
    private readonly text: ServedText,
  ) {
    this.listening = text.changed.add(() => this.ask(EDIT_PAUSE_MS));
    this.ask(0);
  }

  update({ docChanged, viewportMoved, changes }: ViewUpdate): void {
    this.decorations = this.decorations.map(changes);
    if (docChanged || viewportMoved) this.ask(docChanged ? EDIT_PAUSE_MS : SCROLL_PAUSE_MS);
  }

  destroy(): void {
    this.request.cancel();
    this.listening.dispose();
  }

  private ask(delay: number): void {
    this.request.schedule(delay, async (signal) => {
      const { view, text } = this;
      const { doc } = view.state;
      const range = rangeOf(doc, view.viewport);
      const hints = (await text.ask<Lsp.InlayHint[]>('inlayHint', { range }, signal)) ?? [];
      if (signal.aborted || hints.length + this.decorations.size === 0) return;
      this.decorations = Decoration.set(
        hints.slice(0, MAX_HINTS).map((hint) => decorationOf(hint, doc)),
        true,
      );
      view.dispatch({});
    });
  }
}

export const inlayHintsFrom = (text: ServedText): Extension =>
  ViewPlugin.define((view) => new InlayHints(view, text), {
    decorations: ({ decorations }) => decorations,
  });
