import { once } from 'node:events';
import { hasCode } from '../../../shared/base/error-codes';
import { Emitter } from '../../../shared/base/listeners';
import { ArgumentRules } from '../../../shared/commands/arguments';
import {
  exposedCommands,
  requireExposed,
  type ExposedCommand,
} from '../../../shared/commands/exposed-commands';
import {
  FOLDER_NOT_OPEN,
  type Caller,
  type RemoteRequest,
  type RequestOptions,
} from '../../../shared/ipc/remote';
import { settingFlagsOf, type CommandLine } from '../../arguments/command-line';
import { CALLER_VARIABLE, HEADLESS_FLAGS } from '../../arguments/handed-over';
import { listenPrivately } from '../../remote/private-socket';
import { DISCONNECTED, WorkbenchClient } from '../../remote/wire';
import { connectToApp, startApp } from '../app-launch';
import { readInstalled, type Installation } from '../installed-commands';

const NOT_THERE = Symbol('not there');

/** Sends each request to the app's window if that has the folder open, and otherwise does without a window. */
export class ToolRouter {
  /** The app has told of a change, or has ended. */
  readonly changed = new Emitter();
  private app: Promise<WorkbenchClient | undefined> | undefined;
  private readonly runs = new Set<Promise<unknown>>();

  constructor(
    private readonly line: CommandLine,
    private readonly installation: Installation,
  ) {}

  async list(): Promise<ExposedCommand[]> {
    const request = { kind: 'list', caller: this.callerFor('') } as const;
    const live = await this.askWindow(request).catch((error: unknown) => {
      if (hasCode(error, DISCONNECTED)) return NOT_THERE;
      throw error;
    });
    if (live !== NOT_THERE) return live as ExposedCommand[];
    const { manifests, allowsAgents } = await readInstalled(this.installation);
    return allowsAgents ? exposedCommands(this.installation.product, manifests, 'agents') : [];
  }

  async call(
    agentName: string,
    commandId: string,
    args: unknown,
    options: RequestOptions,
  ): Promise<unknown> {
    const request = { kind: 'call', caller: this.callerFor(agentName), commandId, args } as const;
    const live = await this.askWindow(request, options);
    if (live !== NOT_THERE) return live;
    // A wrong call is refused without the cost of a start.
    const { manifests } = await readInstalled(this.installation);
    new ArgumentRules(
      requireExposed(this.installation.product, manifests, 'agents', commandId),
    ).check(args);
    return this.runWithoutWindow(request, options);
  }

  /** Waits for the processes that it has started. */
  async close(): Promise<void> {
    (await this.app)?.close();
    await Promise.allSettled(this.runs);
  }

  private callerFor(name: string): Caller {
    // The app numbers the connections itself.
    return {
      folder: this.line.request.folders[0],
      workingFolder: process.cwd(),
      agent: { connection: 0, name },
    };
  }

  private async askWindow(request: RemoteRequest, options?: RequestOptions): Promise<unknown> {
    this.app ??= this.connect();
    const app = await this.app;
    try {
      return app ? await app.request(request, options) : NOT_THERE;
    } catch (error) {
      if (hasCode(error, FOLDER_NOT_OPEN)) return NOT_THERE;
      throw error;
    }
  }

  /** The app may start and end at any time, so a failed attempt is made again for the next request. */
  private async connect(): Promise<WorkbenchClient | undefined> {
    const app = await connectToApp(this.installation.userData);
    if (!app) this.app = undefined;
    app?.changed.add(() => this.changed.fire());
    void app?.closed.then(() => {
      this.app = undefined;
      this.changed.fire();
    });
    return app;
  }

  /** One process for each call, as with `--run`. It connects to this one, and ends when that connection does. */
  private async runWithoutWindow(
    request: RemoteRequest,
    options: RequestOptions,
  ): Promise<unknown> {
    const connected = new Emitter<[WorkbenchClient]>();
    const listener = await listenPrivately(undefined, (socket) =>
      connected.fire(new WorkbenchClient(socket)),
    );
    const args = [
      ...settingFlagsOf(this.line),
      ...HEADLESS_FLAGS,
      '--answer-caller',
      '--',
      ...this.line.request.folders,
    ];
    const env = { ...process.env, [CALLER_VARIABLE]: JSON.stringify(listener.address) };
    let run: WorkbenchClient | undefined;
    let ended: Promise<unknown> | undefined;
    try {
      // Standard output carries the protocol.
      const exit = once(
        startApp(args, { env, stdio: ['ignore', 2, 2], windowsHide: true }),
        'exit',
      );
      ended = exit.catch(() => undefined);
      this.runs.add(ended);
      run = await new Promise<WorkbenchClient>((resolve, reject) => {
        connected.add(resolve);
        const fail = ([code, signal]: unknown[]): void =>
          reject(
            new Error(
              `${this.installation.product.name} ended with ${String(signal ?? `code ${String(code)}`)} as it started. Its standard error says why.`,
            ),
          );
        exit.then(fail, reject);
      });
      // A command that ignores the cancellation ends with its process.
      options.signal?.addEventListener('abort', () => run?.close());
      return await run.request(request, options);
    } finally {
      run?.close();
      listener.close();
      // Only then is all written that the command has stored, and the next call may depend on that.
      await ended;
      if (ended) this.runs.delete(ended);
    }
  }
}
