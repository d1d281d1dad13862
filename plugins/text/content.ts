import { Text } from '@codemirror/state';
import type { ITextDocument } from 'mullion';

/** What is read without a pause for the window. A line costs more than its characters. */
const [MOST_CHARACTERS, MOST_LINES] = [8_000_000, 100_000];

/** Gives the lines a batch at a time, with a pause for the window between two. There is always one. */
export async function* batchesOf(lines: Iterable<string>): AsyncGenerator<string[]> {
  let [batch, size]: [string[], number] = [[], 0];
  for (const line of lines) {
    if (size > MOST_CHARACTERS || batch.length > MOST_LINES) {
      yield batch;
      [batch, size] = [[], 0];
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
