// The tree watcher of Windows and macOS, whose systems watch a whole tree at once.
import path from 'node:path';
import type { StartTreeWatch } from './tree';

const KINDS = { create: 'created', update: 'changed', delete: 'deleted' } as const;
const BACKENDS: Record<string, 'windows' | 'fs-events'> = { win32: 'windows', darwin: 'fs-events' };

export const watchNatively: StartTreeWatch = async (root, closed, listener) => {
  const { subscribe } = await import('@parcel/watcher');
  const isOpen = (file: string): boolean =>
    !path
      .relative(root, path.dirname(file))
      .split(path.sep)
      .some((name) => closed.includes(name));
  const subscription = await subscribe(
    root,
    (error, events) => {
      if (error) return listener.lost();
      const wanted = events.filter((event) => isOpen(event.path));
      if (wanted.length > 0)
        listener.changed(wanted.map((event) => ({ path: event.path, kind: KINDS[event.type] })));
    },
    // It gets no globs to ignore: on Windows, matching one against a long path overflows the stack.
    // And left to itself, it would first try to start Watchman.
    { backend: BACKENDS[process.platform] ?? 'inotify' },
  );
  return { close: () => subscription.unsubscribe().catch(() => undefined) };
};
