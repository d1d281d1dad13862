import { callHost } from './host';

const SHOWING_MS = 100;
const SETTLING_MS = 250;
/** A window that is covered gets no frames, and a busy one is never idle. */
const LONGEST_WAIT_MS = 300;

const delay = (milliseconds: number): Promise<void> =>
  new Promise((resolve) => setTimeout(resolve, milliseconds));
let draw = (): void => undefined;

/** The first window is on screen. What only adds to what it shows waits for this. */
export const drawn = new Promise<void>((resolve) => (draw = resolve));

/** It has been there for a moment. Whatever the user does not wait for waits for this. */
export const settled = drawn.then(() => delay(SETTLING_MS));

/** Call it when the first parts are made. They get until the window is idle to read their files. */
export async function showFirstWindow(): Promise<void> {
  await callHost('made');
  await delay(SHOWING_MS);
  await new Promise((resolve) => requestIdleCallback(resolve, { timeout: LONGEST_WAIT_MS }));
  draw();
  await settled;
  await callHost('settled');
}
