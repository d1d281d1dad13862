import { callHost } from './host';

const SETTLING_MS = 250;
/** A window that is covered gets no frames, and a busy one is never idle. */
const LONGEST_WAIT_MS = 300;

let settle = (): void => undefined;

/** The first window has been on screen for a moment. Whatever the user does not wait for waits for this. */
export const settled = new Promise<void>((resolve) => (settle = resolve));

/** Call it when the first parts are made. They get until the window is idle to read their files. */
export async function markDrawn(): Promise<void> {
  await callHost('made');
  await new Promise((resolve) =>
    setTimeout(() => requestIdleCallback(resolve, { timeout: LONGEST_WAIT_MS }), 50),
  );
  setTimeout(settle, SETTLING_MS);
  await callHost('drawn');
}
