import type { FileChange } from '../../shared/ipc';
import { onHostEvent, callHost } from '../platform/host';
import { guarded, messageOf } from '../../shared/unexpected-error';
import { settled } from '../platform/settling';
import { log } from '../platform/log';
import { IStatus, WORKBENCH_ID } from '../platform/status';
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
    if (ended) return;
    await callHost('watch', id, path, deep).catch((error: unknown) =>
      log({ severity: IStatus.WARNING, pluginId: WORKBENCH_ID, message: messageOf(error) }),
    );
    if (!ended) listener([{ path, kind: 'changed' }]);
  });
  return toDisposable(() => {
    ended = true;
    listening.dispose();
    void guarded(() => callHost('unwatch', id));
  });
}
