import { Paths, type IWorkspace } from 'mullion';

const isPlain = (byte: number): boolean => /[\w./~-]/.test(String.fromCharCode(byte));

const escapedByte = (byte: number): string =>
  isPlain(byte)
    ? String.fromCharCode(byte)
    : `%${byte.toString(16).toUpperCase().padStart(2, '0')}`;

const escaped = (text: string): string => [...Paths.toBytes(text)].map(escapedByte).join('');

const unescaped = (text: string): string =>
  text.replace(/(%[\da-f]{2})+/gi, (run) =>
    Paths.fromBytes(Uint8Array.from(run.slice(1).split('%'), (digits) => parseInt(digits, 16))),
  );

export const isOnDisk = (path: string): boolean => Paths.schemeOf(path) === undefined;

/** A name's bytes stay as they are, whether or not they are UTF-8. A path that is not on the disk keeps its scheme. */
export function uriOf(path: string): string {
  const scheme = Paths.schemeOf(path);
  if (scheme !== undefined) return `${scheme}:${escaped(path.slice(scheme.length + 1))}`;
  if (path.startsWith('/')) return `file://${escaped(path)}`;
  const slashed = escaped(path.replaceAll('\\', '/'));
  return slashed.startsWith('//') ? `file:${slashed}` : `file:///${slashed}`;
}

/** For a URI such as `jar:file:///a.jar!/b.txt` or `zipfile:///a.zip::b.txt`, the path under the archive's root. */
export function archiveEntryOf(
  uri: string,
  workspace: Pick<IWorkspace, 'getArchiveRoot'>,
): string | undefined {
  const [, archive, entry = ''] =
    /^(?:jar:(?:file:)?|zipfile:)(\/.*?)(?:!\/|%21\/|::|%3A%3A)(.+)$/is.exec(String(uri)) ?? [];
  const file = archive === undefined ? undefined : pathOf(`file:${archive}`);
  const root = file === undefined ? undefined : workspace.getArchiveRoot(file);
  return root === undefined ? undefined : Paths.join(root, unescaped(entry));
}

/** Reverses `uriOf`. Undefined for a URI that no path gives. */
export function pathOf(
  uri: string,
  isWindows = navigator.platform.startsWith('Win'),
): string | undefined {
  if (!isOnDisk(String(uri))) return Paths.join(unescaped(uri));
  const [, host = '', rest] = /^file:(?:\/\/([^/]*))?(\/.*)$/is.exec(String(uri)) ?? [];
  if (rest === undefined) return undefined;
  const path = unescaped(rest);
  const isLocal = host === '' || host === 'localhost';
  if (!isWindows) return isLocal ? Paths.join(path) : undefined;
  // Servers write the drive in small letters, and Windows in capitals.
  const native = isLocal
    ? path.slice(1).replace(/^./, (drive) => drive.toUpperCase())
    : `//${host}${path}`.replaceAll('/', '\\');
  return Paths.isAbsolute(native) ? Paths.join(native) : undefined;
}
