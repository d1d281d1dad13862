import type { RemoteStream } from 'mullion';
import {
  AbstractMessageReader,
  AbstractMessageWriter,
  createMessageConnection,
  type DataCallback,
  type Message,
  type MessageConnection,
} from 'vscode-jsonrpc/browser';
import type { FromServer } from '../backend/protocol';

class Reader extends AbstractMessageReader {
  constructor(
    private readonly source: ReadableStream<FromServer>,
    private readonly log: (text: string) => void,
  ) {
    super();
  }

  listen(callback: DataCallback) {
    const write = async (item: FromServer): Promise<void> => {
      if ('log' in item) return this.log(item.log);
      callback(JSON.parse(item.message) as Message);
      // The connection takes one message in each task. Taking no more than it does holds a flood back in the backend.
      await new Promise((resolve) => setTimeout(resolve));
    };
    this.source.pipeTo(new WritableStream({ write })).catch(() => undefined);
    return { dispose: () => undefined };
  }
}

class Writer extends AbstractMessageWriter {
  constructor(private readonly target: WritableStreamDefaultWriter<string>) {
    super();
  }

  /** It waits for no server. A write fails only when that has gone, which the stream's result tells. */
  async write(message: Message): Promise<void> {
    this.target.write(JSON.stringify(message)).catch(() => undefined);
  }

  end(): void {
    this.target.close().catch(() => undefined);
  }
}

export function connectTo(
  { readable, writable }: RemoteStream<string, FromServer, unknown>,
  log: (text: string) => void,
): MessageConnection {
  const line = (text: string): void => log(`${text.slice(0, 1000)}\n`);
  return createMessageConnection(new Reader(readable, log), new Writer(writable.getWriter()), {
    error: line,
    warn: line,
    info: line,
    log: line,
  });
}
