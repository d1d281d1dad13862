import { injectable, IWorkbenchPage, IWorkspace, t, type OpenEditorOptions } from 'mullion';
import { lineOf, shortId } from '../model/git';
import type { Repository } from '../model/repository';
import { nameOf } from '../model/wording';
import { revisionPathOf } from './revision-path';

/** Opens a file as a commit has it, in the editor that its name calls for. */
@injectable()
export class RevisionOpener {
  constructor(
    private readonly page: IWorkbenchPage,
    private readonly workspace: IWorkspace,
  ) {}

  async open(
    repository: Repository,
    commit: string,
    path: string,
    options: OpenEditorOptions = {},
  ): Promise<void> {
    const file = revisionPathOf({ folder: repository.location.trusted, commit, path });
    // An editor would show a missing file as an empty one.
    if ((await this.workspace.stat(file))?.kind !== 'file')
      throw new Error(
        t('The commit {id} has no file {name}.', { id: shortId(commit), name: nameOf(path) }),
      );
    await this.page.openEditor(file, options);
  }

  /** Opens the version of the commit's first parent. */
  async openBefore(repository: Repository, commit: string, path: string): Promise<void> {
    const parent = await lineOf(repository.git(['rev-parse', '--verify', '--quiet', `${commit}^`]));
    if (parent === undefined)
      throw new Error(t('There is no commit before {id}.', { id: shortId(commit) }));
    await this.open(repository, parent, path);
  }

  /** The editor stays on that commit when HEAD moves. A renamed file opens under its earlier name. */
  async openAtHead(repository: Repository, path: string): Promise<void> {
    await repository.settle();
    const { head, changes } = repository.status;
    if (head === undefined) throw new Error(t('This repository has no commit yet.'));
    const renamed = [...changes.staged, ...changes.unstaged].find(
      (each) => each.path === path && each.from !== undefined,
    );
    await this.open(repository, head, renamed?.from ?? path);
  }
}
