import { Composite } from '../components/composite';
import { ContainerContext } from '../components/container';
import type { CommandCall, CommandForm } from '../contracts/command-calls';
import type { ISelection } from '../contracts/site-interfaces';
import type { IWorkbenchWindow } from '../contracts/workbench';
import type { Page } from '../pages/page';
import { dropPartId, Site } from '../parts/site';
import { cancellation } from '../platform/status';
import type { Plugin } from '../plugins/plugin';

/** A command's class, or a startup class. */
export interface PageClass {
  init?(window: IWorkbenchWindow): unknown;
  run?(args: object | undefined, call: CommandCall): unknown;
  describeForm?(
    selection: ISelection,
  ): CommandForm<object> | Promise<CommandForm<object>> | undefined;
}

export interface PageInstance {
  instance: PageClass;
  /** Aborts when the page closes, or the plugin is reloaded or removed. */
  ended: AbortSignal;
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
): Promise<PageInstance> {
  const component = await plugin.loadClass<PageClass>(name);
  // Not translated: a cancellation is never shown.
  if (page.root.isDisposed()) throw cancellation(`${plugin.id}: the page of ${name} has closed.`);
  const holder = new Composite(page.root);
  holder.element.hidden = true;
  const tracked = plugin.owned.track(holder);
  const ending = new AbortController();
  holder.onDispose(() => {
    tracked.dispose();
    // Not translated: a cancellation is never shown.
    ending.abort(cancellation(`${plugin.id} has been reloaded, or its page has closed.`));
  });
  try {
    // Not translated: a cancellation is never shown.
    if (holder.isDisposed()) throw cancellation(`${plugin.id} has been reloaded or removed.`);
    const site = new Site(holder, new ContainerContext(), plugin.bundle, component);
    dropPartId(site.getControl());
    const instance = site.getAdapter(component) ?? {};
    check?.(instance);
    await instance.init?.(page.owner.facade);
    return { instance, ended: ending.signal };
  } catch (error) {
    holder.dispose();
    throw error;
  }
}
