import { Paths } from '../shared/base/paths';

/**
 * Splits a program's output into records, and gives them in batches as they arrive. Text after the last separator is dropped.
 *
 * Use it for lists of file names. Node's readline also splits at characters that a name may hold, and loses bytes that
 * are not UTF-8. Here such bytes are kept, in the form that `Paths` uses.
 *
 * @param separator the one ASCII character that ends each record, such as `'\0'` or `'\n'`
 */
export async function* readRecords(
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
