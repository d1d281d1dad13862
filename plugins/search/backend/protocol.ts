// What the view and the backend say to each other.

export interface Query {
  term: string;
  matchCase: boolean;
  wholeWord: boolean;
  regex: boolean;
  replacement: string;
  /** Globs and names as the user typed them, separated by commas. */
  include: string;
  exclude: string;
  /** Whether each matching line comes with its `text`. */
  withText?: boolean;
}

export interface SearchRequest {
  query: Query;
  folder: string;
  /** The absolute paths of a working set. Without them, the whole folder is searched. */
  members?: readonly string[];
  /** The most matches to report. */
  limit: number;
  /** These are searched in place of their files. */
  unsaved?: readonly NamedText[];
}

/** Its lines end in `\n`. */
export interface NamedText {
  path: string;
  text: string;
}

/** Offsets from the start of a line, which may lie in later lines, in UTF-16 code units. */
export interface LineEdit {
  from: number;
  to: number;
  insert: string;
}

/** A line, with the matches that begin on it. */
export interface MatchingLine {
  path: string;
  line: number;
  /** Of the first match, from 1, in UTF-16 code units as editors count. */
  column: number;
  /** The text around the first match. */
  excerpt: string;
  /** The line as it is in the file. Of a very long one, only the part around the first match. */
  text?: string;
  /** Where the first match is in the excerpt. */
  highlight: [from: number, to: number];
  matches: number;
  /** Just after the first match. */
  endLine: number;
  endColumn: number;
  /** The matches that show in the excerpt, with what would replace each. Only if the query has a replacement. */
  preview?: LineEdit[];
}

/** Why a query cannot be run, and the field to correct. */
export interface QueryFault {
  field: 'term' | 'include' | 'exclude';
  /** The item of the field that is no valid glob. */
  glob?: string;
  message: string;
}

export interface SearchOutcome {
  fault?: QueryFault;
  /** There are more matches than the limit. */
  limited?: boolean;
  /** How many files and folders could not be read. */
  unreadable?: number;
  /** The files that were left out, since the pattern took too long in them. */
  timedOut?: string[];
}

/** A matching line of a text, with the edits that would replace its matches. */
export interface EditableLine extends MatchingLine {
  edits: LineEdit[];
}
