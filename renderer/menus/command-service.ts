import type { Commands } from '../commands/commands';
import type { Composite } from '../components/composite';
import type { ICommandService } from '../contracts/actions';
import type { HostWindows } from '../native-windows/host-windows';
import type { MenuModels } from './menu-models';

/** The commands as a part sees them, in its own window. */
export function commandServiceFor(
  control: Composite,
  commands: Commands,
  menuModels: MenuModels,
  hostWindows: HostWindows,
): ICommandService {
  return {
    execute: (id, argument) => commands.execute(id, hostWindows.of(control.element), argument),
    getCommands: () => menuModels.modelIn(hostWindows.of(control.element))?.palette() ?? [],
  };
}
