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

interface RunningBackend {
  process: UtilityProcess;
  /** Each with its trusted folder, if it has one. */
  calls: Map<number, string | undefined>;
  /** Those that calls have been made for. A program may outlast its call. */
  folders: Set<string>;
}

/** The plugins' backends. Each starts with its first call, and again with the first after a crash. */
export class Backends {
  private readonly running = new Map<string, RunningBackend>();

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
    const { call, trustedFolder } = request;
    if (trustedFolder !== undefined && !this.trust.isTrusted(trustedFolder))
      return this.refuse(call, trustedFolder);
    const backend = this.running.get(pluginId) ?? this.start(pluginId);
    backend.calls.set(call, trustedFolder);
    if (trustedFolder !== undefined) backend.folders.add(trustedFolder);
    backend.process.postMessage(request satisfies ToBackend);
  }

  stream(pluginId: string, call: number, stream: StreamMessage): void {
    this.running.get(pluginId)?.process.postMessage({ call, stream } satisfies ToBackend);
  }

  cancel(pluginId: string, call: number): void {
    this.running.get(pluginId)?.process.postMessage({ cancel: call } satisfies ToBackend);
  }

  stop(pluginId: string): void {
    const process = this.running.get(pluginId)?.process;
    this.running.delete(pluginId);
    if (process && !process.kill()) process.once('spawn', () => process.kill());
  }

  stopAll(): void {
    for (const pluginId of [...this.running.keys()]) this.stop(pluginId);
  }

  private endUntrusted(): void {
    for (const [pluginId, { process, calls, folders }] of this.running) {
      for (const [call, folder] of calls) {
        if (folder === undefined || this.trust.isTrusted(folder)) continue;
        calls.delete(call);
        this.refuse(call, folder);
        this.cancel(pluginId, call);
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

  private start(pluginId: string): RunningBackend {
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
    const backend: RunningBackend = { process, calls: new Map(), folders: new Set() };
    this.running.set(pluginId, backend);
    process.on('message', (message: FromBackend | EnvironmentQuestion) => {
      if ('question' in message) {
        void this.answer(process, message);
        return;
      }
      if ('failure' in message && message.english !== undefined) {
        const { failure, english } = message;
        recent.add(failure, () => english);
      }
      if ('result' in message || 'failure' in message) backend.calls.delete(message.call);
      if (this.running.get(pluginId) === backend) this.listener.message(message);
    });
    process.once('exit', (code) => {
      if (this.running.get(pluginId) !== backend) return;
      this.running.delete(pluginId);
      const failure = t(
        'The backend of the plugin {pluginId} ended with code {code}. It starts again when it is next needed.',
        { pluginId, code },
      );
      for (const call of backend.calls.keys()) this.listener.message({ call, failure });
      this.listener.crashed(pluginId, failure);
    });
    return backend;
  }
}
