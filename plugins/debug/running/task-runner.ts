import { Errors, IMessageDialogs, injectable, INotifications, IStatus, t } from 'mullion';
import { FileProblems } from './file-problems';
import type { Project } from './project';
import { Projects } from './projects';
import { TaskChooser } from './task-chooser';
import { findTask, TaskRunFactory, type TaskRun } from './task-run';
import { TrustedFolders, type TrustedFolder } from './trusted-folders';

/** The tasks that are running in any page, so that a second page does not start them again. */
@injectable({ singleton: true })
export class RunningTasks {
  private readonly byProject = new Map<string, Map<string, Promise<boolean>>>();

  /** By their labels. */
  of({ key }: Project): Map<string, Promise<boolean>> {
    const running = this.byProject.get(key) ?? new Map<string, Promise<boolean>>();
    this.byProject.set(key, running);
    return running;
  }
}

/** Runs the tasks of one page. */
@injectable()
export class TaskRunner {
  constructor(
    private readonly runs: TaskRunFactory,
    private readonly running: RunningTasks,
    private readonly chooser: TaskChooser,
    private readonly projects: Projects,
    private readonly folders: TrustedFolders,
    private readonly problems: FileProblems,
    private readonly dialogs: IMessageDialogs,
    private readonly notifications: INotifications,
  ) {}

  /** Asks which task to run. If a group is given and has a default task, that runs at once. */
  async chooseAndRun(group?: string): Promise<void> {
    const { project, task } = await this.chooser.choose(group);
    const folder = await this.folders.open(project);
    if (!folder) return;
    if (this.running.of(project).has(task.label))
      this.notifications.show(
        IStatus.INFO,
        t('{label} is still running. Ctrl+C in its terminal ends it.', {
          label: project.qualify(task.label),
        }),
      );
    else await this.run(folder, task.label);
  }

  /** Resolves to whether the task has succeeded. */
  async run(folder: TrustedFolder, label: string): Promise<boolean> {
    const run = await this.prepare(folder, label, folder.signal);
    return run.run(label);
  }

  /** Runs a `preLaunchTask`, if there is one. It throws a cancellation unless the start should go on. */
  async runBeforeLaunch(folder: TrustedFolder, label: unknown, signal: AbortSignal): Promise<void> {
    if (typeof label !== 'string' || label === '') return;
    const stopped = new Promise((resolve) => signal.addEventListener('abort', resolve));
    const run = await this.prepare(folder, label, signal);
    if (signal.aborted) throw Errors.cancellation();
    const hasSucceeded = await Promise.race([run.run(label), stopped]);
    if (signal.aborted) throw Errors.cancellation();
    if (hasSucceeded) return;
    const question = t('The task “{label}” has failed. Its terminal and Problems say why.', {
      label,
    });
    const goesOn = await this.dialogs.confirm(question, {
      label: t('Start Anyway'),
      dangerous: true,
    });
    if (!goesOn) throw Errors.cancellation();
  }

  private async prepare(folder: TrustedFolder, label: string, signal: AbortSignal) {
    const runs = new Map<string, TaskRun>();
    const create = async (own: TrustedFolder): Promise<TaskRun> => {
      const run = this.runs.create({
        ...(await own.project.tasks()),
        project: own.project,
        context: own.context,
        running: this.running.of(own.project),
        signal,
        folderSignal: own.signal,
        elsewhere: (wanted) => elsewhere(own.project, wanted),
      });
      runs.set(own.project.key, run);
      return run;
    };
    const elsewhere = async (from: Project, wanted: string): Promise<TaskRun | undefined> => {
      for (const project of await this.projects.besides(from)) {
        if (!(await findTask(await project.tasks(), wanted))) continue;
        const opened = await this.folders.open(project, folder.context);
        if (!opened) throw Errors.cancellation();
        return runs.get(project.key) ?? create(opened);
      }
      return undefined;
    };
    const run = await create(folder);
    await run.check(label);
    for (const { file } of runs.values()) this.problems.showRemarks(file);
    return run;
  }
}
