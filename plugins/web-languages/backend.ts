import { Worker } from 'node:worker_threads';
import type { BackendStream } from 'mullion';
import type { FromServer, ServerName, ToServer } from './backend/protocol';

export { download } from './backend/download';

/** Each thread holds one library, whose memory is given back when the thread ends. */
const THREADS: Record<ServerName, () => Worker> = {
  json: () => new Worker(new URL('./backend/threads/json.ts', import.meta.url)),
  yaml: () => new Worker(new URL('./backend/threads/yaml.ts', import.meta.url)),
  css: () => new Worker(new URL('./backend/threads/css.ts', import.meta.url)),
  html: () => new Worker(new URL('./backend/threads/html.ts', import.meta.url)),
};

/** Runs a server until the window closes its side, or cancels. */
export async function serve(
  name: ServerName,
  call: BackendStream<ToServer, FromServer>,
): Promise<void> {
  const thread = THREADS[name]();
  const writer = call.writable.getWriter();
  const end = (): void => void thread.terminate();
  thread.on('message', (message: FromServer) => void writer.write(message).catch(end));
  call.readable
    .pipeTo(new WritableStream({ write: (message) => thread.postMessage(message) }))
    .then(end, end);
  await new Promise((resolve, reject) => thread.on('exit', resolve).on('error', reject));
}
