import { Emitter, injectable } from 'mullion';
import type { Entry } from './entry';

/** The files that were cut, copied or dragged. The Explorers of all windows share them. */
@injectable({ singleton: true })
export class FileClipboard {
  readonly changed = new Emitter();
  /** Those that were last cut or copied. */
  paths: ReadonlySet<string> = new Set();
  isCut = false;
  /** The rows being dragged. A drag's own data cannot be read until the drop, which is too late to choose the pointer. */
  dragged: readonly Entry[] = [];

  set(paths: readonly string[], isCut: boolean): void {
    this.paths = new Set(paths);
    this.isCut = isCut;
    this.changed.fire();
  }
}
