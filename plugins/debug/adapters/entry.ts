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
  /** Such as `.js`. It is added to the name of a source that the adapter gives by reference, if that has none. */
  sourceExtension?: string;
  /** Runs the active file, if that has one of the languages and there is no launch.json. */
  file?: Record<string, unknown>;
  /** What Add Configuration writes, with the task that it needs. */
  template?: {
    label?: string;
    configuration: Record<string, unknown>;
    task?: Record<string, unknown>;
  };
  class?: string;
}

/** The facts about a launch that {@link AdapterSetup.prepare} receives. */
export interface SetupContext {
  /** The absolute path of the configuration's folder: one of the page's folders, or a project below one. */
  folder: string;
  /** The trusted folder that is or holds `folder`. Do not look for the project's programs above it. */
  trustedFolder?: string;
  /** The path of the active editor's file, if there is one on the disk. */
  file?: string;
  /** Aborts if the user stops the launch. */
  signal?: AbortSignal;
  /** The operating system, as Node's `process.platform` names it. */
  platform: string;
  /** The user's environment variables, with which the adapter runs. */
  env: Readonly<Record<string, string>>;
  /**
   * Resolves to the absolute path of the first of these programs that is installed, or to
   * `undefined`.
   * @param probe arguments with which a program must exit with the code 0 in order to count
   */
  find(candidates: readonly string[], probe?: readonly string[]): Promise<string | undefined>;
}

/** The way to start a debug session, as {@link AdapterSetup.prepare} decides it. */
export interface Setup {
  /** The configuration to send to the adapter. */
  configuration: Configuration;
  /** Commands that start the adapter, to try before those of the manifest entry. */
  commands?: string[];
  /** The adapter's arguments, in place of those of the manifest entry. */
  args?: string[];
  /** The port of an adapter that is already running on this machine. */
  port?: number;
  /**
   * A file without which the adapter would fail silently. The launch stops with an error if the
   * file is missing after the `preLaunchTask`, which may create it.
   */
  requiredFile?: string;
  /** A program and its arguments, to run in the terminal in place of a debug session. */
  run?: string[];
}

/**
 * Code that adjusts a launch before the debug adapter starts. The `class` of an entry of the point
 * `mullion.debug.adapters` implements it.
 */
export interface AdapterSetup {
  /** Returns the setup for one launch of this configuration. */
  prepare(configuration: Configuration, context: SetupContext): Setup | Promise<Setup>;
}
