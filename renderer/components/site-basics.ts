// The site interfaces that every component can rely on, part or not.
import { DisposableStore, type Disposable } from '../../shared/base/disposable';
import { messageOf } from '../../shared/base/unexpected-error';
import { Log } from '../platform/log';
import { IStatus } from '../platform/status';

/** The plugin that holds the part's implementation. */
export abstract class Bundle {
  abstract readonly id: string;
  abstract readonly version: string;
  /** The URL of a file in the plugin's folder. */
  abstract getEntry(path: string): string;
}

/** Logs under the part's plugin. */
export abstract class IErrorContext {
  abstract createStatus(severity: number, message: string, cause?: unknown): IStatus;
  abstract log(problem: IStatus | Error): void;
}

/** Ends with the part. */
export abstract class Lifetime {
  /** For `addEventListener`, `fetch` and the like. */
  abstract readonly signal: AbortSignal;
  /** Disposes `owned` when the part ends, newest first; at once, if it has ended. */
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
