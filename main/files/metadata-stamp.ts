import fs from 'node:fs';

/** Changes whenever the file does, and costs no reading. Undefined for a file that is out of reach. */
export function metadataStampOf(file: string): string | undefined {
  try {
    const { ino, size, mtimeMs, ctimeMs } = fs.statSync(file);
    return `${ino} ${size} ${mtimeMs} ${ctimeMs}`;
  } catch {
    return undefined;
  }
}
