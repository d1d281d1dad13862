import fs, { type FileHandle } from 'node:fs/promises';
import { hasCode } from '../../shared/base/error-codes';
import { onDisk } from './disk';
import { isUnsupported } from './file-error';

/** Waits until the content is on the disk, where the file system can say so. */
export async function flush(handle: FileHandle): Promise<void> {
  await handle.sync().catch((error: unknown) => {
    if (!isUnsupported(error) && !hasCode(error, 'EINVAL')) throw error;
  });
}

/** Writes in place, and puts the old content back after a failure. */
export async function overwrite(file: string, bytes: Uint8Array, old: Uint8Array): Promise<void> {
  const handle = await fs.open(onDisk(file), 'r+').catch((error: unknown) => {
    if (!isUnsupported(error)) throw error;
  });
  if (!handle) return rewrite(file, bytes, old);
  const writeAt = async (content: Uint8Array, position: number): Promise<void> => {
    for (let done = 0; done < content.length;) {
      done += (await handle.write(content, done, content.length - done, position + done))
        .bytesWritten;
    }
  };
  try {
    // The growth goes first, so that a full disk shows before any old byte changes.
    await writeAt(bytes.subarray(old.length), old.length);
    await writeAt(bytes.subarray(0, old.length), 0);
    await handle.truncate(bytes.length);
    await flush(handle);
  } catch (error) {
    await handle.truncate(old.length);
    await writeAt(old, 0);
    throw error;
  } finally {
    await handle.close();
  }
}

/** MTP and some other mounts write a file only from its start to its end. */
async function rewrite(file: string, bytes: Uint8Array, old: Uint8Array): Promise<void> {
  try {
    await fs.writeFile(onDisk(file), bytes);
  } catch (error) {
    await fs.writeFile(onDisk(file), old);
    throw error;
  }
}
