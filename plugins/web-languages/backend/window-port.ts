import { parentPort, type MessagePort } from 'node:worker_threads';
import {
  AbstractMessageReader,
  AbstractMessageWriter,
  type DataCallback,
  type Message,
} from 'vscode-languageserver/node';
import type { FromServer, Notice, SchemaContent, ToServer } from './protocol';

class Reader extends AbstractMessageReader {
  constructor(private readonly port: MessagePort) {
    super();
  }

  listen(callback: DataCallback) {
    const take = (message: ToServer): void => {
      if (typeof message === 'string') callback(JSON.parse(message) as Message);
    };
    this.port.on('message', take);
    return { dispose: () => void this.port.off('message', take) };
  }
}

class Writer extends AbstractMessageWriter {
  constructor(private readonly port: MessagePort) {
    super();
  }

  async write(message: Message): Promise<void> {
    this.port.postMessage(JSON.stringify(message) satisfies FromServer);
  }

  end(): void {
    this.port.close();
  }
}

/** A thread's end of its stream to the window. Add all listeners in the task that creates it. */
export class WindowPort {
  readonly reader: Reader;
  readonly writer: Writer;
  private readonly port: MessagePort;
  private readonly waiting = new Map<number, (content: SchemaContent) => void>();
  private lastId = 0;

  constructor() {
    // Not translated: only a mistake in this plugin can cause it.
    if (!parentPort) throw new Error('A server must run in a worker thread.');
    this.port = parentPort;
    this.reader = new Reader(parentPort);
    this.writer = new Writer(parentPort);
    this.onNotice((notice) => {
      if (notice.kind !== 'content') return;
      this.waiting.get(notice.id)?.(notice.content);
      this.waiting.delete(notice.id);
    });
  }

  onNotice(listener: (notice: Notice) => void): void {
    this.port.on('message', (message: ToServer) => {
      if (typeof message !== 'string') listener(message);
    });
  }

  readSchema(location: string): Promise<SchemaContent> {
    this.lastId++;
    const id = this.lastId;
    this.port.postMessage({ id, location } satisfies FromServer);
    return new Promise((resolve) => this.waiting.set(id, resolve));
  }
}
