import { Emitter } from '../../shared/base/listeners';
import { CommandError } from '../../shared/commands/command-errors';
import type { CommandProgress } from '../../shared/commands/progress';
import {
  CANCELLED,
  type RemoteAnswer,
  type RemoteRequest,
  type RequestOptions,
} from '../../shared/ipc/remote';
import type { LocalWorkbench } from '../remote/app-socket';
import type { Secrets } from '../store/secrets';
import type { Windows } from '../windows/windows';
import type { Inbox } from './inbox';

interface PendingRequest {
  request: RemoteRequest;
  onProgress: RequestOptions['onProgress'];
  settle(answer: RemoteAnswer): void;
}

/** Passes the requests of scripts and agents to the renderer. They wait while it is starting. */
// Not translated: its errors are for scripts and agents.
export class RendererRequests implements LocalWorkbench {
  readonly changed = new Emitter();
  private readonly pending = new Map<number, PendingRequest>();
  private lastId = 0;
  private isReady = false;
  private startFailure: string | undefined;

  constructor(
    private readonly windows: Pick<Windows, 'send'>,
    private readonly inbox: Pick<Inbox, 'noteTrust'>,
    private readonly stored: Pick<Secrets, 'known'>,
  ) {}

  /** After a cancellation, it still waits for the command to end. */
  async request(
    request: RemoteRequest,
    { signal, onProgress }: RequestOptions = {},
  ): Promise<unknown> {
    if (this.startFailure !== undefined) throw new Error(this.startFailure);
    if (request.kind === 'open') this.inbox.noteTrust(request.request);
    this.lastId++;
    const id = this.lastId;
    const cancel = (): void => {
      if (this.isReady) this.windows.send('remoteCancel', id);
      else this.answer(id, { message: 'The request was cancelled.', code: CANCELLED });
    };
    if (signal?.aborted) throw new CommandError(CANCELLED, 'The request was cancelled.');
    signal?.addEventListener('abort', cancel);
    const answer = await new Promise<RemoteAnswer>((settle) => {
      this.pending.set(id, { request, onProgress, settle });
      if (this.isReady) this.windows.send('remoteRequest', id, request);
    });
    signal?.removeEventListener('abort', cancel);
    if ('message' in answer) throw Object.assign(new Error(answer.message), { code: answer.code });
    return answer.result === undefined ? undefined : JSON.parse(answer.result);
  }

  agentLeft(connection: number): void {
    this.windows.send('agentLeft', connection);
  }

  secrets(): string[] {
    return this.stored.known();
  }

  rendererReady(): void {
    if (this.isReady) return;
    this.isReady = true;
    for (const [id, { request }] of this.pending) this.windows.send('remoteRequest', id, request);
  }

  /** Fails what is under way, since nobody knows how far it came. Later requests wait for the next renderer. */
  rendererEnded(): void {
    this.isReady = false;
    this.startFailure = undefined;
    this.failAll('The workbench has crashed or was restarted before it answered.');
  }

  rendererFailed(cause: string): void {
    this.startFailure = `The workbench could not start: ${cause}`;
    this.failAll(this.startFailure);
  }

  report(id: number, progress: CommandProgress): void {
    this.pending.get(id)?.onProgress?.(progress);
  }

  answer(id: number, answer: RemoteAnswer): void {
    this.pending.get(id)?.settle(answer);
    this.pending.delete(id);
  }

  private failAll(message: string): void {
    for (const id of [...this.pending.keys()]) this.answer(id, { message });
  }
}
