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
}

export interface BackendCallOptions<Event> {
  signal?: AbortSignal;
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
}
