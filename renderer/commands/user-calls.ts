import { hasCode } from '../../shared/base/error-codes';
import { guarded, reportUnexpectedError } from '../../shared/base/unexpected-error';
import type { Arguments } from '../../shared/commands/arguments';
import { BAD_ARGUMENTS } from '../../shared/commands/command-errors';
import { isJsonObject } from '../../shared/forms/json-values';
import { t } from '../../shared/l10n/translate';
import { askWithForm } from '../forms/form-dialog';
import type { Page } from '../pages/page';
import type { PartReference } from '../pages/part-reference';
import type { MainProcess } from '../platform/main-process';
import { failure, WORKBENCH_ID } from '../platform/status';
import type { Contribution } from '../plugins/catalogue';
import { ProgressRow, type IProgressMonitor } from '../widgets/progress';
import type { CallOptions, CommandContext } from './command';
import type { CommandCalls } from './command-calls';
import type { RunningCommands } from './running-commands';

type Entry = Contribution<'commands'>;

// Not translated: it is stored.
const storageKeyOf = ({ id }: Entry): string => `arguments ${id}`;

/** Runs plugins' commands for the user: it asks for their arguments, and shows their progress. */
export class UserCalls {
  constructor(
    private readonly calls: CommandCalls,
    private readonly running: RunningCommands,
    private readonly main: MainProcess,
  ) {}

  run(entry: Entry, place: CommandContext): Promise<void> {
    return this.running.track(place.host.view.document, async (loaded) => {
      const page = await this.calls.pageOf(place);
      // The selection may change while the plugin loads or the form is open.
      const context = { ...place, page, selection: place.selection ?? page.facade.getSelection() };
      await this.calls.handlerOf(entry, page);
      loaded();
      if (this.mustAsk(entry, context.args)) await this.askAndRun(entry, context);
      else await this.runWithProgress(entry, context);
    });
  }

  /** A key binding that gives all that is required runs its command at once. */
  private mustAsk(entry: Entry, args: Arguments | undefined): boolean {
    if (!entry.parameters) return false;
    if (!args) return true;
    try {
      this.calls.rulesOf(entry).check(args);
      return false;
    } catch {
      return true;
    }
  }

  /** Many commands only wait for a dialog, so the status line shows only one that reports or takes its signal. */
  private async runWithProgress(entry: Entry, context: CommandContext): Promise<void> {
    const row = new ProgressRow(context.window.document, entry.label);
    try {
      await this.calls.run(entry, context, context.args, {
        signal: row.signal,
        onCancellable: () => row.showSoon(),
        onProgress({ message = '', fraction }) {
          row.report(message, fraction);
          row.showSoon();
        },
      });
    } finally {
      row.dispose();
    }
  }

  /** The command runs while the dialog is open, so that a failure leaves the user's input there. */
  private async askAndRun(entry: Entry, context: CommandContext & { page: Page }): Promise<void> {
    const { page, selection = [] } = context;
    const { instance, ended } = await this.calls.handlerOf(entry, page);
    const remembered = await this.recall(entry);
    entry.plugin.enter();
    const own = await instance.describeForm?.(selection);
    let activated: PartReference | undefined;
    const finish = async (args: object, { signal, report }: IProgressMonitor): Promise<void> => {
      void guarded(() => this.remember(entry, args as Arguments));
      const options: CallOptions = {
        signal,
        onProgress: ({ message = '', fraction }) => report(message, fraction),
      };
      const before = page.parts.active;
      try {
        await this.calls.run(entry, context, args, options);
      } catch (error) {
        if (!hasCode(error, BAD_ARGUMENTS)) reportUnexpectedError(error, entry.plugin.id);
        throw error;
      }
      activated = page.parts.active === before ? undefined : page.parts.active;
    };
    const answer = await askWithForm<object>(
      context.host.shell,
      {
        ...own,
        title: entry.label.replace(/(\u2026|\.{3})$/, ''),
        description: entry.description,
        help: entry.id,
        schema: entry.parameters ?? {},
        value: { ...remembered, ...own?.value, ...context.args },
        pages: entry.pages,
        acceptLabel: entry.pages ? undefined : t('Run'),
        signal: ended,
        finish,
      },
      () => {
        // Not translated: it is for the plugin's author.
        throw failure("The pages of a command's form hold only fields.");
      },
    );
    // Closing a dialog gives the focus back to where it was, and not to the part that the command has opened.
    if (answer && activated && !activated.disposed) await page.parts.activate(activated);
  }

  private async recall(entry: Entry): Promise<Arguments> {
    const json = await this.main.call('readValue', WORKBENCH_ID, undefined, storageKeyOf(entry));
    const stored: unknown = json && JSON.parse(json);
    return isJsonObject(stored) ? this.calls.rulesOf(entry).withoutSecrets(stored) : {};
  }

  private remember(entry: Entry, args: Arguments): Promise<void> {
    const json = JSON.stringify(this.calls.rulesOf(entry).withoutSecrets(args));
    return this.main.call('writeValue', WORKBENCH_ID, undefined, storageKeyOf(entry), json);
  }
}
