import type { IPty } from '@lydell/node-pty';
import fs from 'node:fs';

const RETRY_MS = 2;

/**
 * Writes to a shell as fast as it reads. On Unix, node-pty's own write blocks the whole process
 * when the terminal is full, and a long paste to a program that echoes it would never end.
 */
export class InputQueue {
  private waiting: Buffer[] = [];
  private retry: NodeJS.Timeout | undefined;

  constructor(private readonly pty: IPty & { fd?: number }) {}

  add(bytes: Buffer): void {
    const { fd } = this.pty;
    if (process.platform === 'win32' || fd === undefined) return this.pty.write(bytes.toString());
    this.waiting.push(bytes);
    if (!this.retry) this.drain(fd);
  }

  clear(): void {
    clearTimeout(this.retry);
    this.retry = undefined;
    this.waiting = [];
  }

  private drain(fd: number): void {
    try {
      for (let next = this.waiting[0]; next; next = this.waiting[0]) {
        const written = fs.writeSync(fd, next);
        if (written < next.length) this.waiting[0] = next.subarray(written);
        else this.waiting.shift();
      }
    } catch (error) {
      // Any other error means that the shell has ended.
      if ((error as NodeJS.ErrnoException).code === 'EAGAIN') {
        this.retry = setTimeout(() => this.drain(fd), RETRY_MS);
        return;
      }
    }
    this.clear();
  }
}
