import fs from 'node:fs/promises';
import path from 'node:path';
import { t } from '../../shared/l10n/translate';
import type { StoredFormat } from '../../shared/stored/stored-formats';
import { TaskQueue } from '../../shared/base/task-queue';
import { causeOf, unlessMissing } from '../files/file-error';
import { safeWrite } from '../files/safe-write';

class UnusableFileError extends Error {}

/**
 * A JSON file of Mullion's own, with a format version. It is replaced atomically and the last good
 * copy is kept beside it. A file that is damaged or newer is set aside, never overwritten.
 */
export class StoredFile<T extends object> {
  private readonly queue = new TaskQueue();
  private readonly lastGood: string;
  /** The file's text, when it is known to be good. */
  private current: string | undefined;
  /** There is a file that could be neither used nor set aside. */
  private blocked = false;

  constructor(
    private readonly file: string,
    private readonly format: StoredFormat<T>,
    private readonly notifyUser: (notice: string) => void,
  ) {
    this.lastGood = file.replace(/\.json$/, '.last-good.json');
  }

  /** Never rejects. Call it before the first write. */
  read(): Promise<T | undefined> {
    return this.queue.enqueue(async () => {
      const first = await this.tryReading(this.file);
      if (!first.problem) return first.value;
      const second = await this.tryReading(this.lastGood);
      if (second.problem) this.notifyUser(second.problem);
      this.notifyUser(
        second.value ? `${first.problem} ${t('The last good copy is used.')}` : first.problem,
      );
      // Otherwise the next start would find no file, and take it that nothing was ever stored.
      if (second.value && !this.blocked)
        await fs.copyFile(this.lastGood, this.file).catch(() => undefined);
      return second.value;
    });
  }

  write(value: T): Promise<void> {
    const text = JSON.stringify({ version: this.format.version, ...value });
    return this.queue.enqueue(async () => {
      if (this.blocked || text === this.current) return;
      if (this.current !== undefined && !this.format.keepsNoCopy)
        await safeWrite(this.lastGood, Buffer.from(this.current));
      await safeWrite(this.file, Buffer.from(text));
      this.current = text;
    });
  }

  /** Settles when every write that has been asked for is over. */
  idle(): Promise<void> {
    return this.queue.idle();
  }

  private async tryReading(file: string): Promise<{ value?: T; problem?: string }> {
    try {
      const text = await unlessMissing(fs.readFile(file, 'utf8'));
      if (file === this.file) this.current = undefined;
      if (text === undefined) return {};
      const value = this.parse(text);
      if (file === this.file) this.current = text;
      return { value };
    } catch (error) {
      const fault =
        error instanceof UnusableFileError
          ? error.message
          : t(
              'The {name} cannot be read ({cause}).',
              { name: this.format.name(), cause: causeOf(error) },
              'name is the title of a stored file',
            );
      return { problem: `${fault} ${await this.setAside(file)}` };
    }
  }

  private parse(text: string): T {
    let data: unknown;
    try {
      data = JSON.parse(text.replace(/^\ufeff/, ''));
    } catch {
      throw this.damaged();
    }
    const version = (data as { version?: unknown } | null)?.version;
    if (typeof version === 'number' && version > this.format.version) {
      throw new UnusableFileError(
        t(
          'The {name} is from a newer version (format {version}).',
          { name: this.format.name(), version },
          'name is the title of a stored file',
        ),
      );
    }
    const result = this.format.schema.safeParse(data);
    const isKnown = [this.format.version, ...(this.format.alsoReads ?? [])].includes(
      version as number,
    );
    if (!isKnown || !result.success) throw this.damaged();
    return result.data;
  }

  private damaged(): Error {
    return new UnusableFileError(
      t(
        'The {name} is damaged.',
        { name: this.format.name() },
        'name is the title of a stored file',
      ),
    );
  }

  private async setAside(file: string): Promise<string> {
    const time = new Date().toISOString().replace(/[:.]/g, '-');
    const aside = path.join(
      path.dirname(file),
      `${path.basename(file, '.json')}.set-aside-${time}.json`,
    );
    try {
      await fs.rename(file, aside);
      return t('It is kept as {file}.', { file: aside });
    } catch {
      this.blocked = true;
      return t('{file} is left as it is, and changes are not stored.', { file });
    }
  }
}
