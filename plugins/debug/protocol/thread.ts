import type { Connection } from './connection';
import { Frame } from './frame';

const [FIRST_FRAMES, MORE_FRAMES] = [20, 200];

/** A thread from one stop until it runs again. */
export class Halt {
  frames: readonly Frame[] = [];
  hasMore = true;
  /** What was thrown. */
  exception: string | undefined;
  private first: Promise<void> | undefined;

  constructor(
    private readonly connection: Connection,
    private readonly threadId: number,
    readonly reason: string,
  ) {}

  /** Settles when the first frames are there. */
  load(): Promise<void> {
    this.first ??= this.loadMore(FIRST_FRAMES);
    return this.first;
  }

  async loadMore(levels = MORE_FRAMES): Promise<void> {
    const known = this.frames;
    const { stackFrames = [], totalFrames } = await this.connection.request('stackTrace', {
      threadId: this.threadId,
      startFrame: known.length,
      levels,
    });
    this.frames = [...known, ...stackFrames.map((data) => new Frame(this.connection, data))];
    this.hasMore = stackFrames.length === levels && this.frames.length !== totalFrames;
  }
}

export interface Thread {
  readonly id: number;
  name: string;
  /** Undefined while it runs. */
  halt: Halt | undefined;
}
