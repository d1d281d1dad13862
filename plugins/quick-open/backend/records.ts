import { Paths } from 'mullion';

/**
 * Splits a program's output at a separator, and gives the records in batches. Not readline, which
 * also splits at characters that names may hold, and loses bytes that are not UTF-8.
 */
export async function* recordsOf(
  output: AsyncIterable<Buffer>,
  separator: string,
): AsyncGenerator<string[]> {
  let unfinished: Buffer[] = [];
  for await (const chunk of output) {
    const end = chunk.lastIndexOf(separator);
    if (end >= 0) {
      yield decode(Buffer.concat([...unfinished, chunk.subarray(0, end)]), separator);
      unfinished = [];
    }
    unfinished.push(chunk.subarray(end + 1));
  }
}

function decode(bytes: Buffer, separator: string): string[] {
  const text = bytes.toString();
  if (!text.includes('\ufffd')) return text.split(separator);
  return bytes
    .toString('latin1')
    .split(separator)
    .map((record) => Paths.fromBytes(Buffer.from(record, 'latin1')));
}
