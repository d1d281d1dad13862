import { Emitter } from '../../shared/base/listeners';
import type { Problem } from '../../shared/manifests/manifest';
import type { Scope } from '../components/scope';
import type { MainProcess } from '../platform/main-process';
import type { PluginStyles } from './plugin-styles';

export type Exports = Record<string, unknown>;

/** What every plugin's code runs in, and tells of itself through. */
export class PluginRuntime {
  /** Code of a plugin that is not bundled is about to run, and may never return. */
  readonly entering = new Emitter();
  /** After each attempt to load, with all that is wrong with the plugin's code. */
  readonly attempted = new Emitter<[pluginId: string, problems: readonly Problem[]]>();
  /** The owner of a point has found a fault in one of this plugin's entries. */
  readonly entryFaulted = new Emitter<[pluginId: string, problem: Problem]>();

  constructor(
    readonly main: MainProcess,
    readonly root: Scope,
    readonly styles: PluginStyles,
    readonly importModule: (url: string) => Promise<Exports>,
  ) {}
}
