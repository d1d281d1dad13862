// The renderer's end of the IPC contract.
import type { Disposable } from '../../shared/disposable';
import type { Bridge, Calls, Events } from '../../shared/ipc';
import { Emitter } from '../../shared/listeners';
import type { StoredData } from '../../shared/stored-state';

/** A failure in the main process. For files, `code` is the system's, such as `ENOENT`. */
export class HostError extends Error {
  constructor(
    message: string,
    readonly code?: string,
  ) {
    super(message);
  }
}

export const isMac = navigator.platform.startsWith('Mac');

const bridge = (window as unknown as { mullionHost: Bridge }).mullionHost;
const events = new Emitter<[keyof Events, unknown[]]>();
bridge.listen((name, args) => events.fire(name, args));

export async function callHost<K extends keyof Calls>(
  name: K,
  ...args: Parameters<Calls[K]>
): Promise<ReturnType<Calls[K]>> {
  const reply = await bridge.call(name, args);
  if ('error' in reply) throw new HostError(reply.error.message, reply.error.code);
  return reply.value;
}

export function onHostEvent<K extends keyof Events>(
  name: K,
  listener: (...args: Parameters<Events[K]>) => unknown,
): Disposable {
  return events.add(
    (fired, args) => fired === name && listener(...(args as Parameters<Events[K]>)),
  );
}

export function hasCode(error: unknown, code: string): boolean {
  return error instanceof HostError && error.code === code;
}

/** An event can be overtaken by the reply to a later call. This waits for all that were sent before. */
export function eventsDelivered(): Promise<void> {
  const token = crypto.randomUUID();
  return new Promise((resolve, reject) => {
    const listening = onHostEvent('echo', (echoed) => {
      if (echoed !== token) return;
      listening.dispose();
      resolve();
    });
    callHost('echo', token).catch(reject);
  });
}

/** Undefined for a dropped file that is not on disk. */
export const pathOfFile = (file: File): string | undefined => bridge.pathOf(file) || undefined;

/** With every symbolic link resolved. */
export const realPathOf = async (path: string): Promise<string> =>
  (await callHost('realPaths', [path]))[0] ?? path;

/** As JSON, since the context bridge takes tens of milliseconds to copy the state of 500 tabs. */
export const store = <Name extends keyof StoredData>(
  name: Name,
  data: StoredData[Name],
): Promise<void> => callHost('store', name, JSON.stringify(data));
