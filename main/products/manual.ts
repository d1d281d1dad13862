import fs from 'node:fs/promises';
import path from 'node:path';
import { distFolder } from '../installation';

/** Gives the first page of a fresh copy, in which a slip of the keys harms nothing that is installed. */
export async function unpackManual(userData: string): Promise<string> {
  const folder = path.join(userData, 'manual');
  await fs.cp(path.join(distFolder, 'manual'), folder, { recursive: true });
  return path.join(folder, 'docs', 'using.md');
}
