// The app and any number of runs without a window share the user data folder. This lets one of them at a time change a file there.
import fs from 'node:fs/promises';
import path from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { hasCode } from '../../shared/base/error-codes';
import { newShortId } from './digest';

/** No change takes this long. The owner's process id may have been given to another process, or be that of another machine. */
const ABANDONED_AFTER_MS = 20_000;
const LONGEST_PAUSE_MS = 20;

export function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return !hasCode(error, 'ESRCH');
  }
}

/** Runs the action while no other process runs one for this file. The lock is a file beside it. */
export async function withFileLock<T>(file: string, action: () => Promise<T>): Promise<T> {
  const lock = `${file}.lock`;
  const isHeld = await acquire(lock);
  try {
    return await action();
  } finally {
    if (isHeld) await fs.rm(lock, { force: true }).catch(() => undefined);
  }
}

/** Returns false where no lock can be made, as on a full disk. The action then meets the same cause, and reports it. */
async function acquire(lock: string): Promise<boolean> {
  await fs.mkdir(path.dirname(lock), { recursive: true }).catch(() => undefined);
  for (;;) {
    try {
      await fs.writeFile(lock, `${process.pid} ${newShortId()}`, { flag: 'wx' });
      return true;
    } catch (error) {
      if (!hasCode(error, 'EEXIST')) return false;
    }
    try {
      await removeIfAbandoned(lock);
    } catch (error) {
      if (!hasCode(error, 'ENOENT')) return false;
    }
    await pause(Math.random() * LONGEST_PAUSE_MS);
  }
}

async function removeIfAbandoned(lock: string): Promise<void> {
  const owner = await fs.readFile(lock, 'utf8');
  const age = Math.abs(Date.now() - (await fs.stat(lock)).mtimeMs);
  // A lock that has just been made may still be empty.
  const hasEnded = owner !== '' && !isRunning(Number.parseInt(owner, 10));
  if (!hasEnded && age < ABANDONED_AFTER_MS) return;
  // Another process may have removed it and made its own in the meantime.
  if ((await fs.readFile(lock, 'utf8')) === owner) await fs.unlink(lock);
}
