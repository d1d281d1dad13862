import { messageOf } from '../../shared/base/unexpected-error';
import { visibleTextOf } from '../../shared/base/visible-text';
import type { Arguments } from '../../shared/commands/arguments';
import { parametersOf } from '../../shared/commands/parameters';
import { keywordOf } from '../../shared/forms/schema-document';
import { t } from '../../shared/l10n/translate';
import type { CommandContext } from '../commands/command';
import type { CommandCalls } from '../commands/command-calls';
import type { Commands } from '../commands/commands';
import { DialogFrame } from '../forms/dialog-frame';
import type { HostWindows } from '../native-windows/host-windows';
import { element } from '../platform/dom';
import type { MainProcess } from '../platform/main-process';
import { failure } from '../platform/status';
import type { Catalogue, Contribution } from '../plugins/catalogue';
import { notify, runForUser } from '../widgets/notifications';

/** Runs the command that a link names, once the user has seen it with its arguments and agreed. */
export class Links {
  private isAsking = false;

  constructor(
    private readonly main: MainProcess,
    private readonly catalogue: Catalogue,
    private readonly commands: Commands,
    private readonly calls: CommandCalls,
    private readonly windows: HostWindows,
  ) {}

  /** Never rejects. */
  async follow(link: string): Promise<void> {
    const host = this.windows.active();
    const context = this.commands.contextIn(host);
    if (!context) return;
    const page = host.view.document;
    // A web page could otherwise pile up questions, or swap one just before it is answered.
    if (this.isAsking) {
      notify(
        page,
        'info',
        t('Another link was ignored, because one is still waiting for your answer.'),
      );
      return;
    }
    this.isAsking = true;
    const agreed = await this.readAndAsk(link, context)
      .catch(
        (error: unknown) =>
          void notify(page, 'warning', t('The link cannot be followed.'), messageOf(error)),
      )
      .finally(() => (this.isAsking = false));
    if (!agreed) return;
    const { entry, args } = agreed;
    await runForUser(
      page,
      () => this.commands.get(entry.id).run({ ...context, args }),
      entry.plugin.id,
    );
  }

  private async readAndAsk(link: string, context: CommandContext) {
    const { commandId, args: given } = await this.main.call('readLink', link);
    const entry = this.catalogue.require('commands', commandId, 'command');
    const rules = this.calls.rulesOf(entry);
    const checked = rules.check(given);
    const folder = context.page?.folders.first;
    const args = checked && folder !== undefined ? rules.resolvePaths(checked, folder) : checked;
    if (this.commands.get(commandId).isEnabled?.(context) === false)
      throw failure(t('The command “{command}” cannot run now.', { command: entry.label }));
    return (await this.ask(entry, args ?? {}, context)) ? { entry, args } : undefined;
  }

  private async ask(entry: Contribution<'commands'>, args: Arguments, { host }: CommandContext) {
    const frame = new DialogFrame(host.shell, t('Run a Command from a Link'));
    const parameters = parametersOf(entry);
    const rows = Object.entries(args).flatMap(([name, value]) => {
      const rules = parameters.find((each) => each.name === name)?.shape.rules ?? [];
      const title = keywordOf<string>(rules, 'title') ?? visibleTextOf(name);
      return [element('dt', 'm-muted', title), element('dd', {}, visibleTextOf(value))];
    });
    frame.setHeading(
      t('A link asks to run “{command}”', { command: entry.label }),
      entry.description,
    );
    frame.area.element.append(
      element(
        'p',
        'm-selectable',
        t('Any web page or message can hold such a link. Run it only if you have asked for this.'),
      ),
      ...(rows.length > 0 ? [element('dl', 'm-link-arguments', ...rows)] : []),
    );
    let agrees = false;
    frame.addButton(t('Run'), () => {
      agrees = true;
      frame.shell.dispose();
    });
    // The window has just taken the focus, perhaps from a user who is typing.
    frame.cancel.autofocus = true;
    await frame.shell.open();
    return agrees;
  }
}
