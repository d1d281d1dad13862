import { app, utilityProcess, type UtilityProcess } from 'electron';
import path from 'node:path';
import type { FromBackend, ToBackend } from '../../shared/backend-messages';
import { PluginHost } from '../plugins/plugin-host';
import { distFolder } from '../installation';

export interface BackendListener {
  /** Events and results take one way, so that none overtakes another. */
  message(message: FromBackend): void;
  crashed(pluginId: string, message: string): void;
}

interface Running {
  process: UtilityProcess;
  calls: Set<number>;
}

/** The plugins' backends. Each starts with its first call, and again with the first after a crash. */
export class Backends {
  private readonly running = new Map<string, Running>();

  constructor(
    private readonly plugins: PluginHost,
    private readonly listener: BackendListener,
  ) {
    app.on('will-quit', () => this.stopAll());
  }

  call(pluginId: string, call: number, name: string, input: unknown): void {
    const backend = this.running.get(pluginId) ?? this.start(pluginId);
    backend.calls.add(call);
    backend.process.postMessage({ call, name, input } satisfies ToBackend);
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

  private start(pluginId: string): Running {
    const process = utilityProcess.fork(
      path.join(distFolder, 'backend-process.js'),
      [this.plugins.backendOf(pluginId)],
      { serviceName: pluginId },
    );
    const backend: Running = { process, calls: new Set() };
    this.running.set(pluginId, backend);
    process.on('message', (message: FromBackend) => {
      if (!('event' in message)) backend.calls.delete(message.call);
      if (this.running.get(pluginId) === backend) this.listener.message(message);
    });
    process.once('exit', (code) => {
      if (this.running.get(pluginId) !== backend) return;
      this.running.delete(pluginId);
      const failure = `The backend of the plugin ${pluginId} ended with code ${code}. It starts again when it is next needed.`;
      for (const call of backend.calls) this.listener.message({ call, failure });
      this.listener.crashed(pluginId, failure);
    });
    return backend;
  }
}
