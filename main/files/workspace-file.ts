// A `.code-workspace` file: the folders of a page, in the form that VS Code reads and writes.
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import type { JsonValue } from '../../shared/base/json-value';
import { Paths } from '../../shared/base/paths';
import { PLAIN_UTF8 } from '../../shared/base/encodings';
import { isJsonObject } from '../../shared/forms/json-values';
import { t } from '../../shared/l10n/translate';
import { formatProblem } from '../../shared/manifests/manifest';
import type { PageFolder } from '../../shared/stored/stored-state';
import { FileError, unlessMissing, withFileErrors } from './file-error';
import type { FileWriter } from './file-writer';
import { JsonDocument, JsonError, MAX_JSON_BYTES } from './json-document';
import { withValueAt } from './json-edits';
import { readRegularFile } from './reading';
import { decodeText } from './text-codec';

const NEW_FILE = '{\n\t"folders": [],\n\t"settings": {}\n}\n';
export const MAX_FOLDERS = 500;

interface Listed {
  /** As it is written, with the keys that we do not know. */
  entry: JsonValue;
  /** Undefined for an entry that names nothing that we can open, such as an address on the web. */
  folder?: PageFolder;
}

export async function readWorkspaceFile(file: string): Promise<PageFolder[]> {
  const bytes = await withFileErrors('open', file, () => readRegularFile(file, MAX_JSON_BYTES));
  return foldersIn(listedIn(file, await textOf(file, bytes)));
}

export async function writeWorkspaceFile(
  writer: FileWriter,
  file: string,
  folders: readonly string[],
  like = file,
): Promise<PageFolder[]> {
  const bytes = await withFileErrors('read', like, () =>
    unlessMissing(readRegularFile(like, MAX_JSON_BYTES)),
  );
  const old = (bytes && (await textOf(like, bytes))) || NEW_FILE;
  const text = withFolders(old, like, file, folders);
  const listed = foldersIn(listedIn(file, text));
  await writer.writeText(file, text, bytes ? {} : { format: PLAIN_UTF8 });
  return listed;
}

const textOf = (file: string, bytes: Buffer): Promise<string> =>
  withFileErrors('open', file, async () => (await decodeText(bytes)).text);

/** @param from the file that the text was read from, which its relative paths count from */
function withFolders(text: string, from: string, file: string, folders: readonly string[]): string {
  const listed = listedIn(from, text);
  const hasMoved = path.dirname(from) !== path.dirname(file);
  const entries = folders.map((folder): JsonValue => {
    const known = listed.find((each) => each.folder?.path === folder)?.entry;
    if (!isJsonObject(known)) return locationOf(folder, file);
    const isRelative = typeof known.path === 'string' && !path.isAbsolute(known.path);
    return hasMoved && isRelative ? { ...known, ...locationOf(folder, file) } : known;
  });
  const others = listed.flatMap(({ entry, folder }) => (folder ? [] : [entry]));
  return withValueAt(text, ['folders'], [...entries, ...others]);
}

function locationOf(folder: string, file: string): Record<string, string> {
  if (Paths.schemeOf(folder) !== undefined) {
    const names = Paths.segments(folder);
    const root = Paths.join(folder, ...names.map(() => '..'));
    return { uri: root + names.map(encodeURIComponent).join('/') };
  }
  const relative = path.relative(path.dirname(file), folder);
  // On another drive, it stays absolute.
  return { path: (relative || '.').replaceAll(path.sep, '/') };
}

function listedIn(file: string, text: string): Listed[] {
  try {
    const document = new JsonDocument(file, text);
    const { folders = [] } = isJsonObject(document.value) ? document.value : { folders: null };
    const refuse = (message: string): JsonError =>
      new JsonError(document.problem(['folders'], message));
    if (!Array.isArray(folders))
      throw refuse(t('must be a list such as {example}.', { example: '[{ "path": "." }]' }));
    if (folders.length > MAX_FOLDERS)
      throw refuse(t('may have at most {count, number} entries.', { count: MAX_FOLDERS }));
    return (folders as JsonValue[]).map((entry) => ({ entry, folder: folderOf(entry, file) }));
  } catch (error) {
    if (error instanceof JsonError) throw new FileError('DAMAGED', formatProblem(error.problem));
    throw error;
  }
}

function foldersIn(listed: readonly Listed[]): PageFolder[] {
  const all = listed.flatMap(({ folder }) => folder ?? []);
  return all.filter((each, index) => all.findIndex(({ path }) => path === each.path) === index);
}

function folderOf(entry: unknown, file: string): PageFolder | undefined {
  if (!isJsonObject(entry)) return undefined;
  const found =
    typeof entry.path === 'string' ? resolved(entry.path, file) : pathOfUri(String(entry.uri));
  if (found === undefined || found.includes('\0')) return undefined;
  const name =
    typeof entry.name === 'string' ? entry.name.replace(/[\s\p{Cc}]+/gu, ' ').trim() : '';
  return { path: Paths.join(found), ...(name && { name }) };
}

function resolved(written: string, file: string): string {
  // A drive of Windows keeps its place on any system, as a missing folder.
  if (Paths.isAbsolute(written) && !written.startsWith('/')) return written;
  // A file that was written on Windows may have backslashes.
  return path.resolve(path.dirname(file), written.replaceAll('\\', '/'));
}

function pathOfUri(uri: string): string | undefined {
  try {
    if (/^file:/i.test(uri)) return fileURLToPath(uri);
    if (Paths.schemeOf(uri) === undefined) return undefined;
    const names = Paths.segments(uri);
    return Paths.join(uri, ...names.map(() => '..'), ...names.map(decodeURIComponent));
  } catch {
    return undefined;
  }
}
