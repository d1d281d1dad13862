import type { Disposable } from 'mullion';

const listeners = new Set<() => void>();

/** The files that were last cut or copied, in the Explorer of any window. */
export const clipboard = {
  paths: new Set<string>() as ReadonlySet<string>,
  isCut: false,

  set(paths: readonly string[], isCut: boolean): void {
    clipboard.paths = new Set(paths);
    clipboard.isCut = isCut;
    for (const listener of listeners) listener();
  },

  onDidChange(listener: () => void): Disposable {
    listeners.add(listener);
    return { dispose: () => void listeners.delete(listener) };
  },
};
