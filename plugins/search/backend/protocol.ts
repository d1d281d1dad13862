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

export interface Extent {
  /** The most matches to report. */
  limit: number;
  /** Each file is reported once, with only the number of its matches. */
  countsOnly?: boolean;
}

export interface SearchRequest extends Extent {
  query: Query;
  folder: string;
  /** Folders inside it that are searched by themselves. */
  except?: readonly string[];
  /** The absolute paths of a working set. Without them, the whole folder is searched. */
  members?: readonly string[];
  /** These are searched in place of their files. */
  unsaved?: readonly NamedText[];
}

/** Some of a file's matches. Unless the search only counts, it is a MatchingLine. */
export interface Found {
  path: string;
  matches: number;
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
export interface MatchingLine extends Found {
  line: number;
  /** Of the first match, from 1, in UTF-16 code units as editors count. */
  column: number;
  /** The text around the first match. */
  excerpt: string;
  /** The line as it is in the file. Of a very long one, only the part around the first match. */
  text?: string;
  /** Where the first match is in the excerpt. */
  highlight: [from: number, to: number];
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
  /** The files that may match and are in a code page, which only the workbench can tell. They have not been searched. */
  inCodePage?: string[];
}

/** A matching line of a text, with the edits that would replace its matches. */
export interface EditableLine extends MatchingLine {
  edits: LineEdit[];
}
