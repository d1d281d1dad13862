import type { Enablement } from '../../shared/manifest';
import { Composite } from '../components/composite';
import { ContainerContext } from '../components/container';
import type { IWorkbenchWindow } from '../contracts/workbench';
import type { Page } from '../pages/page';
import { Site } from '../parts/site';
import { failure } from '../platform/status';
import type { Contribution } from '../plugins/catalogue';
import type { PageKeeper } from '../workbench/page-keeper';
import type { Command, Situation } from './command';
import type { CommandsUnderWay } from './commands-under-way';

interface Handler {
  init?(window: IWorkbenchWindow): unknown;
  run?(): unknown;
}

/** Makes commands of the manifests' entries. Each class is injected once for each page, out of sight, and ends with the page or the plugin. */
export class PluginCommands {
  private readonly handlers = new WeakMap<object, WeakMap<Page, Promise<Handler>>>();

  constructor(
    private readonly pages: PageKeeper,
    private readonly underWay: CommandsUnderWay,
  ) {}

  commandOf(entry: Contribution<'commands'>): Command {
    const { plugin, enabledWhen } = entry;
    return {
      ...entry,
      pluginId: plugin.id,
      isEnabled: (situation) => !enabledWhen || holds(enabledWhen, situation),
      run: ({ host, window }) =>
        this.underWay.track(host.view.document, async (loaded) => {
          const handler = await this.handlerOf(entry, await this.pages.activeIn(window));
          loaded();
          plugin.enter();
          await handler.run?.();
        }),
    };
  }

  /** A failed attempt is made again next time. */
  private handlerOf(entry: Contribution<'commands'>, page: Page): Promise<Handler> {
    const byPage = this.handlers.get(entry) ?? new WeakMap<Page, Promise<Handler>>();
    const handler = byPage.get(page) ?? create(entry, page);
    this.handlers.set(entry, byPage.set(page, handler));
    handler.catch(() => byPage.delete(page));
    return handler;
  }
}

async function create(
  { plugin, class: name }: Contribution<'commands'>,
  page: Page,
): Promise<Handler> {
  const handlerClass = await plugin.loadClass<Handler>(name);
  const holder = new Composite(page.root);
  holder.element.hidden = true;
  const tracked = plugin.owned.track(holder);
  holder.onDispose(() => tracked.dispose());
  try {
    const site = new Site(holder, new ContainerContext(), plugin.bundle, handlerClass);
    delete site.getControl().element.dataset.partId;
    const handler = site.getAdapter(handlerClass);
    if (typeof handler?.run !== 'function')
      throw failure(`${plugin.id}: ${name} has no run method.`, plugin.id);
    await handler.init?.(page.owner.front);
    return handler;
  } catch (error) {
    holder.dispose();
    throw error;
  }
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
