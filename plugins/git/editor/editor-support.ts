import type { Extension } from '@codemirror/state';
import {
  injectable,
  IPreferenceStore,
  IStatusBar,
  IWorkbenchPage,
  IWorkspace,
  Lifetime,
  type ITextDocument,
} from 'mullion';
import { HunkActions } from '../actions/hunk-actions';
import { StageActions } from '../actions/stage-actions';
import { IRepositories } from '../repositories';
import { Buttons } from '../views/buttons';
import { OpenFile } from './open-file';

/** The text editor's gutter, blame and conflicts. */
@injectable()
export class EditorSupport {
  constructor(
    private readonly repositories: IRepositories,
    private readonly hunks: HunkActions,
    private readonly staging: StageActions,
    private readonly buttons: Buttons,
    private readonly page: IWorkbenchPage,
    private readonly preferences: IPreferenceStore,
    private readonly statusBar: IStatusBar,
    private readonly workspace: IWorkspace,
    private readonly lifetime: Lifetime,
  ) {}

  /** It does not wait for git, since the editor's other extensions would wait too. */
  async getExtension(document: ITextDocument): Promise<Extension> {
    const { changedLines, conflictBlocks, LineBlame, ViewPlugin, whileInRepository } =
      await import('./extensions');
    const { buttons, page, preferences, statusBar, workspace } = this;
    const file = new OpenFile(document, this.repositories, workspace, this.lifetime);
    return whileInRepository(file, {
      conflicted: () => conflictBlocks(file, this.staging, buttons),
      tracked: (staged) => [
        changedLines(file, staged, this.hunks, buttons),
        ViewPlugin.define(
          (view) => new LineBlame(view, file, page, preferences, statusBar, workspace),
        ),
      ],
    });
  }
}
