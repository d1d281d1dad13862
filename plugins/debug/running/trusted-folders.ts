import {
  FileEditorInput,
  IFolderTrust,
  injectable,
  IWorkbenchPage,
  Lifetime,
  t,
  UntitledEditorInput,
  type IEditorInput,
} from 'mullion';
import { ActiveEditor } from './active-editor';
import { Programs } from './programs';
import type { Project } from './project';
import { Projects } from './projects';
import type { RunContext } from './run-context';

const SETTINGS_FILE = /[\\/](launch|tasks|package)\.json$|\.code-workspace$/;

/** A folder in which the user has allowed programs to run. */
export interface TrustedFolder {
  project: Project;
  context: RunContext;
  /** Aborts when the page closes, or the user withdraws their trust. */
  signal: AbortSignal;
}

/** Gets a folder ready for running programs, and ends them when they may no longer run. */
@injectable()
export class TrustedFolders {
  /** By the project's key. */
  private readonly controllers = new Map<
    string,
    { project: Project; controller: AbortController }
  >();

  constructor(
    private readonly projects: Projects,
    private readonly page: IWorkbenchPage,
    private readonly trust: IFolderTrust,
    private readonly editor: ActiveEditor,
    private readonly programs: Programs,
    lifetime: Lifetime,
  ) {
    trust.onDidChange(() =>
      this.abortWhere(({ folder, key }) => !trust.isTrusted(folder) || !trust.isTrusted(key)),
    );
    lifetime.add({ dispose: () => this.abortWhere(() => true) });
  }

  /** Saves the files that say what can be run. Returns false if one was not saved. */
  saveSettings(): Promise<boolean> {
    return this.saveEditors(
      (input) => input instanceof FileEditorInput && SETTINGS_FILE.test(input.path),
    );
  }

  /**
   * Asks for trust and saves the editors. Returns undefined if the user declines, or an editor was not saved.
   * @param earlier the context of the start that this one repeats, or is a part of
   */
  async open(project: Project, earlier?: RunContext): Promise<TrustedFolder | undefined> {
    const { trust } = this;
    const { folder, workspaceFile, key } = project;
    const root = this.projects.rootOf(folder);
    // The user may trust one checkout, and not the folder of all of them.
    const trustedFolder = trust.isTrusted(folder) && !trust.isTrusted(root) ? folder : root;
    const reason = t(
      'Running and debugging start its programs, and those that its launch.json, tasks.json and package.json name.',
    );
    if (!(await trust.request(trustedFolder, reason))) return undefined;
    if (workspaceFile) {
      const fileReason = t(
        'This workspace file has launch configurations or tasks, which start the programs that they name.',
      );
      if (!(await trust.request(workspaceFile, fileReason))) return undefined;
    }
    // A text that has no file cannot be part of the program.
    if (!(await this.saveEditors((input) => !(input instanceof UntitledEditorInput))))
      return undefined;
    const controller = this.controllers.get(key)?.controller ?? new AbortController();
    this.controllers.set(key, { project, controller });
    const context = { ...(earlier ?? (await this.readContext())), folder, trustedFolder };
    return { project, context, signal: controller.signal };
  }

  private async saveEditors(isDue: (input: IEditorInput) => boolean): Promise<boolean> {
    for (const editor of this.page.getDirtyEditors())
      if (isDue(editor.getEditorInput()) && !(await this.page.saveEditor(editor, false)))
        return false;
    return true;
  }

  private async readContext(): Promise<Omit<RunContext, 'folder' | 'trustedFolder'>> {
    const editor = await this.editor.describe();
    const system = await this.programs.backend.describeSystem(undefined);
    return { ...system, folders: this.projects.namedFolders, ...editor };
  }

  private abortWhere(isDue: (project: Project) => boolean): void {
    for (const [key, { project, controller }] of this.controllers) {
      if (!isDue(project)) continue;
      this.controllers.delete(key);
      controller.abort();
    }
  }
}
