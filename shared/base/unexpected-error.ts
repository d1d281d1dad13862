/** An error that no caller could handle, on its way to the log. */
export class UnexpectedError extends Error {
  constructor(
    cause: unknown,
    readonly pluginId?: string,
  ) {
    // Not translated: it goes only to the log.
    super('An error that no caller could handle.', { cause });
  }
}

/** In a window it becomes an `error` event, as any uncaught error does, and the log listens for those. Elsewhere it is thrown. */
export function reportUnexpectedError(error: unknown, pluginId?: string): void {
  if (!('reportError' in globalThis)) throw error;
  reportError(new UnexpectedError(error, pluginId));
}

/** Runs someone else's code. A throw or a rejection is reported, and a throw gives undefined. */
export function guarded<T>(action: () => T, pluginId?: string): T | undefined {
  try {
    const result = action();
    if (result instanceof Promise)
      result.catch((error: unknown) => reportUnexpectedError(error, pluginId));
    return result;
  } catch (error) {
    reportUnexpectedError(error, pluginId);
    return undefined;
  }
}

export function messageOf(error: unknown): string {
  // An error from another window is no instance of this one's Error, and some libraries throw plain objects.
  const message = (error as { message?: unknown } | null | undefined)?.message;
  return typeof message === 'string' ? message : String(error);
}
