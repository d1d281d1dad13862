import type { FileStamp } from '../../shared/ipc/texts';
import type { TextHistory } from './text-history';
import type { TextModel } from './text-model';

const KEPT = 10;

/** The histories of the files that were closed last, so that Undo goes on after a reload or a reopening. */
export class ClosedHistories {
  private readonly byPath = new Map<
    string,
    { stamp: FileStamp; length: number; history: TextHistory }
  >();

  keep(model: TextModel): void {
    const { path, stamp, length, history } = model;
    if (path === undefined || model.isDirty() || !(history.next('undo') ?? history.next('redo')))
      return;
    history.seal();
    this.byPath.set(path, { stamp, length, history });
    for (const oldest of [...this.byPath.keys()].slice(0, -KEPT)) this.byPath.delete(oldest);
  }

  /** Only if the file is still what it was, and reads the same. */
  giveBack(model: TextModel): void {
    const kept = this.byPath.get(model.path ?? '');
    this.byPath.delete(model.path ?? '');
    if (
      kept?.stamp === model.stamp &&
      kept.length === model.length &&
      model.version === 0 &&
      !model.isDirty()
    )
      model.history = kept.history;
  }
}
