import { t } from 'mullion';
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
  if (!/^https?:\/\//i.test(address)) throw new Error(t('the address must begin with https://'));
  signal.throwIfAborted();
  const controller = new AbortController();
  const cancel = (): void => controller.abort(signal.reason);
  signal.addEventListener('abort', cancel);
  const silence = new Error(
    t('the server has sent nothing for {seconds, plural, one {# second} other {# seconds}}', {
      seconds: maxSilenceMs / 1000,
    }),
  );
  const timer = setTimeout(() => controller.abort(silence), maxSilenceMs);
  const failing = (describe: (cause: string) => string) => (error: unknown) => {
    controller.signal.throwIfAborted();
    throw new Error(describe(reasonOf(error)), { cause: error });
  };
  try {
    const response = await fetch(address, { signal: controller.signal }).catch(
      failing((cause) => t('the server cannot be reached ({cause})', { cause })),
    );
    if (!response.ok || !response.body)
      throw new Error(
        t('the server answered {status}', {
          status: `${response.status} ${response.statusText}`.trim(),
        }),
      );
    const total = Number(response.headers.get('content-length')) || undefined;
    const reader = response.body.getReader();
    const chunks: Uint8Array[] = [];
    for (let received = 0; ;) {
      if (Math.max(received, total ?? 0) > maxBytes)
        throw new Error(t('it is larger than {limit, number} MB', { limit: maxBytes / MEGABYTE }));
      report({ received, total });
      timer.refresh();
      const { value } = await reader
        .read()
        .catch(failing((cause) => t('the download was cut off ({cause})', { cause })));
      if (!value) break;
      chunks.push(value);
      received += value.length;
    }
    const bytes = Buffer.concat(chunks);
    if (sha256 !== undefined && createHash('sha256').update(bytes).digest('hex') !== sha256)
      throw new Error(t('its checksum is not that of the release'));
    return bytes;
  } finally {
    clearTimeout(timer);
    signal.removeEventListener('abort', cancel);
    controller.abort();
  }
}
