const SETTLING_MS = 250;

let settle = (): void => undefined;

/** The first window is drawn. Whatever the user does not wait for waits for this. */
export const settled = new Promise<void>((resolve) => (settle = resolve));

/** Call it when the windows are restored. The parts get a moment to read their files. */
export function settleSoon(): void {
  setTimeout(settle, SETTLING_MS);
}
