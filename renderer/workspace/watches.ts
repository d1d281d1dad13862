import type { FileChange } from '../../shared/ipc';
import { onHostEvent, callHost } from '../platform/host';
import { guarded } from '../../shared/unexpected-error';
import { settled } from '../platform/settling';
import { toDisposable, type Disposable } from '../../shared/disposable';

let lastWatch = 0;

/** Begins only after the first paint, and then tells the listener to look for what it may have missed. */
export function watch(
  path: string,
  deep: boolean,
  listener: (changes: readonly FileChange[]) => void,
): Disposable {
  const id = ++lastWatch;
  let ended = false;
  const listening = onHostEvent(
    'filesChanged',
    (target, changes) => target === id && listener(changes),
  );
  void guarded(async () => {
    await settled;
    if (!ended) await callHost('watch', id, path, deep);
  });
  return toDisposable(() => {
    ended = true;
    listening.dispose();
    void guarded(() => callHost('unwatch', id));
  });
}
