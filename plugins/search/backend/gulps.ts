// ripgrep writes each file's matches by themselves. Waking up for each would take a tenth of the search's time from it.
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

/** A program's output, with pauses in which a trickle gathers. */
export async function* inGulps(child: ChildProcessWithoutNullStreams): AsyncGenerator<Buffer> {
  let [hasEnded, wake] = [false, (): void => undefined];
  child.once('exit', () => {
    hasEnded = true;
    wake();
  });
  let isTrickle = true;
  for await (const chunk of child.stdout as AsyncIterable<Buffer>) {
    yield chunk;
    isTrickle &&= chunk.length < PLENTY_BYTES;
    if (isTrickle && !hasEnded)
      await new Promise<void>((resolve) => setTimeout((wake = resolve), PAUSE_MS));
  }
}
