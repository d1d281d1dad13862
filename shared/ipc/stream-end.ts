import type { StreamMessage } from './backend-messages';

/** A writer waits while it is this many bytes or characters ahead of the reader. */
export const HIGH_WATER_MARK = 128 * 1024;
/** So that many small chunks are held back too. */
const MIN_WEIGHT = 128;

/** One end of a two-way stream over messages. Each direction has its own back-pressure. */
export class StreamEnd<In = unknown, Out = unknown> {
  readonly readable: ReadableStream<In>;
  readonly writable: WritableStream<Out>;
  private readonly arrived: { chunk: unknown; weight: number }[] = [];
  private ahead = 0;
  private taken = 0;
  /** Why no more will arrive, once that is so. */
  private inputEnd: { error?: Error } | undefined;
  private outputEnd: Error | undefined;
  private wakeReader = (): void => undefined;
  private wakeWriter = (): void => undefined;
  private failWriter = (_error: Error): void => undefined;

  constructor(private readonly send: (message: StreamMessage) => void) {
    this.readable = new ReadableStream<In>(
      {
        pull: (controller) => this.pull(controller),
        cancel: () => {
          this.arrived.length = 0;
          if (!this.inputEnd) send({ closed: 'reader' });
          this.inputEnd = {};
        },
      },
      { highWaterMark: 0 },
    );
    const close = (): void => {
      if (!this.outputEnd) send({ closed: 'writer' });
    };
    this.writable = new WritableStream<Out>({
      start: (controller) => {
        this.failWriter = (error) => controller.error(error);
      },
      write: (chunk) => this.write(chunk),
      close,
      abort: close,
    });
  }

  receive(message: StreamMessage): void {
    if ('taken' in message) {
      this.ahead -= message.taken;
    } else if ('chunk' in message) {
      if (!this.inputEnd) this.arrived.push(message);
    } else if (message.closed === 'writer') {
      this.inputEnd ??= {};
    } else {
      // Not translated: it is for the plugin's author.
      this.endOutput(new Error('The other end of the stream reads no more.'));
    }
    this.wakeReader();
    this.wakeWriter();
  }

  /** The call is over. What has arrived can still be read, and then the error comes, if there is one. */
  finish(error?: Error): void {
    this.inputEnd ??= { error };
    // Not translated: it is for the plugin's author.
    this.endOutput(error ?? new Error('The stream has ended.'));
    this.wakeReader();
  }

  /** The call is cancelled. What has arrived is dropped. */
  abort(error: Error): void {
    this.arrived.length = 0;
    this.finish(error);
  }

  private endOutput(error: Error): void {
    this.outputEnd ??= error;
    this.failWriter(this.outputEnd);
    this.wakeWriter();
  }

  private async pull(controller: ReadableStreamDefaultController<In>): Promise<void> {
    while (this.arrived.length === 0 && !this.inputEnd)
      await new Promise<void>((resolve) => (this.wakeReader = resolve));
    const next = this.arrived.shift();
    if (!next)
      return this.inputEnd?.error ? controller.error(this.inputEnd.error) : controller.close();
    controller.enqueue(next.chunk as In);
    this.taken += next.weight;
    if (this.taken < HIGH_WATER_MARK / 8 || this.inputEnd) return;
    this.send({ taken: this.taken });
    this.taken = 0;
  }

  private async write(chunk: Out): Promise<void> {
    while (this.ahead >= HIGH_WATER_MARK && !this.outputEnd)
      await new Promise<void>((resolve) => (this.wakeWriter = resolve));
    if (this.outputEnd) throw this.outputEnd;
    const weight = Math.max(MIN_WEIGHT, weightOf(chunk));
    this.send({ chunk: detached(chunk), weight });
    this.ahead += weight;
  }
}

function weightOf(value: unknown, depth = 0): number {
  if (typeof value === 'string') return value.length;
  if (typeof value !== 'object' || value === null || depth > 8) return 8;
  if (ArrayBuffer.isView(value) || value instanceof ArrayBuffer) return value.byteLength;
  return Object.values(value).reduce((sum: number, each) => sum + weightOf(each, depth + 1), 0);
}

/** A view is copied with the whole buffer that it lies in, and Node's small ones share one. */
const detached = (chunk: unknown): unknown =>
  chunk instanceof Uint8Array && chunk.byteLength < chunk.buffer.byteLength
    ? new Uint8Array(chunk)
    : chunk;
