import { hasCode } from '../../shared/base/error-codes';
import { PLAIN_UTF8, type TextFormat } from '../../shared/base/encodings';
import type { FileStamp, WriteOptions } from '../../shared/ipc/texts';
import { TaskQueue } from '../../shared/base/task-queue';
import { t } from '../../shared/l10n/translate';
import { stampOf } from './digest';
import { withFileErrors, FileError, unlessMissing } from './file-error';
import { safeWrite, type Journal } from './safe-write';
import { decodeInPieces, encodeText } from './text-codec';
import { readRegularFile } from './reading';

/** Saves files in the order of asking, so that the last write to a file is the one that stays. */
export class FileWriter {
  private readonly queue = new TaskQueue();

  /**
   * @param journalFor gives the journal of a user's file. It gets the format, if the content is text.
   * @param earlier settles when what must be on disk before a save is there
   */
  constructor(
    private readonly journalFor?: (format?: TextFormat) => Journal,
    private readonly earlier?: () => Promise<void>,
  ) {}

  writeBytes(file: string, bytes: Uint8Array): Promise<void> {
    return this.enqueue(file, () => safeWrite(file, bytes, this.journalFor?.()));
  }

  writeText(
    file: string,
    text: string | readonly string[],
    options: WriteOptions,
  ): Promise<FileStamp> {
    return this.enqueue(file, async () => {
      const { expectedStamp } = options;
      const needsOld = !options.format || expectedStamp !== undefined;
      const old = needsOld ? await unlessMissing(readRegularFile(file)) : undefined;
      if (old && expectedStamp !== undefined && (await stampOf(old)) !== expectedStamp)
        throw new FileError('CHANGED', t('it has changed on disk'));
      const format = options.format ?? (await formatOf(old));
      const bytes = await encodeText(text, format);
      await safeWrite(file, bytes, this.journalFor?.(format));
      return stampOf(bytes);
    });
  }

  /** Settles when every write that has been asked for is over. */
  idle(): Promise<void> {
    return this.queue.idle();
  }

  /** For work on several files, during which no save may come between. */
  alone<T>(work: () => Promise<T>): Promise<T> {
    const earlier = this.earlier?.();
    return this.queue.enqueue(async () => {
      await earlier;
      return work();
    });
  }

  private enqueue<T>(file: string, write: () => Promise<T>): Promise<T> {
    return this.alone(() => withFileErrors('save', file, write));
  }
}

/** The format in which to save over these bytes. */
export async function formatOf(bytes: Buffer | undefined): Promise<TextFormat> {
  try {
    return bytes ? (await decodeInPieces(bytes)).format : PLAIN_UTF8;
  } catch (error) {
    if (hasCode(error, 'BINARY')) return PLAIN_UTF8;
    throw error;
  }
}
