import {
  IPluginRegistry,
  type IPluginDescriptor,
  type ITypeDescriptor,
} from '../contracts/plugins';
import { IPreferenceStore } from '../contracts/registries';
import { Emitter } from '../../shared/listeners';
import type { PluginInfo } from '../../shared/ipc';
import {
  pluginAttempted,
  catalogueChanged,
  allPlugins,
  contributions,
  disabledPlugins,
  isDisabled,
} from '../plugins/catalogue';
import { messageOf } from '../../shared/unexpected-error';
import { allTypes } from '../components/type-registry';
import { WORKBENCH_ID, failure } from '../platform/status';
import { PLUGIN_PREFIX } from '../../shared/preference-ids';
import { callHost, eventsDelivered } from '../platform/host';
import { suggestion } from '../../shared/suggestion';
import type { Disposable } from '../../shared/disposable';

export class PluginRegistry implements IPluginRegistry {
  /** Settles when the last change that the main process has told of is carried out. */
  applying: Promise<void> = Promise.resolve();
  readonly #preferences: IPreferenceStore;
  readonly #changed = new Emitter();

  constructor(preferences: IPreferenceStore) {
    this.#preferences = preferences;
    pluginAttempted.add(() => this.#changed.fire());
    catalogueChanged.add(() => this.#changed.fire());
  }

  getPlugins(): readonly IPluginDescriptor[] {
    const running = allPlugins().map(
      ({ info, isLoaded, failure, loadTime }): IPluginDescriptor => ({
        ...describe(info),
        state: isLoaded || !info.manifest.main ? 'loaded' : failure ? 'failed' : 'installed',
        reason: failure ? messageOf(failure) : undefined,
        loadTime,
      }),
    );
    const off = disabledPlugins.map((info): IPluginDescriptor => {
      const needed = Object.keys(info.manifest.requires ?? {}).find(isDisabled);
      return {
        ...describe(info),
        state: 'disabled',
        reason: needed && `It requires ${needed}, which is turned off.`,
      };
    });
    return [...running, ...off];
  }

  getTypes(): readonly ITypeDescriptor[] {
    const own = allTypes().flatMap((type) =>
      type.pluginId === WORKBENCH_ID ? { ...type, name: type.token.name } : [],
    );
    const declared = contributions('types').map((type) => ({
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
      throw failure(`The plugin ${pluginId} is turned off.`);
    await this.#carriedOut(() => callHost('reloadPlugin', pluginId));
  }

  onDidChange(listener: () => void): Disposable {
    return this.#changed.add(listener);
  }

  async #carriedOut(request: () => Promise<void>): Promise<void> {
    await request();
    await eventsDelivered();
    await this.applying;
  }

  #require(pluginId: string): IPluginDescriptor {
    const all = this.getPlugins();
    const found = all.find(({ id }) => id === pluginId);
    if (found) return found;
    throw failure(
      `There is no plugin with the id "${pluginId}".${suggestion(
        String(pluginId),
        all.map(({ id }) => id),
      )}`,
    );
  }
}

function describe({ manifest, folder, bundled }: PluginInfo): Omit<IPluginDescriptor, 'state'> {
  const { id, name, version, description } = manifest;
  const contributed = Object.entries(manifest).flatMap(([kind, entries]) =>
    (Array.isArray(entries) ? (entries as Record<string, string | undefined>[]) : []).map(
      (entry) => {
        const own = entry.id ?? entry.interface ?? entry.view ?? entry.markerType ?? '';
        return { kind, id: own, label: entry.name ?? entry.label ?? own };
      },
    ),
  );
  return { id, name, version, description, folder, bundled, contributions: contributed };
}
