// Both write at once, since the process may exit right after.
import fs from 'node:fs';
import { UsageError } from './command-line';
import { messageOf } from '../../shared/unexpected-error';

export const print = (text: string): void => void fs.writeSync(1, `${text}\n`);
export const complain = (text: string): void => void fs.writeSync(2, `${text}\n`);

/** Gives the exit code. */
export function reportFailure(error: unknown): number {
  const usage = error instanceof UsageError;
  complain(`mullion: ${messageOf(error)}${usage ? ' See --help.' : ''}`);
  return usage ? 2 : 1;
}
