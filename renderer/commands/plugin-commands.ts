import type { Enablement } from '../../shared/manifests/manifest';
import type { Page } from '../pages/page';
import { failure } from '../platform/status';
import type { Catalogue, Contribution } from '../plugins/catalogue';
import type { ContextKeys } from '../registries/context-keys';
import { createInPage, type PageClass } from '../workbench/page-classes';
import type { PageLifecycle } from '../workbench/page-lifecycle';
import type { CommandHandler, Command, CommandContext } from './command';
import type { RunningCommands } from './running-commands';
import type { Submenus } from './submenus';

/** Makes commands of the manifests' entries. Each class is injected once for each page. */
export class PluginCommands {
  private readonly handlers = new WeakMap<object, WeakMap<Page, Promise<PageClass>>>();

  constructor(
    private readonly catalogue: Catalogue,
    private readonly pages: PageLifecycle,
    private readonly runningCommands: RunningCommands,
    private readonly submenus: Submenus,
    private readonly context: ContextKeys,
  ) {}

  all(): Command[] {
    const commandOf = (entry: Contribution<'submenus'>, handler: CommandHandler): Command => ({
      ...entry,
      ...handler,
      pluginId: entry.plugin.id,
      isEnabled: (context) => !entry.enabledWhen || this.holds(entry.enabledWhen, context),
    });
    return [
      ...this.catalogue.all('commands').map((entry) =>
        commandOf(entry, {
          run: (context) => this.run(entry, context),
          inDialogs: entry.keyScope !== undefined,
        }),
      ),
      ...this.catalogue.all('submenus').map((entry) => ({
        ...commandOf(entry, this.submenus.createHandler(entry.id)),
        submenu: true,
      })),
    ];
  }

  private run(entry: Contribution<'commands'>, { host, window }: CommandContext): Promise<void> {
    return this.runningCommands.track(host.view.document, async (loaded) => {
      const handler = await this.handlerOf(entry, await this.pages.activeIn(window));
      loaded();
      entry.plugin.enter();
      await handler.run?.();
    });
  }

  /** A failed attempt is made again next time. */
  private handlerOf(entry: Contribution<'commands'>, page: Page): Promise<PageClass> {
    const { plugin, class: name } = entry;
    const check = (instance: PageClass): void => {
      if (typeof instance.run !== 'function')
        throw failure(`${plugin.id}: ${name} has no run method.`, plugin.id);
    };
    const byPage = this.handlers.get(entry) ?? new WeakMap<Page, Promise<PageClass>>();
    const handler = byPage.get(page) ?? createInPage(plugin, name, page, check);
    this.handlers.set(entry, byPage.set(page, handler));
    handler.catch(() => byPage.delete(page));
    return handler;
  }

  private holds(
    { context = {}, ...condition }: Enablement,
    { page, part }: CommandContext,
  ): boolean {
    const editor = page?.parts.activeEditor;
    const count = page?.facade.getSelection().length ?? 0;
    const facts: Record<keyof typeof condition, unknown[]> = {
      activePart: [part?.getId()],
      activeEditor: [editor !== undefined, editor?.getId()],
      dirty: [editor?.isDirty() ?? false],
      folder: [page?.folder !== undefined],
      selection: count === 0 ? ['none'] : ['some', count === 1 ? 'one' : 'many'],
    };
    return (
      this.context.hold(context, page?.facade) &&
      Object.entries(condition).every(([key, wanted]) =>
        facts[key as keyof typeof facts].includes(wanted),
      )
    );
  }
}
