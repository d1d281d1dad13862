// What the window and the backend tell each other.

export interface Search {
  candidates: readonly string[];
  /** Arguments with which the right program ends with the code 0. */
  probe?: readonly string[];
  /** In place of the user's PATH. */
  path?: string;
}

export interface FoundProgram {
  file: string;
  env: Record<string, string>;
}

/** An adapter to start, or the loopback port of one that is running. */
export type Start = (FoundProgram & { args: readonly string[]; folder: string }) | { port: number };

/** Has the name by which messages call the adapter. */
export type NamedStart = Start & { name: string };

/** In an adapter's arguments, it is replaced by a free port, to which the session then connects. */
export const PORT = '${port}';

/** A message as JSON, or which process must end with the session. It runs under the adapter or in one of the terminals. */
export type ToAdapter = string | { launched: number | undefined; terminals: number[] };

export type FromAdapter = string | { port: number };

export const MAX_VARIABLES = 1000;
