import type { EditorView } from '@codemirror/view';
import {
  Errors,
  injectable,
  INotifications,
  IProgressService,
  IStatus,
  IWorkbenchPage,
} from 'mullion';
import { viewInHand } from 'plugin:mullion.text';
import type * as Lsp from 'vscode-languageserver-protocol';
import type { Served } from '../client/language-servers';
import { serving } from '../editor/facets';

/** What a command works with. */
export interface CommandContext extends Served {
  view: EditorView;
  showInfo(message: string): void;
  /** Shows slow work in the status line. The signal aborts when the user cancels, or the text changes. */
  waitFor<T>(label: string, work: (signal: AbortSignal) => Promise<T>): Promise<T>;
}

/** The capability that a server must have for a command, and the words that complete “The server cannot …”. */
type Requirement = [capability: keyof Lsp.ServerCapabilities, description: string];

/** Runs a command on the active text and its server, or tells the user why it cannot. */
@injectable()
export class TextCommandRunner {
  constructor(
    private readonly page: IWorkbenchPage,
    private readonly notifications: INotifications,
    private readonly progress: IProgressService,
  ) {}

  /** With a requirement, it first waits until the server has started. */
  async run(
    requirement: Requirement | undefined,
    action: (context: CommandContext) => unknown,
  ): Promise<void> {
    const context = await this.findContext();
    if (!context) return this.showInfo('There is no language server for this text.');
    const { server, text, waitFor } = context;
    try {
      if (requirement) {
        const [capability, description] = requirement;
        await waitFor(`Starting ${server.name}`, (signal) => server.whenStarted(signal));
        if (!text.session)
          return this.showInfo(`${server.name}: ${server.state}. ${server.reason}`);
        if (!text.capabilities[capability])
          return this.showInfo(`${server.name} cannot ${description}.`);
      }
      await action(context);
    } catch (error) {
      // The user has typed on, or has cancelled.
      if ((error as Error).name === 'AbortError' || Errors.isCancellation(error)) return;
      this.notifications.show(IStatus.WARNING, Errors.messageOf(error));
    }
  }

  private async findContext(): Promise<CommandContext | undefined> {
    const view = await viewInHand(this.page);
    const served = await view?.state.facet(serving)[0]?.();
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
    return { ...served, view, showInfo: (message) => this.showInfo(message), waitFor };
  }

  private showInfo(message: string): void {
    this.notifications.show(IStatus.INFO, message);
  }
}
