// What goes to a backend's process, and what comes back.
import type { LanguageData } from '../l10n/language';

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
  /** The call gets a process to itself, which is killed if the call ignores its cancellation. */
  isIsolated?: boolean;
  /** The call runs what this folder's files name. */
  trustedFolder?: string;
}

export type ToBackend =
  /** The first message. It has the wordings of the workbench and of the plugin, by their ids. */
  | { language: LanguageData }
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
  /** `english` is the failure as the log gets it, if that is another text. */
  | { call: number; failure: string; english?: string; code?: string | number };

/** The `code` of a call that has failed because its folder is not trusted, or no longer. */
export const UNTRUSTED = 'UNTRUSTED';
