// A server that its plugin runs, such as in its backend, so that there is no program to start.
import { t, type RemoteStream } from 'mullion';
import type { FromServer, ServerExit } from '../backend/protocol';
import type { Source } from './entry';

/** What an entry's `class` may have in place of `getLaunch`. Each chunk is one message, as JSON text. */
export interface ServerHost {
  connect(root: string): ReadableWritablePair<string, string>;
}

/** The instance lives until the server's output ends, or `signal` aborts. */
export function connectToHost(
  source: Source,
  root: string,
  signal: AbortSignal,
): RemoteStream<string, FromServer, ServerExit> {
  const lifetime = new AbortController();
  signal.addEventListener('abort', () => lifetime.abort());
  const input = new TransformStream<string, string>();
  const output = new TransformStream<string, FromServer>({
    transform: (message, controller) => controller.enqueue({ message }),
  });
  const run = async (): Promise<ServerExit> => {
    const host = await source.create<ServerHost>('class', lifetime.signal);
    await input.readable
      .pipeThrough(host.connect(root))
      .pipeTo(output.writable, { signal: lifetime.signal });
    return { how: t('ended', {}, 'after the name of a program') };
  };
  return {
    readable: output.readable,
    writable: input.writable,
    result: run().finally(() => lifetime.abort()),
  };
}
