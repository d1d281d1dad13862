import { injectable } from 'mullion';
import type { Variables } from '../files/variables';
import { firstOf } from '../first-signal';
import { PageDebugger } from '../page-debugger';
import type { Configuration, Session } from '../protocol/session';
import { ConfigurationChooser, type StartMode } from './configuration-chooser';
import { FileProblems } from './file-problems';
import type { Plan } from './offers';
import { Presenter } from './presenter';
import type { Project } from './project';
import type { RunContext } from './run-context';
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

/** Pages with the same folders share their sessions, so each can restart what another has started. */
@injectable({ singleton: true })
export class Launches {
  readonly bySession = new WeakMap<Session, Launch>();
}

/** Starts and stops the sessions and tasks of one page. */
@injectable()
export class Runner {
  private readonly pendingStarts = new Set<AbortController>();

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
    private readonly launches: Launches,
  ) {}

  start(mode: StartMode, noDebug = false): Promise<void> {
    return this.problems.showingFaults(async () => {
      if (await this.folders.saveSettings())
        await this.launch(await this.chooser.choose(mode), noDebug);
    });
  }

  /** Stops what is still starting, and the current session with its parents and children. */
  async stop(): Promise<void> {
    for (const start of this.pendingStarts) start.abort();
    const root = rootOf(this.pageDebugger.model.current);
    if (!root) return;
    const sessions = [root, ...(this.launches.bySession.get(root)?.stopsWith ?? [])];
    await Promise.all(sessions.map((each) => each.stop()));
  }

  async restart(): Promise<void> {
    const root = rootOf(this.pageDebugger.model.current);
    if (!root) return;
    const launch = this.launches.bySession.get(root);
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
    return this.problems.showingFaults(async () => {
      if (await this.folders.saveSettings()) await this.tasks.chooseAndRun(group);
    });
  }

  async addConfiguration(): Promise<void> {
    await this.templates.openLaunchFile((await this.chooser.addConfiguration()).folder);
  }

  /** @param earlier the context of the start that this one repeats */
  private async launch(
    { project, members, preLaunchTask, stopsAll }: Plan,
    noDebug: boolean,
    earlier?: RunContext,
    stopsWith: Session[] = [],
  ): Promise<void> {
    const folders = await this.openAll([project, ...members.map((each) => each.project)], earlier);
    const own = folders?.get(project.key);
    if (!folders || !own) return;
    const start = new AbortController();
    const stop = firstOf(start.signal, ...[...folders.values()].map(({ signal }) => signal));
    this.pendingStarts.add(start);
    // The members from one file ask each of its questions once.
    const variablesByKey = new Map<string, Variables>();
    const work = async (): Promise<void> => {
      await this.tasks.runBeforeLaunch(own, preLaunchTask, stop.signal);
      for (const member of members) {
        const { file, at } = member;
        const { key } = member.project;
        const folder = folders.get(key) ?? own;
        const variables = variablesByKey.get(key) ?? this.variables.create(folder.context, file);
        variablesByKey.set(key, variables);
        const given: Configuration = {
          ...(await variables.inConfiguration(member.configuration)),
          ...(noDebug && { noDebug }),
        };
        const prepared = await this.launcher.prepare(folder, given, file, at, stop.signal);
        if (file.path) this.problems.showRemarks(file);
        await this.tasks.runBeforeLaunch(folder, given.preLaunchTask, stop.signal);
        if (stop.signal.aborted) return;
        const session = await this.launcher.start(folder, prepared, undefined, stop.signal);
        if (!session) continue;
        if (stopsAll) stopsWith.push(session);
        const alone = { project: member.project, members: [member], stopsAll };
        const repeat = () =>
          this.problems.showingFaults(() => this.launch(alone, noDebug, folder.context, stopsWith));
        this.launches.bySession.set(session, { repeat, stopsWith });
        if (typeof given.postDebugTask === 'string')
          void this.runAfter(session, folder, given.postDebugTask);
      }
    };
    await this.presenter.whileStarting(work).finally(() => {
      this.pendingStarts.delete(start);
      stop.dispose();
    });
  }

  /** By their keys. Nothing starts unless the user trusts them all. */
  private async openAll(
    projects: readonly Project[],
    earlier: RunContext | undefined,
  ): Promise<Map<string, TrustedFolder> | undefined> {
    const folders = new Map<string, TrustedFolder>();
    for (const project of projects) {
      const [first] = folders.values();
      const folder =
        folders.get(project.key) ?? (await this.folders.open(project, first?.context ?? earlier));
      if (!folder) return undefined;
      folders.set(project.key, folder);
    }
    return folders;
  }

  private async runAfter(session: Session, folder: TrustedFolder, task: string): Promise<void> {
    await session.ended;
    if (folder.signal.aborted) return;
    // The command that started the session has long returned, so nobody else would show an error.
    await this.tasks.run(folder, task).catch((error: unknown) => this.problems.showError(error));
  }
}

const rootOf = (session: Session | undefined): Session | undefined =>
  session?.parent && session.parent.state !== 'ended' ? rootOf(session.parent) : session;
