import { setTimeout as pause } from 'node:timers/promises';
import { Emitter } from '../../shared/base/listeners';
import { CommandError } from '../../shared/commands/command-errors';
import type { CommandProgress } from '../../shared/commands/progress';
import {
  CANCELLED,
  FOLDER_NOT_OPEN,
  type RemoteAnswer,
  type RemoteRequest,
  type RequestOptions,
  type SocketRequest,
} from '../../shared/ipc/remote';
import type { LocalWorkbench } from '../remote/app-socket';
import type { Secrets } from '../store/secrets';
import type { Windows } from '../windows/windows';
import type { Inbox } from './inbox';
import type { Standby } from './standby';

const LONGEST_ANSWER_MS = 1000;
const POLL_MS = 10;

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
    private readonly inbox: Pick<Inbox, 'noteTrust' | 'open'>,
    private readonly stored: Pick<Secrets, 'known'>,
    private readonly standby: Pick<Standby, 'isOn' | 'greet' | 'wake'>,
  ) {}

  /** After a cancellation, it still waits for the command to end. */
  async request(
    request: SocketRequest,
    { signal, onProgress }: RequestOptions = {},
  ): Promise<unknown> {
    if (request.kind === 'greet') return this.standby.greet(request.installation);
    if (request.kind === 'commandLine') throw new Error('The socket reads command lines itself.');
    if (request.kind === 'open' && !request.waits) return this.inbox.open(request.request);
    if (request.kind === 'open') this.standby.wake();
    // An agent then does what it does while the app is not running.
    if (this.standby.isOn) throw new CommandError(FOLDER_NOT_OPEN, 'No window is open.');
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

  /** The last window has closed. Each `--wait` gets a moment for its answer, and new requests wait for the next renderer. */
  async rendererClosed(): Promise<void> {
    this.isReady = false;
    const sent = [...this.pending];
    const isAwaited = ([id, { request }]: (typeof sent)[number]): boolean =>
      request.kind === 'open' && this.pending.has(id);
    for (let waited = 0; waited < LONGEST_ANSWER_MS && sent.some(isAwaited); waited += POLL_MS)
      await pause(POLL_MS);
    for (const [id] of sent) this.answer(id, { message: 'The last window has been closed.' });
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
