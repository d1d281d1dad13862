// Reads single files of a .vsix that a stranger may have made. Nothing is unpacked to disk.
import { buffer } from 'node:stream/consumers';
import { fromBufferPromise, type Entry, type ZipFile } from 'yauzl';
import crc32 from 'yauzl/crc32';
import { MEGABYTE } from '../../../shared/base/file-sizes';
import { messageOf } from '../../../shared/base/unexpected-error';
import { t } from '../../../shared/l10n/translate';
import { UnpackQuota } from '../archive';

/** The text editor takes no larger grammar. */
const MAX_FILE_BYTES = 8_000_000;
const MAX_READ_BYTES = 100 * MEGABYTE;
const ROOT = 'extension/';

/** A fault of the archive itself, for which all of it is refused. The message is the end of a sentence. */
export class ArchiveError extends Error {}

export class VsixArchive {
  private readonly byLowerCase: ReadonlyMap<string, Entry>;
  private bytesRead = 0;

  /** @param entries by their paths in the extension's folder */
  private constructor(
    private readonly zip: ZipFile,
    private readonly entries: ReadonlyMap<string, Entry>,
  ) {
    this.byLowerCase = new Map([...entries].map(([name, entry]) => [name.toLowerCase(), entry]));
  }

  /** Checks the names and the declared sizes of all entries. */
  static async open(bytes: Buffer): Promise<VsixArchive> {
    const quota = new UnpackQuota();
    const entries = new Map<string, Entry>();
    try {
      const zip = await fromBufferPromise(bytes);
      for await (const entry of zip.eachEntry()) {
        if (entry.isEncrypted()) throw new ArchiveError(t('it is encrypted'));
        spend(quota, entry.uncompressedSize);
        if (entry.fileName.startsWith(ROOT)) entries.set(entry.fileName.slice(ROOT.length), entry);
      }
      return new VsixArchive(zip, entries);
    } catch (error) {
      throw asArchiveError(error);
    }
  }

  has(file: string): boolean {
    return this.find(file) !== undefined;
  }

  /** @param file a normalized path in the extension's folder */
  async read(file: string): Promise<Buffer | undefined> {
    const entry = this.find(file);
    if (!entry) return undefined;
    if (entry.uncompressedSize > MAX_FILE_BYTES)
      throw new ArchiveError(
        t('{file} in it is larger than {size, number} MB', { file, size: MAX_FILE_BYTES / 1e6 }),
      );
    this.bytesRead += entry.uncompressedSize;
    if (this.bytesRead > MAX_READ_BYTES)
      throw new ArchiveError(
        t('the files that it declares are larger than {size, number} MB together', {
          size: MAX_READ_BYTES / MEGABYTE,
        }),
      );
    try {
      // The stream fails as soon as it gives more than the declared size.
      const bytes = await buffer(await this.zip.openReadStreamPromise(entry));
      if (crc32(bytes) !== entry.crc32) throw new Error(t('wrong checksum'));
      return bytes;
    } catch (error) {
      throw new ArchiveError(
        t('{file} in it is damaged ({cause})', { file, cause: messageOf(error) }),
      );
    }
  }

  /** An extension that was made on Windows or macOS may name a file in other letter case. */
  private find(file: string): Entry | undefined {
    return this.entries.get(file) ?? this.byLowerCase.get(file.toLowerCase());
  }
}

function spend(quota: UnpackQuota, size: number): void {
  try {
    quota.spend(size);
  } catch (error) {
    throw new ArchiveError(messageOf(error));
  }
}

function asArchiveError(error: unknown): ArchiveError {
  if (error instanceof ArchiveError) return error;
  const message = messageOf(error);
  const outside = /^(?:invalid relative|absolute) path: (.*)/s.exec(message)?.[1];
  if (outside !== undefined)
    return new ArchiveError(
      t('the path {name} leads outside the archive', { name: JSON.stringify(outside) }),
    );
  if (/encrypt/.test(message)) return new ArchiveError(t('it is encrypted'));
  return new ArchiveError(
    t('it is damaged, or no .vsix ({cause})', { cause: message.replace(/\.$/, '') }),
  );
}
