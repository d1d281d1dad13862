import { Paths } from 'mullion';

const isPlain = (byte: number): boolean => /[\w./~-]/.test(String.fromCharCode(byte));

/** A name's bytes stay as they are, whether or not they are UTF-8. */
export function uriOf(path: string): string {
  const slashed = path.startsWith('/') ? path : path.replaceAll('\\', '/');
  const escape = (byte: number): string =>
    isPlain(byte)
      ? String.fromCharCode(byte)
      : `%${byte.toString(16).toUpperCase().padStart(2, '0')}`;
  const escaped = [...Paths.toBytes(slashed)].map(escape).join('');
  if (path.startsWith('/')) return `file://${escaped}`;
  return escaped.startsWith('//') ? `file:${escaped}` : `file:///${escaped}`;
}

/** Undefined for what is no file. */
export function pathOf(
  uri: string,
  isWindows = navigator.platform.startsWith('Win'),
): string | undefined {
  const [, host = '', escaped] = /^file:(?:\/\/([^/]*))?(\/.*)$/is.exec(String(uri)) ?? [];
  if (escaped === undefined) return undefined;
  const path = escaped.replace(/(%[\da-f]{2})+/gi, (run) =>
    Paths.fromBytes(Uint8Array.from(run.slice(1).split('%'), (digits) => parseInt(digits, 16))),
  );
  const isLocal = host === '' || host === 'localhost';
  if (!isWindows) return isLocal ? Paths.join(path) : undefined;
  // Servers write the drive in small letters, and Windows in capitals.
  const native = isLocal
    ? path.slice(1).replace(/^./, (drive) => drive.toUpperCase())
    : `//${host}${path}`.replaceAll('/', '\\');
  return Paths.isAbsolute(native) ? Paths.join(native) : undefined;
}
