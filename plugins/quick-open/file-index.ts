import { t, type RemoteStream } from 'mullion';
import type { FoundFile, FromIndex, Listing, ToIndex } from './backend/protocol';
import type { FileQuery } from './file-query';

const MAX_WALKED = 100_000;
/** How long a search waits for a walk. After that, it gets the files that have been found so far. */
const WALK_PATIENCE_MS = 1500;

/** The window's side of a folder's list of files, which the backend holds for as long as the picker is open. */
export class FileIndex {
  /** Resolves when the folder has been read. */
  readonly listed: Promise<Listing>;
  /** True once the stream has ended, as it does when the backend's process dies. */
  hasEnded = false;
  private readonly writer: WritableStreamDefaultWriter<ToIndex>;
  private readonly ended: Promise<never>;
  private latest: { id: number; resolve(found: FoundFile[]): void } | undefined;

  private readonly walked: string[] = [];
  private readonly ready: Promise<unknown> | undefined;

  /** @param walk yields the files of a folder that the backend cannot list */
  constructor(stream: RemoteStream<ToIndex, FromIndex, void>, walk?: AsyncIterable<string>) {
    this.writer = stream.writable.getWriter();
    this.ended = stream.result
      .finally(() => (this.hasEnded = true))
      .then(() => Promise.reject(new Error(t('The list of files has been closed.'))));
    const listed = new Promise<Listing>((resolve) => {
      const receive = (message: FromIndex): void => {
        if ('listed' in message) resolve(message.listed);
        else if (message.id === this.latest?.id) this.latest.resolve(message.found);
      };
      // A failure also rejects the stream's result.
      stream.readable.pipeTo(new WritableStream({ write: receive })).catch(() => undefined);
    });
    this.listed = Promise.race([walk ? this.collect(walk) : listed, this.ended]);
    if (walk)
      this.ready = Promise.race([
        this.listed,
        new Promise((resolve) => setTimeout(resolve, WALK_PATIENCE_MS)),
      ]);
    this.ready?.catch(() => undefined);
  }

  /** Gives the best matches first. A search that a later one overtakes finds nothing. */
  async find(queries: FileQuery[], limit: number): Promise<FoundFile[]> {
    await this.ready;
    if (this.walked.length > 0)
      this.writer.write({ paths: this.walked.splice(0) }).catch(() => undefined);
    const id = (this.latest?.id ?? 0) + 1;
    this.latest?.resolve([]);
    const found = new Promise<FoundFile[]>((resolve) => {
      this.latest = { id, resolve };
    });
    this.writer.write({ id, queries, limit }).catch(() => undefined);
    return Promise.race([found, this.ended]);
  }

  private async collect(walk: AsyncIterable<string>): Promise<Listing> {
    let count = 0;
    for await (const path of walk) {
      if (count === MAX_WALKED) return { count, isComplete: false };
      this.walked.push(path);
      count++;
    }
    return { count, isComplete: true };
  }
}
