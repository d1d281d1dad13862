import { RandomAccessReader } from 'yauzl';
import type { ByteSource } from './byte-source';

/** Serves yauzl from memory where it can, since it makes two small reads for each entry of the directory. */
export class ReadAhead extends RandomAccessReader {
  private start = 0;
  private held: Buffer = Buffer.alloc(0);

  /** @param blockSize the least that is read from the source at a time */
  constructor(
    private readonly source: ByteSource,
    private readonly blockSize: number,
  ) {
    super();
  }

  override read(
    target: Buffer,
    offset: number,
    length: number,
    position: number,
    done: (error: Error | null, count?: number) => void,
  ): void {
    const copy = (): void => {
      const from = position - this.start;
      done(null, this.held.copy(target, offset, from, from + length));
    };
    if (position >= this.start && position + length <= this.start + this.held.length) return copy();
    this.source.read(position, Math.max(length, this.blockSize)).then((bytes) => {
      this.start = position;
      this.held = bytes;
      copy();
    }, done);
  }
}
