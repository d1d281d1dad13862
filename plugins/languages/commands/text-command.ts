import type { EditorView } from '@codemirror/view';
import {
  Errors,
  injectable,
  INotifications,
  IProgressService,
  IStatus,
  IWorkbenchPage,
  t,
} from 'mullion';
import { viewInHand } from 'plugin:mullion.text';
import { whenAble, type Capability, type Served } from '../client/served';
import { labelOfState } from '../client/state-labels';
import { serving } from '../editor/facets';

/** What a command works with. Its server is the first that meets the command's requirement. */
export interface CommandContext extends Served {
  view: EditorView;
  /** All the text's servers that meet the requirement. */
  all: readonly Served[];
  showInfo(message: string): void;
  /** Shows slow work in the status line. The signal aborts when the user cancels, or the text changes. */
  waitFor<T>(label: string, work: (signal: AbortSignal) => Promise<T>): Promise<T>;
}

/** The capability that a server must have for a command, and the sentence that says of a server that it lacks that. */
export type Requirement = [capability: Capability, excuse: (server: string) => string];

/** Says of each server why it is of no use. */
function excuseOf(all: readonly Served[], excuse: Requirement[1]): string {
  const shown = all.filter(({ server }) => !server.isHidden);
  return (shown.length > 0 ? shown : all)
    .map(({ server: { name, state, reason }, text }) =>
      text.session
        ? excuse(name)
        : t('{name}: {state}. {reason}', { name, state: labelOfState(state), reason }),
    )
    .join(' ');
}

/** Runs a command on the active text and its servers, or tells the user why it cannot. */
@injectable()
export class TextCommandRunner {
  constructor(
    private readonly page: IWorkbenchPage,
    private readonly notifications: INotifications,
    private readonly progress: IProgressService,
  ) {}

  /**
   * With a requirement, it first waits until a server that meets it has started.
   * @param narrow gives those of the text's servers that may be asked, in their order
   */
  async run(
    requirement: Requirement | undefined,
    action: (context: CommandContext) => unknown,
    narrow = (all: readonly Served[]) => all,
  ): Promise<void> {
    const context = await this.findContext();
    if (!context) return this.showInfo(t('There is no language server for this text.'));
    try {
      if (!requirement) return void (await action(context));
      const [capability, excuse] = requirement;
      const candidates = narrow(context.all);
      const all = await context.waitFor(
        t('Starting {name}', { name: context.server.name }),
        (signal) => whenAble(candidates, capability, signal),
      );
      if (!all[0]) return this.showInfo(excuseOf(candidates, excuse));
      await action({ ...context, ...all[0], all });
    } catch (error) {
      // The user has typed on, or has cancelled.
      if ((error as Error).name === 'AbortError' || Errors.isCancellation(error)) return;
      this.notifications.show(IStatus.WARNING, Errors.messageOf(error));
    }
  }

  private async findContext(): Promise<CommandContext | undefined> {
    const view = await viewInHand(this.page);
    const all = (await view?.state.facet(serving)[0]?.()) ?? [];
    const [served] = all;
    if (!view || !served) return undefined;
    const { unchanged } = served.text;
    const waitFor: CommandContext['waitFor'] = (label, work) =>
      this.progress.run(label, ({ signal }) => {
        const either = new AbortController();
        for (const each of [signal, unchanged])
          each.addEventListener('abort', () => either.abort(each.reason));
        if (unchanged.aborted) either.abort(unchanged.reason);
        return work(either.signal);
      });
    return { ...served, all, view, showInfo: (message) => this.showInfo(message), waitFor };
  }

  private showInfo(message: string): void {
    this.notifications.show(IStatus.INFO, message);
  }
}
