// Unpacks an npm-format .tgz that a stranger may have made. It makes no link, and writes only under its target.
import fs from 'node:fs';
import path from 'node:path';
import { Parser, type ReadEntry } from 'tar';
import { messageOf } from '../../shared/base/unexpected-error';
import { t } from '../../shared/l10n/translate';

export const MAX_PACKED_BYTES = 200 * 2 ** 20;
const MAX_UNPACKED_BYTES = 500 * 2 ** 20;
const MAX_FILES = 50_000;
const PIECE = 16 * 1024;
// Not translated: they are the library's names for the types of entries.
const FILE_TYPES = ['File', 'OldFile', 'ContiguousFile'];

/** What is left for one install, whose archives all count together. */
export class UnpackQuota {
  private bytes = MAX_UNPACKED_BYTES;
  private files = MAX_FILES;

  spend(size: number): void {
    this.bytes -= size;
    if (this.bytes < 0)
      throw new Error(
        t('it unpacks to more than {size, number} MB', { size: MAX_UNPACKED_BYTES / 2 ** 20 }),
      );
    this.files--;
    if (this.files < 0)
      throw new Error(t('it has more than {count, number} files', { count: MAX_FILES }));
  }
}

/** The names under the archive's one top folder. Undefined for a path that leads outside the archive. */
function namesOf(written: string): string[] | undefined {
  const names = written.split(/[\\/]/).filter((name) => name !== '' && name !== '.');
  if (/^[\\/]/.test(written) || names.some((name) => name === '..' || /^[a-z]:/i.test(name)))
    return undefined;
  return names.slice(1);
}

/** Undefined for a link that leads outside the archive. */
function sourceOfLink(
  { type, linkpath = '' }: ReadEntry,
  place: string,
  target: string,
): string | undefined {
  const names = namesOf(linkpath);
  const source =
    type === 'Link'
      ? names && path.join(target, ...names)
      : path.resolve(path.dirname(place), linkpath.replaceAll('\\', '/'));
  return source?.startsWith(target + path.sep) && !/^[a-z]:/i.test(linkpath) ? source : undefined;
}

/** @param origin names the archive in errors */
export async function unpack(
  bytes: Buffer,
  target: string,
  origin: string,
  quota: UnpackQuota,
): Promise<void> {
  const links: [place: string, source: string, name: string][] = [];
  let fault: unknown;
  let open: number | undefined;
  const attempt = (action: () => void): void => {
    try {
      if (!fault) action();
    } catch (error) {
      fault = error;
    }
  };
  const take = (entry: ReadEntry): void => {
    const { type, size, mode = 0 } = entry;
    const name = JSON.stringify(entry.path);
    const names = namesOf(entry.path);
    if (!names) throw new Error(t('the path {name} leads outside the archive', { name }));
    const place = path.join(target, ...names);
    quota.spend(size);
    if (type === 'SymbolicLink' || type === 'Link') {
      const source = sourceOfLink(entry, place, target);
      if (source === undefined)
        throw new Error(t('the link {name} leads outside the archive', { name }));
      links.push([place, source, name]);
    } else if (type === 'Directory') {
      fs.mkdirSync(place, { recursive: true });
    } else if (!FILE_TYPES.includes(type)) {
      throw new Error(t('{name} is not an ordinary file', { name }));
    } else if (names.length > 0) {
      fs.mkdirSync(path.dirname(place), { recursive: true });
      const file = fs.openSync(place, 'w', mode & 0o100 ? 0o755 : 0o644);
      open = file;
      entry.on('data', (chunk) => attempt(() => fs.writeFileSync(file, chunk)));
      entry.on('end', close);
    }
  };
  const close = (): void => {
    if (open !== undefined) fs.closeSync(open);
    open = undefined;
  };

  // The quota already limits the size. A high compression ratio, as in a file of zeros, is not an error.
  const parser = new Parser({ strict: true, maxDecompressionRatio: Infinity });
  parser.on('entry', (entry: ReadEntry) => {
    attempt(() => take(entry));
    entry.resume();
  });
  parser.on(
    'error',
    (error) =>
      (fault ??= new Error(t('it is damaged, or no .tgz ({cause})', { cause: messageOf(error) }))),
  );
  fs.mkdirSync(target, { recursive: true });
  for (let start = 0; start < bytes.length && !fault; start += PIECE) {
    parser.write(bytes.subarray(start, start + PIECE));
    await new Promise(setImmediate);
  }
  if (!fault) parser.end();
  close();
  attempt(() => links.forEach(([place, source, name]) => copyLinked(place, source, name, quota)));
  if (fault)
    throw new Error(t('{origin} is refused: {cause}.', { origin, cause: messageOf(fault) }), {
      cause: fault,
    });
}

function copyLinked(place: string, source: string, name: string, quota: UnpackQuota): void {
  const stats = fs.statSync(source, { throwIfNoEntry: false });
  if (!stats?.isFile())
    throw new Error(t('the link {name} does not lead to a file in the archive', { name }));
  quota.spend(stats.size);
  fs.mkdirSync(path.dirname(place), { recursive: true });
  fs.copyFileSync(source, place);
}
