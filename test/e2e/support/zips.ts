import { buffer } from 'node:stream/consumers';
import { ZipFile } from 'yazl';

/** An archive of these files, given as an object or as pairs. A name that ends with a slash is a folder. */
export function zipOf(files, options = {}) {
  const zip = new ZipFile();
  for (const [name, content] of Array.isArray(files) ? files : Object.entries(files)) {
    if (name.endsWith('/')) zip.addEmptyDirectory(name);
    else zip.addBuffer(Buffer.from(content), name, { mtime: new Date(2020, 0, 2), ...options });
  }
  zip.end({ forceZip64Format: options.forceZip64Format });
  return buffer(zip.outputStream);
}

/** Replaces bytes by as many others, to get the names that yazl refuses to write. */
export const withBytes = (zip, from, to) =>
  Buffer.from(zip.toString('latin1').replaceAll(from, to), 'latin1');

const FIELDS = { flags: [8, 2], method: [10, 2], crc: [16, 4], size: [24, 4] };

/** Changes what the directory says of the first entry. */
export function withFields(zip, fields) {
  const changed = Buffer.from(zip);
  const start = changed.indexOf('PK\x01\x02', 0, 'latin1');
  for (const [name, value] of Object.entries(fields))
    changed.writeUIntLE(value, start + FIELDS[name][0], FIELDS[name][1]);
  return changed;
}
