import type { Disposable } from '../../shared/base/disposable';

export interface IPluginDescriptor {
  readonly id: string;
  readonly name: string;
  readonly version: string;
  readonly description?: string;
  readonly folder: string;
  readonly bundled: boolean;
  /** It lies in the user's plugins folder, and so can be uninstalled. */
  readonly removable: boolean;
  /** `installed`: its code has not been needed yet. `disabled`: it, or one that it requires, is turned off. */
  readonly state: 'installed' | 'loaded' | 'failed' | 'disabled';
  /** Why it failed, or why it is off. */
  readonly reason?: string;
  /** Milliseconds, compiling included. */
  readonly loadTime?: number;
  /** `kind` is the manifest's key for a point of the workbench's, such as `views`, and else the point's id. */
  readonly contributions: readonly { kind: string; point: string; id: string; label: string }[];
}

export interface ITypeDescriptor {
  readonly name: string;
  readonly pluginId: string;
  readonly initializer: 'site' | 'part';
  readonly singleton: boolean;
}

export abstract class IPluginRegistry {
  abstract getPlugins(): readonly IPluginDescriptor[];
  /** Every site and part interface: the workbench's, and those of all enabled plugins, loaded or not. */
  abstract getTypes(): readonly ITypeDescriptor[];
  /** Holds at once, and in later runs. The plugin's tabs keep their place and state while it is off. */
  abstract setEnabled(pluginId: string, enabled: boolean): Promise<void>;
  /** Makes its parts again from its present code, and those of the plugins that require it. */
  abstract reload(pluginId: string): Promise<void>;
  /**
   * Shows the user what it would bring, and installs that if they agree. It completes or changes nothing.
   * @param spec the absolute path of a `.tgz` or a folder, or the name of an npm package
   */
  abstract install(spec: string): Promise<boolean>;
  /** Asks the user first. */
  abstract uninstall(pluginId: string): Promise<boolean>;
  abstract onDidChange(listener: () => void): Disposable;
}

/** The app that the plugin runs in: Mullion, or a product that is made with it. */
export abstract class IProduct {
  abstract readonly id: string;
  abstract readonly name: string;
  abstract readonly version: string;
  /** Of a PNG that is 256 pixels square. */
  abstract readonly iconUrl: string;
}
