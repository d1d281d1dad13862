import type { Disposable } from '../../shared/base/disposable';

/** The second parameter of a backend's function. */
export interface BackendCall<Event = never> {
  /** Aborted when the caller cancels, or its part ends. */
  readonly signal: AbortSignal;
  /** Sends the caller an event, before the result. */
  emit(event: Event): void;
  /**
   * A path to the folder that Node can use as a program's `cwd`, for as long as the call lasts. It is
   * the folder's own, unless that holds bytes which are not UTF-8 (see `Paths`).
   */
  aliasOf(folder: string): string;
  /**
   * Ends this process and its descendants when the call ends or is cancelled, or the backend ends in any way.
   * Dispose it as soon as the process has ended, since its id may then be given to another.
   */
  adopt(pid: number): Disposable;
  /**
   * The environment to run the user's programs in: what their login shell has, without Electron's variables.
   * The app's first call waits for that shell. `process.env` has only what the app was started with.
   * @param project also activates the Python virtual environment of this folder, or of the nearest above it as far as `upTo`. That
   *   puts the folder's own programs on the PATH, so run them only with its trust. Poetry and Pipenv are asked only in a call with `trustedFolder`.
   */
  getEnvironment(project?: { folder: string; upTo?: string }): Promise<Record<string, string>>;
  /**
   * Looks for one of the user's programs on the PATH of `getEnvironment`, which it gives as `env`. Undefined if it is not installed.
   * @param path a PATH to look in instead. The login shell is then not waited for, and `env` is the app's own, with that PATH.
   */
  findProgram(
    command: string,
    path?: string,
  ): Promise<{ file: string; env: Record<string, string> } | undefined>;
}

/**
 * The second parameter of a backend's function that holds a stream. The stream ends when the function does,
 * so it waits for its last write.
 */
export interface BackendStream<In = unknown, Out = unknown> extends Omit<BackendCall, 'emit'> {
  readonly readable: ReadableStream<In>;
  readonly writable: WritableStream<Out>;
}

/** The window's end. A write waits while its reader is 128 KB behind. Chunks are copied, and may be bytes. */
export interface RemoteStream<In, Out, Result> {
  /** After the last chunk it closes, or fails as the function did. */
  readonly readable: ReadableStream<Out>;
  readonly writable: WritableStream<In>;
  readonly result: Promise<Result>;
}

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

export interface BackendCallOptions<Event> {
  signal?: AbortSignal;
  /**
   * For a call that runs what this folder's files name. Unless the folder is trusted, it rejects with the
   * code `UNTRUSTED`. When the trust is withdrawn it does so too, and the programs that it started end.
   */
  trustedFolder?: string;
  onEvent?(event: Event): void;
}

/** A backend's functions as the renderer calls them. Inputs, events and results are copied. */
export type Remote<Api> = {
  [Name in keyof Api]: Api[Name] extends (
    input: infer Input,
    call: BackendCall<infer Event>,
  ) => infer Result
    ? (input: Input, options?: BackendCallOptions<Event>) => Promise<Awaited<Result>>
    : never;
};

/** The plugin's backend: a Node module in a process of its own, which starts with the first call. */
export abstract class IBackend {
  /**
   * For types, `connect<typeof import('./backend')>()`. A cancelled call rejects with a CANCEL status,
   * and one that throws with the error's message and `code`.
   */
  abstract connect<Api>(): Remote<Api>;
  /** The same functions, called with a two-way stream. */
  abstract connectStreams<Api>(): RemoteStreams<Api>;
}
