// Loading, reloading and installing plugins.
import type { Wording } from '../l10n/language';
import type { JsonPath, Manifest, Problem } from '../manifests/manifest';

export interface PluginInfo {
  manifest: Manifest;
  folder: string;
  bundled: boolean;
}

/** A CommonJS module's names are known only when it runs, so it exports its whole object as this too. */
export const COMMON_JS_EXPORTS = '__commonJs';

export interface PluginCode {
  /** Absent when the plugin does not compile, or is no longer there. */
  moduleUrl?: string;
  styleUrl?: string;
  /** Absent if its texts are those of its code. */
  wording?: Wording;
  problems: Problem[];
}

/** What became of a VS Code extension when it was made into a plugin. */
export interface ConversionReport {
  /** Such as "2 grammars". */
  used: string[];
  leftOut: string[];
}

/** A plugin that an install would bring. */
export interface IncomingPlugin {
  id: string;
  name: string;
  version: string;
  description?: string;
  /** A path, or a package with its registry. */
  origin: string;
  /** The version that it replaces. */
  replaces?: string;
  /** The plugin that it comes along for. */
  requiredBy?: string;
  /** Only for one that is made from a .vsix, and so has no code. */
  conversion?: ConversionReport;
}

export interface PluginData {
  /** Each comes after the plugins that it requires. */
  plugins: PluginInfo[];
  disabled: PluginInfo[];
  problems: Problem[];
  /** Likely slips in manifests that are valid. They show only in Problems. */
  advice: Problem[];
  /** The workbench's own texts, with the names of all menus and categories. */
  wording?: Wording;
  /** The tags of the languages that the user can choose. */
  locales?: string[];
}

export interface PluginCalls {
  loadPlugin(id: string): PluginCode;
  reloadPlugin(id: string): void;
  /** Fetches and checks, and changes nothing. Without a `spec`, it looks for updates. */
  prepareInstall(request: number, spec: string | undefined): IncomingPlugin[];
  /** Also cancels one that is being prepared. */
  finishInstall(request: number, isWanted: boolean): void;
  uninstallPlugin(id: string): void;
  newPlugin(folder: string): void;
  /** Finds the place in the plugin's manifest. */
  problemAt(pluginId: string, at: JsonPath, message: string): Problem | undefined;
}

export interface PluginEvents {
  /** `stale` are the ids of the plugins whose code must be loaded again. */
  pluginsChanged(data: PluginData, stale: string[]): void;
}
