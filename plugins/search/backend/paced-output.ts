// ripgrep writes the matches of each file separately. Waking up for every write would cost a tenth of the search's time.
import type { ChildProcessWithoutNullStreams } from 'node:child_process';
import stream from 'node:stream';

const PAUSE_MS = 20;
/** Once this much has gathered in a pause, the next could fill the pipe and hold ripgrep up. */
const PLENTY_BYTES = 24 * 1024;

/** The streams that it makes read only what is asked of them. An older Node cannot be told so. */
export function withoutReadAhead<T>(make: () => T): T {
  const usual = (stream as Partial<typeof stream>).getDefaultHighWaterMark?.(false);
  if (usual === undefined) return make();
  stream.setDefaultHighWaterMark(false, 1);
  try {
    return make();
  } finally {
    stream.setDefaultHighWaterMark(false, usual);
  }
}

/** Reads a program's output. While it comes slowly, a pause after each read lets more of it gather. */
export async function* readWithPauses(
  child: ChildProcessWithoutNullStreams,
): AsyncGenerator<Buffer> {
  let hasEnded = false;
  let wake = (): void => undefined;
  child.once('exit', () => {
    hasEnded = true;
    wake();
  });
  let isSlow = true;
  for await (const chunk of child.stdout as AsyncIterable<Buffer>) {
    yield chunk;
    isSlow &&= chunk.length < PLENTY_BYTES;
    if (isSlow && !hasEnded)
      await new Promise<void>((resolve) => {
        wake = resolve;
        setTimeout(resolve, PAUSE_MS);
      });
  }
}
