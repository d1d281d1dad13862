// What the window and the backend tell each other.

export interface Launch {
  command: string;
  args: readonly string[];
  /** Beside those of the app. */
  env?: Readonly<Record<string, string>>;
}

/** The protocol's messages cross as JSON, which is far faster than objects are. */
export type FromServer = { message: string } | { log: string };
