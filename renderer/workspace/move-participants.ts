import { toDisposable, type Disposable } from '../../shared/base/disposable';
import { Paths } from '../../shared/base/paths';
import { reportUnexpectedError } from '../../shared/base/unexpected-error';
import { t } from '../../shared/l10n/translate';
import type { MoveParticipant } from '../contracts/documents';
import { listen } from '../platform/dom';
import type { ShowProgress } from './text-files';

const LIMIT_MS = 10_000;

/** Those who mend what refers to a file that the user moves. None of them can stop the move. */
export class MoveParticipants {
  private readonly all = new Set<{ pluginId: string; participant: MoveParticipant }>();

  constructor(
    private readonly showProgress: ShowProgress,
    private readonly warn: (message: string, cause: unknown) => void,
  ) {}

  add(pluginId: string, participant: MoveParticipant): Disposable {
    const participation = { pluginId, participant };
    this.all.add(participation);
    return toDisposable(() => this.all.delete(participation));
  }

  async around(from: string, to: string, move: () => Promise<void>): Promise<void> {
    const name = Paths.basename(from);
    const afterwards = await this.showProgress(
      t('Finding what refers to {name}', { name }),
      ({ signal }) => this.ask(from, to, signal),
    );
    await move();
    for (const action of afterwards)
      try {
        await action();
      } catch (error) {
        this.warn(
          t('{name} has been moved, but what refers to it has not been updated.', { name }),
          error,
        );
      }
  }

  private async ask(from: string, to: string, cancelled: AbortSignal): Promise<(() => unknown)[]> {
    const waiting = new AbortController();
    const late = new Promise<void>((resolve) => listen(waiting.signal, 'abort', () => resolve()));
    const cancelling = listen(cancelled, 'abort', () => waiting.abort());
    const timer = setTimeout(() => {
      waiting.abort();
      const cause = t('The answer took over {seconds, number} seconds.', {
        seconds: LIMIT_MS / 1000,
      });
      this.warn(
        t('What refers to {name} may not be updated.', { name: Paths.basename(from) }),
        cause,
      );
    }, LIMIT_MS);
    const answers = await Promise.all(
      [...this.all].map(async ({ pluginId, participant }) => {
        try {
          return await Promise.race([participant(from, to, waiting.signal), late]);
        } catch (error) {
          if (!waiting.signal.aborted) reportUnexpectedError(error, pluginId);
          return undefined;
        }
      }),
    );
    clearTimeout(timer);
    cancelling.dispose();
    return answers.filter((answer) => typeof answer === 'function');
  }
}
