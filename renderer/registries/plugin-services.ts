import { Composite, topOf } from '../components/composite';
import { ContainerContext } from '../components/container';
import type { Scope } from '../components/scope';
import { Site } from '../parts/site';
import type { Plugin } from '../plugins/plugin';

/** Instances of plugins' classes that serve the whole workbench, such as decorators. */
export class PluginServices {
  /** Is in no window. A service in it ends with its plugin. */
  private readonly holder: Composite;
  private readonly made = new WeakMap<object, Promise<unknown>>();

  constructor(root: Scope) {
    this.holder = new Composite(topOf(root));
  }

  /** The one injected instance of a manifest entry's class. A failed attempt is made again next time. */
  get<T>(entry: { plugin: Plugin }, className: string): Promise<T> {
    const create = async (): Promise<unknown> => {
      const serviceClass = await entry.plugin.loadClass(className);
      const site = new Site(this.holder, new ContainerContext(), entry.plugin.bundle, serviceClass);
      entry.plugin.owned.add(site.getControl());
      return site.getAdapter(serviceClass);
    };
    const service = this.made.get(entry) ?? create();
    this.made.set(entry, service);
    service.catch(() => this.made.delete(entry));
    return service as Promise<T>;
  }
}
