// What the backend and its matching thread say to each other.
import type { EditableLine, Found, Query } from './protocol';

/** Without a text, the file is read. */
export interface Source {
  path: string;
  text?: string;
  /** The only lines of the file that may match, as ripgrep counts lines and bytes. */
  lines?: { text: string; number: number; offset: number }[];
}

export interface ThreadData {
  query: Query;
  /** Shared, since a thread that is stuck sends no message. Its cells are `STEP` and `SOURCE`. */
  heartbeat: Int32Array;
}

/** Changes as the matching goes on, and is 0 while the thread does something else, such as reading. */
export const STEP = 0;
/** The index of the source that is being searched. */
export const SOURCE = 1;

export interface Job {
  sources: readonly Source[];
  /** It stops at so many matches. */
  most: number;
  countsOnly?: boolean;
}

export interface JobResult {
  lines: EditableLine[];
  /** In place of `lines`, for a job that only counts. */
  counts: Found[];
  inCodePage: string[];
  unreadable: number;
  /** The paths of the sources that the pattern was too much for. */
  timedOut: string[];
}

export const nothingFound = (): JobResult => ({
  lines: [],
  counts: [],
  inCodePage: [],
  unreadable: 0,
  timedOut: [],
});
