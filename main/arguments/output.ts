// All write at once, since the process may exit right after.
import fs from 'node:fs';
import type { Product } from '../../shared/manifests/product';
import { messageOf } from '../../shared/base/unexpected-error';
import { UsageError } from './command-line';

/** A pipe may take only a part, or nothing for a moment. */
function write(descriptor: number, text: string): void {
  for (let rest = Buffer.from(`${text}\n`); rest.length > 0;) {
    try {
      rest = rest.subarray(fs.writeSync(descriptor, rest));
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EAGAIN') return;
    }
  }
}

export const print = (text: string): void => write(1, text);
export const printError = (text: string): void => write(2, text);

/** Gives the exit code. A fault with a place in a file begins with that, so that editors can go there. */
export function reportFailure(error: unknown, { executable }: Product): number {
  const [usage, message] = [error instanceof UsageError, messageOf(error)];
  const prefix = /^.+:\d+:\d+ /.test(message) ? '' : `${executable}: `;
  printError(`${prefix}${message}${usage ? ' See --help.' : ''}`);
  return usage ? 2 : 1;
}
