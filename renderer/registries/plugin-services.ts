import type { Scope } from '../components/scope';
import { hiddenSite } from '../parts/hidden-site';
import type { Plugin } from '../plugins/plugin';

/** Instances of plugins' classes that serve the whole workbench, such as decorators. Each ends with its plugin. */
export class PluginServices {
  private readonly made = new WeakMap<object, Promise<unknown>>();

  constructor(private readonly root: Scope) {}

  /** The one injected instance of a manifest entry's class. A failed attempt is made again next time. */
  get<T>(entry: { plugin: Plugin }, className: string): Promise<T> {
    const { plugin } = entry;
    const create = async (): Promise<unknown> =>
      hiddenSite(this.root, plugin, await plugin.loadClass(className), undefined).instance;
    const service = this.made.get(entry) ?? create();
    this.made.set(entry, service);
    service.catch(() => this.made.delete(entry));
    return service as Promise<T>;
  }
}
