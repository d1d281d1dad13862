import { Emitter, type Disposable } from 'mullion';

const changed = new Emitter();

/** The files that were last cut or copied, in the Explorer of any window. */
export const clipboard = {
  paths: new Set<string>() as ReadonlySet<string>,
  isCut: false,

  set(paths: readonly string[], isCut: boolean): void {
    clipboard.paths = new Set(paths);
    clipboard.isCut = isCut;
    changed.fire();
  },

  onDidChange(listener: () => void): Disposable {
    return changed.add(listener);
  },
};
