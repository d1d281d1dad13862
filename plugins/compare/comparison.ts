import { defaultKeymap } from '@codemirror/commands';
import { LanguageDescription, syntaxHighlighting } from '@codemirror/language';
import { languages } from '@codemirror/language-data';
import { goToNextChunk, goToPreviousChunk, MergeView } from '@codemirror/merge';
import { Annotation, EditorState, StateEffect, type Extension } from '@codemirror/state';
import {
  drawSelection,
  EditorView,
  highlightSpecialChars,
  keymap,
  lineNumbers,
  type ViewUpdate,
} from '@codemirror/view';
import { classHighlighter } from '@lezer/highlight';
import { element, Icon, t, type Disposable, type ITextDocument, type TextEdit } from 'mullion';
import { SPECIAL_CHARACTERS } from 'plugin:mullion.text';
import { differenceOf } from './difference';
import { diffByLines } from './line-diff';
import type { Difference, DifferenceAction, Sides } from './sides';

const COLLAPSED = { margin: 3, minSize: 4 };
const MAX_HIGHLIGHTED = 2_000_000;

const externalChange = Annotation.define<boolean>();

// Not translated: the keys are CodeMirror's, and it puts a number in the place of `$`.
const phrases = (): Record<string, string> => ({
  '$ unchanged lines': t('{count} unchanged lines', { count: '$' }),
  'Control character': t('Control character'),
  'Selection deleted': t('Selection deleted'),
});

const side = (label: string): Extension => [
  lineNumbers(),
  drawSelection(),
  highlightSpecialChars(SPECIAL_CHARACTERS),
  syntaxHighlighting(classHighlighter),
  EditorView.lineWrapping,
  EditorState.phrases.of(phrases()),
  EditorView.contentAttributes.of({ 'aria-label': label }),
  keymap.of([{ key: 'F7', run: goToNextChunk, shift: goToPreviousChunk }, ...defaultKeymap]),
];

/** The two sides. An editable right one stays equal to its document. */
export class Comparison implements Disposable {
  private readonly merge: MergeView;
  private readonly text: ITextDocument | undefined;
  private readonly icons = new Map<HTMLElement, Icon[]>();
  private collapsed = true;
  private disposed = false;

  constructor(
    parent: HTMLElement,
    { left, right, actions = [] }: Sides,
    [leftText, rightText]: readonly [string, string],
    private readonly changed: () => void,
  ) {
    const text = 'document' in right ? right.document : undefined;
    this.text = text;
    const forwardEdits = EditorView.updateListener.of((update) => this.forwardEdits(update));
    this.merge = new MergeView({
      parent,
      root: parent.ownerDocument,
      a: { doc: leftText, extensions: [side(left.label), EditorState.readOnly.of(true)] },
      b: {
        doc: text?.getText() ?? rightText,
        extensions: [side(right.label), text ? forwardEdits : EditorState.readOnly.of(true)],
      },
      revertControls: actions.length > 0 ? 'a-to-b' : undefined,
      renderRevertControl: () => this.buttonsFor(actions),
      collapseUnchanged: COLLAPSED,
      diffConfig: { override: diffByLines },
    });
    text?.onDidChangeText(({ edits, origin, history }) => {
      if (origin === this) return;
      this.right.dispatch({
        changes: edits,
        ...(history &&
          this.right.hasFocus && {
            selection: { anchor: edits[0]?.from ?? 0 },
            scrollIntoView: true,
          }),
        annotations: externalChange.of(true),
      });
    });
  }

  get right(): EditorView {
    return this.merge.b;
  }

  get focused(): EditorView {
    return this.merge.a.hasFocus ? this.merge.a : this.right;
  }

  get differences(): number {
    return this.merge.chunks.length;
  }

  goToDifference(forward: boolean): void {
    (forward ? goToNextChunk : goToPreviousChunk)(this.right);
    this.right.focus();
  }

  setCollapsed(collapsed: boolean): void {
    this.collapsed = collapsed;
    this.merge.reconfigure({ collapseUnchanged: collapsed ? COLLAPSED : undefined });
  }

  setFixedTexts([left, right]: readonly [string, string]): void {
    this.setText(this.merge.a, left);
    if (!this.text) this.setText(this.right, right);
  }

  differenceAtCursor(): Difference | undefined {
    const { head } = this.focused.state.selection.main;
    const [from, end] =
      this.focused === this.right ? (['fromB', 'endB'] as const) : (['fromA', 'endA'] as const);
    return this.differenceAt(
      this.merge.chunks.findIndex((chunk) => chunk[from] <= head && head <= chunk[end]),
    );
  }

  setRoot(root: Document): void {
    for (const view of [this.merge.a, this.right]) view.setRoot(root);
  }

  async highlight(fileName: string): Promise<void> {
    const support = await LanguageDescription.matchFilename(languages, fileName)?.load();
    if (!support || this.disposed) return;
    for (const view of [this.merge.a, this.right])
      if (view.state.doc.length <= MAX_HIGHLIGHTED)
        view.dispatch({ effects: StateEffect.appendConfig.of(support) });
  }

  dispose(): void {
    this.disposed = true;
    this.merge.destroy();
    for (const icon of [...this.icons.values()].flat()) icon.dispose();
  }

  private setText(view: EditorView, content: string): void {
    const insert = view.state.toText(content);
    if (insert.eq(view.state.doc)) return;
    // The new differences may lie in lines that are collapsed.
    const { collapsed } = this;
    this.setCollapsed(false);
    view.dispatch({ changes: { from: 0, to: view.state.doc.length, insert } });
    this.setCollapsed(collapsed);
    this.changed();
  }

  private differenceAt(index: number): Difference | undefined {
    const chunk = this.merge.chunks[index];
    return (
      chunk &&
      differenceOf(chunk, this.merge.a.state.doc.toString(), this.right.state.doc.toString())
    );
  }

  /** The merge view places the row, and writes its chunk's number on it. */
  private buttonsFor(actions: readonly DifferenceAction[]): HTMLElement {
    for (const [oldRow, icons] of this.icons) {
      if (oldRow.parentNode) continue;
      this.icons.delete(oldRow);
      for (const icon of icons) icon.dispose();
    }
    const row = element('div', 'compare-actions');
    // The merge view would take the change from left to right.
    row.addEventListener('mousedown', (event) => event.stopPropagation());
    const icons = actions.map((action) => {
      const icon = new Icon(action.image);
      const button = element(
        'button',
        { class: 'm-tool', title: action.label, 'aria-label': action.label },
        icon.element,
      );
      button.addEventListener('click', () => {
        const difference = this.differenceAt(Number(row.dataset.chunk));
        this.right.focus();
        if (difference) action.run(difference);
      });
      row.append(button);
      return icon;
    });
    this.icons.set(row, icons);
    return row;
  }

  private forwardEdits({ transactions, docChanged }: ViewUpdate): void {
    for (const transaction of transactions) {
      if (!transaction.docChanged || transaction.annotation(externalChange)) continue;
      const edits: TextEdit[] = [];
      transaction.changes.iterChanges((from, to, _start, _end, inserted) =>
        edits.push({ from, to, insert: inserted.toString() }),
      );
      this.text?.applyEdits(edits, this);
    }
    if (docChanged) this.changed();
  }
}
