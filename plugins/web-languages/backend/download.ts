import { t, type BackendCall } from 'mullion';
import { MAX_SCHEMA_MEGABYTES, type SchemaContent } from './protocol';

const TIMEOUT_MS = 10_000;

/** Fetches a schema. The window cannot, since most servers do not allow a page to read their files. */
export async function download(url: string, call: BackendCall): Promise<SchemaContent> {
  const controller = new AbortController();
  const stop = (reason: string): void => controller.abort(new Error(reason));
  const timer = setTimeout(
    () => stop(t('it took over {seconds} seconds', { seconds: TIMEOUT_MS / 1000 })),
    TIMEOUT_MS,
  );
  call.signal.addEventListener('abort', () => stop(t('it was cancelled')));
  try {
    const { ok, status, body } = await fetch(url, { signal: controller.signal });
    if (!ok || !body) throw new Error(t('the server answered {status}', { status }));
    const chunks: Uint8Array[] = [];
    let size = 0;
    const write = (chunk: Uint8Array): void => {
      size += chunk.length;
      if (size > MAX_SCHEMA_MEGABYTES * 1e6)
        throw new Error(t('it is larger than {limit} MB', { limit: MAX_SCHEMA_MEGABYTES }));
      chunks.push(chunk);
    };
    await body.pipeTo(new WritableStream({ write }));
    return { text: new TextDecoder().decode(Buffer.concat(chunks)) };
  } catch (error) {
    const { message, cause } = error as Error & { cause?: Error };
    return {
      fault: t('The schema {location} cannot be downloaded: {cause}.', {
        location: url,
        cause: cause?.message || message,
      }),
    };
  } finally {
    clearTimeout(timer);
    controller.abort();
  }
}
