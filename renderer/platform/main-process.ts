import type { Disposable } from '../../shared/base/disposable';
import type { Bridge, Calls, Events } from '../../shared/ipc/contract';
import { Emitter } from '../../shared/base/listeners';
import type { StoredData } from '../../shared/stored/stored-state';
import { guarded } from '../../shared/base/unexpected-error';

/** A failure in the main process. For files, `code` is the system's, such as `ENOENT`. */
class HostError extends Error {
  constructor(
    message: string,
    readonly code?: string,
  ) {
    super(message);
  }
}

/** The renderer's end of the IPC contract. */
export class MainProcess {
  private readonly events = new Emitter<[keyof Events, unknown[]]>();
  private lastNumber = 0;

  constructor(private readonly bridge: Bridge) {
    bridge.listen((name, args) => this.events.fire(name, args));
  }

  async call<K extends keyof Calls>(
    name: K,
    ...args: Parameters<Calls[K]>
  ): Promise<ReturnType<Calls[K]>> {
    const reply = await this.bridge.call(name, args);
    if ('error' in reply) throw new HostError(reply.error.message, reply.error.code);
    return reply.value;
  }

  /** A call whose answer nobody waits for. A failure is logged. */
  send<K extends keyof Calls>(name: K, ...args: Parameters<Calls[K]>): void {
    void guarded(() => this.call(name, ...args));
  }

  on<K extends keyof Events>(
    name: K,
    listener: (...args: Parameters<Events[K]>) => unknown,
  ): Disposable {
    return this.events.add((fired, args) => {
      if (fired !== name) return undefined;
      // The result is returned so that the emitter can log a rejection.
      return listener(...(args as Parameters<Events[K]>));
    });
  }

  /** Larger than any before it. It names what main answers by events, and orders the steps of histories. */
  newNumber(): number {
    return ++this.lastNumber;
  }

  /** An event can be overtaken by the reply to a later call. This waits for all that were sent before. */
  eventsDelivered(): Promise<void> {
    const token = String(this.newNumber());
    return new Promise((resolve, reject) => {
      const listening = this.on('echo', (echoed) => {
        if (echoed !== token) return;
        listening.dispose();
        resolve();
      });
      this.call('echo', token).catch(reject);
    });
  }

  /** Undefined for a dropped file that is not on disk. */
  pathOf(file: File): string | undefined {
    return this.bridge.pathOf(file) || undefined;
  }

  /** As JSON, since the context bridge takes tens of milliseconds to copy the state of 500 tabs. */
  store<Name extends keyof StoredData>(name: Name, data: StoredData[Name]): Promise<void> {
    return this.call('store', name, JSON.stringify(data));
  }
}
