// What the window and the backend tell each other.

export interface Installation {
  file: string;
  env: Record<string, string>;
}

export interface GitRequest {
  git: Installation;
  /** Without one, it runs in the user's home. */
  folder: string | undefined;
  args: readonly string[];
  input?: Uint8Array;
}

export interface Outcome {
  /** Not 0 also when a signal has ended it. */
  code: number;
  output: Uint8Array;
  /** The output was longer than `LARGEST_OUTPUT`, and git was stopped there. */
  isCut: boolean;
  /** The end of what it said on its error stream, without its progress. */
  words: string;
}

export const LARGEST_OUTPUT = 16_000_000;

export interface Progress {
  progress: string;
  fraction: number;
}

export type GitEvent = Progress | { question: string };

export interface Answer {
  text: string;
}

/** Where a work tree's discarded files are kept. */
export interface BackupLocation {
  root: string;
  gitDir: string;
}

export interface Backup {
  id: string;
  time: number;
  paths: string[];
}
