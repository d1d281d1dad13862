type Handler = (error: unknown, pluginId?: string) => void;

let handler: Handler = (error) => {
  throw error;
};

/** Sets where errors go that no caller can handle. Until then they are thrown. */
export function setUnexpectedErrorHandler(next: Handler): void {
  handler = next;
}

export function reportUnexpectedError(error: unknown, pluginId?: string): void {
  handler(error, pluginId);
}

/** Runs someone else's code. A throw or a rejection is reported, and a throw gives undefined. */
export function guarded<T>(action: () => T, pluginId?: string): T | undefined {
  try {
    const result = action();
    if (result instanceof Promise) result.catch((error: unknown) => handler(error, pluginId));
    return result;
  } catch (error) {
    handler(error, pluginId);
    return undefined;
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
