// All write at once, since the process may exit right after.
import fs from 'node:fs';
import { hasCode } from '../../shared/base/error-codes';
import type { Product } from '../../shared/manifests/product';
import { messageOf } from '../../shared/base/unexpected-error';
import { UsageError } from './command-line';

/** A pipe may take only a part, or nothing for a moment. */
function write(descriptor: number, text: string): void {
  for (let rest = Buffer.from(`${text}\n`); rest.length > 0;) {
    try {
      rest = rest.subarray(fs.writeSync(descriptor, rest));
    } catch (error) {
      if (!hasCode(error, 'EAGAIN')) return;
    }
  }
}

export const print = (text: string): void => write(1, text);
export const printError = (text: string): void => write(2, text);

/**
 * Prints the error and returns the exit code. A message that begins with `file:line:column` gets no
 * prefix, so that editors can jump to that position.
 */
export function reportFailure(error: unknown, { executable }: Product): number {
  const isUsageError = error instanceof UsageError;
  const message = messageOf(error);
  const prefix = /^.+:\d+:\d+ /.test(message) ? '' : `${executable}: `;
  printError(`${prefix}${message}${isUsageError ? ' See --help.' : ''}`);
  return isUsageError ? 2 : 1;
}
