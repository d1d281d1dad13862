import { randomBytes } from 'node:crypto';
import { type Stats } from 'node:fs';
import fs from 'node:fs/promises';
import path from 'node:path';
import { codeOf, FileError, unlessMissing } from './file-error';

/** The path with every symbolic link resolved. The file, or a link's target, need not exist. */
export async function realPath(file: string): Promise<string> {
  const resolved = await unlessMissing(fs.realpath(file));
  if (resolved !== undefined || path.dirname(file) === file) return resolved ?? file;
  const folder = await realPath(path.dirname(file));
  const target = await fs.readlink(file).catch(() => undefined);
  return target ? realPath(path.resolve(folder, target)) : path.join(folder, path.basename(file));
}

/**
 * Replaces a file's content so that a failure leaves the old content whole. A symbolic link stays a
 * link, hard links stay joined, and mode and owner stay.
 */
export async function safeWrite(file: string, bytes: Uint8Array): Promise<void> {
  const target = await realPath(file);
  const old = await unlessMissing(fs.stat(target));
  if (!old) {
    await fs.mkdir(path.dirname(target), { recursive: true });
    return replace(target, bytes);
  }
  if (!old.isFile()) throw new FileError('NOT_A_FILE', 'it is not a regular file');
  // A rename would get past the file's own write protection.
  if ((old.mode & 0o222) === 0) throw new FileError('EACCES', 'it is read-only');
  await (await fs.open(target, 'r+')).close();
  if (old.nlink > 1) return overwrite(target, bytes);
  try {
    await replace(target, bytes, old);
  } catch (error) {
    // A read-only folder, another user's file, or a file that is a mount point.
    if (!['EACCES', 'EPERM', 'EBUSY', 'EROFS'].includes(codeOf(error) ?? '')) throw error;
    await overwrite(target, bytes);
  }
}

async function replace(target: string, bytes: Uint8Array, old?: Stats): Promise<void> {
  const temporary = path.join(
    path.dirname(target),
    `.mullion-${randomBytes(6).toString('hex')}.tmp`,
  );
  try {
    const handle = await fs.open(temporary, 'wx', old ? 0o600 : 0o666);
    try {
      await handle.writeFile(bytes);
      if (old && process.platform !== 'win32') await handle.chown(old.uid, old.gid);
      if (old) await handle.chmod(old.mode);
      await handle.sync();
    } finally {
      await handle.close();
    }
    await fs.rename(temporary, target);
  } catch (error) {
    await fs.rm(temporary, { force: true }).catch(() => undefined);
    throw error;
  }
}

/** Writes in place. The growth goes first, so that a full disk shows before any old byte changes. */
async function overwrite(target: string, bytes: Uint8Array): Promise<void> {
  const handle = await fs.open(target, 'r+');
  const writeAt = async (content: Uint8Array, position: number): Promise<void> => {
    for (let done = 0; done < content.length;) {
      done += (await handle.write(content, done, content.length - done, position + done))
        .bytesWritten;
    }
  };
  try {
    const old = await handle.readFile();
    try {
      await writeAt(bytes.subarray(old.length), old.length);
      await writeAt(bytes.subarray(0, old.length), 0);
      await handle.truncate(bytes.length);
      await handle.sync();
    } catch (error) {
      await handle.truncate(old.length);
      await writeAt(old, 0);
      throw error;
    }
  } finally {
    await handle.close();
  }
}
