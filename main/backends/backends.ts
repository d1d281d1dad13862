import { app, utilityProcess, type UtilityProcess } from 'electron';
import path from 'node:path';
import { distFolder } from '../installation';
import type { PluginHost } from '../plugins/plugin-host';
import type { FromBackend, ToBackend } from './protocol';

export interface BackendListener {
  event(call: number, event: unknown): void;
  crashed(message: string): void;
}

interface Running {
  process: UtilityProcess;
  calls: Map<number, { resolve(result: unknown): void; reject(error: Error): void }>;
}

/** The plugins' backends. Each starts with its first call, and again with the first after a crash. */
export class Backends {
  private readonly running = new Map<string, Promise<Running>>();
  private quitting = false;

  constructor(
    private readonly plugins: PluginHost,
    private readonly listener: BackendListener,
  ) {
    app.on('will-quit', () => (this.quitting = true));
  }

  async call(pluginId: string, call: number, name: string, input: unknown): Promise<unknown> {
    const starting = this.running.get(pluginId) ?? this.start(pluginId);
    this.running.set(pluginId, starting);
    const backend = await starting.catch((error: unknown) => {
      this.running.delete(pluginId);
      throw error;
    });
    backend.process.postMessage({ call, name, input } satisfies ToBackend);
    return new Promise((resolve, reject) => backend.calls.set(call, { resolve, reject }));
  }

  async cancel(pluginId: string, call: number): Promise<void> {
    const backend = await this.running.get(pluginId)?.catch(() => undefined);
    backend?.process.postMessage({ cancel: call } satisfies ToBackend);
  }

  private async start(pluginId: string): Promise<Running> {
    const { file, folder } = await this.plugins.backendOf(pluginId);
    const process = utilityProcess.fork(
      path.join(distFolder, 'backend-process.js'),
      [file, folder],
      { serviceName: pluginId },
    );
    const calls: Running['calls'] = new Map();
    process.on('message', (message: FromBackend) => {
      if ('event' in message) return this.listener.event(message.call, message.event);
      if ('failure' in message) calls.get(message.call)?.reject(new Error(message.failure));
      else calls.get(message.call)?.resolve(message.result);
      calls.delete(message.call);
    });
    process.once('exit', (code) => {
      this.running.delete(pluginId);
      if (this.quitting) return;
      const message = `The backend of the plugin ${pluginId} ended with code ${code}. It starts again when it is next needed.`;
      for (const call of calls.values()) call.reject(new Error(message));
      this.listener.crashed(message);
    });
    return { process, calls };
  }
}
