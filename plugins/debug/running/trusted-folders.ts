import {
  IFolderTrust,
  injectable,
  IWorkbenchPage,
  IWorkspace,
  Lifetime,
  Paths,
  UntitledEditorInput,
} from 'mullion';
import { JsonFileError } from '../files/json-file';
import { PageDebugger } from '../page-debugger';
import { ActiveEditor } from './active-editor';
import { FileProblems } from './file-problems';
import { Programs } from './programs';
import { Project } from './project';
import type { RunContext } from './run-context';

const TRUST_REASON =
  'Running and debugging start its programs, and those that its launch.json, tasks.json and package.json name.';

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
  private readonly controllers = new Map<string, AbortController>();

  constructor(
    private readonly pageDebugger: PageDebugger,
    private readonly page: IWorkbenchPage,
    private readonly trust: IFolderTrust,
    private readonly workspace: IWorkspace,
    private readonly editor: ActiveEditor,
    private readonly programs: Programs,
    private readonly problems: FileProblems,
    lifetime: Lifetime,
  ) {
    trust.onDidChange(() => this.abortWhere((folder) => !trust.isTrusted(folder)));
    lifetime.add({ dispose: () => this.abortWhere(() => true) });
  }

  /**
   * Asks for trust and saves the editors, and then does the work. If that finds a fault in a file, the user is shown where it is.
   * @param earlier the context of the start that this one repeats
   */
  async run(work: (folder: TrustedFolder) => Promise<void>, earlier?: RunContext): Promise<void> {
    const { file } = this.editor;
    const path = earlier?.folder ?? this.pageDebugger.model.folder ?? (file && Paths.dirname(file));
    if (!path) throw new Error('Open a folder or a file first.');
    if (!(await this.trust.request(path, TRUST_REASON))) return;
    if (!(await this.saveEditors())) return;
    const controller = this.controllers.get(path) ?? new AbortController();
    this.controllers.set(path, controller);
    try {
      await work({
        project: new Project(this.workspace, path),
        context: earlier ?? (await this.readContext(path)),
        signal: controller.signal,
      });
    } catch (error) {
      if (!(error instanceof JsonFileError)) throw error;
      this.problems.showFault(error);
    }
  }

  /** Returns false if an editor was not saved. */
  private async saveEditors(): Promise<boolean> {
    for (const editor of this.page.getDirtyEditors()) {
      // A text that has no file cannot be part of the program.
      if (editor.getEditorInput() instanceof UntitledEditorInput) continue;
      if (!(await this.page.saveEditor(editor, false))) return false;
    }
    return true;
  }

  private async readContext(folder: string): Promise<RunContext> {
    const editor = await this.editor.describe();
    const system = await this.programs.backend.describeSystem(undefined);
    return { ...system, folder, ...editor };
  }

  private abortWhere(isDue: (folder: string) => boolean): void {
    for (const [folder, controller] of this.controllers) {
      if (!isDue(folder)) continue;
      this.controllers.delete(folder);
      controller.abort();
    }
  }
}
