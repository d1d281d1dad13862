import { situationOf, type Situation } from '../commands/command';
import type { Commands } from '../commands/commands';
import type { Composite } from '../components/composite';
import type { IPerspectiveRegistry } from '../contracts/registries';
import type { KeyBindings } from '../keys/key-bindings';
import type { HostWindows } from '../native-windows/host-windows';
import type { ContextMenuContributor } from '../parts/context-menus';
import { listen } from '../platform/dom';
import type { Catalogue, Contribution } from '../plugins/catalogue';
import type { IAction } from '../widgets/action';
import type { WindowList } from '../workbench/window-list';
import type { MenuBars } from './menu-bars';
import { showSwitcher } from './perspective-switcher';

/** Where commands show: the menu bar, each window's trim, and parts' context menus. */
export class CommandMenus implements ContextMenuContributor {
  private isPending = false;

  constructor(
    private readonly commands: Commands,
    private readonly keys: KeyBindings,
    private readonly windows: WindowList,
    private readonly hostWindows: HostWindows,
    private readonly catalogue: Catalogue,
    private readonly perspectives: IPerspectiveRegistry,
    private readonly menuBars: MenuBars,
  ) {
    windows.changed.add(() => this.updateSoon());
    hostWindows.opened.add(({ owned, view }) =>
      owned.add(listen(view, 'focusin', () => this.updateSoon())),
    );
  }

  actionsFor(partId: string, control: Composite): IAction[] {
    const host = this.hostWindows.of(control.element);
    return this.offered(
      ({ contextMenus }) => contextMenus?.includes(partId),
      () => this.commands.situationIn(host),
    );
  }

  keyOf(commandId: string): string | undefined {
    const command = this.commands.all.find(({ id }) => id === commandId);
    return command && this.keys.labelOf(command);
  }

  /** Once for any number of changes in a row. */
  updateSoon(): void {
    if (!this.isPending) queueMicrotask(() => this.update());
    this.isPending = true;
  }

  private update(): void {
    this.isPending = false;
    if (this.windows.hasEnded) return;
    for (const window of this.windows.all) {
      window.paint();
      window.trim.show(
        window.trim.tools,
        this.offered(
          ({ toolBar }) => toolBar,
          () => situationOf(window),
        ),
      );
      showSwitcher(window, this.commands, this.perspectives);
      window.trim.hideEmptyBar();
    }
    this.menuBars.updateSoon();
  }

  private offered(
    belongs: (entry: Contribution<'commands'>) => unknown,
    now: () => Situation | undefined,
  ): IAction[] {
    const { commands } = this;
    return this.catalogue
      .all('commands')
      .filter(belongs)
      .flatMap(({ id, label, icon, plugin, group }) => {
        const [command, situation] = [commands.get(id), now()];
        if (!situation || !commands.rules.offers(id) || !commands.isOffered(command, situation))
          return [];
        return {
          id,
          label,
          group: group === undefined ? plugin.id : `${plugin.id} ${group}`,
          image: plugin.image(icon),
          // A button outlasts a reload of its command.
          isEnabled: () => commands.canRun(commands.get(id), now() ?? situation),
          run: () => commands.runForUser(id, situation.host),
        };
      });
  }
}
