import { toDisposable, type Disposable } from '../../shared/base/disposable';
import type { WatchDepth, FileChange } from '../../shared/ipc/files';
import type { FirstPaint } from '../platform/first-paint';
import type { MainProcess } from '../platform/main-process';

export class Watches {
  constructor(
    private readonly main: MainProcess,
    private readonly firstPaint: FirstPaint,
  ) {}

  /** Begins only after the first paint, and then tells the listener to look for what it may have missed. */
  watch(
    path: string,
    depth: WatchDepth,
    listener: (changes: readonly FileChange[]) => void,
  ): Disposable {
    const { main } = this;
    const id = main.newNumber();
    let ended = false;
    const listening = main.on('filesChanged', (target, changes) => {
      if (target !== id) return undefined;
      // The result is returned so that the rejection of an async listener is logged.
      return listener(changes);
    });
    void this.firstPaint.settled.then(() => {
      if (!ended) main.send('watch', id, path, depth);
    });
    return toDisposable(() => {
      ended = true;
      listening.dispose();
      main.send('unwatch', id);
    });
  }
}
