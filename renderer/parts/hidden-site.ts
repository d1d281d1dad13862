import { Composite, rootParentOf } from '../components/composite';
import { ContainerContext, type Component } from '../components/container';
import type { Scope } from '../components/scope';
import type { IWorkbenchPage } from '../contracts/workbench';
import type { Plugin } from '../plugins/plugin';
import { OwningPage, Site } from './site';

/**
 * Injects a plugin's class that shows nothing, such as a decorator. It ends with the plugin, with the page
 * if it has one, and when `holder` is disposed.
 */
export function hiddenSite<T extends object>(
  root: Scope,
  plugin: Plugin,
  component: Component<T>,
  page: IWorkbenchPage | undefined,
): { holder: Composite; instance: T } {
  const holder = new Composite(rootParentOf(root));
  const tracked = plugin.owned.track(holder);
  holder.onDispose(() => tracked.dispose());
  try {
    const context = new ContainerContext().set(OwningPage, { page });
    const site = new Site(holder, context, plugin.bundle, component);
    site.getControl().onDispose(() => queueMicrotask(() => holder.dispose()));
    return { holder, instance: site.getAdapter(component) as T };
  } catch (error) {
    holder.dispose();
    throw error;
  }
}
