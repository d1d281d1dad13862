// The renderer's end of the IPC contract.
import type { Disposable } from '../../shared/disposable';
import type { Bridge, Calls, Events } from '../../shared/ipc';
import { Emitter } from '../../shared/listeners';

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
