// A workbench's requests as JSON-RPC on a socket: one end serves them, and the other makes them.
import type { Socket } from 'node:net';
import {
  CancellationTokenSource,
  createMessageConnection,
  ResponseError,
  type CancellationToken,
} from 'vscode-jsonrpc/node';
import { codeOf } from '../../shared/base/error-codes';
import { Emitter } from '../../shared/base/listeners';
import { messageOf } from '../../shared/base/unexpected-error';
import { CommandError } from '../../shared/commands/command-errors';
import type { CommandProgress } from '../../shared/commands/progress';
import type { RemoteWorkbench, RequestOptions, SocketRequest } from '../../shared/ipc/remote';

/** The other process has ended before it answered. */
export const DISCONNECTED = 'DISCONNECTED';
const FAILED = 1;

interface Envelope {
  /** Its progress comes under this number. */
  id: number;
  request: SocketRequest;
}

export interface ServedSocket {
  /** Tells the other end that the commands, or the open folders, may have changed. */
  announceChange(): void;
  /** Settles when the socket has closed and every request is over. Those that were running are cancelled. */
  closed: Promise<void>;
}

export function serveOn(socket: Socket, workbench: RemoteWorkbench): ServedSocket {
  const connection = createMessageConnection(socket, socket);
  const running = new Map<AbortController, Promise<unknown>>();
  const notify = (name: string, value: object): void => {
    if (socket.writable) connection.sendNotification(name, value).catch(() => undefined);
  };
  connection.onRequest('request', async ({ id, request }: Envelope, token: CancellationToken) => {
    const controller = new AbortController();
    token.onCancellationRequested(() => controller.abort());
    if (token.isCancellationRequested) controller.abort();
    const onProgress = (progress: CommandProgress): void => notify('progress', { id, progress });
    try {
      const result = workbench.request(request, { signal: controller.signal, onProgress });
      running.set(controller, result);
      // JSON-RPC would turn no result into null.
      return { result: await result };
    } catch (error) {
      throw new ResponseError(FAILED, messageOf(error), { code: codeOf(error) });
    } finally {
      running.delete(controller);
    }
  });
  connection.listen();
  const closed = closeOf(socket).then(async () => {
    connection.dispose();
    for (const controller of running.keys()) controller.abort();
    await Promise.allSettled(running.values());
  });
  return { announceChange: () => notify('changed', {}), closed };
}

/** The workbench at the other end of a socket. This end closes first, since an answer that is followed by the end may be lost. */
export class WorkbenchClient implements RemoteWorkbench {
  readonly changed = new Emitter();
  readonly closed: Promise<void>;
  private readonly connection;
  private readonly listeners = new Map<number, RequestOptions['onProgress']>();
  private lastId = 0;

  constructor(private readonly socket: Socket) {
    this.connection = createMessageConnection(socket, socket);
    this.connection.onNotification('changed', () => this.changed.fire());
    this.connection.onNotification(
      'progress',
      ({ id, progress }: { id: number; progress: CommandProgress }) =>
        this.listeners.get(id)?.(progress),
    );
    this.connection.listen();
    this.closed = closeOf(socket).then(() => this.connection.dispose());
  }

  async request(
    request: SocketRequest,
    { signal, onProgress }: RequestOptions = {},
  ): Promise<unknown> {
    this.lastId++;
    const id = this.lastId;
    const source = new CancellationTokenSource();
    const cancel = (): void => source.cancel();
    signal?.throwIfAborted();
    signal?.addEventListener('abort', cancel);
    this.listeners.set(id, onProgress);
    try {
      const envelope: Envelope = { id, request };
      return (
        await this.connection.sendRequest<{ result?: unknown }>('request', envelope, source.token)
      ).result;
    } catch (error) {
      if (!(error instanceof ResponseError) || error.code !== FAILED)
        throw new CommandError(DISCONNECTED, 'The app has ended before it answered.');
      throw Object.assign(new Error(error.message), error.data as object);
    } finally {
      signal?.removeEventListener('abort', cancel);
      this.listeners.delete(id);
    }
  }

  close(): void {
    this.socket.end();
  }

  /** Also if the other end never closes. */
  destroy(): void {
    this.socket.destroy();
  }
}

function closeOf(socket: Socket): Promise<void> {
  return new Promise((resolve) =>
    socket.closed ? resolve() : socket.once('close', () => resolve()),
  );
}
