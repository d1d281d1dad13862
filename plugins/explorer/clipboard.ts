import { Emitter } from 'mullion';
import type { Entry } from './entry';

/** The files that are on their way from the Explorer of any window. */
export class FileClipboard {
  readonly changed = new Emitter();
  /** Those that were last cut or copied. */
  paths: ReadonlySet<string> = new Set();
  isCut = false;
  /** A drag's data cannot be read before the drop, and the pointer must show a refusal sooner. */
  dragged: readonly Entry[] = [];

  set(paths: readonly string[], isCut: boolean): void {
    this.paths = new Set(paths);
    this.isCut = isCut;
    this.changed.fire();
  }
}
