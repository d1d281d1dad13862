import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { root } from './script.mjs';

/**
 * Does `work` unless the stamp file shows that it was done for inputs with this very content.
 * @param {string} stamp relative to the project
 * @param {string[]} inputs files and folders, relative to the project
 * @param {() => Promise<void>} work
 */
export async function unlessUpToDate(stamp, inputs, work) {
  const hash = createHash('sha256');
  for (const file of inputs.flatMap(filesOf)) {
    hash.update(`${file}\0`).update(fs.readFileSync(path.join(root, file)));
  }
  const digest = hash.digest('hex');
  const stampFile = path.join(root, stamp);
  if (fs.existsSync(stampFile) && fs.readFileSync(stampFile, 'utf8') === digest) return;
  await work();
  fs.writeFileSync(stampFile, digest);
}

/**
 * @param {string} entry
 * @returns {string[]}
 */
export function filesOf(entry) {
  if (!fs.statSync(path.join(root, entry)).isDirectory()) return [entry];
  return fs
    .readdirSync(path.join(root, entry))
    .sort()
    .flatMap((name) => filesOf(path.join(entry, name)));
}
