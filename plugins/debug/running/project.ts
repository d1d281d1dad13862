import {
  IMarkers,
  INotifications,
  IStatus,
  IWorkbenchPage,
  IWorkspace,
  Paths,
  type IContainer,
} from 'mullion';
import { FileFault, JsonFile } from '../files/json-file';
import { launchablesOf, type Launchable } from '../files/launch-file';
import { tasksOf, type Task } from '../files/tasks-file';
import { DetectedTasks, withOthers } from './detected-tasks';
import { PLATFORM } from './programs';

const MARKER = 'mullion.debug.file';

export const textIfThere = (site: IContainer, path: string): Promise<string | undefined> =>
  site
    .get(IWorkspace)
    .readText(path)
    .catch((error: Error & { code?: string }) => {
      if (error.code === 'ENOENT' || error.code === 'ENOTDIR') return undefined;
      throw error;
    });

/** What a folder's files say can be run. It reads them each time, and runs nothing. */
export class Project {
  constructor(
    private readonly site: IContainer,
    readonly folder: string,
  ) {}

  pathOf(name: 'launch' | 'tasks'): string {
    return Paths.join(this.folder, '.vscode', `${name}.json`);
  }

  async launchables(): Promise<{ file: JsonFile; all: Launchable[] }> {
    const file = await this.read(this.pathOf('launch'));
    return { file, all: launchablesOf(file, PLATFORM) };
  }

  /** `own` are those of tasks.json, and then the scripts of the folder's own package.json. */
  async tasks(): Promise<{ file: JsonFile; own: Task[]; detected: DetectedTasks }> {
    const detected = new DetectedTasks(this.site.get(IWorkspace), this.folder);
    const file = await this.read(this.pathOf('tasks'));
    const written = tasksOf(file, PLATFORM, await detected.managerOf([]));
    // A package.json that is being edited must not keep the other tasks from running.
    const scripts = await detected.scripts([]).catch((error: unknown) => {
      if (written.length === 0) throw error;
      return [];
    });
    return { file, own: withOthers(written, scripts), detected };
  }

  /** Puts what is ignored in Problems, and tells of what was not there before. */
  showRemarks({ path, remarks }: JsonFile): void {
    const markers = this.site.get(IMarkers);
    const known = markers.getMarkers(path).map(({ message }) => message);
    markers.setMarkers(
      MARKER,
      path,
      remarks.map((remark) => ({ ...remark, severity: IStatus.WARNING })),
    );
    const news = [...new Set(remarks.map(({ message }) => message))].filter(
      (message) => !known.includes(message),
    );
    if (news.length > 0)
      this.site
        .get(INotifications)
        .show(IStatus.INFO, `${Paths.basename(path)}: ${news.join('\n')}`);
  }

  showFault({ file, remark, message }: FileFault): void {
    this.site.get(IMarkers).setMarkers(MARKER, file, [{ ...remark, severity: IStatus.ERROR }]);
    const run = () => this.site.get(IWorkbenchPage).openEditor(file, { selection: remark });
    this.site
      .get(INotifications)
      .show(IStatus.ERROR, message, [{ id: 'open', label: 'Open the File', run }]);
  }

  private async read(path: string): Promise<JsonFile> {
    return new JsonFile(path, (await textIfThere(this.site, path)) ?? '');
  }
}
