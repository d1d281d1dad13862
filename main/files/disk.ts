// The file system, for paths that may hold bytes which are not UTF-8. Node would turn each into U+FFFD.
import fs from 'node:fs/promises';
import { Paths } from '../../shared/base/paths';

const AS_BYTES = { encoding: 'buffer' } as const;

/** Only Linux allows such names. On Windows, a lone surrogate is a part of the name as it is. */
export const hasRawBytes = (file: string): boolean =>
  process.platform === 'linux' && /[\udc80-\udcff]/u.test(file);

/** The path as Node's functions must be given it. */
export const onDisk = (file: string): string | Buffer =>
  hasRawBytes(file) ? Buffer.from(Paths.toBytes(file)) : file;

/** For programs, which cannot be given such a path as an argument. */
export function fileUrlOf(file: string): string {
  const escaped = [...Paths.toBytes(file)].map((byte) =>
    /[\w/.-]/.test(String.fromCharCode(byte))
      ? String.fromCharCode(byte)
      : `%${byte.toString(16).padStart(2, '0')}`,
  );
  return `file://${escaped.join('')}`;
}

export interface DirectoryEntry {
  name: string;
  isFile(): boolean;
  isDirectory(): boolean;
  isSymbolicLink(): boolean;
}

export async function entriesOf(folder: string): Promise<DirectoryEntry[]> {
  const entries = await fs.readdir(onDisk(folder), { withFileTypes: true });
  if (process.platform !== 'linux' || !entries.some(({ name }) => name.includes('\ufffd')))
    return entries;
  // Node's types do not know that the names are then buffers.
  const options = { withFileTypes: true, encoding: 'buffer' as BufferEncoding } as const;
  return (await fs.readdir(onDisk(folder), options)).map((entry) =>
    Object.assign(entry, { name: Paths.fromBytes(entry.name as unknown as Buffer) }),
  );
}

export const resolveLinks = async (file: string): Promise<string> =>
  process.platform === 'linux'
    ? Paths.fromBytes(await fs.realpath(onDisk(file), AS_BYTES))
    : fs.realpath(file);

export const targetOfLink = async (link: string): Promise<string> =>
  process.platform === 'linux'
    ? Paths.fromBytes(await fs.readlink(onDisk(link), AS_BYTES))
    : fs.readlink(link);

export async function makeFolders(folder: string): Promise<void> {
  await fs.mkdir(onDisk(folder), { recursive: true });
}
