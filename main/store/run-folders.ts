// A run without a window keeps its journals and Chromium's files in a folder of its own.
// The app would take those of a live run for a crash's.
import { mkdirSync, readdirSync, renameSync } from 'node:fs';
import fs from 'node:fs/promises';
import path from 'node:path';
import { newShortId } from '../files/digest';
import { isRunning } from '../files/file-lock';

const RUNS = 'runs';
const JOURNALS = ['writes', 'edits'];

export const newRunFolder = (userData: string): string =>
  path.join(userData, RUNS, `${process.pid}-${newShortId()}`);

/**
 * The folder in which Chromium keeps the page's compiled code from run to run, or undefined while another run has it.
 * Its name is its owner's process id, so that renaming it takes it over in one step.
 */
export function claimCodeCache(userData: string): string | undefined {
  const parent = path.join(userData, 'run-code-cache');
  const own = path.join(parent, String(process.pid));
  try {
    mkdirSync(parent, { recursive: true });
    const names = readdirSync(parent).filter((name) => /^\d+$/.test(name));
    const free = names.find((name) => name === String(process.pid) || !isRunning(Number(name)));
    if (free !== undefined) renameSync(path.join(parent, free), own);
    else if (names.length === 0) mkdirSync(own);
    else return undefined;
    return own;
  } catch {
    return undefined;
  }
}

/** Removes this run's folder, and what Chromium has written for earlier runs as they ended. Never rejects. */
export async function clearRunFolders(own: string): Promise<void> {
  const folders = [own, ...(await endedRunsIn(path.dirname(own)))];
  await Promise.allSettled(folders.map(clear));
}

/** Moves the journals of the runs that were killed to the app's own, which it then recovers from. Never rejects. */
export async function adoptEndedRuns(userData: string): Promise<void> {
  // What cannot be moved now waits for the next start.
  for (const folder of await endedRunsIn(path.join(userData, RUNS)))
    await adopt(folder, userData).catch(() => undefined);
}

async function endedRunsIn(runs: string): Promise<string[]> {
  const ended = (await namesIn(runs)).filter((name) => !isRunning(Number.parseInt(name, 10)));
  return ended.map((name) => path.join(runs, name));
}

/** A folder whose journals still have notes stays, for the app to mend what they tell of. */
async function clear(folder: string): Promise<void> {
  const notes = await Promise.all(JOURNALS.map((name) => namesIn(path.join(folder, name))));
  if (notes.flat().length === 0) await fs.rm(folder, { recursive: true, force: true });
}

async function adopt(folder: string, userData: string): Promise<void> {
  for (const journal of JOURNALS) {
    for (const name of await namesIn(path.join(folder, journal))) {
      await fs.mkdir(path.join(userData, journal), { recursive: true, mode: 0o700 });
      await fs.rename(path.join(folder, journal, name), path.join(userData, journal, name));
    }
  }
  await clear(folder);
}

const namesIn = (folder: string): Promise<string[]> => fs.readdir(folder).catch(() => []);
