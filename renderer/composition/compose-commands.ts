// Makes the commands, and the keys and menus that run them.
import { CommandCalls } from '../commands/command-calls';
import { UserCalls } from '../commands/user-calls';
import { Commands } from '../commands/commands';
import { RunningCommands } from '../commands/running-commands';
import { EditHandlers } from '../commands/edit-commands';
import { PluginCommands } from '../commands/plugin-commands';
import { Updates } from '../dialogs/updates';
import { WizardDialog } from '../dialogs/wizard-dialog';
import { KeyBindings } from '../keys/key-bindings';
import { CommandMenus } from '../menus/command-menus';
import { MenuModels } from '../menus/menu-models';
import type { HostWindow } from '../native-windows/host-window';
import { FileDialogs } from '../workspace/file-dialogs';
import { DefaultHandlers } from '../commands/default-handlers';
import { Submenus } from '../commands/submenus';
import { builtInHandlers } from '../commands/built-in-handlers';
import type { Core } from './compose-core';

export type CommandServices = ReturnType<typeof composeCommands>;

export function composeCommands({
  main,
  log,
  startup,
  firstPaint,
  hostWindows,
  catalogue,
  rules,
  trust,
  perspectives,
  editors,
  installs,
  plugins,
  context,
  texts,
  fileEdits,
  windows,
  now,
  histories,
  saver,
  recentFolders,
  pages,
  closer,
  opener,
  files,
  fileOpener,
  updates,
  statusItems,
  product,
  declarations,
  preferences,
}: Core) {
  const pickersIn = (host: HostWindow): FileDialogs =>
    new FileDialogs(host.shell, main, hostWindows);
  const wizards = new WizardDialog(catalogue, log);
  const appUpdates = new Updates(product, main, preferences, hostWindows, statusItems, closer, log);
  const runningCommands = new RunningCommands();
  const calls = new CommandCalls(pages, files);
  const userCalls = new UserCalls(calls, runningCommands, main);
  const submenus = new Submenus(catalogue);
  const handlers = new EditHandlers(new DefaultHandlers(texts, histories, hostWindows, now));
  const commands: Commands = new Commands(
    windows,
    hostWindows,
    catalogue,
    rules,
    new PluginCommands(catalogue, calls, userCalls, submenus, context),
    builtInHandlers({
      windows,
      opener,
      pages,
      files,
      fileOpener,
      closer,
      saver,
      editors,
      recentFolders,
      wizards,
      pickersIn,
      perspectives,
      catalogue,
      plugins,
      installs,
      preferences,
      declarations,
      main,
      runningCommands,
      startup,
      handlers,
      fileEdits,
      trust,
      texts,
      appUpdates,
      execute: (id, host) => commands.execute(id, host),
      pluginsApplied: () => updates.applied(),
    }),
  );
  const keys = new KeyBindings(commands, catalogue, preferences, product.preferences);
  const menuModels = new MenuModels(commands, keys, windows, catalogue, firstPaint, main);
  const menus: CommandMenus = new CommandMenus(
    commands,
    keys,
    windows,
    hostWindows,
    catalogue,
    perspectives,
    menuModels,
  );
  return {
    appUpdates,
    runningCommands,
    calls,
    submenus,
    handlers,
    commands,
    keys,
    menuModels,
    menus,
  };
}
