import { guarded, messageOf } from '../../shared/base/unexpected-error';
import type { Consumer } from '../components/type-registry';
import type { BackendCallOptions, IBackend, Remote, RemoteStreams } from '../contracts/backend';
import type { MainProcess } from '../platform/main-process';
import { cancellation, failure } from '../platform/status';
import { DisposableStore } from '../../shared/base/disposable';
import { StreamEnd } from '../../shared/ipc/stream-end';
import { t } from '../../shared/l10n/translate';
import { listen } from '../platform/dom';

type CallOptions = BackendCallOptions<unknown>;

export class Backend implements IBackend {
  private readonly id: string;
  private readonly ending = new AbortController();

  /** Its calls end with the consumer. */
  constructor(
    consumer: Consumer,
    private readonly main: MainProcess,
  ) {
    this.id = consumer.pluginId;
    consumer.owned.add({ dispose: () => this.ending.abort() });
  }

  connect<Api>({ isolated = false } = {}): Remote<Api> {
    return byName(
      (name, input, options) => this.call(name, input, options, { isIsolated: isolated }).result,
    ) as Remote<Api>;
  }

  connectStreams<Api>(): RemoteStreams<Api> {
    return byName((name, input, options) => {
      const { result, stream } = this.call(name, input, options, { isStream: true });
      // The reader gets the failure too.
      result.catch(() => undefined);
      return { readable: stream?.readable, writable: stream?.writable, result };
    }) as RemoteStreams<Api>;
  }

  private call(
    name: string,
    input: unknown,
    { signal, onEvent, trustedFolder }: CallOptions,
    { isStream = false, isIsolated = false },
  ) {
    const { main, id } = this;
    const call = main.newNumber();
    const signals = [this.ending.signal, ...(signal ? [signal] : [])];
    const owned = new DisposableStore();
    let settle: { resolve(value: unknown): void; reject(error: Error): void };
    const result = new Promise((resolve, reject) => (settle = { resolve, reject }));
    const end = (error: Error | undefined, value?: unknown): void => {
      owned.dispose();
      stream?.finish(error);
      if (error) settle.reject(error);
      else settle.resolve(value);
    };
    const giveUp = (error: Error): void => {
      stream?.abort(error);
      end(error);
      main.send('cancelBackendCall', id, call);
    };
    const cancel = (): void =>
      giveUp(cancellation(t('{id} was cancelled.', { id: `${id}: ${name}` })));
    const fail = (error: unknown): void => giveUp(failure(messageOf(error), id, error));
    const stream: StreamEnd | undefined = isStream
      ? new StreamEnd((message) => void main.call('streamToBackend', id, call, message).catch(fail))
      : undefined;

    if (signals.some((each) => each.aborted)) {
      cancel();
      return { result, stream };
    }
    // An isolated call is sure to end soon, and its caller may have to tidy up after it.
    const askToEnd = (): void => main.send('cancelBackendCall', id, call);
    owned.add(listen(this.ending.signal, 'abort', cancel));
    if (signal) owned.add(listen(signal, 'abort', isIsolated ? askToEnd : cancel));
    owned.add(
      main.on('backendMessage', (message) => {
        if (message.call !== call) return;
        if ('event' in message) return guarded(() => onEvent?.(message.event), id);
        if ('stream' in message) return stream?.receive(message.stream);
        if ('result' in message) return end(undefined, message.result);
        if (signal?.aborted) return cancel();
        const { code } = message;
        end(Object.assign(failure(message.failure, id), code === undefined ? {} : { code }));
      }),
    );
    main
      .call('callBackend', id, { call, name, input, isStream, isIsolated, trustedFolder })
      .catch(fail);
    return { result, stream };
  }
}

function byName(call: (name: string, input: unknown, options: CallOptions) => unknown): unknown {
  const get = (_target: object, name: string | symbol): unknown => {
    // With a `then`, it would be taken for a promise.
    if (typeof name !== 'string' || name === 'then') return undefined;
    return (input: unknown, options = {}) => call(name, input, options);
  };
  return new Proxy({}, { get });
}
