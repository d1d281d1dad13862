// The entries of the point `mullion.debug.adapters`. Other plugins import these types from `plugin:mullion.debug`.
import type { Configuration } from '../protocol/session';

export const ADAPTERS = 'mullion.debug.adapters';

export interface AdapterEntry {
  type: string;
  name: string;
  command: string;
  args?: string[];
  /** Other types of launch.json that it serves. */
  aliases?: string[];
  /** Commands to try when `command` is not installed, or fails the probe. */
  alternatives?: string[];
  probe?: string[];
  install?: string;
  /** It runs the program at `launch`, without waiting for `configurationDone`, so breakpoints are sent before that. */
  breakpointsFirst?: boolean;
  /** The keys of a configuration that it acts on. With this list, the user is told of any other. */
  keys?: string[];
  languages?: string[];
  /** Runs the active file, if that has one of the languages and there is no launch.json. */
  file?: Record<string, unknown>;
  /** What Add Configuration writes, with the task that it needs. */
  template?: { configuration: Record<string, unknown>; task?: Record<string, unknown> };
  class?: string;
}

export interface SetupContext {
  folder: string;
  /** The active editor's. */
  file?: string;
  /** As Node's `process.platform`. */
  platform: string;
  /** The user's environment, in which the adapter runs. */
  env: Readonly<Record<string, string>>;
  /** The whole path of the first of these programs that is installed, and ends with the code 0 for `probe`. */
  find(candidates: readonly string[], probe?: readonly string[]): Promise<string | undefined>;
}

export interface Setup {
  configuration: Configuration;
  /** Commands to try before the entry's. */
  commands?: string[];
  /** In place of the entry's. */
  args?: string[];
  /** Of an adapter that is running on this machine already. */
  port?: number;
  /** A file without which the adapter would fail silently. It is looked for after the `preLaunchTask`, which may make it. */
  requiredFile?: string;
  /** A program and its arguments, to run in the terminal in place of a session. */
  run?: string[];
}

/** What an entry's `class` implements. */
export interface AdapterSetup {
  prepare(configuration: Configuration, context: SetupContext): Setup | Promise<Setup>;
}
