import { IActionBars, ICommandService, IKeyBindings, injectable } from 'mullion';
import { DropInstaller } from './drop-installer';

const MENU_COMMANDS = [
  'newPlugin',
  'installPluginFile',
  'installPlugin',
  'installPluginPackage',
  'updatePlugins',
].map((name) => `mullion.${name}`);

/** Offers the ways to get a plugin that the product has: in the view's menu, and by dropping a file. */
@injectable()
export class InstallActions {
  constructor(
    private readonly bars: IActionBars,
    private readonly keys: IKeyBindings,
    private readonly commands: ICommandService,
    private readonly dropInstaller: DropInstaller,
  ) {}

  offer(): void {
    const offered = this.keys
      .getBindings()
      .filter(({ commandId }) => MENU_COMMANDS.includes(commandId));
    if (offered.some(({ commandId }) => commandId === 'mullion.installPluginFile'))
      this.dropInstaller.enable();
    for (const { commandId: id, label } of offered)
      this.bars.getMenuManager().add({ id, label, run: () => this.commands.execute(id) });
  }
}
