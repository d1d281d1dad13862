// What the window and the backend say to each other.

/** The code of the error by which the backend asks for the bytes of an archive that is not on the disk. */
export const NEEDS_BYTES = 'NEEDS_BYTES';

export interface ArchiveSource {
  path: string;
  /** Is set for an archive that is not on the disk, and is another text once that has changed. */
  version?: string;
  bytes?: Uint8Array;
}

export interface Request {
  archive: ArchiveSource;
  /** The names that lead from the archive's root to a file or folder. */
  names: readonly string[];
}

/** Names, joined by slashes. Two texts pass between processes much faster than 50,000 objects. */
export interface Listing {
  folders: string;
  files: string;
}

export const fault = (code: string, cause: string): Error =>
  Object.assign(new Error(cause), { code });
