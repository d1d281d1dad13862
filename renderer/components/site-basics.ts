// The site interfaces that every component can rely on, part or not.
import { DisposableStore, type Disposable } from '../../shared/base/disposable';
import { messageOf } from '../../shared/base/unexpected-error';
import { Log } from '../platform/log';
import { IStatus } from '../platform/status';

/** The plugin that holds a component's code. Ask for it to find the plugin's own files. */
export abstract class Bundle {
  /** The plugin's id, from its manifest. */
  abstract readonly id: string;
  /** The plugin's version, from its manifest. */
  abstract readonly version: string;
  /** Returns the URL of a file, given its path relative to the plugin's folder. */
  abstract getEntry(path: string): string;
}

/**
 * The service that writes to the log under the id of the component's plugin.
 * @example
 * ```ts
 * errors.log(errors.createStatus(IStatus.WARNING, 'The index is out of date.'));
 * ```
 */
export abstract class IErrorContext {
  /**
   * Creates a status that carries this plugin's id. It does not log the status.
   * @param severity one of the constants of {@link IStatus}
   */
  abstract createStatus(severity: number, message: string, cause?: unknown): IStatus;
  /** Adds an entry to the log. A {@link CoreException} with the severity `CANCEL` is ignored. */
  abstract log(problem: IStatus | Error): void;
}

/**
 * The lifetime of a component, such as a part or a singleton. Use it to release listeners, timers
 * and other resources when the component is disposed.
 * @example
 * ```ts
 * const timer = setInterval(() => console.log('tick'), 1000);
 * lifetime.add({ dispose: () => clearInterval(timer) });
 * window.addEventListener('online', () => console.log('online'), { signal: lifetime.signal });
 * ```
 */
export abstract class Lifetime {
  /** Aborts when the component is disposed. Pass it to `addEventListener`, `fetch` and the like. */
  abstract readonly signal: AbortSignal;
  /**
   * Takes ownership of a disposable, and returns it. The disposables are disposed with the
   * component, newest first. If the component is already disposed, `owned` is disposed at once.
   */
  abstract add<T extends Disposable>(owned: T): T;
}

export class PluginErrorContext implements IErrorContext {
  static readonly inject = [Bundle, Log];

  constructor(
    private readonly bundle: Bundle,
    private readonly target: Log,
  ) {}

  createStatus(severity: number, message: string, cause?: unknown): IStatus {
    return { severity, pluginId: this.bundle.id, message, cause };
  }

  log(problem: IStatus | Error): void {
    if (typeof problem !== 'object')
      this.target.add(this.createStatus(IStatus.ERROR, messageOf(problem)));
    else if ('severity' in problem) this.target.add(problem);
    else this.target.addError(problem, this.bundle.id);
  }
}

export class SiteLifetime implements Lifetime, Disposable {
  static readonly inject = [Bundle];
  private readonly controller = new AbortController();
  private readonly owned: DisposableStore;
  readonly signal = this.controller.signal;

  constructor(bundle: Bundle) {
    this.owned = new DisposableStore(bundle.id);
  }

  add<T extends Disposable>(owned: T): T {
    return this.owned.add(owned);
  }

  dispose(): void {
    this.controller.abort();
    this.owned.dispose();
  }
}
