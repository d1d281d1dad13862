import { Text } from '@codemirror/state';
import type { ITextDocument } from 'mullion';

// The most that is read without a pause for the window. Lines are limited too, since each has a cost of its own.
const MAX_CHARACTERS = 8_000_000;
const MAX_LINES = 100_000;

/** Gives the lines a batch at a time, with a pause for the window between two. There is always one. */
export async function* batchesOf(lines: Iterable<string>): AsyncGenerator<string[]> {
  let batch: string[] = [];
  let size = 0;
  for (const line of lines) {
    if (size > MAX_CHARACTERS || batch.length > MAX_LINES) {
      yield batch;
      batch = [];
      size = 0;
      await new Promise((resolve) => setTimeout(resolve));
    }
    batch.push(line);
    size += line.length;
  }
  yield batch;
}

async function textOf(lines: Iterable<string>): Promise<Text> {
  let text: Text | undefined;
  for await (const batch of batchesOf(lines))
    text = text?.append(Text.of(['', ...batch])) ?? Text.of(batch);
  return text ?? Text.empty;
}

/** Passes the document's text to `take`, at a moment when the two are equal. A long one is read in several goes. */
export async function withContent<T>(document: ITextDocument, take: (text: Text) => T): Promise<T> {
  const version = document.getVersion();
  const text = await textOf(document.getLines());
  return version === document.getVersion() ? take(text) : withContent(document, take);
}
