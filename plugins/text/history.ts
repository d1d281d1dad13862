// Undo and Redo go to the shared document's history. A view that shows no document has CodeMirror's own.
import * as commands from '@codemirror/commands';
import { Facet, type StateCommand, type Transaction } from '@codemirror/state';
import type { KeyBinding } from '@codemirror/view';

export type Direction = 'undo' | 'redo';

const TYPING_PAUSE_MS = 500;

export const historyHandler = Facet.define<(direction: Direction) => unknown>();

const historyCommand =
  (direction: Direction): StateCommand =>
  (target) => {
    const [step] = target.state.facet(historyHandler);
    if (!step) return commands[direction](target);
    step(direction);
    return true;
  };

export const undo = historyCommand('undo');
export const redo = historyCommand('redo');

export const historyKeymap: readonly KeyBinding[] = commands.historyKeymap.map((binding) => {
  if (binding.run === commands.undo) return { ...binding, run: undo };
  if (binding.run === commands.redo) return { ...binding, run: redo };
  return binding;
});

/** Says which of a view's edits one Undo takes back together: a run of typing, or one composition. */
export class UndoGrouping {
  private last: Transaction | undefined;
  private time = 0;

  /** Call it with every transaction. */
  joins(transaction: Transaction): boolean {
    const { last, time } = this;
    const isolation = transaction.annotation(commands.isolateHistory);
    if (!transaction.docChanged) {
      if (isolation || transaction.isUserEvent('select')) this.last = undefined;
      return false;
    }
    this.last = isolation === 'after' || isolation === 'full' ? undefined : transaction;
    this.time = Date.now();
    if (!last || isolation === 'before' || isolation === 'full') return false;
    if (
      transaction.isUserEvent('input.type.compose') &&
      !transaction.isUserEvent('input.type.compose.start')
    )
      return true;
    if (transaction.isUserEvent('input.complete.more')) return true;
    let touches = false;
    last.changes.iterChangedRanges((_from, _to, start, end) => {
      touches ||= transaction.changes.touchesRange(start, end) !== false;
    });
    const isTyping = transaction.isUserEvent('input.type') || transaction.isUserEvent('delete');
    return isTyping && touches && this.time - time < TYPING_PAUSE_MS;
  }
}
