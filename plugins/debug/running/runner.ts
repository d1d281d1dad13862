import { Errors, injectable, INotifications, IStatus } from 'mullion';
import { JsonFileError, type JsonFile } from '../files/json-file';
import type { Launchable } from '../files/launch-file';
import { PageDebugger } from '../page-debugger';
import type { Configuration, Session } from '../protocol/session';
import { ConfigurationChooser, type StartMode } from './configuration-chooser';
import { FileProblems } from './file-problems';
import { Presenter } from './presenter';
import { SessionLauncher } from './session-launcher';
import { TaskRunner } from './task-runner';
import { Templates } from './templates';
import { TrustedFolders, type TrustedFolder } from './trusted-folders';
import { VariablesFactory } from './variables-factory';

/** How a session was started. */
interface Launch {
  repeat(): Promise<void>;
  /** The sessions of its compound configuration that stop with it. */
  stopsWith: Session[];
  /** Cancels the restart that is waiting for the session to end. */
  restart?: AbortController;
}

/** Starts and stops the sessions and tasks of one page. */
@injectable()
export class Runner {
  private readonly pendingStarts = new Set<AbortController>();
  private readonly launches = new WeakMap<Session, Launch>();

  constructor(
    private readonly pageDebugger: PageDebugger,
    private readonly folders: TrustedFolders,
    private readonly chooser: ConfigurationChooser,
    private readonly templates: Templates,
    private readonly variables: VariablesFactory,
    private readonly launcher: SessionLauncher,
    private readonly tasks: TaskRunner,
    private readonly problems: FileProblems,
    private readonly presenter: Presenter,
    private readonly notifications: INotifications,
  ) {}

  start(mode: StartMode, noDebug = false): Promise<void> {
    return this.folders.run(async (folder) => {
      const { file, chosen } = await this.chooser.choose(folder, mode);
      await this.launch(folder, file, chosen.read(), noDebug);
    });
  }

  /** Stops what is still starting, and the current session with its parents and children. */
  async stop(): Promise<void> {
    for (const start of this.pendingStarts) start.abort();
    const root = rootOf(this.pageDebugger.model.current);
    if (!root) return;
    const sessions = [root, ...(this.launches.get(root)?.stopsWith ?? [])];
    await Promise.all(sessions.map((each) => each.stop()));
  }

  async restart(): Promise<void> {
    const root = rootOf(this.pageDebugger.model.current);
    if (!root) return;
    const launch = this.launches.get(root);
    if (!launch) return root.stop();
    launch.restart?.abort();
    const restart = new AbortController();
    launch.restart = restart;
    this.pendingStarts.add(restart);
    await this.presenter.whileStarting(async () => {
      await root.stop();
      this.pendingStarts.delete(restart);
      if (!restart.signal.aborted) await launch.repeat();
    });
  }

  runTask(group?: string): Promise<void> {
    return this.folders.run((folder) => this.tasks.chooseAndRun(folder, group));
  }

  async addConfiguration(): Promise<void> {
    const { model } = this.pageDebugger;
    if (model.folder === undefined) return;
    model.choose(await this.templates.addConfiguration(model.folder));
    await this.templates.openLaunchFile(model.folder);
  }

  private async launch(
    folder: TrustedFolder,
    file: JsonFile,
    { configurations, preLaunchTask, stopsAll }: ReturnType<Launchable['read']>,
    noDebug: boolean,
    stopsWith: Session[] = [],
  ): Promise<void> {
    const variables = this.variables.create(folder.context, file);
    const start = new AbortController();
    folder.signal.addEventListener('abort', () => start.abort(), { signal: start.signal });
    this.pendingStarts.add(start);
    const work = async (): Promise<void> => {
      await this.tasks.runBeforeLaunch(folder, preLaunchTask, start.signal);
      for (const member of configurations) {
        const given: Configuration = {
          ...(await variables.inConfiguration(member.configuration)),
          ...(noDebug && { noDebug }),
        };
        const prepared = await this.launcher.prepare(folder, given, file, member.at);
        if (file.path) this.problems.showRemarks(file);
        await this.tasks.runBeforeLaunch(folder, given.preLaunchTask, start.signal);
        if (start.signal.aborted) return;
        const session = await this.launcher.start(folder, prepared, undefined, start.signal);
        if (!session) continue;
        if (stopsAll) stopsWith.push(session);
        const alone = { configurations: [member], stopsAll };
        const repeat = () =>
          this.folders.run(
            (again) => this.launch(again, file, alone, noDebug, stopsWith),
            folder.context,
          );
        this.launches.set(session, { repeat, stopsWith });
        if (typeof given.postDebugTask === 'string')
          void this.runAfter(session, folder, given.postDebugTask);
      }
    };
    await this.presenter.whileStarting(work).finally(() => this.pendingStarts.delete(start));
  }

  private async runAfter(session: Session, folder: TrustedFolder, task: string): Promise<void> {
    await session.ended;
    if (folder.signal.aborted) return;
    try {
      await this.tasks.run(folder, task);
    } catch (error) {
      // The command that started the session has long returned, so nobody else would show this.
      if (error instanceof JsonFileError) this.problems.showFault(error);
      else if (!Errors.isCancellation(error))
        this.notifications.show(IStatus.ERROR, Errors.messageOf(error));
    }
  }
}

const rootOf = (session: Session | undefined): Session | undefined =>
  session?.parent && session.parent.state !== 'ended' ? rootOf(session.parent) : session;
