import type { Enablement } from '../../shared/manifest';
import { Composite } from '../components/composite';
import { ContainerContext } from '../components/container';
import type { IWorkbenchWindow } from '../contracts/workbench';
import type { Page } from '../pages/page';
import { Site } from '../parts/site';
import { failure } from '../platform/status';
import type { Contribution } from '../plugins/catalogue';
import { pageFor, type Command, type Situation } from './command';
import type { CommandsUnderWay } from './commands-under-way';

interface Handler {
  init?(window: IWorkbenchWindow): unknown;
  run?(): unknown;
}

const handlersByEntry = new WeakMap<object, WeakMap<Page, Promise<Handler>>>();

/** Its class is injected once for each page, out of sight, and ends with the page or the plugin. */
export function pluginCommand(
  entry: Contribution<'commands'>,
  underWay: CommandsUnderWay,
): Command {
  const { plugin, enabledWhen } = entry;
  const handlers = handlersByEntry.get(entry) ?? new WeakMap<Page, Promise<Handler>>();
  handlersByEntry.set(entry, handlers);
  const create = async (page: Page): Promise<Handler> => {
    const handlerClass = await plugin.loadClass<Handler>(entry.class);
    const holder = new Composite(page.root);
    holder.element.hidden = true;
    const tracked = plugin.owned.track(holder);
    holder.onDispose(() => tracked.dispose());
    try {
      const site = new Site(holder, new ContainerContext(), plugin.bundle, handlerClass);
      delete site.getControl().element.dataset.partId;
      const handler = site.getAdapter(handlerClass);
      if (typeof handler?.run !== 'function')
        throw failure(`${plugin.id}: ${entry.class} has no run method.`, plugin.id);
      await handler.init?.(page.owner.front);
      return handler;
    } catch (error) {
      holder.dispose();
      handlers.delete(page);
      throw error;
    }
  };
  return {
    ...entry,
    pluginId: plugin.id,
    isEnabled: (situation) => !enabledWhen || holds(enabledWhen, situation),
    run: (situation) =>
      underWay.track(situation.host.view.document, async (loaded) => {
        const page = await pageFor(situation);
        const handler = handlers.get(page) ?? create(page);
        handlers.set(page, handler);
        handler.catch(() => handlers.delete(page));
        const ready = await handler;
        loaded();
        plugin.enter();
        await ready.run?.();
      }),
  };
}

function holds(condition: Enablement, { page, part }: Situation): boolean {
  const editor = page?.parts.activeEditor;
  const count = page?.front.getSelection().length ?? 0;
  const facts: Record<keyof Enablement, unknown[]> = {
    activePart: [part?.getId()],
    activeEditor: [editor !== undefined, editor?.getId()],
    dirty: [editor?.isDirty() ?? false],
    folder: [page?.folder !== undefined],
    selection: count === 0 ? ['none'] : ['some', count === 1 ? 'one' : 'many'],
  };
  return Object.entries(condition).every(([key, wanted]) =>
    facts[key as keyof Enablement].includes(wanted),
  );
}
