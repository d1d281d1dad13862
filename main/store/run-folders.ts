// A run without a window keeps its journals in a folder of its own. The app would take those of a live run for a crash's.
import fs from 'node:fs/promises';
import path from 'node:path';
import { newShortId } from '../files/digest';
import { isRunning } from '../files/file-lock';

const RUNS = 'runs';
const JOURNALS = ['writes', 'edits'];

/** The folder is made only when something is written to it. */
export const newRunFolder = (userData: string): string =>
  path.join(userData, RUNS, `${process.pid}-${newShortId()}`);

/** Removes the folder of a run that is over. A journal that still has notes stays, for the app to mend what it tells of. */
export async function clearRunFolder(folder: string): Promise<void> {
  const notes = await Promise.all(JOURNALS.map((name) => namesIn(path.join(folder, name))));
  if (notes.flat().length === 0) await fs.rm(folder, { recursive: true, force: true });
}

/** Moves the journals of the runs that were killed to the app's own, which it then recovers from. Never rejects. */
export async function adoptEndedRuns(userData: string): Promise<void> {
  for (const run of await namesIn(path.join(userData, RUNS))) {
    if (isRunning(Number.parseInt(run, 10))) continue;
    // What cannot be moved now waits for the next start.
    await adopt(path.join(userData, RUNS, run), userData).catch(() => undefined);
  }
}

async function adopt(folder: string, userData: string): Promise<void> {
  for (const journal of JOURNALS) {
    for (const name of await namesIn(path.join(folder, journal))) {
      await fs.mkdir(path.join(userData, journal), { recursive: true, mode: 0o700 });
      await fs.rename(path.join(folder, journal, name), path.join(userData, journal, name));
    }
  }
  await clearRunFolder(folder);
}

const namesIn = (folder: string): Promise<string[]> => fs.readdir(folder).catch(() => []);
