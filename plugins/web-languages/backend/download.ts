import type { BackendCall } from 'mullion';
import { MAX_SCHEMA_MEGABYTES, type SchemaContent } from './protocol';

const TIMEOUT_MS = 10_000;

/** Fetches a schema. The window cannot, since most servers do not allow a page to read their files. */
export async function download(url: string, call: BackendCall): Promise<SchemaContent> {
  const controller = new AbortController();
  const stop = (reason: string): void => controller.abort(new Error(reason));
  const timer = setTimeout(() => stop(`it took over ${TIMEOUT_MS / 1000} seconds`), TIMEOUT_MS);
  call.signal.addEventListener('abort', () => stop('it was cancelled'));
  try {
    const { ok, status, body } = await fetch(url, { signal: controller.signal });
    if (!ok || !body) throw new Error(`the server answered ${status}`);
    const chunks: Uint8Array[] = [];
    let size = 0;
    const write = (chunk: Uint8Array): void => {
      size += chunk.length;
      if (size > MAX_SCHEMA_MEGABYTES * 1e6)
        throw new Error(`it is larger than ${MAX_SCHEMA_MEGABYTES} MB`);
      chunks.push(chunk);
    };
    await body.pipeTo(new WritableStream({ write }));
    return { text: new TextDecoder().decode(Buffer.concat(chunks)) };
  } catch (error) {
    const { message, cause } = error as Error & { cause?: Error };
    return { fault: `cannot be downloaded: ${cause?.message || message}.` };
  } finally {
    clearTimeout(timer);
    controller.abort();
  }
}
