import type { BuiltInCommandId } from '../../shared/commands/built-in-commands';
import { Emitter } from '../../shared/base/listeners';
import { suggestion } from '../../shared/base/suggestion';
import type { HostWindow } from '../native-windows/host-window';
import type { HostWindows } from '../native-windows/host-windows';
import { failure, WORKBENCH_ID } from '../platform/status';
import type { Catalogue } from '../plugins/catalogue';
import { runForUser } from '../widgets/notifications';
import type { WindowList } from '../workbench/window-list';
import { situationOf, type Behaviour, type Command, type Situation } from './command';
import type { PluginCommands } from './plugin-commands';
import { builtInCommandsOf } from '../../shared/commands/withheld-commands';
import type { ProductRules } from '../plugins/product-rules';
import { hasOpenDialog } from '../platform/dom';

/** Every command, and whether and how it runs. */
export class Commands {
  /** Commands have come or gone. */
  readonly changed = new Emitter();
  /** Those that the product offers. */
  all: readonly Command[] = [];
  private byId = new Map<string, Command>();

  constructor(
    private readonly windows: WindowList,
    private readonly hostWindows: HostWindows,
    catalogue: Catalogue,
    readonly rules: ProductRules,
    pluginCommands: PluginCommands,
    behaviours: Record<BuiltInCommandId, Behaviour>,
  ) {
    const builtIn = builtInCommandsOf(rules.product).map((each) => ({
      ...each,
      ...behaviours[each.id],
      pluginId: WORKBENCH_ID,
    }));
    const collect = (): void => {
      const every = [...builtIn, ...pluginCommands.all()];
      this.all = every.filter(({ id }) => rules.offers(id));
      this.byId = new Map(every.map((command) => [command.id, command]));
      this.changed.fire();
    };
    collect();
    catalogue.changed.add(collect);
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
  situationIn(host: HostWindow | undefined = this.hostWindows.all()[0]): Situation | undefined {
    const window = this.windows.windowOf(host);
    const activeWindow = this.windows.active;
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
    return !inDialogs && hasOpenDialog(host.view.document);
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
