// A path from a command line, a picker or a drop may not be spelt as it is on disk. Bytes that are not
// UTF-8 have become U+FFFD on the way, and a keyboard gives another normalisation than a Mac has stored.
import fs from 'node:fs';
import path from 'node:path';
import { Paths } from '../../shared/base/paths';
import { onDisk } from './disk';

const isThere = (file: string): boolean => fs.existsSync(onDisk(file));
const likenessOf = (name: Buffer | string): string => name.toString().normalize();

/** The paths on disk that this one may mean: itself, if it is there or nothing else fits. */
export function spellingsOf(file: string): string[] {
  const parent = path.dirname(file);
  const name = path.basename(file);
  if (process.platform !== 'linux' || /^[\0-\x7f]*$/.test(file) || isThere(file)) return [file];
  const folders = spellingsOf(parent);
  const found = folders.flatMap((folder) =>
    namesIn(folder)
      .filter((each) => likenessOf(each) === likenessOf(name))
      .map((each) => path.join(folder, Paths.fromBytes(each))),
  );
  if (found.length > 0) return found;
  return [folders.length === 1 ? path.join(folders[0] ?? parent, name) : file];
}

/** Like `spellingsOf`. Where several fit, the bytes that this process or its launcher got decide. */
export function spellingsOfArgument(file: string): string[] {
  const all = spellingsOf(file);
  if (all.length === 1) return all;
  const given = Buffer.concat([process.pid, process.ppid].map(commandLineOf));
  const named = all.filter((each) => given.includes(onDisk(path.basename(each))));
  return named.length > 0 ? named : all;
}

function namesIn(folder: string): Buffer[] {
  try {
    return fs.readdirSync(onDisk(folder), { encoding: 'buffer' });
  } catch {
    return [];
  }
}

function commandLineOf(processId: number): Buffer {
  try {
    return fs.readFileSync(`/proc/${processId}/cmdline`);
  } catch {
    return Buffer.alloc(0);
  }
}
