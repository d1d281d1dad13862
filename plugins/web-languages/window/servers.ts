// The classes of the servers' entries. Each instance serves one run of its server, and is disposed with it.
import { IBackend, injectable } from 'mullion';
import type { FromServer, ServerName, ToServer } from '../backend/protocol';
import { SchemaSupplier } from './schema-supplier';

type Connection = ReadableWritablePair<string, string>;

/** Starts a server's thread. The language client gets the protocol's messages, and the supplier all others. */
function connect(
  backend: IBackend,
  name: ServerName,
  schemas?: { supplier: SchemaSupplier; root: string },
): Connection {
  const stream = backend.connectStreams<typeof import('../backend')>().serve(name);
  // A failure also reaches the client through the readable side.
  stream.result.catch(() => undefined);
  const writer = stream.writable.getWriter();
  const send = (message: ToServer): void => void writer.write(message).catch(() => undefined);
  const answer = schemas?.supplier.start(schemas.root, send);
  const split = new TransformStream<FromServer, string>({
    transform(message, controller) {
      if (typeof message === 'string') controller.enqueue(message);
      else answer?.(message);
    },
  });
  return {
    readable: stream.readable.pipeThrough(split),
    writable: new WritableStream({ write: send, close: () => writer.close() }),
  };
}

@injectable()
export class JsonServer {
  constructor(
    private readonly backend: IBackend,
    private readonly supplier: SchemaSupplier,
  ) {}

  connect(root: string): Connection {
    return connect(this.backend, 'json', { supplier: this.supplier, root });
  }
}

@injectable()
export class YamlServer {
  constructor(
    private readonly backend: IBackend,
    private readonly supplier: SchemaSupplier,
  ) {}

  connect(root: string): Connection {
    return connect(this.backend, 'yaml', { supplier: this.supplier, root });
  }
}

@injectable()
export class CssServer {
  constructor(private readonly backend: IBackend) {}

  connect(): Connection {
    return connect(this.backend, 'css');
  }
}

@injectable()
export class HtmlServer {
  constructor(private readonly backend: IBackend) {}

  connect(): Connection {
    return connect(this.backend, 'html');
  }
}
