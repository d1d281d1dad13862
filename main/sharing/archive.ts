// Unpacks an npm-format .tgz that a stranger may have made. It makes no link, and writes only under its target.
import fs from 'node:fs';
import path from 'node:path';
import { Parser, type ReadEntry } from 'tar';
import { messageOf } from '../../shared/base/unexpected-error';

export const MAX_PACKED_BYTES = 200 * 2 ** 20;
const MAX_UNPACKED_BYTES = 500 * 2 ** 20;
const MAX_FILES = 50_000;
const PIECE = 16 * 1024;

/** What is left for one install, whose archives all count together. */
export class UnpackQuota {
  private bytes = MAX_UNPACKED_BYTES;
  private files = MAX_FILES;

  spend(size: number): void {
    this.bytes -= size;
    if (this.bytes < 0)
      throw new Error(`it unpacks to more than ${MAX_UNPACKED_BYTES / 2 ** 20} MB`);
    this.files--;
    if (this.files < 0) throw new Error(`it has more than ${MAX_FILES.toLocaleString('en')} files`);
  }
}

/** The names under the archive's one top folder. */
function namesOf(written: string, what: string): string[] {
  const names = written.split(/[\\/]/).filter((name) => name !== '' && name !== '.');
  if (/^[\\/]/.test(written) || names.some((name) => name === '..' || /^[a-z]:/i.test(name)))
    throw new Error(`${what} leads outside the archive`);
  return names.slice(1);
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
    const { type, size, mode = 0, linkpath = '' } = entry;
    const name = JSON.stringify(entry.path);
    const names = namesOf(entry.path, `the path ${name}`);
    const place = path.join(target, ...names);
    quota.spend(size);
    if (type === 'SymbolicLink' || type === 'Link') {
      const source =
        type === 'Link'
          ? path.join(target, ...namesOf(linkpath, `the link ${name}`))
          : path.resolve(path.dirname(place), linkpath.replaceAll('\\', '/'));
      if (!source.startsWith(target + path.sep) || /^[a-z]:/i.test(linkpath))
        throw new Error(`the link ${name} leads outside the archive`);
      links.push([place, source, name]);
    } else if (type === 'Directory') {
      fs.mkdirSync(place, { recursive: true });
    } else if (!['File', 'OldFile', 'ContiguousFile'].includes(type)) {
      throw new Error(`${name} is not an ordinary file`);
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
    (error) => (fault ??= new Error(`it is damaged, or no .tgz (${messageOf(error)})`)),
  );
  fs.mkdirSync(target, { recursive: true });
  for (let start = 0; start < bytes.length && !fault; start += PIECE) {
    parser.write(bytes.subarray(start, start + PIECE));
    await new Promise(setImmediate);
  }
  if (!fault) parser.end();
  close();
  attempt(() => links.forEach(([place, source, name]) => copyLinked(place, source, name, quota)));
  if (fault) throw new Error(`${origin} is refused: ${messageOf(fault)}.`, { cause: fault });
}

function copyLinked(place: string, source: string, name: string, quota: UnpackQuota): void {
  const stats = fs.statSync(source, { throwIfNoEntry: false });
  if (!stats?.isFile()) throw new Error(`the link ${name} does not lead to a file in the archive`);
  quota.spend(stats.size);
  fs.mkdirSync(path.dirname(place), { recursive: true });
  fs.copyFileSync(source, place);
}
