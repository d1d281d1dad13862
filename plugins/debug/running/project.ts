import { Errors, Paths, type IWorkspace } from 'mullion';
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

/** What a folder's files say can be run. It reads them each time, and runs nothing. */
export class Project {
  constructor(
    private readonly workspace: IWorkspace,
    readonly folder: string,
  ) {}

  async launchables(): Promise<{ file: JsonFile; all: Launchable[] }> {
    const file = await this.read(settingsPath(this.folder, 'launch'));
    return { file, all: launchablesOf(file, PLATFORM) };
  }

  /** `own` are those of tasks.json, and then the scripts of the folder's own package.json. */
  async tasks(): Promise<{ file: JsonFile; own: Task[]; detected: DetectedTasks }> {
    const detected = new DetectedTasks(this.workspace, this.folder);
    const file = await this.read(settingsPath(this.folder, 'tasks'));
    const written = tasksOf(file, PLATFORM, await detected.managerOf([]));
    // A package.json that is being edited must not keep the other tasks from running.
    const scripts = await detected.scripts([]).catch((error: unknown) => {
      if (written.length === 0) throw error;
      return [];
    });
    return { file, own: withOthers(written, scripts), detected };
  }

  private async read(path: string): Promise<JsonFile> {
    return new JsonFile(path, (await readTextIfPresent(this.workspace, path)) ?? '');
  }
}
