// Instances of plugins' classes that serve the whole workbench, such as decorators.
import { Composite, NO_PARENT } from '../components/composite';
import { ContainerContext } from '../components/container';
import { Site } from '../parts/site';
import type { Plugin } from '../plugins/plugin';

/** Is in no window. A service in it ends with its plugin. */
const holder = new Composite(NO_PARENT);
const made = new WeakMap<object, Promise<unknown>>();

/** The one injected instance of a manifest entry's class. A failed attempt is made again next time. */
export function serviceOf<T>(entry: { plugin: Plugin }, className: string): Promise<T> {
  const create = async (): Promise<unknown> => {
    const serviceClass = await entry.plugin.loadClass(className);
    const site = new Site(holder, new ContainerContext(), entry.plugin.bundle, serviceClass);
    entry.plugin.owned.add(site.getControl());
    return site.getAdapter(serviceClass);
  };
  const service = made.get(entry) ?? create();
  made.set(entry, service);
  service.catch(() => made.delete(entry));
  return service as Promise<T>;
}
