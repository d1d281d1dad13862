import { t } from 'mullion';
import { promisify } from 'node:util';
import { gunzip } from 'node:zlib';
import { Parser, type ReadEntry } from 'tar';
import { MEGABYTE } from './download';

const MAX_UNPACKED_BYTES = 100 * MEGABYTE;
const MAX_ENTRIES = 5000;

export interface TarFile {
  /** The names on the way to it, none of which leads upwards. */
  names: string[];
  content: Buffer[];
  isExecutable: boolean;
}

const tooLarge = (): Error =>
  new Error(
    t('it unpacks to more than {limit, number} MB', { limit: MAX_UNPACKED_BYTES / MEGABYTE }),
  );
const damaged = (cause: unknown): Error =>
  new Error(
    t('it is incomplete, damaged or no .tar.gz ({cause})', { cause: (cause as Error).message }),
    { cause },
  );

function fileOf({ path, type, mode = 0 }: ReadEntry): TarFile | undefined {
  const names = path.split(/[\\/]/).filter((name) => name !== '' && name !== '.');
  // On Windows, a colon names a drive or a stream.
  if (/^[\\/]/.test(path) || names.some((name) => name === '..' || name.includes(':')))
    throw new Error(t('its entry “{path}” leads outside the archive', { path }));
  if (type === 'Directory') return undefined;
  if (type !== 'File' && type !== 'OldFile')
    throw new Error(t('its entry “{path}” is a link, or no ordinary file', { path }));
  return { names, content: [], isExecutable: (mode & 0o100) !== 0 };
}

/** Reads a whole .tar.gz in memory, so that a bad one is refused before anything is written. Its errors are worded to follow a colon. */
export async function tarFilesOf(archive: Buffer): Promise<TarFile[]> {
  const tar = await promisify(gunzip)(archive, { maxOutputLength: MAX_UNPACKED_BYTES }).catch(
    (error: NodeJS.ErrnoException) => {
      throw error.code === 'ERR_BUFFER_TOO_LARGE' ? tooLarge() : damaged(error);
    },
  );
  return new Promise((resolve, reject) => {
    const files: TarFile[] = [];
    let entries = 0;
    let bytes = 0;
    const parser = new Parser({ strict: true });
    parser.on('entry', (entry: ReadEntry) => {
      entries++;
      bytes += entry.size;
      try {
        // The parser would unpack a second layer of compression too.
        if (bytes > MAX_UNPACKED_BYTES) throw tooLarge();
        if (entries > MAX_ENTRIES)
          throw new Error(t('it has more than {limit} entries', { limit: MAX_ENTRIES }));
        const file = fileOf(entry);
        if (file) files.push(file);
        entry.on('data', (chunk) => file?.content.push(chunk));
      } catch (error) {
        reject(error);
        parser.abort(error as Error);
      }
    });
    parser.on('error', (error) => reject(damaged(error)));
    parser.on('end', () => resolve(files));
    parser.end(tar);
  });
}
