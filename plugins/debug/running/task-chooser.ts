import { injectable, t } from 'mullion';
import type { Task } from '../files/tasks-file';
import { withOthers } from './detected-tasks';
import { FileProblems } from './file-problems';
import type { Project } from './project';
import { Projects } from './projects';
import { Prompts } from './prompts';
import { describeTaskSources } from './task-run';

export interface ProjectTask {
  project: Project;
  task: Task;
}

/** Decides which of the tasks of the page's projects to run. */
@injectable()
export class TaskChooser {
  constructor(
    private readonly projects: Projects,
    private readonly prompts: Prompts,
    private readonly problems: FileProblems,
  ) {}

  /** If a group is given and has one default task, or only one task, the user is not asked. */
  async choose(group?: string): Promise<ProjectTask> {
    const top = await this.projects.top();
    if (top.length === 0) throw new Error(t('Tasks need a folder that is on the disk.'));
    const isInGroup = ({ task }: ProjectTask): boolean =>
      group !== undefined && task.group === group;
    // A build task that the user has written comes before all that a search would find.
    const written = group === undefined ? undefined : await this.tasksOf(top, false);
    const { all, errors } = written?.all.some(isInGroup)
      ? written
      : await this.tasksOf(await this.projects.all(), true);
    if (errors.length > 0 && all.length === 0) throw errors[0];
    for (const error of errors) this.problems.showError(error);

    const inGroup = all.filter(isInGroup);
    const defaults = inGroup
      .filter(({ task }) => task.isDefault)
      .filter((each, index, list) => list[index - 1]?.project !== each.project);
    const offered = [defaults, inGroup].find(({ length }) => length > 0);
    // The task that the user expects may be in a file that cannot be read.
    if (offered?.[0] && offered.length === 1 && errors.length === 0) return offered[0];
    const items = (offered ?? all).map((each) => ({
      ...each,
      label: each.project.qualify(each.task.label),
      detail: each.task.detail,
    }));
    return this.prompts.pick(t('Run a task'), items, { emptyText: describeTaskSources() });
  }

  /** @param searches whether to look for package.json and tsconfig.json below each project too */
  private async tasksOf(
    projects: readonly Project[],
    searches: boolean,
  ): Promise<{ all: ProjectTask[]; errors: unknown[] }> {
    const folders = projects.map(({ folder }) => folder);
    const errors: unknown[] = [];
    const lists = projects.map(async (project) => {
      try {
        const { own, detected } = await project.tasks();
        const found = searches && detected ? withOthers(own, await detected.all(folders)) : own;
        return found.filter(({ isHidden }) => !isHidden).map((task) => ({ project, task }));
      } catch (error) {
        errors.push(error);
        return [];
      }
    });
    return { all: (await Promise.all(lists)).flat(), errors };
  }
}
