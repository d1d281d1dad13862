import { Errors, IInputDialogs, IMessageDialogs, injectable, IProgressService, t } from 'mullion';
import type { GitRequest, GitEvent, Outcome } from '../backend/protocol';
import { IRepositories, type Backend } from '../repositories';

/** Runs a git command for the user: with its progress, a way to cancel, and dialogs for its questions. */
@injectable()
export class InteractiveGit {
  constructor(
    private readonly repositories: IRepositories,
    private readonly progress: IProgressService,
    private readonly dialogs: IMessageDialogs,
    private readonly inputs: IInputDialogs,
  ) {}

  run(label: string, request: Omit<GitRequest, 'git'>, trustedFolder?: string): Promise<Outcome> {
    return this.progress.run(label, async (monitor) => {
      const git = await this.repositories.installation();
      const controller = new AbortController();
      if (monitor.signal.aborted) throw Errors.cancellation();
      monitor.signal.addEventListener('abort', () => controller.abort());
      const { readable, writable, result } = this.repositories.backend
        .connectStreams<Backend>()
        .operate({ ...request, git }, { signal: controller.signal, trustedFolder });
      const writer = writable.getWriter();
      const write = async (event: GitEvent): Promise<void> => {
        if ('progress' in event) return monitor.report(event.progress, event.fraction);
        const text = await this.ask(label, event.question, controller.signal);
        // Left without an answer, ssh would ask again.
        if (text === undefined) controller.abort();
        else await writer.write({ text });
      };
      // A failure is reported through `result`.
      readable.pipeTo(new WritableStream({ write })).catch(() => undefined);
      return result.finally(() => controller.abort());
    });
  }

  /** Git and ssh ask for a yes or a user name in English, whatever the language. Any other answer is treated as a secret. */
  private async ask(
    title: string,
    question: string,
    signal: AbortSignal,
  ): Promise<string | undefined> {
    if (question.includes('(yes/no')) {
      const agrees = await this.dialogs.confirm(question, { label: t('Connect'), dangerous: true });
      return agrees ? 'yes' : undefined;
    }
    const secret = !question.startsWith('Username ');
    return this.inputs.open({ title, label: question, secret, signal });
  }
}
