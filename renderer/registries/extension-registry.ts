import { DisposableStore, toDisposable, type Disposable } from '../../shared/base/disposable';
import { APP_ORIGIN } from '../../shared/ipc/app';
import { translateLabel } from '../../shared/l10n/translate';
import { KIND_NAMES, KINDS, pointOf } from '../../shared/manifests/points';
import { guarded } from '../../shared/base/unexpected-error';
import type { Consumer } from '../components/type-registry';
import type { IExtension, IExtensionPoint, IExtensionRegistry } from '../contracts/extensions';
import { pageOf } from '../parts/consumer-location';
import { hiddenSite } from '../parts/hidden-site';
import { listen } from '../platform/dom';
import { cancellation, failure, WORKBENCH_ID } from '../platform/status';
import type { Catalogue, PluginEntry } from '../plugins/catalogue';
import type { PluginRuntime } from '../plugins/plugin-runtime';

/** The catalogue as one consumer sees it. What it makes and listens to ends with the consumer. */
export class ExtensionRegistry implements IExtensionRegistry, Disposable {
  readonly #extensions = new WeakMap<PluginEntry, IExtension>();
  readonly #owned = new DisposableStore();
  readonly #consumer: Consumer;
  readonly #catalogue: Catalogue;
  readonly #runtime: PluginRuntime;
  #hasEnded = false;

  constructor(consumer: Consumer, catalogue: Catalogue, runtime: PluginRuntime) {
    this.#consumer = consumer;
    this.#catalogue = catalogue;
    this.#runtime = runtime;
  }

  getExtensions<Data>(pointId: string): readonly IExtension<Data>[] {
    return this.#entriesAt(pointId).map((entry) => {
      const extension = this.#extensions.get(entry) ?? this.#extensionOf(entry);
      this.#extensions.set(entry, extension);
      return extension as IExtension<Data>;
    });
  }

  getPoints(): readonly IExtensionPoint[] {
    return [
      ...KINDS.map((kind) => ({
        id: pointOf(kind),
        name: translateLabel(WORKBENCH_ID, KIND_NAMES[kind], 'extension point'),
        pluginId: WORKBENCH_ID,
      })),
      ...this.#catalogue.all('extensionPoints').map(({ id, name, description, plugin }) => ({
        id,
        name,
        description,
        pluginId: plugin.id,
      })),
    ];
  }

  onDidChange(pointId: string, listener: () => void): Disposable {
    let known = this.#entriesAt(pointId);
    const compare = (): void => {
      const before = known;
      const now = this.#entriesAt(pointId);
      known = now;
      if (now.length !== before.length || now.some((entry, index) => entry !== before[index]))
        guarded(listener, this.#consumer.pluginId);
    };
    return this.#owned.track(this.#catalogue.changed.add(compare));
  }

  dispose(): void {
    this.#hasEnded = true;
    this.#owned.dispose();
  }

  #entriesAt(pointId: string): PluginEntry[] {
    return this.#catalogue
      .at(pointId)
      .toSorted(({ plugin: a }, { plugin: b }) => Number(a.id > b.id) - Number(a.id < b.id));
  }

  #extensionOf(entry: PluginEntry): IExtension {
    const { plugin, data, at } = entry;
    const { main, entryFaulted } = this.#runtime;
    return Object.freeze({
      pluginId: plugin.id,
      data: frozen(data),
      create: <T>(key = 'class', signal?: AbortSignal) =>
        this.#create(entry, key, signal) as Promise<T>,
      getEntry: (path: string) => plugin.bundle.getEntry(path),
      reportProblem: (message: string, key?: string) =>
        void guarded(async () => {
          const place = key === undefined ? at : [...at, key];
          const problem = await main.call('problemAt', plugin.id, place, String(message));
          if (problem && this.#isRunning(entry)) entryFaulted.fire(plugin.id, problem);
        }),
      isSourceOf: (error: unknown) =>
        String((error as Error | undefined)?.stack).includes(`${APP_ORIGIN}/code/${plugin.id}/`),
    });
  }

  #isRunning({ plugin }: PluginEntry): boolean {
    return this.#catalogue.plugin(plugin.id) === plugin;
  }

  // Not translated: these errors are for the plugin's author.
  async #create(entry: PluginEntry, key: string, signal?: AbortSignal): Promise<object> {
    const { plugin, data } = entry;
    const name = data[key];
    if (typeof name !== 'string')
      throw failure(`${plugin.id}: its entry has no "${key}" that names an export.`, plugin.id);
    const checkWanted = (): void => {
      if (this.#hasEnded || signal?.aborted || !this.#isRunning(entry))
        throw cancellation(`${plugin.id}: ${name} is no longer wanted, or its entry has gone.`);
    };
    checkWanted();
    const component = await plugin.loadClass(name);
    checkWanted();
    const { holder, instance } = hiddenSite(
      this.#runtime.root,
      plugin,
      component,
      pageOf(this.#consumer),
    );
    const aborting = signal && listen(signal, 'abort', () => holder.dispose());
    const tracked = this.#owned.track(
      toDisposable(() => {
        aborting?.dispose();
        holder.dispose();
      }),
    );
    holder.onDispose(() => tracked.dispose());
    return instance;
  }
}

/** Every consumer gets the same data. */
function frozen<T>(value: T): T {
  if (typeof value === 'object' && value !== null && !Object.isFrozen(value))
    Object.values(Object.freeze(value)).forEach(frozen);
  return value;
}
