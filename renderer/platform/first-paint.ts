import { Emitter } from '../../shared/base/listeners';
import type { MainProcess } from './main-process';

const SHOWING_MS = 100;
const SETTLING_MS = 250;
/** A window that is covered gets no frames, and a busy one is never idle. */
const LONGEST_WAIT_MS = 300;

const delay = (milliseconds: number): Promise<void> =>
  new Promise((resolve) => setTimeout(resolve, milliseconds));

/** Tells when the first window shows, for work that would only hold up the start. */
export class FirstPaint {
  private readonly painted = new Emitter();
  private readonly settling = new Emitter();
  /** The first window is on screen. What only adds to what it shows waits for this. */
  readonly drawn = new Promise<void>((resolve) => this.painted.add(resolve));
  /** It has been there for a moment. Whatever the user does not wait for waits for this. */
  readonly settled = new Promise<void>((resolve) => this.settling.add(resolve)).then(() =>
    delay(SETTLING_MS),
  );

  constructor(private readonly main: MainProcess) {}

  /** Call it when the first parts are made. They get until the window is idle to read their files. */
  async show(): Promise<void> {
    await this.main.call('made');
    await delay(SHOWING_MS);
    await new Promise((resolve) => requestIdleCallback(resolve, { timeout: LONGEST_WAIT_MS }));
    this.painted.fire();
    this.settling.fire();
    await this.settled;
    await this.main.call('settled');
  }

  /** Without a window nothing is ever drawn, but the rest, such as watching files, still begins. */
  skip(): void {
    this.settling.fire();
  }
}
