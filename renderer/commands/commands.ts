import type { BuiltInCommandId } from '../../shared/commands/built-in-commands';
import { ArgumentRules } from '../../shared/commands/arguments';
import { UNKNOWN_COMMAND } from '../../shared/commands/command-errors';
import type { IWorkbenchPage } from '../contracts/workbench';
import { Emitter } from '../../shared/base/listeners';
import { suggestion } from '../../shared/base/suggestion';
import { t } from '../../shared/l10n/translate';
import type { HostWindow } from '../native-windows/host-window';
import type { HostWindows } from '../native-windows/host-windows';
import { failure, WORKBENCH_ID } from '../platform/status';
import type { Catalogue } from '../plugins/catalogue';
import { runForUser } from '../widgets/notifications';
import type { WindowList } from '../workbench/window-list';
import {
  commandContextIn,
  commandContextOf,
  type CallOptions,
  type CommandHandler,
  type Command,
  type CommandContext,
} from './command';
import type { PluginCommands } from './plugin-commands';
import { builtInCommandsOf } from '../../shared/commands/withheld-commands';
import type { ProductRules } from '../plugins/product-rules';
import { hasOpenDialog } from '../platform/dom';

interface Collected {
  all: readonly Command[];
  byId: Map<string, Command>;
}

/** Every command, and whether and how it runs. */
export class Commands {
  /** Commands have come or gone. */
  readonly changed = new Emitter();
  private known: Collected | undefined;

  constructor(
    private readonly windows: WindowList,
    private readonly hostWindows: HostWindows,
    catalogue: Catalogue,
    readonly rules: ProductRules,
    private readonly pluginCommands: PluginCommands,
    private readonly handlers: Record<BuiltInCommandId, CommandHandler>,
  ) {
    catalogue.changed.add(() => {
      this.known = undefined;
      this.changed.fire();
    });
  }

  /** Those that the product offers. */
  get all(): readonly Command[] {
    return this.collect().all;
  }

  get(id: string): Command {
    const command = this.collect().byId.get(id);
    if (command) return command;
    const ids = this.all.map((each) => each.id);
    // Not translated: it is for whoever has written the id.
    const message = `There is no command with the id "${id}".${suggestion(String(id), ids)}`;
    throw Object.assign(failure(message), { code: UNKNOWN_COMMAND });
  }

  /** Undefined while the workbench has no window. */
  contextIn(host: HostWindow | undefined = this.hostWindows.all()[0]): CommandContext | undefined {
    const window = this.windows.windowOf(host);
    const activeWindow = this.windows.active;
    return window ? commandContextOf(window, host) : activeWindow && commandContextOf(activeWindow);
  }

  /** Whether its action set, if it has one, is on. */
  isOffered({ actionSet }: Command, { page }: CommandContext): boolean {
    return (
      actionSet === undefined ||
      (page?.perspectives.current.actionSets.includes(actionSet) ?? false)
    );
  }

  canRun(command: Command, context: CommandContext): boolean {
    return this.isOffered(command, context) && (command.isEnabled?.(context) ?? true);
  }

  /** A dialog keeps the user from the workbench behind it, by menu and key too. */
  isBlocked({ inDialogs }: Command, { host }: CommandContext): boolean {
    return !inDialogs && hasOpenDialog(host.view.document);
  }

  /** Runs a command from a menu, a key or a button. A failure is shown in that window. */
  runForUser(
    id: string,
    host: HostWindow | undefined,
    argument?: string,
    given: Pick<CommandContext, 'selection' | 'args'> = {},
  ): Promise<void> {
    const place = this.contextIn(host);
    if (!place) return Promise.resolve();
    const context = { ...place, ...given };
    const command = this.get(id);
    const run = (): unknown => {
      if (!this.canRun(command, context) || this.isBlocked(command, context)) return undefined;
      return command.run(context, argument);
    };
    return runForUser(context.host.view.document, run, command.pluginId);
  }

  async execute(id: string, host: HostWindow | undefined, argument?: string): Promise<void> {
    const command = this.get(id);
    const context = this.contextIn(host);
    if (!context || !this.canRun(command, context))
      throw failure(t('The command {id} is not enabled now.', { id }));
    await command.run(context, argument);
  }

  /**
   * Runs a command without asking for its arguments, and gives a copy of its result. It settles when the command has
   * ended, even if it was cancelled long before. An action set only hides a command from the user, and does not count here.
   * Not translated: its errors are for scripts, agents and plugins' authors.
   */
  async call(
    id: string,
    place: CommandContext | undefined,
    args: unknown,
    options: CallOptions = {},
  ): Promise<unknown> {
    const command = this.get(id);
    const context = place && { ...place, selection: options.selection };
    if (!context || command.isEnabled?.(context) === false) {
      const { enabledWhen } = command;
      const cause = enabledWhen ? ` It needs ${JSON.stringify(enabledWhen)}.` : '';
      throw failure(`The command ${id} is not enabled now.${cause}`);
    }
    if (command.call) return command.call(context, args, options);
    new ArgumentRules(command).check(args);
    if (command.submenu) throw failure(`${id} is a submenu. Run one of its items with execute.`);
    await command.run(context);
    return undefined;
  }

  /** Undefined for a page that has closed. */
  contextOfPage(facade: IWorkbenchPage): CommandContext | undefined {
    for (const window of this.windows.all) {
      const page = window.pages.find((each) => each.facade === facade);
      if (page) return commandContextIn(window, page);
    }
    return undefined;
  }

  /** They are first needed after the first paint. */
  private collect(): Collected {
    if (this.known) return this.known;
    const builtIn = builtInCommandsOf(this.rules.product).map((each) => ({
      ...each,
      ...this.handlers[each.id],
      pluginId: WORKBENCH_ID,
    }));
    const every = [...builtIn, ...this.pluginCommands.all()];
    this.known = {
      all: every.filter(({ id }) => this.rules.offers(id)),
      byId: new Map(every.map((command) => [command.id, command])),
    };
    return this.known;
  }
}
