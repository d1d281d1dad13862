import { commandContextOf } from '../commands/command';
import type { Commands } from '../commands/commands';
import type { Composite } from '../components/composite';
import type { IPerspectiveRegistry } from '../contracts/registries';
import type { ISelection } from '../contracts/site-interfaces';
import type { KeyBindings } from '../keys/key-bindings';
import type { HostWindows } from '../native-windows/host-windows';
import type { ContextMenuContributor } from '../parts/context-menus';
import { listen } from '../platform/dom';
import type { Catalogue } from '../plugins/catalogue';
import type { IAction } from '../widgets/action';
import type { PopupEntry } from '../widgets/menu';
import type { WindowList } from '../workbench/window-list';
import type { WorkbenchWindow } from '../workbench/workbench-window';
import type { MenuModels } from './menu-models';
import { showSwitcher } from './perspective-switcher';

/** Keeps the places where commands show up to date: the menu bar, each window's tool bar, and parts' context menus. */
export class CommandMenus implements ContextMenuContributor {
  private isPending = false;

  constructor(
    private readonly commands: Commands,
    private readonly keys: KeyBindings,
    private readonly windows: WindowList,
    private readonly hostWindows: HostWindows,
    private readonly catalogue: Catalogue,
    private readonly perspectives: IPerspectiveRegistry,
    private readonly menuModels: MenuModels,
  ) {
    windows.changed.add(() => this.updateSoon());
    hostWindows.opened.add(({ owned, view }) =>
      owned.add(listen(view, 'focusin', () => this.updateSoon())),
    );
  }

  entriesFor(partId: string, control: Composite, selection: ISelection | undefined): PopupEntry[] {
    const host = this.hostWindows.of(control.element);
    const items = this.menuModels.modelIn(host, selection)?.contextMenu(partId) ?? [];
    return items.map(({ item, group }) => {
      const declared = this.catalogue.find('commands', item.commandId);
      const run = (): Promise<void> =>
        this.commands.runForUser(item.commandId, host, undefined, { selection });
      return { item, group, image: declared?.plugin.image(declared.icon), run };
    });
  }

  keyOf(commandId: string): string | undefined {
    const command = this.commands.all.find(({ id }) => id === commandId);
    return command && this.keys.labelOf(command);
  }

  /** Updates once for any number of changes in a row. */
  updateSoon(): void {
    if (!this.isPending) queueMicrotask(() => this.update());
    this.isPending = true;
  }

  private update(): void {
    this.isPending = false;
    if (this.windows.hasEnded) return;
    for (const window of this.windows.all) {
      window.paint();
      window.trim.show(window.trim.tools, this.toolBarOf(window));
      showSwitcher(window, this.commands, this.perspectives);
      window.trim.hideEmptyBar();
    }
    this.menuModels.updateSoon();
  }

  /** The buttons work out whether they are enabled each time that the tool bar asks. */
  private toolBarOf(window: WorkbenchWindow): IAction[] {
    const { commands } = this;
    const context = commandContextOf(window);
    const isOffered = (id: string): boolean =>
      commands.rules.offers(id) && commands.isOffered(commands.get(id), context);
    return this.catalogue
      .all('commands')
      .filter(({ id, toolBar }) => toolBar && isOffered(id))
      .map(({ id, label, icon, plugin, group }) => ({
        id,
        label,
        group: group === undefined ? plugin.id : `${plugin.id} ${group}`,
        image: plugin.image(icon),
        // The command is looked up again, since a button outlasts a reload of its plugin.
        isEnabled: () => commands.canRun(commands.get(id), commandContextOf(window)),
        run: () => commands.runForUser(id, window.host),
      }));
  }
}
