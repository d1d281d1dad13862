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
import { element, type Disposable, type ITextDocument, type TextEdit } from 'mullion';
import { SPECIAL_CHARACTERS } from 'plugin:mullion.text';
import { diffByLines } from './line-diff';

const COLLAPSED = { margin: 3, minSize: 4 };
const MAX_HIGHLIGHTED = 2_000_000;
const TAKE = 'Take this change from disk';

const fromElsewhere = Annotation.define<boolean>();

const side = (label: string): Extension => [
  lineNumbers(),
  drawSelection(),
  highlightSpecialChars(SPECIAL_CHARACTERS),
  syntaxHighlighting(classHighlighter),
  EditorView.lineWrapping,
  EditorView.contentAttributes.of({ 'aria-label': label }),
  keymap.of([{ key: 'F7', run: goToNextChunk, shift: goToPreviousChunk }, ...defaultKeymap]),
];

/** The two sides. The right one stays equal to the shared document. */
export class Comparison implements Disposable {
  private readonly merge: MergeView;
  private collapsed = true;
  private disposed = false;

  constructor(
    parent: HTMLElement,
    onDisk: string,
    private readonly text: ITextDocument,
    private readonly changed: () => void,
  ) {
    const passOn = EditorView.updateListener.of((update) => this.passOn(update));
    this.merge = new MergeView({
      parent,
      root: parent.ownerDocument,
      a: { doc: onDisk, extensions: [side('On disk'), EditorState.readOnly.of(true)] },
      b: {
        doc: text.getText(),
        extensions: [side('Your text'), passOn],
      },
      revertControls: 'a-to-b',
      renderRevertControl: () => this.takeButton(),
      collapseUnchanged: COLLAPSED,
      diffConfig: { override: diffByLines },
    });
    text.onDidChangeText(({ edits, origin, history }) => {
      if (origin === this) return;
      this.right.dispatch({
        changes: edits,
        ...(history &&
          this.right.hasFocus && {
            selection: { anchor: edits[0]?.from ?? 0 },
            scrollIntoView: true,
          }),
        annotations: fromElsewhere.of(true),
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

  setDiskText(content: string): void {
    const { a: left } = this.merge;
    const insert = left.state.toText(content);
    if (insert.eq(left.state.doc)) return;
    // The new differences may lie in lines that are collapsed.
    const { collapsed } = this;
    this.setCollapsed(false);
    left.dispatch({ changes: { from: 0, to: left.state.doc.length, insert } });
    this.setCollapsed(collapsed);
    this.changed();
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
  }

  private takeButton(): HTMLElement {
    const button = element('button', { title: TAKE, 'aria-label': TAKE });
    // The merge view listens to the mouse alone, and a click by key has no `detail`.
    button.addEventListener('click', ({ detail }) => {
      if (detail > 0) return;
      button.dispatchEvent(new MouseEvent('mousedown', { bubbles: true }));
      this.right.focus();
    });
    return button;
  }

  private passOn({ transactions, docChanged }: ViewUpdate): void {
    for (const transaction of transactions) {
      if (!transaction.docChanged || transaction.annotation(fromElsewhere)) continue;
      const edits: TextEdit[] = [];
      transaction.changes.iterChanges((from, to, _start, _end, inserted) =>
        edits.push({ from, to, insert: inserted.toString() }),
      );
      this.text.applyEdits(edits, this);
    }
    if (docChanged) this.changed();
  }
}
