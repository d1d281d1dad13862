import { app, utilityProcess, type UtilityProcess } from 'electron';
import path from 'node:path';
import {
  UNTRUSTED,
  type CallRequest,
  type EnvironmentQuestion,
  type FromBackend,
  type StreamMessage,
  type ToBackend,
} from '../../shared/ipc/backend-messages';
import { messageOf } from '../../shared/base/unexpected-error';
import { currentLanguage, WORKBENCH } from '../../shared/l10n/language';
import { t } from '../../shared/l10n/translate';
import { PluginHost } from '../plugins/plugin-host';
import type { UserEnvironment } from '../environment/user-environment';
import { distFolder } from '../installation';
import type { TrustStore } from '../store/trust-store';

export interface BackendListener {
  /** Events and results take one way, so that none overtakes another. */
  message(message: FromBackend): void;
  crashed(pluginId: string, message: string): void;
  /** Gets what backends print, which otherwise goes to the app's own streams. */
  printed?(text: string): void;
}

/** The most processes that one plugin's isolated calls have. Further calls wait for one of them. */
const MOST_ISOLATED = 8;
/** How long a cancelled isolated call gets to end by itself. */
const GRACE_MS = 500;
const IDLE_MS = 30_000;

interface RunningBackend {
  pluginId: string;
  process: UtilityProcess;
  /** Whether it serves isolated calls, one at a time. */
  isIsolated: boolean;
  /** Each with its trusted folder, if it has one. */
  calls: Map<number, string | undefined>;
  /** Those that calls have been made for. A program may outlast its call. */
  folders: Set<string>;
  /** Kills an isolated process, whose call is cancelled or which has none. */
  deadline?: NodeJS.Timeout;
  isKilled?: boolean;
}

/** The plugins' backends. Each starts with its first call, and again with the first after a crash. */
export class Backends {
  private readonly running = new Set<RunningBackend>();
  private waiting: { pluginId: string; request: CallRequest }[] = [];

  constructor(
    private readonly plugins: PluginHost,
    private readonly trust: Pick<TrustStore, 'isTrusted' | 'changed'>,
    private readonly environment: UserEnvironment,
    private readonly listener: BackendListener,
  ) {
    trust.changed.add(() => this.endUntrusted());
    app.on('will-quit', () => this.stopAll());
  }

  call(pluginId: string, request: CallRequest): void {
    const { call, trustedFolder, isIsolated = false } = request;
    if (trustedFolder !== undefined && !this.trust.isTrusted(trustedFolder))
      return this.refuse(call, trustedFolder);
    const backend = this.freeBackend(pluginId, isIsolated);
    if (!backend) {
      this.waiting.push({ pluginId, request });
      return;
    }
    clearDeadline(backend);
    backend.calls.set(call, trustedFolder);
    if (trustedFolder !== undefined) backend.folders.add(trustedFolder);
    backend.process.postMessage(request satisfies ToBackend);
  }

  stream(pluginId: string, call: number, stream: StreamMessage): void {
    this.backendWith(pluginId, call)?.process.postMessage({ call, stream } satisfies ToBackend);
  }

  cancel(pluginId: string, call: number): void {
    const backend = this.backendWith(pluginId, call);
    if (backend) return cancelIn(backend, call);
    const index = this.waiting.findIndex(({ request }) => request.call === call);
    if (index < 0) return;
    this.waiting.splice(index, 1);
    this.listener.message({ call, failure: t('The call was cancelled.') });
  }

  stop(pluginId: string): void {
    this.waiting = this.waiting.filter((each) => each.pluginId !== pluginId);
    for (const backend of this.backendsOf(pluginId)) {
      this.running.delete(backend);
      kill(backend);
    }
  }

  stopAll(): void {
    for (const { pluginId } of [...this.running]) this.stop(pluginId);
  }

  private backendsOf(pluginId: string): RunningBackend[] {
    return [...this.running].filter((each) => each.pluginId === pluginId);
  }

  private backendWith(pluginId: string, call: number): RunningBackend | undefined {
    return this.backendsOf(pluginId).find(({ calls }) => calls.has(call));
  }

  private freeBackend(pluginId: string, isIsolated: boolean): RunningBackend | undefined {
    const alike = this.backendsOf(pluginId).filter((each) => each.isIsolated === isIsolated);
    if (!isIsolated) return alike[0] ?? this.start(pluginId, false);
    const idle = alike.find(({ calls, isKilled }) => calls.size === 0 && !isKilled);
    return idle ?? (alike.length < MOST_ISOLATED ? this.start(pluginId, true) : undefined);
  }

  private callWaiting(): void {
    for (const { pluginId, request } of this.waiting.splice(0)) {
      try {
        this.call(pluginId, request);
      } catch (error) {
        this.listener.message({ call: request.call, failure: messageOf(error) });
      }
    }
  }

  private endUntrusted(): void {
    for (const backend of this.running) {
      const { process, calls, folders } = backend;
      for (const [call, folder] of calls) {
        if (folder === undefined || this.trust.isTrusted(folder)) continue;
        // It keeps its process busy until it has ended, but is refused only once.
        calls.set(call, undefined);
        this.refuse(call, folder);
        cancelIn(backend, call);
      }
      for (const folder of folders) {
        if (this.trust.isTrusted(folder)) continue;
        folders.delete(folder);
        process.postMessage({ distrusted: folder } satisfies ToBackend);
      }
    }
  }

  private refuse(call: number, folder: string): void {
    this.listener.message({
      call,
      failure: t('The folder {folder} is not trusted.', { folder }),
      code: UNTRUSTED,
    });
  }

  private async answer(
    process: UtilityProcess,
    { question, again }: EnvironmentQuestion,
  ): Promise<void> {
    const environment = await this.environment.get(again);
    process.postMessage({ question, environment } satisfies ToBackend);
  }

  private start(pluginId: string, isIsolated: boolean): RunningBackend {
    const process = utilityProcess.fork(
      path.join(distFolder, 'backend-process.js'),
      [this.plugins.backendOf(pluginId)],
      { serviceName: pluginId, stdio: this.listener.printed ? 'pipe' : 'inherit' },
    );
    for (const stream of [process.stdout, process.stderr])
      stream?.setEncoding('utf8').on('data', (text: string) => this.listener.printed?.(text));
    const { locale, wordings, recent } = currentLanguage();
    const needed = [...wordings].filter(([id]) => id === WORKBENCH || id === pluginId);
    process.postMessage({ language: [locale, needed] } satisfies ToBackend);
    const backend: RunningBackend = {
      pluginId,
      process,
      isIsolated,
      calls: new Map(),
      folders: new Set(),
    };
    this.running.add(backend);
    process.on('message', (message: FromBackend | EnvironmentQuestion) => {
      if ('question' in message) {
        void this.answer(process, message);
        return;
      }
      if ('failure' in message && message.english !== undefined) {
        const { failure, english } = message;
        recent.add(failure, () => english);
      }
      if (!this.running.has(backend)) return;
      this.listener.message(message);
      if ('result' in message || 'failure' in message) this.finish(backend, message.call);
    });
    process.once('exit', (code) => this.ended(backend, code));
    return backend;
  }

  private finish(backend: RunningBackend, call: number): void {
    backend.calls.delete(call);
    if (!backend.isIsolated) return;
    clearDeadline(backend);
    backend.deadline = setTimeout(() => kill(backend), IDLE_MS);
    this.callWaiting();
  }

  private ended(backend: RunningBackend, code: number): void {
    if (!this.running.delete(backend)) return;
    const { pluginId, calls, isKilled } = backend;
    clearDeadline(backend);
    const failure = isKilled
      ? t('The call was cancelled.')
      : t(
          'The backend of the plugin {pluginId} ended with code {code}. It starts again when it is next needed.',
          { pluginId, code },
        );
    for (const call of calls.keys()) this.listener.message({ call, failure });
    if (!isKilled) this.listener.crashed(pluginId, failure);
    this.callWaiting();
  }
}

function cancelIn(backend: RunningBackend, call: number): void {
  backend.process.postMessage({ cancel: call } satisfies ToBackend);
  if (backend.isIsolated) backend.deadline ??= setTimeout(() => kill(backend), GRACE_MS);
}

function clearDeadline(backend: RunningBackend): void {
  clearTimeout(backend.deadline);
  backend.deadline = undefined;
}

function kill(backend: RunningBackend): void {
  const { process } = backend;
  clearDeadline(backend);
  backend.isKilled = true;
  if (!process.kill()) process.once('spawn', () => process.kill());
}
