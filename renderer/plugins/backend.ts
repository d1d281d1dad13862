import { guarded, messageOf } from '../../shared/unexpected-error';
import { Bundle, Lifetime } from '../components/site-basics';
import type { BackendCallOptions, IBackend, Remote } from '../contracts/backend';
import { MainProcess } from '../platform/main-process';
import { cancellation, failure } from '../platform/status';

export class Backend implements IBackend {
  static readonly inject = [Bundle, Lifetime, MainProcess];

  constructor(
    private readonly bundle: Bundle,
    private readonly lifetime: Lifetime,
    private readonly main: MainProcess,
  ) {}

  connect<Api>(): Remote<Api> {
    const get = (_target: object, name: string | symbol): unknown => {
      // With a `then`, it would be taken for a promise.
      if (typeof name !== 'string' || name === 'then') return undefined;
      return (input: unknown, options = {}) => this.call(name, input, options);
    };
    return new Proxy({}, { get }) as Remote<Api>;
  }

  private call(
    name: string,
    input: unknown,
    { signal, onEvent }: BackendCallOptions<unknown>,
  ): Promise<unknown> {
    const { id } = this.bundle;
    const call = this.main.newNumber();
    const signals = [this.lifetime.signal, ...(signal ? [signal] : [])];
    return new Promise((resolve, reject) => {
      const cancelled = cancellation(`${id}: ${name} was cancelled.`);
      if (signals.some((each) => each.aborted)) return reject(cancelled);
      const listening = this.main.on('backendMessage', (message) => {
        if (message.call !== call) return;
        if ('event' in message) return guarded(() => onEvent?.(message.event), id);
        finish();
        if (!('failure' in message)) return resolve(message.result);
        const { code } = message;
        reject(Object.assign(failure(message.failure, id), code === undefined ? {} : { code }));
      });
      const finish = (): void => {
        listening.dispose();
        for (const each of signals) each.removeEventListener('abort', cancel);
      };
      const cancel = (): void => {
        finish();
        reject(cancelled);
        this.main.send('cancelBackendCall', id, call);
      };
      for (const each of signals) each.addEventListener('abort', cancel);
      this.main.call('callBackend', id, call, name, input).catch((error: unknown) => {
        finish();
        reject(failure(messageOf(error), id, error));
      });
    });
  }
}
