import { Errors, Paths, t, type IWorkspace } from 'mullion';
import { JsonFile } from '../files/json-file';
import { launchablesOf, type Launchable } from '../files/launch-file';
import { tasksOf, type Task } from '../files/tasks-file';
import { DetectedTasks, withOthers } from './detected-tasks';
import { PLATFORM } from './programs';

export const settingsPath = (folder: string, name: 'launch' | 'tasks'): string =>
  Paths.join(folder, '.vscode', `${name}.json`);

export const readTextIfPresent = (
  workspace: IWorkspace,
  path: string,
): Promise<string | undefined> =>
  workspace.readText(path).catch((error: unknown) => {
    if (Errors.hasCode(error, 'ENOENT', 'ENOTDIR')) return undefined;
    throw error;
  });

/** What the files of a folder, or a workspace file, say can be run. It reads them each time, and runs nothing. */
export class Project {
  /**
   * @param folder in which its programs run
   * @param label tells it from the page's other projects. The only folder of a page needs none.
   * @param workspaceFile has the configurations and tasks, in place of the folder's own files
   */
  constructor(
    private readonly workspace: IWorkspace,
    readonly folder: string,
    readonly label?: string,
    readonly workspaceFile?: string,
  ) {}

  /** The path that identifies it. */
  get key(): string {
    return this.workspaceFile ?? this.folder;
  }

  pathOf(name: 'launch' | 'tasks'): string {
    return this.workspaceFile ?? settingsPath(this.folder, name);
  }

  /** The name of one of its configurations or tasks, for a place that also shows those of other projects. */
  qualify(name: string): string {
    const { label } = this;
    return label === undefined ? name : t('{name} ({folder})', { name, folder: label });
  }

  /** As `qualify`, but the same in every language, since the stored layout knows a terminal by its title. */
  terminalTitleOf(name: string): string {
    const label = this.workspaceFile === undefined ? this.label : 'workspace';
    return label === undefined ? name : `${name} (${label})`;
  }

  async launchables(): Promise<{ file: JsonFile; all: Launchable[] }> {
    const file = await this.read('launch');
    return { file, all: launchablesOf(file, PLATFORM) };
  }

  /** `own` are those of tasks.json, and then the scripts of the folder's own package.json. */
  async tasks(): Promise<{ file: JsonFile; own: Task[]; detected?: DetectedTasks }> {
    const detected = new DetectedTasks(this.workspace, this.folder);
    const file = await this.read('tasks');
    const written = tasksOf(file, PLATFORM, await detected.managerOf([]));
    if (this.workspaceFile !== undefined) return { file, own: written };
    // A package.json that is being edited must not keep the other tasks from running.
    const scripts = await detected.scripts([]).catch((error: unknown) => {
      if (written.length === 0) throw error;
      return [];
    });
    return { file, own: withOthers(written, scripts), detected };
  }

  private async read(name: 'launch' | 'tasks'): Promise<JsonFile> {
    const path = this.pathOf(name);
    const text = (await readTextIfPresent(this.workspace, path)) ?? '';
    return new JsonFile(path, text, this.workspaceFile === undefined ? undefined : name);
  }
}
