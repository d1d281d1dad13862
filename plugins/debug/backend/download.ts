import { createHash } from 'node:crypto';

export const MEGABYTE = 2 ** 20;
const MAX_SILENCE_MS = 30_000;

export interface Download {
  address: string;
  /** In hexadecimal. */
  sha256?: string;
}

export interface DownloadProgress {
  received: number;
  /** Undefined if the server does not say. */
  total: number | undefined;
}

interface Options {
  maxBytes: number;
  signal: AbortSignal;
  report(progress: DownloadProgress): void;
  maxSilenceMs?: number;
}

/** `fetch` says only that it has failed, and keeps the reason in the cause. */
function reasonOf(error: unknown): string {
  const { message, cause, code } = error as NodeJS.ErrnoException;
  return cause instanceof Error ? reasonOf(cause) : message || String(code);
}

/** Fetches a file into memory. Its errors are worded to follow a colon. */
export async function download(
  { address, sha256 }: Download,
  { maxBytes, signal, report, maxSilenceMs = MAX_SILENCE_MS }: Options,
): Promise<Buffer> {
  if (!/^https?:\/\//i.test(address)) throw new Error('the address must begin with https://');
  signal.throwIfAborted();
  const controller = new AbortController();
  const cancel = (): void => controller.abort(signal.reason);
  signal.addEventListener('abort', cancel);
  const silence = new Error(`the server has sent nothing for ${maxSilenceMs / 1000} seconds`);
  const timer = setTimeout(() => controller.abort(silence), maxSilenceMs);
  const failing = (what: string) => (error: unknown) => {
    controller.signal.throwIfAborted();
    throw new Error(`${what} (${reasonOf(error)})`, { cause: error });
  };
  try {
    const response = await fetch(address, { signal: controller.signal }).catch(
      failing('the server cannot be reached'),
    );
    if (!response.ok || !response.body)
      throw new Error(`the server answered ${response.status} ${response.statusText}`.trim());
    const total = Number(response.headers.get('content-length')) || undefined;
    const reader = response.body.getReader();
    const chunks: Uint8Array[] = [];
    for (let received = 0; ;) {
      if (Math.max(received, total ?? 0) > maxBytes)
        throw new Error(`it is larger than ${maxBytes / MEGABYTE} MB`);
      report({ received, total });
      timer.refresh();
      const { value } = await reader.read().catch(failing('the download was cut off'));
      if (!value) break;
      chunks.push(value);
      received += value.length;
    }
    const bytes = Buffer.concat(chunks);
    if (sha256 !== undefined && createHash('sha256').update(bytes).digest('hex') !== sha256)
      throw new Error('its checksum is not that of the release');
    return bytes;
  } finally {
    clearTimeout(timer);
    signal.removeEventListener('abort', cancel);
    controller.abort();
  }
}
