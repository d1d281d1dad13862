import { Composite } from '../components/composite';
import { ContainerContext } from '../components/container';
import type { IWorkbenchWindow } from '../contracts/workbench';
import type { Page } from '../pages/page';
import { dropPartId, Site } from '../parts/site';
import { cancellation } from '../platform/status';
import type { Plugin } from '../plugins/plugin';

/** A command's class, or a startup class. */
export interface PageClass {
  init?(window: IWorkbenchWindow): unknown;
  run?(): unknown;
}

/**
 * Injects a class out of sight in a page, and gives it `init`. It ends with the page or the plugin.
 * @param check throws if the instance will not do
 */
export async function createInPage(
  plugin: Plugin,
  name: string,
  page: Page,
  check?: (instance: PageClass) => void,
): Promise<PageClass> {
  const component = await plugin.loadClass<PageClass>(name);
  if (page.root.isDisposed()) throw cancellation(`${plugin.id}: the page of ${name} has closed.`);
  const holder = new Composite(page.root);
  holder.element.hidden = true;
  const tracked = plugin.owned.track(holder);
  holder.onDispose(() => tracked.dispose());
  try {
    if (holder.isDisposed()) throw cancellation(`${plugin.id} has been reloaded or removed.`);
    const site = new Site(holder, new ContainerContext(), plugin.bundle, component);
    dropPartId(site.getControl());
    const instance = site.getAdapter(component) ?? {};
    check?.(instance);
    await instance.init?.(page.owner.facade);
    return instance;
  } catch (error) {
    holder.dispose();
    throw error;
  }
}
