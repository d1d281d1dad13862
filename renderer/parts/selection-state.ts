import { Emitter } from '../../shared/base/listeners';
import type { ISelection, ISelectionHandler } from '../contracts/site-interfaces';
import { failure } from '../platform/status';

/** Keeps a part's selection, for whoever shows the part. */
export class SelectionState implements ISelectionHandler {
  readonly changed = new Emitter();
  /** Undefined for a part that has never given one. */
  selection: ISelection | undefined;

  setSelection(selection: ISelection): void {
    // Not translated: it is for the plugin's author.
    if (!Array.isArray(selection)) throw failure('A selection is an array.');
    this.selection = [...(selection as ISelection)];
    this.changed.fire();
  }
}
