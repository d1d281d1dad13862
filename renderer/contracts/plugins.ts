import type { Disposable } from '../../shared/base/disposable';

/** A snapshot of an installed plugin and its state. */
export interface IPluginDescriptor {
  readonly id: string;
  readonly name: string;
  readonly version: string;
  readonly description?: string;
  /** The absolute path of the plugin's folder. */
  readonly folder: string;
  /** Whether the plugin ships with the app. */
  readonly bundled: boolean;
  /** Whether the plugin lies in the user's plugins folder, and so can be uninstalled. */
  readonly removable: boolean;
  /**
   * How far the plugin has been loaded.
   *
   * - `installed`: its code has not been needed yet.
   * - `loaded`: its code is running, or it has none.
   * - `failed`: its code could not be loaded.
   * - `disabled`: it is turned off, or requires a plugin that is.
   */
  readonly state: 'installed' | 'loaded' | 'failed' | 'disabled';
  /** Why the plugin failed, or which required plugin is turned off. */
  readonly reason?: string;
  /** How long the plugin took to load, in milliseconds, including compiling. */
  readonly loadTime?: number;
  /**
   * The entries of the plugin's manifest. For a built-in extension point, `kind` is the manifest's
   * key, such as `views`. For any other point, it is the point's id.
   */
  readonly contributions: readonly { kind: string; point: string; id: string; label: string }[];
}

/** A description of a registered site interface or part interface. */
export interface ITypeDescriptor {
  /** The name of the interface's token, such as `INameable`. */
  readonly name: string;
  /** The id of the declaring plugin, or `mullion` for the workbench's own types. */
  readonly pluginId: string;
  /** `site` if parts ask for the interface, and `part` if parts implement it. */
  readonly initializer: 'site' | 'part';
  /** Whether one instance serves the whole workbench. */
  readonly singleton: boolean;
}

/**
 * The service that lists, installs, reloads and disables plugins. A method that takes a plugin's id
 * rejects if there is no such plugin.
 */
export abstract class IPluginRegistry {
  /** Returns all installed plugins, including those that are turned off. */
  abstract getPlugins(): readonly IPluginDescriptor[];
  /**
   * Returns every site and part interface of the workbench and of the enabled plugins, loaded or
   * not.
   */
  abstract getTypes(): readonly ITypeDescriptor[];
  /**
   * Turns a plugin on or off, at once and for later runs. While a plugin is off, its tabs keep
   * their places and their state.
   */
  abstract setEnabled(pluginId: string, enabled: boolean): Promise<void>;
  /**
   * Loads a plugin's current code, and recreates its parts and those of the plugins that require
   * it. The promise rejects if the plugin is turned off.
   */
  abstract reload(pluginId: string): Promise<void>;
  /**
   * Shows the user what would be installed, and installs it if they agree. The installation either
   * completes or changes nothing. It resolves to whether anything was installed.
   * @param spec the absolute path of a `.tgz` file, a `.vsix` file or a folder, or the name of an
   *   npm package
   */
  abstract install(spec: string): Promise<boolean>;
  /**
   * Asks the user, and uninstalls the plugin if they agree. It resolves to false if they cancel.
   */
  abstract uninstall(pluginId: string): Promise<boolean>;
  /** Fires when a plugin is installed, removed or reloaded, or its state changes. */
  abstract onDidChange(listener: () => void): Disposable;
}

/** The application that the plugin runs in: Mullion itself, or a product that is built on it. */
export abstract class IProduct {
  abstract readonly id: string;
  /** The name to show to the user. */
  abstract readonly name: string;
  abstract readonly version: string;
  /** The URL of the application's icon, a PNG that is 256 pixels square. */
  abstract readonly iconUrl: string;
  /**
   * The absolute path of the user data folder, for files that the user edits by hand. Keep a
   * plugin's own values in {@link IStorage}.
   */
  abstract readonly userDataFolder: string;
}
