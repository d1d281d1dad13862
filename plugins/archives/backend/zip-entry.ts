import { isUtf8 } from 'node:buffer';
import { dosDateTimeToDate, getFileNameLowLevel, type Entry } from 'yauzl';

const UTF8_FLAG = 0x800;

/** What the directory of an archive says of an entry. Unlike yauzl's own, it holds on to no buffers. */
export class ZipEntry {
  /** With slashes, also where the archive has backslashes. */
  readonly name: string;
  readonly size: number;
  readonly packedSize: number;
  readonly offset: number;
  readonly method: number;
  readonly crc: number;
  readonly isEncrypted: boolean;
  private readonly date: number;
  private readonly time: number;

  constructor(entry: Entry) {
    const { generalPurposeBitFlag, fileNameRaw, extraFields } = entry;
    // macOS writes UTF-8 without the flag. A name in CP437 is hardly ever valid UTF-8.
    const flags = generalPurposeBitFlag | (isUtf8(fileNameRaw) ? UTF8_FLAG : 0);
    this.name = getFileNameLowLevel(flags, fileNameRaw, extraFields, false);
    this.size = entry.uncompressedSize;
    this.packedSize = entry.compressedSize;
    this.offset = entry.relativeOffsetOfLocalHeader;
    this.method = entry.compressionMethod;
    this.crc = entry.crc32;
    this.isEncrypted = entry.isEncrypted();
    this.date = entry.lastModFileDate;
    this.time = entry.lastModFileTime;
  }

  get modified(): number {
    return dosDateTimeToDate(this.date, this.time).getTime();
  }
}
