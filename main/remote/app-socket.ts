// The running app's socket, through which agents call commands and command lines open files.
import type { Socket } from 'node:net';
import path from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import type { Emitter } from '../../shared/base/listeners';
import type { RemoteWorkbench } from '../../shared/ipc/remote';
import type { Product } from '../../shared/manifests/product';
import { publishAddress, withdrawAddress } from './app-address';
import { workbenchFor } from './client-requests';
import { listenPrivately } from './private-socket';
import { serveOn } from './wire';

/** The workbench of this process. */
export interface LocalWorkbench extends RemoteWorkbench {
  readonly changed: Emitter;
  agentLeft(connection: number): void;
  /** The secrets that plugins have read or stored so far. */
  secrets(): readonly string[];
}

export interface AppSocket {
  /** Stops listening, and gives those who wait for an editor a moment to get their answer. */
  close(): Promise<void>;
}

const LONGEST_CLOSE_MS = 1000;

export async function openAppSocket(
  userData: string,
  workbench: LocalWorkbench,
  product: Product,
): Promise<AppSocket> {
  const waiting = new Set<Promise<void>>();
  let lastConnection = 0;
  const accept = (socket: Socket): void => {
    lastConnection++;
    const connection = lastConnection;
    const checked = workbenchFor(connection, workbench, () => workbench.secrets(), product);
    const served = serveOn(socket, {
      request(request, options) {
        if (request?.kind === 'open' || request?.kind === 'commandLine') waiting.add(served.closed);
        return checked.request(request, options);
      },
    });
    const announcing = workbench.changed.add(() => served.announceChange());
    socket.once('close', () => {
      waiting.delete(served.closed);
      announcing.dispose();
      workbench.agentLeft(connection);
    });
  };
  const listener = await listenPrivately(path.join(userData, 'socket'), accept);
  publishAddress(userData, listener.address);
  return {
    async close() {
      withdrawAddress(userData);
      listener.close();
      await Promise.race([Promise.all(waiting), pause(LONGEST_CLOSE_MS)]);
    },
  };
}
