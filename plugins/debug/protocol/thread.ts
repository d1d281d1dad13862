import { t } from 'mullion';
import type { Connection } from './connection';
import { Frame } from './frame';
import type { SessionSources } from './session-sources';

const FIRST_FRAMES = 20;
const MORE_FRAMES = 200;

/** The state of a thread from one stop until it runs again. */
export class StopState {
  frames: readonly Frame[] = [];
  hasMore = true;
  /** What was thrown. */
  exception: string | undefined;
  private first: Promise<void> | undefined;

  constructor(
    private readonly connection: Connection,
    private readonly sources: SessionSources,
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
    this.frames = [
      ...known,
      ...stackFrames.map(
        (data) => new Frame(this.connection, data, this.sources.pathOf(data.source)),
      ),
    ];
    this.hasMore = stackFrames.length === levels && this.frames.length !== totalFrames;
  }
}

export class Thread {
  name: string;
  /** Undefined while the thread runs. */
  stopState: StopState | undefined;

  constructor(readonly id: number) {
    this.name = t('Thread {id}', { id });
  }

  /** @deprecated Use `stopState`. Other plugins can reach a thread through `IDebuggers`, so the released name stays. */
  get halt(): StopState | undefined {
    return this.stopState;
  }
}
