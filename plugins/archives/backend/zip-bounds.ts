import type { ByteSource } from './byte-source';

const END_SIGNATURE = Buffer.from('PK\x05\x06', 'latin1');
const ENTRY_SIGNATURE = Buffer.from('PK\x01\x02', 'latin1');
/** The record that ends an archive: its length without the comment, and where its fields are. */
const END = { length: 22, directorySize: 12, directoryOffset: 16, commentLength: 20 };
/** In a zip64 archive, this record comes just before the last. */
const LOCATOR = { signature: Buffer.from('PK\x06\x07', 'latin1'), length: 20 };
const MAX_COMMENT = 0xffff;

/**
 * Leaves out what stands before and after an archive, such as the script that starts an executable jar.
 * yauzl takes neither.
 */
export async function withoutSurroundings(source: ByteSource): Promise<ByteSource> {
  const tailStart = Math.max(0, source.size - END.length - MAX_COMMENT);
  const tail = await source.read(tailStart, source.size - tailStart);
  const at = tail.length < END.length ? -1 : tail.lastIndexOf(END_SIGNATURE, -END.length);
  if (at < 0) return source;
  const record = tail.subarray(at);
  const end = tailStart + at + END.length + record.readUInt16LE(END.commentLength);
  const stated = record.readUInt32LE(END.directoryOffset);
  const actual = tailStart + at - record.readUInt32LE(END.directorySize);
  const hasAt = async (position: number, signature: Buffer): Promise<boolean> =>
    position >= 0 && (await source.read(position, signature.length)).equals(signature);
  // The records of zip64 lie between the directory and the last record, which looks like a shift.
  const isShifted =
    actual > stated &&
    !(await hasAt(tailStart + at - LOCATOR.length, LOCATOR.signature)) &&
    (await hasAt(actual, ENTRY_SIGNATURE));
  const start = isShifted ? actual - stated : 0;
  const size = Math.min(end, source.size) - start;
  return {
    size,
    read: (position, length) =>
      source.read(start + position, Math.max(0, Math.min(length, size - position))),
  };
}
