import {
  IMarkers,
  INotifications,
  IStatus,
  IWorkbenchPage,
  IWorkspace,
  Paths,
  type IContainer,
} from 'mullion';
import { FileFault, isFields, JsonFile } from '../files/json-file';
import { launchablesOf, type Launchable } from '../files/launch-file';
import { scriptTask, tasksOf, type Task } from '../files/tasks-file';

const MARKER = 'mullion.debug.file';
const MANAGERS = {
  'pnpm-lock.yaml': 'pnpm',
  'yarn.lock': 'yarn',
  'bun.lock': 'bun',
  'bun.lockb': 'bun',
};
const PLATFORM = navigator.platform.startsWith('Win')
  ? 'win32'
  : navigator.platform.startsWith('Mac')
    ? 'darwin'
    : 'linux';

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

  /** Those of tasks.json, and then the scripts of package.json. */
  async tasks(): Promise<{ file: JsonFile; all: Task[] }> {
    const names = new Set(
      (await this.site.get(IWorkspace).list(this.folder)).map(({ name }) => name),
    );
    const manager =
      Object.entries(MANAGERS).find(([lockFile]) => names.has(lockFile))?.[1] ?? 'npm';
    const file = await this.read(this.pathOf('tasks'));
    const own = tasksOf(file, PLATFORM, manager);
    // A package.json that is being edited must not keep the other tasks from running.
    const { scripts } =
      (
        await this.read(Paths.join(this.folder, 'package.json')).catch((error: unknown) => {
          if (own.length === 0) throw error;
        })
      )?.top ?? {};
    const others = Object.entries(isFields(scripts) ? scripts : {}).map(([name, script]) =>
      scriptTask(manager, name, String(script)),
    );
    return {
      file,
      all: [...own, ...others.filter(({ label }) => !own.some((each) => each.label === label))],
    };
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
    const text = await this.site
      .get(IWorkspace)
      .readText(path)
      .catch((error: Error & { code?: string }) => {
        if (error.code === 'ENOENT' || error.code === 'ENOTDIR') return '';
        throw error;
      });
    return new JsonFile(path, text);
  }
}
