import { codeOf } from '../../shared/base/error-codes';
import { messageOf } from '../../shared/base/unexpected-error';
import type { CommandProgress } from '../../shared/commands/progress';
import { CANCELLED, type RemoteAnswer, type RemoteRequest } from '../../shared/ipc/remote';
import { inEnglish } from '../../shared/l10n/translate';
import type { MainProcess } from '../platform/main-process';
import { isCancellation } from '../platform/status';
import type { OpenRequests } from './open-requests';
import type { RemoteCommands } from './remote-commands';

/** A command may report for each row that it reads. After this many reports, only some are passed on. */
const UNLIMITED_REPORTS = 100;
const REPORT_EVERY_MS = 100;

interface RunningRequest {
  controller: AbortController;
  report(progress: CommandProgress): void;
}

/** Answers the requests that the main process passes on from scripts and agents. */
export class RemoteRequests {
  private readonly running = new Map<number, RunningRequest>();

  constructor(
    private readonly main: MainProcess,
    private readonly commands: RemoteCommands,
    private readonly opening: OpenRequests,
  ) {
    main.on('remoteRequest', (id, request) => this.answer(id, request));
    main.on('remoteCancel', (id) => this.running.get(id)?.controller.abort());
  }

  /** For progress that does not say whose it is. Without a window, there is only one request. */
  reportToAll(progress: CommandProgress): void {
    for (const request of this.running.values()) request.report(progress);
  }

  private async answer(id: number, request: RemoteRequest): Promise<void> {
    const running = { controller: new AbortController(), report: this.reporterFor(id) };
    this.running.set(id, running);
    let answer: RemoteAnswer;
    try {
      answer = { result: JSON.stringify(await this.carryOut(request, running)) };
    } catch (error) {
      answer = {
        message: inEnglish(messageOf(error)),
        code: isCancellation(error) ? CANCELLED : codeOf(error),
      };
    }
    this.running.delete(id);
    await this.main.call('remoteAnswer', id, answer);
  }

  private async carryOut(
    request: RemoteRequest,
    { controller: { signal }, report }: RunningRequest,
  ) {
    if (request.kind === 'list') return this.commands.list(request.caller);
    if (request.kind === 'call') return this.commands.call(request, signal, report);
    if (request.waits) await this.opening.openAndWait(request.request, signal);
    else await this.opening.open(request.request);
    return undefined;
  }

  private reporterFor(id: number): RunningRequest['report'] {
    let count = 0;
    let last = 0;
    return (progress) => {
      count++;
      if (count > UNLIMITED_REPORTS && performance.now() - last < REPORT_EVERY_MS) return;
      last = performance.now();
      this.main.send('remoteProgress', id, progress);
    };
  }
}
