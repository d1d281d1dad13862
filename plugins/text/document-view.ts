import { LanguageDescription } from '@codemirror/language';
import { languages } from '@codemirror/language-data';
import {
  Annotation,
  Compartment,
  EditorSelection,
  EditorState,
  Text,
  Transaction,
  type Extension,
} from '@codemirror/state';
import { EditorView, type ViewUpdate } from '@codemirror/view';
import type { IMemento, ITextDocument, TextEdit } from 'mullion';
import { EDITING, indentationOf } from './editing';

const fromElsewhere = Annotation.define<boolean>();

/** A CodeMirror view that stays equal to a shared document. Undo takes back only its own edits. */
export class DocumentView {
  readonly view: EditorView;
  private readonly language = new Compartment();
  private readonly settings = new Compartment();
  private disposed = false;
  /** The offset of the first line that shows. A hidden view cannot be asked for it. */
  private top = 0;

  constructor(
    parent: HTMLElement,
    readonly text: ITextDocument,
    settings: Extension,
    updated: (update: ViewUpdate) => void,
  ) {
    const doc = Text.of(text.getText().split('\n'));
    const extensions = [
      EDITING,
      indentationOf(doc),
      this.language.of([]),
      this.settings.of(settings),
      EditorView.contentAttributes.of({ 'aria-label': text.getInput().getName() }),
      EditorView.updateListener.of(updated),
    ];
    this.view = new EditorView({
      parent,
      root: parent.ownerDocument,
      state: EditorState.create({ doc, extensions }),
      dispatchTransactions: (transactions) => this.apply(transactions),
    });
    text.onDidChangeText(({ edits, origin }) => {
      if (origin !== this)
        this.view.dispatch({
          changes: edits,
          annotations: [fromElsewhere.of(true), Transaction.addToHistory.of(false)],
        });
    });
    const { scrollDOM } = this.view;
    scrollDOM.addEventListener('scroll', () => {
      if (scrollDOM.clientHeight > 0)
        this.top = this.view.lineBlockAtHeight(scrollDOM.scrollTop).from;
    });
  }

  configure(settings: Extension): void {
    this.view.dispatch({ effects: this.settings.reconfigure(settings) });
  }

  /** Loads the highlighting that suits the document's name. */
  async highlight(): Promise<void> {
    const support = await LanguageDescription.matchFilename(
      languages,
      this.text.getInput().getName(),
    )?.load();
    if (!this.disposed) this.view.dispatch({ effects: this.language.reconfigure(support ?? []) });
  }

  reveal(lineNumber: number, column: number): void {
    const { doc } = this.view.state;
    const line = doc.line(within(lineNumber, 1, doc.lines));
    const anchor = within(line.from + column - 1, line.from, line.to);
    this.view.dispatch({
      selection: { anchor },
      effects: EditorView.scrollIntoView(anchor, { y: 'center' }),
    });
  }

  saveState(memento: IMemento): void {
    const { anchor, head } = this.view.state.selection.main;
    for (const [key, value] of Object.entries({ anchor, head, top: this.top }))
      memento.putNumber(key, value);
  }

  /** The file may have become shorter since. */
  restoreState(memento: IMemento): void {
    const offset = (key: string): number =>
      within(memento.getNumber(key) ?? 0, 0, this.view.state.doc.length);
    this.top = offset('top');
    const effects =
      this.top > 0 ? EditorView.scrollIntoView(this.top, { y: 'start', yMargin: 0 }) : [];
    this.view.dispatch({
      selection: EditorSelection.single(offset('anchor'), offset('head')),
      effects,
    });
  }

  dispose(): void {
    this.disposed = true;
    this.view.destroy();
  }

  private apply(transactions: readonly Transaction[]): void {
    this.view.update(transactions);
    for (const transaction of transactions) {
      if (!transaction.docChanged || transaction.annotation(fromElsewhere)) continue;
      const edits: TextEdit[] = [];
      transaction.changes.iterChanges((from, to, _start, _end, inserted) =>
        edits.push({ from, to, insert: inserted.toString() }),
      );
      this.text.applyEdits(edits, this);
    }
  }
}

const within = (value: number, low: number, high: number): number =>
  Math.max(low, Math.min(Math.trunc(value) || 0, high));
