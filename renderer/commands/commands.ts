import { BUILT_IN_COMMANDS, type BuiltInCommandId } from '../../shared/built-in-commands';
import { suggestion } from '../../shared/suggestion';
import { failure, WORKBENCH_ID } from '../platform/status';
import { contributions, catalogueChanged } from '../plugins/catalogue';
import { HostWindow } from '../widgets/host-window';
import { runForUser } from '../widgets/notifications';
import type { Workbench } from '../workbench/workbench';
import { situationOf, type Behaviour, type Command, type Situation } from './command';
import { CommandsUnderWay } from './commands-under-way';
import { EDIT_COMMANDS } from './edit-commands';
import { FILE_COMMANDS } from './file-commands';
import { KeyBindings, keyLabel } from './key-bindings';
import { PART_COMMANDS } from './part-commands';
import { pluginCommand } from './plugin-commands';
import { showPreferences } from './preferences-dialog';
import { WINDOW_COMMANDS } from './window-commands';
import { AUTHORING_COMMANDS } from './authoring-commands';
import type { ICommandDescriptor } from '../contracts/actions';

/** Every command, and whether and how it runs. */
export class Commands {
  all: readonly Command[] = [];
  readonly keys: KeyBindings;
  readonly underWay = new CommandsUnderWay();
  private byId = new Map<string, Command>();

  constructor(readonly workbench: Workbench) {
    const behaviours: Record<BuiltInCommandId, Behaviour> = {
      ...FILE_COMMANDS,
      ...EDIT_COMMANDS,
      ...PART_COMMANDS,
      ...WINDOW_COMMANDS,
      ...AUTHORING_COMMANDS,
      'mullion.preferences': {
        run: ({ host }) => showPreferences(host.shell, workbench.registries, this.all, this.keys),
      },
    };
    const builtIn = BUILT_IN_COMMANDS.map((each) => ({
      ...each,
      ...behaviours[each.id],
      pluginId: WORKBENCH_ID,
    }));
    const collect = (): void => {
      this.all = [
        ...builtIn,
        ...contributions('commands').map((entry) => pluginCommand(entry, this.underWay)),
      ];
      this.byId = new Map(this.all.map((command) => [command.id, command]));
    };
    collect();
    this.keys = new KeyBindings(() => this.all, workbench.registries.preferences);
    catalogueChanged.add(() => {
      collect();
      this.keys.read();
    });
  }

  /** All that can run in the window, with each submenu's items in its place. */
  describe(host: HostWindow | undefined): ICommandDescriptor[] {
    const situation = this.situationIn(host);
    return this.all.flatMap((command): ICommandDescriptor | ICommandDescriptor[] => {
      if (!situation || !this.canRun(command, situation)) return [];
      const { id, label, choices } = command;
      const menu = command.menu?.split('/') ?? [];
      if (choices)
        return choices(situation).map((choice) => ({
          id,
          argument: choice.argument,
          label: choice.label,
          menu: [...menu, label],
        }));
      const key = this.keys.keyOf(command);
      return { id, label, menu, key: key && keyLabel(key) };
    });
  }

  get(id: string): Command {
    const command = this.byId.get(id);
    if (command) return command;
    throw failure(
      `There is no command with the id "${id}".${suggestion(
        String(id),
        this.all.map((each) => each.id),
      )}`,
    );
  }

  /** Undefined while the workbench has no window. */
  situationIn(host: HostWindow | undefined = HostWindow.all()[0]): Situation | undefined {
    const window = this.workbench.windowOf(host);
    const { activeWindow } = this.workbench;
    return window ? situationOf(window, host) : activeWindow && situationOf(activeWindow);
  }

  /** Whether its action set, if it has one, is on. */
  isOffered({ actionSet }: Command, { page }: Situation): boolean {
    return (
      actionSet === undefined ||
      (page?.perspectives.current.actionSets.includes(actionSet) ?? false)
    );
  }

  canRun(command: Command, situation: Situation): boolean {
    return this.isOffered(command, situation) && (command.isEnabled?.(situation) ?? true);
  }

  /** A dialog keeps the user from the workbench behind it, by menu and key too. */
  isBlocked({ inDialogs }: Command, { host }: Situation): boolean {
    return !inDialogs && host.view.document.querySelector('dialog[open]') !== null;
  }

  /** Runs a command from a menu, a key or a button. A failure is shown in that window. */
  runForUser(id: string, host: HostWindow | undefined, argument?: string): Promise<void> {
    const situation = this.situationIn(host);
    if (!situation) return Promise.resolve();
    const command = this.get(id);
    const run = (): unknown =>
      this.canRun(command, situation) &&
      !this.isBlocked(command, situation) &&
      command.run(situation, argument);
    return runForUser(situation.host.view.document, run, command.pluginId);
  }

  async execute(id: string, host: HostWindow | undefined, argument?: string): Promise<void> {
    const [command, situation] = [this.get(id), this.situationIn(host)];
    if (!situation || !this.canRun(command, situation))
      throw failure(`The command ${id} is not enabled now.`);
    await command.run(situation, argument);
  }
}
