// From the bytes of a topic's file to its Markdown. `--check-plugin` reads a file by the same rules.
import { t } from 'mullion';

const MAX_BYTES = 1_000_000;
const FRONT_MATTER =
  /^(?:---[ \t]*\n[^]*?\n(?:---|\.\.\.)|\+\+\+[ \t]*\n[^]*?\n\+\+\+)[ \t]*(?:\n|$)/;

/** Throws an error for the reader if the file cannot be shown. */
export function topicText(bytes: Uint8Array, file: string): string {
  if (bytes.length > MAX_BYTES)
    throw new Error(
      t('The file {file} is larger than 1 MB, which is the limit for a topic.', { file }),
    );
  const text = decode(bytes);
  if (text === undefined || text.includes('\0'))
    throw new Error(
      t('The file {file} is not text in UTF-8, or in UTF-16 with a byte order mark.', { file }),
    );
  const markdown = text.replace(/\r\n?/g, '\n').replace(FRONT_MATTER, '').normalize();
  if (markdown.trim() === '') throw new Error(t('The file {file} has no text.', { file }));
  return markdown;
}

function decode(bytes: Uint8Array): string | undefined {
  const encodings: Record<string, string> = { '255,254': 'utf-16le', '254,255': 'utf-16be' };
  const encoding = encodings[bytes.subarray(0, 2).join()] ?? 'utf-8';
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}
