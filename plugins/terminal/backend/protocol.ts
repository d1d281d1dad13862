// What the view and the backend tell each other.

export interface Grid {
  columns: number;
  rows: number;
}

/** An executable with its arguments and its environment. */
export interface Command {
  /** The absolute path of the executable. */
  file: string;
  args: readonly string[];
  /** Variables to add to the environment that a shell would get. `null` removes a variable. */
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

/** The way in which a shell or a program ended. */
export interface ShellExit {
  /** The exit code. */
  code: number;
  /** The name of the signal that ended the process, if one did. */
  signal?: string;
}

/** With `binary`, each character stands for one byte. */
export type ToShell = Grid | { text: string; binary: boolean };

/** Its process id, and then its output. */
export type FromShell = { pid: number } | string;
