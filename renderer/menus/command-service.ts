import { menuPathOf } from '../../shared/menus/menu-model';
import type { Commands } from '../commands/commands';
import type { Composite } from '../components/composite';
import type { ICommandDescriptor, ICommandService } from '../contracts/actions';
import type { KeyBindings } from '../keys/key-bindings';
import type { HostWindows } from '../native-windows/host-windows';

/** The commands as a part sees them, in its own window. */
export function commandServiceFor(
  control: Composite,
  commands: Commands,
  keys: KeyBindings,
  hostWindows: HostWindows,
): ICommandService {
  return {
    execute: (id, argument) => commands.execute(id, hostWindows.of(control.element), argument),
    getCommands() {
      const situation = commands.situationIn(hostWindows.of(control.element));
      return commands.all.flatMap((command): ICommandDescriptor | ICommandDescriptor[] => {
        if (!situation || !commands.canRun(command, situation)) return [];
        const { id, label, choices, keywords } = command;
        const menu = menuPathOf(command);
        if (!choices) return { id, label, menu, keywords, key: keys.labelOf(command) };
        return choices(situation)
          .filter(({ disabled }) => !disabled)
          .map((choice) => ({
            id,
            argument: choice.argument,
            label: choice.label,
            menu: [...menu, label],
            keywords,
          }));
      });
    },
  };
}
