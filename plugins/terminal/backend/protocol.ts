// What the view and the backend tell each other.

export interface Grid {
  columns: number;
  rows: number;
}

export interface ShellRequest extends Grid {
  /** Chosen by the caller, so that it can type before the shell has said anything. */
  id: string;
  /** Empty for the user's usual shell. */
  program: string;
  folder: string | undefined;
}

export interface ShellExit {
  code: number;
  /** The name of the signal that ended it, if one did. */
  signal?: string;
}

/** The shell is held back while it is this many characters ahead of the screen. */
export const MOST_UNSHOWN = 128 * 1024;
/** The view reports what it has shown in steps of at least this many characters. */
export const ACKNOWLEDGE_STEP = MOST_UNSHOWN / 8;
