import { TaskQueue } from '../../shared/base/task-queue';
import { guarded } from '../../shared/base/unexpected-error';
import type { FileStamp } from '../../shared/ipc/texts';
import { t } from '../../shared/l10n/translate';
import { fileFault, withFileErrors } from './file-failure';
import type { Provider } from './provider';

export interface Content {
  bytes: Uint8Array;
  stamp: FileStamp;
}

interface FileWrites {
  queue: TaskQueue;
  /** The tasks in the queue, and the writes that were given up and have not ended. */
  unfinished: number;
  /** The last that is known to have been written. */
  written?: Content;
}

/**
 * Keeps the writes to each file of a provider in order. A write that was given up may still arrive, even
 * after a later one. The later content is then written again.
 */
export class ProvidedWrites {
  private readonly files = new Map<string, FileWrites>();
  /** For each file, the stamps of the writes since the last good one that failed or were given up. */
  private readonly doubtful = new Map<string, FileStamp[]>();

  /** @param arrived is told of a write that has ended after it was given up */
  constructor(
    private readonly provider: Provider,
    private readonly arrived: (path: string) => void,
  ) {}

  /** Whether a file with this stamp is so by our own doing. */
  isOwn(path: string, stamp: FileStamp): boolean {
    return this.doubtful.get(path)?.includes(stamp) ?? false;
  }

  /** @param prepare runs in the file's turn, and may refuse */
  write(path: string, prepare: () => Promise<Content>, signal?: AbortSignal): Promise<Content> {
    const file = this.files.get(path) ?? { queue: new TaskQueue(), unfinished: 0 };
    this.files.set(path, file);
    const writing = file.queue.enqueue(async () => this.put(path, file, await prepare(), signal));
    this.count(path, file, writing);
    return writing;
  }

  private async put(
    path: string,
    file: FileWrites,
    content: Content,
    signal?: AbortSignal,
  ): Promise<Content> {
    const system = await this.provider.load();
    if (!system.writeBytes) throw fileFault('EROFS', t('it is read-only'));
    signal?.throwIfAborted();
    const writing = Promise.resolve(system.writeBytes(path, content.bytes.slice()));
    try {
      await this.provider.changing(writing, signal);
    } catch (error) {
      this.doubtful.set(path, [...(this.doubtful.get(path) ?? []), content.stamp]);
      const earlier = file.written;
      const late = writing.then(() => guarded(() => this.arriveLate(path, file, earlier)));
      this.count(path, file, late);
      throw error;
    }
    this.doubtful.delete(path);
    file.written = content;
    return content;
  }

  /** @param earlier what had been written before the late write began */
  private arriveLate(path: string, file: FileWrites, earlier?: Content): Promise<void> {
    return file.queue.enqueue(async () => {
      const { written } = file;
      if (written && written !== earlier)
        await withFileErrors('save', path, () => this.put(path, file, written));
      this.arrived(path);
    });
  }

  private count(path: string, file: FileWrites, work: Promise<unknown>): void {
    const done = (): void => {
      file.unfinished--;
      if (file.unfinished === 0) this.files.delete(path);
    };
    file.unfinished++;
    work.then(done, done);
  }
}
