// All write at once, since the process may exit right after.
import fs from 'node:fs';
import { hasCode } from '../../shared/base/error-codes';
import type { Product } from '../../shared/manifests/product';
import { messageOf } from '../../shared/base/unexpected-error';
import { WRONG_USE } from '../../shared/commands/command-errors';
import { USAGE } from './command-line';

/**
 * A pipe may take only a part, or nothing for a moment.
 * @throws if the text could not be written, unless its reader has stopped reading, as `head` does
 */
export function writeAll(descriptor: 1 | 2, text: string): void {
  for (let rest = Buffer.from(text); rest.length > 0;) {
    try {
      rest = rest.subarray(fs.writeSync(descriptor, rest));
    } catch (error) {
      if (hasCode(error, 'EPIPE', 'EOF')) return;
      if (!hasCode(error, 'EAGAIN')) throw error;
    }
  }
}

/** For messages, whose loss is no reason to fail. */
export function write(descriptor: 1 | 2, text: string): void {
  try {
    writeAll(descriptor, text);
  } catch {
    // There is nowhere else to say so.
  }
}

export const print = (text: string): void => write(1, `${text}\n`);
export const printError = (text: string): void => write(2, `${text}\n`);

/**
 * Prints the error and returns the exit code. A message that begins with `file:line:column` gets no
 * prefix, so that editors can jump to that position.
 */
export function reportFailure(error: unknown, { executable }: Product): number {
  const isUsageError = hasCode(error, USAGE);
  const message = messageOf(error);
  const prefix = /^.+:\d+:\d+ /.test(message) ? '' : `${executable}: `;
  printError(`${prefix}${message}${isUsageError ? ' See --help.' : ''}`);
  return isUsageError || hasCode(error, ...WRONG_USE) ? 2 : 1;
}

export const handedOverNotice = ({ name }: Product): string =>
  `${name} is already running with this user data folder, and takes over from here.`;
