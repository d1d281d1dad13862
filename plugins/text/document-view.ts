import {
  Annotation,
  Compartment,
  EditorSelection,
  EditorState,
  Facet,
  Prec,
  type ChangeSet,
  type Extension,
  type StateField,
  type Text,
  type Transaction,
} from '@codemirror/state';
import { EditorView, type DecorationSet, type ViewUpdate } from '@codemirror/view';
import {
  Emitter,
  type IMemento,
  type ITextDocument,
  type TextChange,
  type TextEdit,
  type TextPosition,
  type TextRange,
} from 'mullion';
import { EDITING } from './editing';
import { offsetAt, mapOffset, keepScroll, mapSelection, clamp } from './positions';
import { UndoGrouping, historyHandler, type Direction } from './history';
import { markRevealed } from './revealed';

const externalChange = Annotation.define<boolean>();

/** The fields whose decorations a view keeps when it starts anew. */
export const keptDecorations = Facet.define<StateField<DecorationSet>>();

/** The parts of a view's configuration that change while it is open. */
const SLOTS = {
  preferences: new Compartment(),
  plugins: new Compartment(),
  name: new Compartment(),
  indentation: new Compartment(),
  language: new Compartment(),
  underlines: new Compartment(),
  clipboard: new Compartment(),
  highlighting: new Compartment(),
  session: new Compartment(),
};
type Slot = keyof typeof SLOTS;

const rangesOf = ({ ranges }: EditorSelection): TextRange[] =>
  ranges.map(({ anchor, head }) => ({ anchor, head }));

/** A CodeMirror view that stays equal to a shared document. */
export class DocumentView {
  readonly view: EditorView;
  /** Something in the view has thrown. A listener may take it out, by `repair`. */
  readonly faulted = new Emitter<[error: unknown, isFatal: boolean]>();
  isDisposed = false;
  /** The offset of the first line that shows. A hidden view cannot be asked for it. */
  private top = 0;
  private readonly slots: Partial<Record<Slot, Extension>>;
  private readonly undoGrouping = new UndoGrouping();
  /** How many of its steps through the history are under way. Only those move its cursor. */
  private steps = 0;

  /**
   * @param doc what the document has now
   * @param attempt runs a key's Undo or Redo, and deals with its failure
   */
  constructor(
    parent: HTMLElement,
    readonly text: ITextDocument,
    doc: Text,
    slots: Partial<Record<Slot, Extension>>,
    private readonly updated: (update: ViewUpdate) => void,
    private readonly attempt: (work: () => unknown) => Promise<void>,
  ) {
    this.slots = slots;
    this.view = new EditorView({
      parent,
      root: parent.ownerDocument,
      state: this.stateOf(doc),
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
    if (this.isDisposed) return;
    this.slots[slot] = extension;
    this.view.dispatch({ effects: SLOTS[slot].reconfigure(extension) });
  }

  /** Tries the extension in the slot without changing the view, and throws if the state refuses it. */
  validate(slot: Slot, extension: Extension): void {
    void this.view.state.update({ effects: SLOTS[slot].reconfigure(extension) }).state;
  }

  /** For a view that is broken, and can take no transaction. It holds from the next `rebuild`. */
  repair(slot: Slot, extension: Extension): void {
    this.slots[slot] = extension;
  }

  /**
   * Starts anew with the same text, selection and place. What crashed in the view is whole again.
   * @param failed the transactions that broke the view, whose changes and selection still hold
   */
  rebuild(failed: readonly Transaction[] = []): void {
    if (this.isDisposed) return;
    const before = failed[0]?.startState ?? this.view.state;
    const { newDoc = before.doc, newSelection = before.selection } = failed.at(-1) ?? {};
    const kept = before.facet(keptDecorations).map((field) => {
      const moved = failed.reduce((set, { changes }) => set.map(changes), before.field(field));
      return field.init(() => moved);
    });
    const { scrollTop, scrollLeft } = this.view.scrollDOM;
    this.view.setState(this.stateOf(newDoc, newSelection, kept));
    this.view.scrollDOM.scrollTo(scrollLeft, scrollTop);
  }

  async step(direction: Direction): Promise<void> {
    this.steps++;
    try {
      await this.text[direction]();
    } finally {
      this.steps--;
    }
  }

  reveal(line: number, column: number, end?: TextPosition): void {
    const { doc } = this.view.state;
    const from = offsetAt(doc, line, column);
    const to = end ? offsetAt(doc, end.line, end.column) : from;
    this.view.dispatch({
      selection: { anchor: from, head: to },
      effects: [
        EditorView.scrollIntoView(EditorSelection.range(to, from), { y: 'center' }),
        markRevealed.of({ from, to }),
      ],
    });
  }

  get position(): TextPosition {
    const { doc, selection } = this.view.state;
    const line = doc.lineAt(selection.main.head);
    return { line: line.number, column: selection.main.head - line.from + 1 };
  }

  saveState(memento: IMemento): void {
    const { anchor, head } = this.view.state.selection.main;
    for (const [key, value] of Object.entries({ anchor, head, top: this.top }))
      memento.putNumber(key, value);
  }

  /** The file may have become shorter since. */
  restoreState(memento: IMemento): void {
    const offset = (key: string): number =>
      clamp(memento.getNumber(key) ?? 0, 0, this.view.state.doc.length);
    const selection = EditorSelection.single(offset('anchor'), offset('head'));
    this.top = offset('top');
    if (this.top > 0 || !selection.eq(this.view.state.selection))
      this.view.dispatch({ selection, effects: scrollToTop(this.top) });
  }

  dispose(): void {
    this.isDisposed = true;
    this.view.destroy();
  }

  private stateOf(doc: Text, selection?: EditorSelection, kept: Extension = []): EditorState {
    const slots = Object.entries(SLOTS).map(([slot, compartment]) => {
      const content = compartment.of(this.slots[slot as Slot] ?? []);
      // So that the keys of a plugin's extension come before the editor's own.
      return slot === 'plugins' ? Prec.high(content) : content;
    });
    const extensions = [
      // The document gets each edit before any other listener can make the next.
      Prec.highest(
        EditorView.updateListener.of(({ transactions }) =>
          transactions.forEach((each) => this.forwardEdits(each)),
        ),
      ),
      slots,
      kept,
      EDITING,
      historyHandler.of((direction) => this.attempt(() => this.step(direction))),
      EditorView.updateListener.of(this.updated),
      EditorView.exceptionSink.of((error) => this.faulted.fire(error, false)),
    ];
    return EditorState.create({ doc, selection, extensions });
  }

  private follow({ edits, origin, fromDisk, history, selection }: TextChange): void {
    if (origin === this) return;
    const changes = this.view.state.changes(edits);
    const isOwnStep = history !== undefined && this.steps > 0;
    // Undoing a reload replaces all the text around the cursor, which should keep its line and column.
    const keepsPlace =
      history &&
      !selection &&
      changes.touchesRange(this.view.state.selection.main.head) === 'cover';
    if (fromDisk || keepsPlace) return this.reload(changes);
    this.view.dispatch({
      changes,
      ...(isOwnStep && { selection: selectionAfter(changes, selection), scrollIntoView: true }),
      userEvent: history,
      annotations: externalChange.of(true),
      // The view must get exactly what the document has.
      filter: false,
    });
  }

  private reload(changes: ChangeSet): void {
    const { view } = this;
    const after = changes.apply(view.state.doc);
    const top = mapOffset(this.top, view.state.doc, after, changes);
    view.dispatch({
      changes,
      selection: mapSelection(view, after, changes),
      effects:
        view.scrollDOM.clientHeight > 0 ? keepScroll(view, after, changes) : scrollToTop(top),
      annotations: externalChange.of(true),
      filter: false,
    });
    this.top = top;
  }

  private apply(transactions: readonly Transaction[]): void {
    // The view refuses these, and stays whole.
    if (transactions[0]?.startState !== this.view.state) return this.view.update(transactions);
    const { top } = this;
    for (const { changes } of transactions) this.top = changes.mapPos(this.top);
    try {
      this.view.update(transactions);
    } catch (error) {
      if (/while an update is in progress/.test(String(error))) {
        this.top = top;
        throw error;
      }
      this.faulted.fire(error, true);
      this.rebuild(transactions);
      for (const transaction of transactions) this.forwardEdits(transaction);
    }
  }

  private forwardEdits(transaction: Transaction): void {
    const join = this.undoGrouping.joins(transaction);
    if (!transaction.docChanged || transaction.annotation(externalChange)) return;
    const edits: TextEdit[] = [];
    transaction.changes.iterChanges((from, to, _start, _end, inserted) =>
      edits.push({ from, to, insert: inserted.toString() }),
    );
    const [before, after] = [transaction.startState.selection, transaction.newSelection].map(
      rangesOf,
    );
    this.text.applyEdits(edits, this, { join, selections: before && after && { before, after } });
  }
}

/** Without ranges from the edit's maker, the cursor goes to the first change. */
function selectionAfter(changes: ChangeSet, ranges: readonly TextRange[] = []): EditorSelection {
  const place = (offset: number): number => clamp(offset, 0, changes.newLength);
  if (ranges.length > 0)
    return EditorSelection.create(
      ranges.map(({ anchor, head }) => EditorSelection.range(place(anchor), place(head))),
    );
  const ends: number[] = [];
  changes.iterChangedRanges((_from, _to, _start, end) => ends.push(end));
  return EditorSelection.single(ends[0] ?? 0);
}

const scrollToTop = (offset: number) =>
  offset > 0 ? EditorView.scrollIntoView(offset, { y: 'start', yMargin: 0 }) : [];
