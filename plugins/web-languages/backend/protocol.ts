// What the window and a server's thread tell each other. A string is a message of the Language Server Protocol, as JSON.

export type ServerName = 'json' | 'yaml' | 'css' | 'html';

export const MAX_SCHEMA_MEGABYTES = 20;

/** An entry of the point `mullion.languages.schemas`. */
export interface Association {
  files: readonly string[];
  /** A path, or the address of a schema that the window generates. */
  location: string;
}

/** A schema with neither is out of reach by design, as an address is while downloads are off. */
export interface SchemaContent {
  text?: string;
  /** A sentence that says why the schema cannot be had. */
  fault?: string;
  /** The fault is that there is no such file. */
  isMissing?: boolean;
}

export type Notice =
  /** Sent at the start, and whenever a schema that was read may have changed. */
  | { kind: 'schemas'; associations: readonly Association[] }
  | { kind: 'content'; id: number; content: SchemaContent }
  /** The manifests whose faults the workbench lists by itself. */
  | { kind: 'checked'; paths: readonly string[] };

export interface SchemaRequest {
  id: number;
  location: string;
}

export type ToServer = string | Notice;
export type FromServer = string | SchemaRequest;
