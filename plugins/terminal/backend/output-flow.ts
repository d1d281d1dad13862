import type { IPty } from '@lydell/node-pty';
import { Debouncer } from 'mullion';
import fs from 'node:fs';

const BATCH_MS = 4;
/** The shell is held back while the stream has yet to take this many characters. */
const MAX_WAITING = 32 * 1024;
const EXIT_CHECK_MS = 40;

/**
 * Passes a shell's output on in batches, and stops reading while the screen is far behind. The
 * program that writes then waits, so memory stays flat and little is left to show after Ctrl+C.
 */
export class OutputFlow {
  private batch = '';
  private waiting = 0;
  private written: Promise<unknown> = Promise.resolve();
  private readonly delayedFlush = new Debouncer(() => this.flush(), BATCH_MS);
  private paused: NodeJS.Timeout | undefined;
  private limit = MAX_WAITING;
  private readonly slaveFd: number | undefined;

  constructor(
    private readonly pty: IPty,
    private readonly writer: WritableStreamDefaultWriter<string>,
  ) {
    this.slaveFd = openSlave(pty);
    pty.onData((text) => this.append(text));
  }

  /** Settles when all the output has been written to the stream. */
  async finish(): Promise<void> {
    this.resume();
    this.flush();
    if (this.slaveFd !== undefined) fs.closeSync(this.slaveFd);
    await this.written;
  }

  private append(text: string): void {
    this.batch += text;
    this.waiting += text.length;
    this.delayedFlush.throttle();
    if (this.waiting < this.limit || this.paused) return;
    this.pty.pause();
    this.paused = setInterval(() => this.drainIfEnded(), EXIT_CHECK_MS);
    this.flush();
  }

  /** Soon after the shell ends, node-pty drops what is unread, and only then tells of the end. */
  private drainIfEnded(): void {
    try {
      process.kill(this.pty.pid, 0);
    } catch {
      this.limit = Infinity;
      this.resume();
    }
  }

  private resume(): void {
    if (!this.paused) return;
    clearInterval(this.paused);
    this.paused = undefined;
    this.pty.resume();
  }

  private flush(): void {
    this.delayedFlush.cancel();
    const { batch } = this;
    this.batch = '';
    const taken = (): void => {
      this.waiting -= batch.length;
      if (this.waiting < this.limit) this.resume();
    };
    // A write fails when nobody reads any more.
    if (batch !== '') this.written = this.writer.write(batch).then(taken, taken);
  }
}

/**
 * On Linux, Node stops reading a terminal as soon as nobody has the shell's end of it open, and the
 * last few kilobytes of output would be lost.
 */
function openSlave({ ptsName }: IPty & { ptsName?: string }): number | undefined {
  if (process.platform !== 'linux' || ptsName === undefined) return undefined;
  try {
    return fs.openSync(ptsName, fs.constants.O_RDWR | fs.constants.O_NOCTTY);
  } catch {
    // The shell is running by now, and is of use without this.
    return undefined;
  }
}
