// What the window and the backend tell each other.

export interface Launch {
  command: string;
  args: readonly string[];
  /** Beside the user's. With a PATH of its own, the login shell is not waited for, and they are beside the app's. */
  env?: Readonly<Record<string, string>>;
  /** Its plugin runs it, and the command is only a name for the log. */
  isHosted?: boolean;
}

/** With its program's whole path, and its whole environment. */
export interface Located extends Launch {
  /** The one that this environment leads to. */
  python?: string;
}

export interface ServerExit {
  /** Such as "exited with code 1". */
  how: string;
  /** The first line of the server's error stream, which may be empty. It is set only if the server ended by itself before its first message. */
  startupError?: string;
}

/** The protocol's messages cross as JSON, which is far faster than objects are. */
export type FromServer = { message: string } | { log: string };
