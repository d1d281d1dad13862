import { Errors, IMessageDialogs, injectable, INotifications, IStatus } from 'mullion';
import type { Task } from '../files/tasks-file';
import { withOthers } from './detected-tasks';
import { FileProblems } from './file-problems';
import { Prompts } from './prompts';
import { TASK_SOURCES, TaskRunFactory } from './task-run';
import type { TrustedFolder } from './trusted-folders';

/** Runs the tasks of one page. */
@injectable()
export class TaskRunner {
  private readonly running = new Map<string, Promise<boolean>>();

  constructor(
    private readonly runs: TaskRunFactory,
    private readonly problems: FileProblems,
    private readonly prompts: Prompts,
    private readonly dialogs: IMessageDialogs,
    private readonly notifications: INotifications,
  ) {}

  /** Asks which task to run. If a group is given and has a default task, that runs at once. */
  async chooseAndRun(folder: TrustedFolder, group?: string): Promise<void> {
    const { own, detected } = await folder.project.tasks();
    const isInGroup = (each: Task): boolean =>
      !each.isHidden && group !== undefined && each.group === group;
    // A build task that the user has written comes before all that a search would find.
    const found = own.some(isInGroup) ? own : withOthers(own, await detected.all());
    const all = found.filter(({ isHidden }) => !isHidden);
    const inGroup = all.filter(isInGroup);
    const usual =
      inGroup.find(({ isDefault }) => isDefault) ?? (inGroup.length === 1 ? inGroup[0] : undefined);
    const offered = inGroup.length > 0 ? inGroup : all;
    const { label } =
      usual ?? (await this.prompts.pick('Run a task', offered, { emptyText: TASK_SOURCES }));
    if (this.running.has(label))
      this.notifications.show(
        IStatus.INFO,
        `${label} is still running. Ctrl+C in its terminal ends it.`,
      );
    else await this.run(folder, label);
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
    const question = `The task “${label}” has failed. Its terminal and Problems say why.`;
    const goesOn = await this.dialogs.confirm(question, { label: 'Start Anyway', dangerous: true });
    if (!goesOn) throw Errors.cancellation();
  }

  private async prepare(folder: TrustedFolder, label: string, signal: AbortSignal) {
    const { file, own, detected } = await folder.project.tasks();
    const run = this.runs.create({
      context: folder.context,
      file,
      own,
      detected,
      running: this.running,
      signal,
      folderSignal: folder.signal,
    });
    await run.check(label);
    this.problems.showRemarks(file);
    return run;
  }
}
