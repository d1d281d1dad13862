import type { Disposable } from '../../shared/base/disposable';
import type { PluginInfo } from '../../shared/ipc/plugins';
import { Emitter } from '../../shared/base/listeners';
import { t } from '../../shared/l10n/translate';
import { PLUGIN_PREFIX } from '../../shared/preferences/preference-ids';
import { suggestion } from '../../shared/base/suggestion';
import { messageOf } from '../../shared/base/unexpected-error';
import type { IPluginDescriptor, IPluginRegistry, ITypeDescriptor } from '../contracts/plugins';
import type { IPreferenceStore } from '../contracts/registries';
import { failure, WORKBENCH_ID } from '../platform/status';
import type { Catalogue } from '../plugins/catalogue';
import type { PluginRuntime } from '../plugins/plugin-runtime';
import { allEntries, kindOf } from '../../shared/manifests/points';
import type { PluginInstalls } from './plugin-installs';

export class PluginRegistry implements IPluginRegistry {
  readonly #preferences: IPreferenceStore;
  readonly #catalogue: Catalogue;
  readonly #runtime: PluginRuntime;
  readonly #installs: PluginInstalls;
  readonly #changesApplied: () => Promise<void>;
  readonly #changed = new Emitter();

  /** @param changesApplied settles when the changes that the main process has told of are carried out */
  constructor(
    preferences: IPreferenceStore,
    catalogue: Catalogue,
    runtime: PluginRuntime,
    installs: PluginInstalls,
    changesApplied: () => Promise<void>,
  ) {
    this.#installs = installs;
    this.#preferences = preferences;
    this.#catalogue = catalogue;
    this.#runtime = runtime;
    this.#changesApplied = changesApplied;
    runtime.attempted.add(() => this.#changed.fire());
    catalogue.changed.add(() => this.#changed.fire());
  }

  getPlugins(): readonly IPluginDescriptor[] {
    const running = this.#catalogue
      .allPlugins()
      .map(({ info, isLoaded, failure, loadTime }): IPluginDescriptor => {
        let state: IPluginDescriptor['state'] = 'installed';
        if (isLoaded || !info.manifest.main) state = 'loaded';
        else if (failure) state = 'failed';
        return {
          ...describe(info, this.#installs),
          state,
          reason: failure ? messageOf(failure) : undefined,
          loadTime,
        };
      });
    const off = this.#catalogue.disabled.map((info): IPluginDescriptor => {
      const needed = Object.keys(info.manifest.requires ?? {}).find((id) =>
        this.#catalogue.isDisabled(id),
      );
      return {
        ...describe(info, this.#installs),
        state: 'disabled',
        reason: needed && t('It requires {pluginId}, which is turned off.', { pluginId: needed }),
      };
    });
    return [...running, ...off];
  }

  getTypes(): readonly ITypeDescriptor[] {
    const own = this.#runtime.root.types
      .all()
      .flatMap((type) =>
        type.pluginId === WORKBENCH_ID
          ? { ...type, name: type.token.name, singleton: type.singleton ?? type.isShared }
          : [],
      );
    const declared = this.#catalogue.all('types').map((type) => ({
      ...type,
      name: type.interface,
      pluginId: type.plugin.id,
    }));
    return [...own, ...declared].map(
      ({ name, pluginId, initializer = 'site', singleton = false }) => ({
        name,
        pluginId,
        initializer,
        singleton,
      }),
    );
  }

  async setEnabled(pluginId: string, enabled: boolean): Promise<void> {
    this.#require(pluginId);
    const id = PLUGIN_PREFIX + pluginId;
    await this.#carriedOut(() =>
      enabled ? this.#preferences.setToDefault(id) : this.#preferences.setValue(id, false),
    );
  }

  async reload(pluginId: string): Promise<void> {
    if (this.#require(pluginId).state === 'disabled')
      throw failure(t('The plugin {pluginId} is turned off.', { pluginId }));
    await this.#carriedOut(() => this.#runtime.main.call('reloadPlugin', pluginId));
  }

  install(spec: string): Promise<boolean> {
    return this.#carriedOut(() => this.#installs.install(String(spec)));
  }

  async uninstall(pluginId: string): Promise<boolean> {
    const plugin = this.#require(pluginId);
    return this.#carriedOut(() => this.#installs.uninstall(plugin));
  }

  onDidChange(listener: () => void): Disposable {
    return this.#changed.add(listener);
  }

  async #carriedOut<T>(request: () => Promise<T>): Promise<T> {
    const result = await request();
    await this.#runtime.main.eventsDelivered();
    await this.#changesApplied();
    return result;
  }

  #require(pluginId: string): IPluginDescriptor {
    const all = this.getPlugins();
    const found = all.find(({ id }) => id === pluginId);
    if (found) return found;
    // Not translated: it is for the plugin's author.
    throw failure(
      `There is no plugin with the id "${pluginId}".${suggestion(
        String(pluginId),
        all.map(({ id }) => id),
      )}`,
    );
  }
}

function describe(
  { manifest, folder, bundled }: PluginInfo,
  installs: PluginInstalls,
): Omit<IPluginDescriptor, 'state'> {
  const { id, name, version, description } = manifest;
  const contributed = allEntries(manifest).map(({ point, data }) => {
    const first = (...keys: string[]) =>
      keys.map((key) => data[key]).find((value) => typeof value === 'string');
    const own = first('id', 'interface', 'view', 'markerType', 'class') ?? '';
    return { kind: kindOf(point) ?? point, point, id: own, label: first('name', 'label') ?? own };
  });
  return {
    id,
    name,
    version,
    description,
    folder,
    bundled,
    removable: installs.holds(folder),
    contributions: contributed,
  };
}
