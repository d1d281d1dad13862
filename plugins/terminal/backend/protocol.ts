// What the view and the backend tell each other.

export interface Grid {
  columns: number;
  rows: number;
}

export interface Command {
  /** A whole path. */
  file: string;
  args: readonly string[];
  /** Beside what a shell would get. Null removes a variable. */
  env: Readonly<Record<string, string | null>>;
}

export interface ShellRequest extends Grid {
  /** Empty for the user's usual shell. */
  program: string;
  folder: string | undefined;
  appName: string;
  /** Runs in place of a shell, and ends with all that it has started. */
  command?: Command;
}

export interface ShellExit {
  code: number;
  /** The name of the signal that ended it, if one did. */
  signal?: string;
}

/** With `binary`, each character stands for one byte. */
export type ToShell = Grid | { text: string; binary: boolean };

/** Its process id, and then its output. */
export type FromShell = { pid: number } | string;
