import type { Disposable } from '../../shared/base/disposable';

/** The second parameter of a function that a backend exports. It stands for one call from the window. */
export interface BackendCall<Event = never> {
  /** Aborts when the caller cancels the call, or when the component that made the call is disposed. */
  readonly signal: AbortSignal;
  /** Sends an event to the caller's `onEvent`. All events arrive before the function's result. */
  emit(event: Event): void;
  /**
   * Returns a path to the folder that Node can use as a program's `cwd` for as long as the call lasts. This is the
   * folder's own path, unless its name holds bytes that are not UTF-8 (see {@link Paths}).
   */
  aliasOf(folder: string): string;
  /**
   * Ties a process to the call. The process and its descendants are killed when the call ends or is cancelled, and when
   * the backend ends in any way. Dispose the result as soon as the process has exited, since its id may then be reused.
   */
  adopt(pid: number): Disposable;
  /**
   * Returns the environment in which to run the user's programs: the variables of their login shell, without Electron's
   * own. The app's first call waits for that shell. `process.env` has only the variables that the app was started with.
   * @param project also activates the Python virtual environment of `folder`, or of the nearest folder above it as far as
   *   `upTo`. This puts the folder's own programs on the PATH, so run them only if the user trusts the folder. Poetry and
   *   Pipenv are asked only in a call that has the option `trustedFolder`.
   */
  getEnvironment(project?: { folder: string; upTo?: string }): Promise<Record<string, string>>;
  /**
   * Looks for one of the user's programs on the PATH of `getEnvironment`. Returns its full path and the environment to run
   * it in, or undefined if it is not installed.
   * @param path a PATH to search instead. The call then does not wait for the login shell, and `env` is the app's own
   *   environment with this PATH.
   */
  findProgram(
    command: string,
    path?: string,
  ): Promise<{ file: string; env: Record<string, string> } | undefined>;
}

/**
 * The second parameter of a backend's function that is called through {@link IBackend.connectStreams}. The stream closes
 * when the function returns, so await your last write before you return.
 */
export interface BackendStream<In = unknown, Out = unknown> extends Omit<BackendCall, 'emit'> {
  /** The chunks that the window writes. */
  readonly readable: ReadableStream<In>;
  /** Takes the chunks for the window. */
  readonly writable: WritableStream<Out>;
}

/**
 * The window's end of a two-way stream to a backend. Chunks are copied, and may be bytes. A write waits while the reader
 * at the other end is more than 128 KB behind.
 */
export interface RemoteStream<In, Out, Result> {
  /** The chunks that the backend writes. After the last one it closes, or fails with the function's error. */
  readonly readable: ReadableStream<Out>;
  /** Takes the chunks for the backend. */
  readonly writable: WritableStream<In>;
  /** Settles as the backend's function does. */
  readonly result: Promise<Result>;
}

/** The streaming functions of a backend as the window calls them. Each returns its {@link RemoteStream} at once. */
export type RemoteStreams<Api> = {
  [Name in keyof Api]: Api[Name] extends (
    input: infer Input,
    stream: BackendStream<infer In, infer Out>,
  ) => infer Result
    ? (
        input: Input,
        options?: Omit<BackendCallOptions<never>, 'onEvent'>,
      ) => RemoteStream<In, Out, Awaited<Result>>
    : never;
};

/** The optional second argument of a call from the window to a backend. */
export interface BackendCallOptions<Event> {
  /** Cancels the call when it aborts. */
  signal?: AbortSignal;
  /**
   * Pass the folder whose files name the programs that the call runs. Unless the user trusts this folder, the call rejects
   * with the code `UNTRUSTED`. It also does so when the trust is withdrawn, and the programs that it started are killed.
   */
  trustedFolder?: string;
  /** Receives what the backend passes to `emit`. */
  onEvent?(event: Event): void;
}

/** The functions of a backend as the window calls them. Inputs, events and results are copied between the processes. */
export type Remote<Api> = {
  [Name in keyof Api]: Api[Name] extends (
    input: infer Input,
    call: BackendCall<infer Event>,
  ) => infer Result
    ? (input: Input, options?: BackendCallOptions<Event>) => Promise<Awaited<Result>>
    : never;
};

/**
 * The service that calls the plugin's backend, which is a Node module in a process of its own. The process starts with the first call.
 * @example
 * ```ts
 * const remote = backend.connect<typeof import('./backend')>();
 * const count = await remote.countLines(path, { signal });
 * ```
 */
export abstract class IBackend {
  /**
   * Returns an object with a method for each function that the backend exports. A call that is cancelled rejects with a
   * cancellation. If the function throws, the call rejects with that error's message and `code`.
   * @param options pass `isolated` for functions that block their thread, as a synchronous database driver does. Each call
   *   then has a process to itself, which is killed if the call has not ended half a second after it was cancelled. A
   *   cancelled call settles only when its work has stopped, and still resolves if the function has returned by then.
   */
  abstract connect<Api>(options?: { isolated?: boolean }): Remote<Api>;
  /** Like `connect`, for the functions that take a {@link BackendStream}. */
  abstract connectStreams<Api>(): RemoteStreams<Api>;
}
