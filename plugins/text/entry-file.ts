// Reads a file that an entry of a plugin's manifest names, such as a grammar.
import type { ParseError } from 'jsonc-parser';
import { Locale, t, type IExtension } from 'mullion';
import { jsonCauseOf } from './json-causes';

export const MAX_FILE_BYTES = 8_000_000;

type Owner = Pick<IExtension, 'getEntry'>;

export async function readEntryFile(source: Owner, file: string): Promise<string> {
  const response = await fetch(source.getEntry(file), { cache: 'no-store' });
  if (!response.ok) throw new Error(t('the file {file} does not exist in its folder.', { file }));
  const bytes = new Uint8Array(await response.arrayBuffer());
  if (bytes.length > MAX_FILE_BYTES)
    throw new Error(
      t('{file} is larger than {size}.', { file, size: Locale.size(MAX_FILE_BYTES) }),
    );
  return new TextDecoder(encodingOf(bytes)).decode(bytes);
}

/** The file may have comments and trailing commas. */
export async function readEntryJson(source: Owner, file: string): Promise<Record<string, unknown>> {
  const [text, { parse, printParseErrorCode }] = await Promise.all([
    readEntryFile(source, file),
    import('jsonc-parser'),
  ]);
  if (text.trimStart().startsWith('<'))
    throw new Error(t('{file} is a property list. Convert it to JSON.', { file }));
  const errors: ParseError[] = [];
  const value: unknown = parse(text, errors, { allowTrailingComma: true });
  if (errors[0]) {
    const line = text.slice(0, errors[0].offset).split('\n').length;
    const cause = jsonCauseOf(printParseErrorCode(errors[0].error));
    throw new Error(t('{file} is not JSON at line {line}: {cause}.', { file, line, cause }));
  }
  if (typeof value !== 'object' || value === null)
    throw new Error(t('{file} must hold an object.', { file }));
  return value as Record<string, unknown>;
}

/** Detects UTF-16 by the first byte of its byte order mark. */
function encodingOf(bytes: Uint8Array): string {
  if (bytes[0] === 0xff) return 'utf-16le';
  if (bytes[0] === 0xfe) return 'utf-16be';
  return 'utf-8';
}
