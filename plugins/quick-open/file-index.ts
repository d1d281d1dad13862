import type { RemoteStream } from 'mullion';
import type { FoundFile, FromIndex, Listing, Query } from './backend/protocol';
import type { FileQuery } from './file-query';

/** The window's side of a folder's list of files, which the backend holds for as long as the picker is open. */
export class FileIndex {
  /** Resolves when the folder has been read. */
  readonly listed: Promise<Listing>;
  /** True once the stream has ended, as it does when the backend's process dies. */
  hasEnded = false;
  private readonly writer: WritableStreamDefaultWriter<Query>;
  private readonly ended: Promise<never>;
  private latest: { id: number; resolve(found: FoundFile[]): void } | undefined;

  constructor(stream: RemoteStream<Query, FromIndex, void>) {
    this.writer = stream.writable.getWriter();
    this.ended = stream.result
      .finally(() => (this.hasEnded = true))
      .then(() => Promise.reject(new Error('The list of files has been closed.')));
    const listed = new Promise<Listing>((resolve) => {
      const receive = (message: FromIndex): void => {
        if ('listed' in message) resolve(message.listed);
        else if (message.id === this.latest?.id) this.latest.resolve(message.found);
      };
      // A failure also rejects the stream's result.
      stream.readable.pipeTo(new WritableStream({ write: receive })).catch(() => undefined);
    });
    this.listed = Promise.race([listed, this.ended]);
  }

  /** Gives the best matches first. A search that a later one overtakes finds nothing. */
  find(queries: FileQuery[], limit: number): Promise<FoundFile[]> {
    const id = (this.latest?.id ?? 0) + 1;
    this.latest?.resolve([]);
    const found = new Promise<FoundFile[]>((resolve) => {
      this.latest = { id, resolve };
    });
    this.writer.write({ id, queries, limit }).catch(() => undefined);
    return Promise.race([found, this.ended]);
  }
}
