import { setImmediate } from 'node:timers/promises';
import { NO_FILE, type FileStamp } from '../../shared/ipc/texts';
import { loadBuiltIn } from './built-in-modules';

const HASHED_AT_ONCE = 4 * 2 ** 20;

export const loadCrypto = () => loadBuiltIn('node:crypto');

export const digestOf = (content: Uint8Array | string): string =>
  loadCrypto().createHash('sha1').update(content).digest('hex');

/** The digest of a file's content, if there is a file. For a large one, other work goes on meanwhile. */
export async function stampOf(content: Uint8Array | undefined): Promise<FileStamp> {
  if (!content) return NO_FILE;
  const hash = loadCrypto().createHash('sha1');
  for (let start = 0; start < content.length; start += HASHED_AT_ONCE) {
    if (start > 0) await setImmediate();
    hash.update(content.subarray(start, start + HASHED_AT_ONCE));
  }
  return hash.digest('hex');
}

export const newId = (): string => loadCrypto().randomUUID();

/** Twelve hexadecimal digits. */
export const newShortId = (): string => loadCrypto().randomBytes(6).toString('hex');
