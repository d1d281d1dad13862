// The rules for the names of files. `folder` tells which system's rules apply.

const MAX_NAME_BYTES = 255;
const RESERVED_ON_WINDOWS = /^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i;

const isWindows = (folder: string): boolean => !folder.startsWith('/');

/** The names in a typed path. A separator at its end adds none. */
export function namesOf(text: string, folder: string): string[] {
  const names = text.split(isWindows(folder) ? /[\\/]/ : '/');
  return names.length > 1 && names.at(-1) === '' ? names.slice(0, -1) : names;
}

export function faultInName(name: string, folder: string): string | undefined {
  if (name.trim() === '') return 'There must be a name before each slash.';
  if (name === '.' || name === '..') return `“${name}” cannot be a name.`;
  if (/\p{Cc}/u.test(name)) return 'A name cannot hold control characters.';
  if (!isWindows(folder))
    return new TextEncoder().encode(name).length > MAX_NAME_BYTES
      ? 'This name is too long.'
      : undefined;
  if (/[<>:"|?*]/.test(name)) return 'A name cannot hold any of < > : " | ? *';
  if (/[. ]$/.test(name)) return 'A name cannot end with a dot or a space.';
  return RESERVED_ON_WINDOWS.test(name) ? `Windows keeps the name ${name} for itself.` : undefined;
}

/**
 * The name itself if it is free, else `notes copy.txt`, `notes copy 2.txt` and so on.
 * @param taken in lower case, since many disks do not tell cases apart
 */
export function freeName(name: string, isFolder: boolean, taken: ReadonlySet<string>): string {
  const dot = isFolder ? -1 : name.lastIndexOf('.');
  const extension = dot > 0 ? name.slice(dot) : '';
  const stem = name.slice(0, name.length - extension.length).replace(/ copy( \d+)?$/, '');
  let free = name;
  for (let count = 1; taken.has(free.toLowerCase()); count++)
    free = `${stem} copy${count > 1 ? ` ${count}` : ''}${extension}`;
  return free;
}
