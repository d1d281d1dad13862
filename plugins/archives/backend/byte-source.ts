import fs from 'node:fs/promises';

/** Bytes that can be read in any order. */
export interface ByteSource {
  size: number;
  /** Gives fewer bytes only at the end. */
  read(position: number, length: number): Promise<Buffer>;
}

/** Lends a source for as long as the work takes. */
export type OpenSource = <T>(work: (source: ByteSource) => Promise<T>) => Promise<T>;

export function inMemory({ buffer, byteOffset, byteLength }: Uint8Array): OpenSource {
  const bytes = Buffer.from(buffer, byteOffset, byteLength);
  const read = async (position: number, length: number) =>
    bytes.subarray(position, position + length);
  return (work) => work({ size: byteLength, read });
}

/** The file is open only during the work, since Windows lets nobody replace or delete an open file. */
export function onDisk(path: Buffer): OpenSource {
  return async (work) => {
    const file = await fs.open(path);
    try {
      const { size } = await file.stat();
      return await work({
        size,
        read: (position, length) => readFrom(file, position, Math.min(length, size - position)),
      });
    } finally {
      await file.close();
    }
  };
}

async function readFrom(file: fs.FileHandle, position: number, length: number): Promise<Buffer> {
  const bytes = Buffer.allocUnsafeSlow(Math.max(0, length));
  let filled = 0;
  while (filled < length) {
    const { bytesRead } = await file.read(bytes, filled, length - filled, position + filled);
    if (bytesRead === 0) break;
    filled += bytesRead;
  }
  return bytes.subarray(0, filled);
}
