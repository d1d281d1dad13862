import type { Stats } from 'node:fs';
import fs from 'node:fs/promises';
import path from 'node:path';
import { hasCode } from '../../shared/base/error-codes';
import { t } from '../../shared/l10n/translate';
import { copyExtendedAttributes, copyOwnerAndMode } from './attributes';
import { hasRawBytes, makeFolders, onDisk } from './disk';
import { FileError, isUnsupported, unlessMissing } from './file-error';
import { flush, overwrite } from './overwrite';
import { realPath } from './real-path';
import { temporaryBeside } from './temporary-files';

/** Notes a write for as long as it lasts, so that the next start can mend what a crash has left. */
export interface Journal {
  replacing(temporary: string, write: () => Promise<void>): Promise<void>;
  overwriting(
    change: { file: string; bytes: Uint8Array; old: Uint8Array },
    write: () => Promise<void>,
  ): Promise<void>;
}

/** A new file could not be made just like the old one. */
class AttributeMismatchError extends Error {}

/** A read-only folder, or a file that is a mount point. */
const CANNOT_REPLACE = ['EACCES', 'EPERM', 'EBUSY', 'EROFS', 'EEXIST', 'EXDEV'];

/**
 * Whether a new file can be given all that a user's file has. On Windows and macOS, Node can read
 * neither its access control list nor its other streams.
 */
export const canCarryAttributes = (platform: NodeJS.Platform, file: string): boolean =>
  platform === 'linux' && !hasRawBytes(file);

/**
 * Replaces a file's content so that a failure leaves the old content whole. A symbolic link stays a
 * link, hard links stay joined, and mode and owner stay.
 * @param journal for a user's file, whose access control list and extended attributes stay too
 */
export async function safeWrite(file: string, bytes: Uint8Array, journal?: Journal): Promise<void> {
  const target = await realPath(file);
  const old = await unlessMissing(fs.stat(onDisk(target)));
  if (old) await refuseProtected(target, old);
  else await makeFolders(path.dirname(target));

  const mustStay =
    old && (old.nlink > 1 || (journal && !canCarryAttributes(process.platform, target)));
  if (!mustStay) {
    const temporary = temporaryBeside(target);
    const write = (): Promise<void> => replace(target, temporary, bytes, old, Boolean(journal));
    try {
      return await (journal ? journal.replacing(temporary, write) : write());
    } catch (error) {
      const mayWorkInPlace =
        error instanceof AttributeMismatchError ||
        isUnsupported(error) ||
        (old && hasCode(error, ...CANNOT_REPLACE));
      if (!mayWorkInPlace) throw error;
    }
  }
  if (!old) return fs.writeFile(onDisk(target), bytes, { flag: 'wx' });
  const change = { file: target, bytes, old: await fs.readFile(onDisk(target)) };
  const write = (): Promise<void> => overwrite(target, bytes, change.old);
  return journal ? journal.overwriting(change, write) : write();
}

/** A rename would get past the file's own write protection. */
async function refuseProtected(file: string, stats: Stats): Promise<void> {
  if (!stats.isFile()) throw new FileError('NOT_A_FILE', t('it is not a regular file'));
  if ((stats.mode & 0o222) === 0) throw new FileError('EACCES', t('it is read-only'));
  try {
    await (await fs.open(onDisk(file), 'r+')).close();
  } catch (error) {
    if (!isUnsupported(error)) throw error;
  }
}

async function replace(
  target: string,
  temporary: string,
  bytes: Uint8Array,
  old: Stats | undefined,
  isUsers: boolean,
): Promise<void> {
  try {
    const handle = await fs.open(onDisk(temporary), 'wx', old ? 0o600 : 0o666);
    try {
      await handle.writeFile(bytes);
      try {
        // The list goes first: without it, the mode would open the file to its group for a moment.
        if (old && isUsers) await copyExtendedAttributes(target, temporary);
        if (old) await copyOwnerAndMode(old, handle);
      } catch (cause) {
        // Not translated: the file is then written in place, and no error is shown.
        throw new AttributeMismatchError('The new file cannot be made like the old.', { cause });
      }
      await flush(handle);
    } finally {
      await handle.close();
    }
    await fs.rename(onDisk(temporary), onDisk(target));
  } catch (error) {
    await fs.rm(onDisk(temporary), { force: true }).catch(() => undefined);
    throw error;
  }
}
