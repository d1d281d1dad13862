// What goes to a backend's process, and what comes back.

export type StreamMessage =
  | { chunk: unknown; weight: number }
  /** The reader has taken so much more. */
  | { taken: number }
  /** The writer has closed its end, or the reader wants no more. */
  | { closed: 'writer' | 'reader' };

export interface CallRequest {
  call: number;
  name: string;
  input: unknown;
  isStream: boolean;
  /** The call runs what this folder's files name. */
  trustedFolder?: string;
}

export type ToBackend =
  | CallRequest
  | { call: number; stream: StreamMessage }
  | { cancel: number }
  | { distrusted: string }
  | { question: number; environment: Record<string, string> };

/** A backend asks main for the user's environment. */
export interface EnvironmentQuestion {
  question: number;
  again: boolean;
}

export type FromBackend =
  | { call: number; event: unknown }
  | { call: number; stream: StreamMessage }
  | { call: number; result: unknown }
  | { call: number; failure: string; code?: string | number };

/** The `code` of a call that has failed because its folder is not trusted, or no longer. */
export const UNTRUSTED = 'UNTRUSTED';
