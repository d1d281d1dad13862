// The rules for the names of files. `folder` tells which system's rules apply.
import { Paths, t } from 'mullion';

/** In bytes, but on Windows in UTF-16 code units. */
const MAX_NAME_LENGTH = 255;
const RESERVED_ON_WINDOWS = /^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i;

const isWindows = (folder: string): boolean =>
  !folder.startsWith('/') && Paths.schemeOf(folder) === undefined;

/** A name from another file system may read as a path on Windows, or as a stream of another file. */
export const staysInside = (name: string, folder: string): boolean =>
  !(isWindows(folder) ? /[\\/:]/ : /\//).test(name);

const isTooLong = (name: string, folder: string): boolean =>
  (isWindows(folder) ? name : Paths.toBytes(name)).length > MAX_NAME_LENGTH;

/** Many disks tell neither cases nor Unicode normalisations apart. */
export const foldedName = (name: string): string => name.normalize('NFC').toLowerCase();

/** The entry that a typed name means: a keyboard gives no choice of normalisation. */
export function entryNamed<T extends { name: string }>(
  typed: string,
  entries: readonly T[],
): T | undefined {
  const composed = typed.normalize('NFC');
  return (
    entries.find(({ name }) => name === typed) ??
    entries.find(({ name }) => name.normalize('NFC') === composed)
  );
}

/** The names in a typed path. A separator at its end adds none. */
export function namesOf(text: string, folder: string): string[] {
  const names = text.split(isWindows(folder) ? /[\\/]/ : '/');
  return names.length > 1 && names.at(-1) === '' ? names.slice(0, -1) : names;
}

/** @param former the name before a renaming, whose oddities may stay */
export function validateName(name: string, folder: string, former = ''): string | undefined {
  if (name.trim() === '') return t('There must be a name before each slash.');
  if (name === '.' || name === '..') return t('“{name}” cannot be a name.', { name });
  if (name.match(/\p{Cc}/gu)?.some((control) => !former.includes(control)))
    return t('A name cannot hold control characters.');
  if (isTooLong(name, folder)) return t('This name is too long.');
  if (!isWindows(folder)) return undefined;
  if (/[<>:"|?*]/.test(name))
    return t('A name cannot hold any of {characters}', { characters: '< > : " | ? *' });
  if (/[. ]$/.test(name)) return t('A name cannot end with a dot or a space.');
  return RESERVED_ON_WINDOWS.test(name)
    ? t('Windows keeps the name {name} for itself.', { name })
    : undefined;
}

/**
 * The name itself if it is free, else `notes copy.txt`, `notes copy 2.txt` and so on.
 * A long name is cut to make room.
 * @param taken as `foldedName` gives them
 */
export function freeName(
  name: string,
  isFolder: boolean,
  taken: ReadonlySet<string>,
  folder: string,
): string {
  const dot = isFolder ? -1 : name.lastIndexOf('.');
  const extension = dot > 0 ? name.slice(dot) : '';
  const stem = [...name.slice(0, name.length - extension.length).replace(/ copy( \d+)?$/, '')];
  let free = name;
  for (let count = 1; taken.has(foldedName(free)); count++) {
    // Not translated: it is part of a file's name, and the next copy must recognise it.
    const suffix = ` copy${count > 1 ? ` ${count}` : ''}${extension}`;
    while (stem.length > 1 && isTooLong(stem.join('') + suffix, folder)) stem.pop();
    free = stem.join('') + suffix;
  }
  return free;
}
