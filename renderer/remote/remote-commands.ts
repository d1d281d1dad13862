import { hasCode } from '../../shared/base/error-codes';
import { CommandError, WRONG_USE } from '../../shared/commands/command-errors';
import {
  exposedCommands,
  requireExposed,
  type ExposedCommand,
} from '../../shared/commands/exposed-commands';
import type { CommandProgress } from '../../shared/commands/progress';
import { FOLDER_NOT_OPEN, type Caller, type RemoteRequest } from '../../shared/ipc/remote';
import type { Audience } from '../../shared/manifests/manifest';
import type { CommandCalls } from '../commands/command-calls';
import type { Commands } from '../commands/commands';
import type { Files } from '../files/files';
import type { Page } from '../pages/page';
import type { Log } from '../platform/log';
import { isCancellation, IStatus } from '../platform/status';
import type { Catalogue } from '../plugins/catalogue';
import type { WindowList } from '../workbench/window-list';
import type { AgentAccess } from './agent-access';
import type { UnattendedRun } from './unattended-run';

const audienceOf = ({ agent }: Caller): Audience => (agent ? 'agents' : 'cli');

/** Lists and runs the commands that are exposed to a script or an agent, in the page of its folder. */
export class RemoteCommands {
  /** @param unattended only while there is no window */
  constructor(
    private readonly commands: Commands,
    private readonly calls: CommandCalls,
    private readonly catalogue: Catalogue,
    private readonly windows: WindowList,
    private readonly agents: AgentAccess,
    private readonly unattended: UnattendedRun | undefined,
    private readonly log: Log,
    private readonly files: Files,
  ) {}

  async list(caller: Caller): Promise<ExposedCommand[]> {
    await this.pageOf(caller);
    if (caller.agent && !this.agents.areAllowed) return [];
    return exposedCommands(
      this.commands.rules.product,
      this.catalogue.manifests(),
      audienceOf(caller),
    );
  }

  async call(
    { caller, commandId, args }: RemoteRequest & { kind: 'call' },
    cancelled: AbortSignal,
    onProgress: (progress: CommandProgress) => void,
  ): Promise<unknown> {
    const page = await this.pageOf(caller);
    const { agent, workingFolder } = caller;
    if (agent) this.agents.requireAllowed();
    requireExposed(
      this.commands.rules.product,
      this.catalogue.manifests(),
      audienceOf(caller),
      commandId,
    );
    const entry = this.catalogue.require('commands', commandId, 'command');
    const rules = this.calls.rulesOf(entry);
    const checked = rules.check(args) ?? {};
    const base = agent ? (page.folders.first ?? workingFolder) : workingFolder;

    const run = (signal: AbortSignal): Promise<unknown> => {
      const context = this.commands.contextOfPage(page.facade);
      return this.commands.call(commandId, context, args, { signal, onProgress, base });
    };
    const runAndLog = (signal: AbortSignal): Promise<unknown> =>
      (this.unattended?.around(entry.plugin, page, () => run(signal)) ?? run(signal)).catch(
        (error: unknown) => {
          this.logFailure(entry.plugin.id, commandId, error);
          throw error;
        },
      );
    if (!agent) return runAndLog(cancelled);
    // The other arguments may be passwords, or the content of files.
    const paths = rules.pathsIn(checked).map(({ path }) => path);
    const call = { agent, page, commandId, paths, signal: cancelled, onProgress };
    return this.agents.admit(call, runAndLog);
  }

  /** The caller gets the message. The log adds where in the plugin it came from. */
  private logFailure(pluginId: string, commandId: string, cause: unknown): void {
    if (isCancellation(cause) || hasCode(cause, ...WRONG_USE)) return;
    // Not translated: it is for the log.
    const message = `${commandId} has failed for a script or an agent.`;
    this.log.add({ severity: IStatus.WARNING, pluginId, message, cause });
  }

  /** A caller that names no folder gets the page that holds its working folder, or else the active page. */
  private async pageOf({ folder, workingFolder }: Caller): Promise<Page> {
    const active = this.windows.active?.activePage;
    const pages = [...(active ? [active] : []), ...this.windows.allPages()];
    const found =
      folder === undefined
        ? (pages.find(({ folders }) => folders.holding(workingFolder)) ?? active)
        : await this.pageNamed(pages, folder);
    // Not translated: it goes to a script or an agent.
    if (!found) throw new CommandError(FOLDER_NOT_OPEN, `${folder ?? 'A page'} is not open.`);
    return found;
  }

  /** The page that was opened on the folder or workspace file comes before one to which it was added. */
  private async pageNamed(pages: readonly Page[], folder: string): Promise<Page | undefined> {
    const places = [
      ...pages.flatMap((page) => (page.folders.home ? { page, path: page.folders.home } : [])),
      ...pages.flatMap((page) => page.folders.paths.map((path) => ({ page, path }))),
    ];
    const same = places.find(({ path }) => path === folder);
    if (same) return same.page;
    const [wanted, ...real] = await this.files.realPaths([
      folder,
      ...places.map(({ path }) => path),
    ]);
    return places.find((_, index) => real[index] === wanted)?.page;
  }
}
