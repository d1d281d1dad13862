import { hasCode } from '../../shared/base/error-codes';
import { Paths } from '../../shared/base/paths';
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
import type { Page } from '../pages/page';
import type { Log } from '../platform/log';
import type { MainProcess } from '../platform/main-process';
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
    private readonly main: MainProcess,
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
    const base = agent ? (page.folder ?? workingFolder) : workingFolder;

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
    const message = `${commandId} has failed for a script or an agent.`;
    this.log.add({ severity: IStatus.WARNING, pluginId, message, cause });
  }

  /** A caller that names no folder gets the page that holds its working folder, or else the active page. */
  private async pageOf({ folder, workingFolder }: Caller): Promise<Page> {
    const active = this.windows.active?.activePage;
    const pages = [...(active ? [active] : []), ...this.windows.allPages()];
    const found =
      folder === undefined
        ? (pages.find((page) => page.folder && Paths.contains(page.folder, workingFolder)) ??
          active)
        : (pages.find((page) => page.folder === folder) ??
          (await this.pageByRealPath(pages, folder)));
    if (!found) throw new CommandError(FOLDER_NOT_OPEN, `${folder ?? 'A page'} is not open.`);
    return found;
  }

  private async pageByRealPath(pages: readonly Page[], folder: string): Promise<Page | undefined> {
    const withFolders = pages.filter((page) => page.folder !== undefined);
    const paths = [folder, ...withFolders.flatMap((page) => page.folder ?? [])];
    const [wanted, ...real] = await this.main.call('realPaths', paths);
    return withFolders.find((_, index) => real[index] === wanted);
  }
}
