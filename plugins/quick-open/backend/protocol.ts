// What the window and the backend tell each other.
import type { FileMatch, FileQuery } from '../file-query';

export interface IndexRequest {
  folder: string;
  /** What comes before each path where it is shown and matched. */
  prefix: string;
  /** Folders inside it that have their own index, each from the folder and with forward slashes. */
  except: readonly string[];
}

/** The window lists a folder that is not on the disk, and sends its files as it finds them. */
export type ToIndex = Query | { paths: readonly string[] };

export interface Query {
  id: number;
  queries: FileQuery[];
  limit: number;
}

export interface FoundFile extends FileMatch {
  /** From the folder, with forward slashes. */
  path: string;
  /** The path as it is shown and matched. */
  text: string;
}

export interface Listing {
  count: number;
  /** False if the folder has more files than a list takes. */
  isComplete: boolean;
}

/** The listing comes first. Then come the best matches of each query that was not cancelled by the next. */
export type FromIndex = { listed: Listing } | { id: number; found: FoundFile[] };
