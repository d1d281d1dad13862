import {
  IFolderTrust,
  IMessageDialogs,
  INotifications,
  IStatus,
  IWorkbenchPage,
  Lifetime,
  Paths,
  UntitledEditorInput,
  type IContainer,
} from 'mullion';
import { FileFault, JsonFile } from '../files/json-file';
import type { Launchable } from '../files/launch-file';
import type { Task } from '../files/tasks-file';
import type { Debugger } from '../model/debugger';
import type { Configuration, Session } from '../protocol/session';
import { adapterEntries } from './adapters';
import { withOthers } from './detected-tasks';
import { Launching } from './launching';
import { Presenter } from './presenter';
import { cancelled, Programs } from './programs';
import { Project } from './project';
import { pick, variablesOf } from './questions';
import { activeFile, activeLanguage, sceneOf, type Scene } from './scene';
import { TASK_SOURCES, TaskRun } from './task-run';
import { addConfiguration } from './templates';

const TRUST_REASON =
  'Running and debugging start its programs, and those that its launch.json, tasks.json and package.json name.';

/** The folder that something runs in, once it is trusted. */
interface Ground {
  project: Project;
  scene: Scene;
  /** Aborts when the page closes, or the trust goes. */
  leave: AbortSignal;
}

/** Starts and stops the sessions and tasks of one page. */
export class Runner {
  private readonly programs: Programs;
  private readonly presenter: Presenter;
  private readonly tasks = new Map<string, Promise<boolean>>();
  private readonly starts = new Set<AbortController>();
  private readonly leaves = new Map<string, AbortController>();
  private readonly ways = new WeakMap<Session, { again(): Promise<void>; together: Session[] }>();

  constructor(
    private readonly site: IContainer,
    private readonly model: Debugger,
  ) {
    this.programs = new Programs(site);
    this.presenter = new Presenter(site, model);
    const trust = site.get(IFolderTrust);
    const leave = (which: (folder: string) => boolean): void => {
      for (const [folder, controller] of this.leaves)
        if (which(folder) && this.leaves.delete(folder)) controller.abort();
    };
    trust.onDidChange(() => leave((folder) => !trust.isTrusted(folder)));
    site.get(Lifetime).add({ dispose: () => leave(() => true) });
  }

  /** The chosen configuration, or without any, the active file. */
  start(which: 'chosen' | 'ask' | 'file', noDebug = false): Promise<void> {
    return this.inFolder(async (ground) => {
      const { project } = ground;
      let { file, all } =
        which === 'file' ? { file: new JsonFile('', ''), all: [] } : await project.launchables();
      const ofFile =
        all.length === 0 || which === 'ask' ? await this.forActiveFile(ground) : undefined;
      if (all.length === 0 && !ofFile) {
        if (which === 'file')
          throw new Error(
            'No debugger runs this kind of file by itself. Use Run > Add Configuration.',
          );
        this.model.choose(await addConfiguration(this.site, project));
        ({ file, all } = await project.launchables());
      }
      const offered = [...all.filter(({ isHidden }) => !isHidden), ...(ofFile ? [ofFile] : [])];
      const chosen =
        which === 'ask'
          ? (
              await pick(
                this.site,
                'Start debugging',
                offered.map((each) => ({ each, label: each.name })),
              )
            ).each
          : (offered.find(({ name }) => name === this.model.chosen) ?? offered[0]);
      if (!chosen) throw new Error('Every configuration in launch.json is hidden.');
      if (which === 'ask' && chosen !== ofFile) this.model.choose(chosen.name);
      await this.launch(ground, file, chosen.read(), noDebug);
    });
  }

  /** What is still starting, and the session that the user is in, with its parents and children. */
  async stop(): Promise<void> {
    for (const start of this.starts) start.abort();
    const root = rootOf(this.model.current);
    if (root)
      await Promise.all(
        [root, ...(this.ways.get(root)?.together ?? [])].map((each) => each.stop()),
      );
  }

  async restart(): Promise<void> {
    const root = rootOf(this.model.current);
    if (!root) return;
    await this.presenter.whileStarting(async () => {
      await root.stop();
      await this.ways.get(root)?.again();
    });
  }

  /** With a group, its default task runs at once. */
  runTask(group?: string): Promise<void> {
    return this.inFolder(async (ground) => {
      const { own, detected } = await ground.project.tasks();
      const isInGroup = (each: Task): boolean =>
        !each.isHidden && group !== undefined && each.group === group;
      // A build task that the user has written comes before all that a search would find.
      const all = (own.some(isInGroup) ? own : withOthers(own, await detected.all())).filter(
        ({ isHidden }) => !isHidden,
      );
      const inGroup = all.filter(isInGroup);
      const usual =
        inGroup.find(({ isDefault }) => isDefault) ??
        (inGroup.length === 1 ? inGroup[0] : undefined);
      const { label } =
        usual ??
        (await pick(this.site, 'Run a task', inGroup.length > 0 ? inGroup : all, TASK_SOURCES));
      if (this.tasks.has(label))
        this.site
          .get(INotifications)
          .show(IStatus.INFO, `${label} is still running. Ctrl+C in its terminal ends it.`);
      else await (await this.readyTask(ground, label, ground.leave))();
    });
  }

  async addConfiguration(): Promise<void> {
    if (this.model.folder === undefined) return;
    const project = new Project(this.site, this.model.folder);
    this.model.choose(await addConfiguration(this.site, project));
    await this.site.get(IWorkbenchPage).openEditor(project.pathOf('launch'));
  }

  /** Asks for trust and saves the editors first. A fault in a file is shown at its place. */
  private async inFolder(work: (ground: Ground) => Promise<void>, known?: Scene): Promise<void> {
    const [{ site }, page] = [this, this.site.get(IWorkbenchPage)];
    const file = activeFile(page);
    const folder = known?.folder ?? this.model.folder ?? (file && Paths.dirname(file));
    if (!folder) throw new Error('Open a folder or a file first.');
    if (!(await site.get(IFolderTrust).request(folder, TRUST_REASON))) return;
    // A text that has no file cannot be part of the program.
    for (const editor of page.getDirtyEditors())
      if (
        !(editor.getEditorInput() instanceof UntitledEditorInput) &&
        !(await page.saveEditor(editor, false))
      )
        return;
    const leave = this.leaves.get(folder) ?? new AbortController();
    this.leaves.set(folder, leave);
    const project = new Project(site, folder);
    try {
      await work({
        project,
        leave: leave.signal,
        scene: known ?? (await sceneOf(site, folder, this.programs)),
      });
    } catch (error) {
      if (!(error instanceof FileFault)) throw error;
      project.showFault(error);
    }
  }

  private async forActiveFile({ scene: { file } }: Ground): Promise<Launchable | undefined> {
    const language = await activeLanguage(this.site);
    const entry = adapterEntries(this.site).find(
      ({ data }) => data.file && data.languages?.includes(language),
    )?.data;
    if (!entry || file === undefined) return undefined;
    const configuration: Configuration = {
      name: '${fileBasename}',
      type: entry.type,
      request: 'launch',
      ...entry.file,
    };
    return {
      name: Paths.basename(file),
      isHidden: false,
      read: () => ({ configurations: [{ configuration, at: [] }], stopsAll: false }),
    };
  }

  private async readyTask(
    { project, scene, leave }: Ground,
    label: string,
    signal: AbortSignal,
  ): Promise<() => Promise<boolean>> {
    const { file, own, detected } = await project.tasks();
    const run = new TaskRun({
      site: this.site,
      programs: this.programs,
      running: this.tasks,
      scene,
      file,
      own,
      detected,
      signal,
      leave,
    });
    await run.check(label);
    project.showRemarks(file);
    return () => run.run(label);
  }

  private async runBefore(ground: Ground, label: unknown, signal: AbortSignal): Promise<void> {
    if (typeof label !== 'string' || label === '') return;
    const stopped = new Promise((resolve) => signal.addEventListener('abort', resolve));
    const isDone = await Promise.race([(await this.readyTask(ground, label, signal))(), stopped]);
    if (signal.aborted) throw cancelled();
    const question = `The task “${label}” has failed. Its terminal and Problems say why.`;
    if (
      !isDone &&
      !(await this.site
        .get(IMessageDialogs)
        .confirm(question, { label: 'Start Anyway', dangerous: true }))
    )
      throw cancelled();
  }

  private async launch(
    ground: Ground,
    file: JsonFile,
    { configurations, preLaunchTask, stopsAll }: ReturnType<Launchable['read']>,
    noDebug: boolean,
  ): Promise<void> {
    const [{ site, model, programs, presenter }, { project, scene, leave }] = [this, ground];
    const launching = new Launching({
      site,
      model,
      programs,
      leave,
      scene,
      started: (live) => presenter.follow(live),
    });
    const variables = variablesOf(site, scene, file, programs);
    const [start, together]: [AbortController, Session[]] = [new AbortController(), []];
    leave.addEventListener('abort', () => start.abort(), { signal: start.signal });
    this.starts.add(start);
    const work = async (): Promise<void> => {
      await this.runBefore(ground, preLaunchTask, start.signal);
      for (const member of configurations) {
        const given: Configuration = {
          ...(await variables.inConfiguration(member.configuration)),
          ...(noDebug && { noDebug }),
        };
        const prepared = await launching.prepare(given, file, member.at);
        if (file.path) project.showRemarks(file);
        await this.runBefore(ground, given.preLaunchTask, start.signal);
        if (start.signal.aborted) return;
        const session = await launching.start(prepared);
        if (!session) continue;
        if (stopsAll) together.push(session);
        const again = () =>
          this.inFolder(
            (anew) =>
              this.launch(anew, file, { configurations: [member], stopsAll: false }, noDebug),
            scene,
          );
        this.ways.set(session, { again, together });
        const after = given.postDebugTask;
        if (typeof after === 'string')
          void session.ended.then(
            async () => leave.aborted || (await this.readyTask(ground, after, leave))(),
          );
      }
    };
    await presenter.whileStarting(work).finally(() => this.starts.delete(start));
  }
}

const rootOf = (session: Session | undefined): Session | undefined =>
  session?.parent && session.parent.state !== 'ended' ? rootOf(session.parent) : session;
