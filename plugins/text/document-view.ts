import { isolateHistory, redo, undo } from '@codemirror/commands';
import {
  Annotation,
  Compartment,
  EditorSelection,
  EditorState,
  Text,
  Transaction,
  type ChangeSet,
  type Extension,
  type StateCommand,
} from '@codemirror/state';
import { EditorView, type ViewUpdate } from '@codemirror/view';
import type { IMemento, ITextDocument, TextChange, TextEdit } from 'mullion';
import { EDITING } from './editing';
import { offsetAt, samePlace, sameScroll, sameSelection, within } from './places';

const fromElsewhere = Annotation.define<boolean>();

/** The parts of a view's configuration that change while it is open. */
const SLOTS = {
  preferences: new Compartment(),
  name: new Compartment(),
  indentation: new Compartment(),
  language: new Compartment(),
  underlines: new Compartment(),
};
type Slot = keyof typeof SLOTS;

/**
 * A CodeMirror view that stays equal to a shared document. Undo takes back only its own edits, and
 * what came from the file.
 */
export class DocumentView {
  readonly view: EditorView;
  isDisposed = false;
  /** The offset of the first line that shows. A hidden view cannot be asked for it. */
  private top = 0;
  /** Undo or redo, if that made the last edit. */
  private historyStep: StateCommand | undefined;

  constructor(
    parent: HTMLElement,
    readonly text: ITextDocument,
    configuration: (content: Text) => Partial<Record<Slot, Extension>>,
    updated: (update: ViewUpdate) => void,
  ) {
    const doc = Text.of(text.getText().split('\n'));
    const initial = configuration(doc);
    const extensions = [
      Object.entries(SLOTS).map(([slot, compartment]) =>
        compartment.of(initial[slot as Slot] ?? []),
      ),
      EDITING,
      EditorView.updateListener.of(updated),
    ];
    this.view = new EditorView({
      parent,
      root: parent.ownerDocument,
      state: EditorState.create({ doc, extensions }),
      dispatchTransactions: (transactions) => this.apply(transactions),
    });
    text.onDidChangeText((change) => this.follow(change));
    const { scrollDOM } = this.view;
    scrollDOM.addEventListener('scroll', () => {
      if (scrollDOM.clientHeight > 0)
        this.top = this.view.lineBlockAtHeight(scrollDOM.scrollTop).from;
    });
  }

  configure(slot: Slot, extension: Extension): void {
    if (!this.isDisposed) this.view.dispatch({ effects: SLOTS[slot].reconfigure(extension) });
  }

  reveal(line: number, column: number): void {
    const anchor = offsetAt(this.view.state.doc, line, column);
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
    this.view.dispatch({
      selection: EditorSelection.single(offset('anchor'), offset('head')),
      effects: scrollToTop(this.top),
    });
  }

  dispose(): void {
    this.isDisposed = true;
    this.view.destroy();
  }

  private follow({ edits, origin, fromDisk }: TextChange): void {
    if (origin === this) return;
    const changes = this.view.state.changes(edits);
    if (fromDisk) return this.reload(changes);
    if (origin instanceof DocumentView && this.stepAlong(origin.historyStep, changes)) return;
    this.view.dispatch({
      changes,
      annotations: [fromElsewhere.of(true), Transaction.addToHistory.of(false)],
    });
  }

  private reload(changes: ChangeSet): void {
    const { view } = this;
    const after = changes.apply(view.state.doc);
    const top = samePlace(this.top, view.state.doc, after, changes);
    view.dispatch({
      changes,
      selection: sameSelection(view, after, changes),
      effects:
        view.scrollDOM.clientHeight > 0 ? sameScroll(view, after, changes) : scrollToTop(top),
      annotations: [fromElsewhere.of(true), isolateHistory.of('full')],
    });
    this.top = top;
  }

  /** A reload is in the history of every view. When one takes it back, none may do so a second time. */
  private stepAlong(step: StateCommand | undefined, changes: ChangeSet): boolean {
    let isSame = false;
    step?.({
      state: this.view.state,
      dispatch: (transaction) => {
        isSame = transaction.newDoc.eq(changes.apply(transaction.startState.doc));
        if (isSame) this.show([transaction]);
      },
    });
    return isSame;
  }

  private show(transactions: readonly Transaction[]): void {
    for (const { changes } of transactions) this.top = changes.mapPos(this.top);
    this.view.update(transactions);
  }

  private apply(transactions: readonly Transaction[]): void {
    this.show(transactions);
    for (const transaction of transactions) {
      if (!transaction.docChanged || transaction.annotation(fromElsewhere)) continue;
      const edits: TextEdit[] = [];
      transaction.changes.iterChanges((from, to, _start, _end, inserted) =>
        edits.push({ from, to, insert: inserted.toString() }),
      );
      if (transaction.isUserEvent('undo')) this.historyStep = undo;
      else this.historyStep = transaction.isUserEvent('redo') ? redo : undefined;
      this.text.applyEdits(edits, this);
    }
  }
}

const scrollToTop = (offset: number) =>
  offset > 0 ? EditorView.scrollIntoView(offset, { y: 'start', yMargin: 0 }) : [];
