import {
  FileEditorInput,
  FileResource,
  injectable,
  IWorkbenchPage,
  Paths,
  t,
  type CommandCall,
  type Token,
} from 'mullion';
import { BranchActions } from './actions/branch-actions';
import { CommitActions } from './actions/commit-actions';
import { DiscardActions } from './actions/discard-actions';
import { OperationActions } from './actions/operation-actions';
import { RemoteActions } from './actions/remote-actions';
import { StageActions } from './actions/stage-actions';
import { StashActions } from './actions/stash-actions';
import { openDiff } from './diff-input';
import type { Repository } from './model/repository';
import { RepositoryChooser } from './repository-chooser';
import { RepositoryFinder } from './repository-finder';
import { RevisionOpener } from './revisions/revision-opener';
import { parseRevisionPath } from './revisions/revision-path';
import { showHistoryOf } from './views/history-view';

/** Makes the class of a command that runs one action on the page's current repository. */
const inRepository = <T>(type: Token<T>, run: (actions: T, repository: Repository) => unknown) =>
  class {
    static readonly inject = [RepositoryChooser, type];

    constructor(
      readonly chooser: RepositoryChooser,
      readonly actions: T,
    ) {}

    async run(_args: unknown, call: CommandCall): Promise<unknown> {
      return run(this.actions, await this.chooser.forCommand(call));
    }
  };

export const StageAll = inRepository(StageActions, (actions, repository) =>
  actions.stageAll(repository),
);
export const UnstageAll = inRepository(StageActions, (actions, repository) =>
  actions.unstageAll(repository),
);
export const DiscardAll = inRepository(DiscardActions, (actions, repository) =>
  actions.discardAll(repository),
);
export const RestoreDiscarded = inRepository(DiscardActions, (actions, repository) =>
  actions.restoreDiscarded(repository),
);
export const Commit = inRepository(CommitActions, (actions, repository) =>
  actions.commit(repository),
);
export const Amend = inRepository(CommitActions, (actions, repository) =>
  actions.amend(repository),
);
export const Continue = inRepository(OperationActions, (actions, repository) =>
  actions.continueOperation(repository),
);
export const Skip = inRepository(OperationActions, (actions, repository) =>
  actions.skipCommit(repository),
);
export const Abort = inRepository(OperationActions, (actions, repository) =>
  actions.abortOperation(repository),
);
export const Stash = inRepository(StashActions, (actions, repository) => actions.stash(repository));
export const PopStash = inRepository(StashActions, (actions, repository) =>
  actions.popStash(repository),
);
export const Switch = inRepository(BranchActions, (actions, repository) =>
  actions.switchBranch(repository),
);
export const NewBranch = inRepository(BranchActions, (actions, repository) =>
  actions.createBranch(repository),
);
export const Merge = inRepository(BranchActions, (actions, repository) =>
  actions.merge(repository),
);
export const DeleteBranch = inRepository(BranchActions, (actions, repository) =>
  actions.deleteBranch(repository),
);
export const Fetch = inRepository(RemoteActions, (actions, repository) =>
  actions.fetch(repository),
);
export const Pull = inRepository(RemoteActions, (actions, repository) => actions.pull(repository));
export const Push = inRepository(RemoteActions, (actions, repository) => actions.push(repository));
export const Sync = inRepository(RemoteActions, (actions, repository) => actions.sync(repository));

@injectable()
export class ShowChanges {
  constructor(private readonly page: IWorkbenchPage) {}

  run(): Promise<unknown> {
    return this.page.showView('mullion.git.changes');
  }
}

@injectable()
export class ShowHistory {
  constructor(private readonly page: IWorkbenchPage) {}

  run(): Promise<unknown> {
    return this.page.showView('mullion.git.history');
  }
}

@injectable()
export class Refresh {
  constructor(private readonly finder: RepositoryFinder) {}

  run(): Promise<void> {
    return this.finder.lookAgain();
  }
}

/** What is selected in the active view, or else the active editor's file. */
function activeResource(page: IWorkbenchPage): FileResource {
  const [selected] = page.getSelection();
  if (page.getActivePart()?.kind === 'view' && selected instanceof FileResource) return selected;
  const input = page.getActiveEditor()?.getEditorInput();
  if (input instanceof FileEditorInput) return new FileResource(input.path, 'file');
  throw new Error(t('Open a file first, or select one.'));
}

const folderOf = ({ kind, path }: FileResource): string =>
  kind === 'folder' ? path : Paths.dirname(path);

@injectable()
export class FileHistory {
  constructor(
    private readonly page: IWorkbenchPage,
    private readonly finder: RepositoryFinder,
  ) {}

  async run(): Promise<void> {
    const resource = activeResource(this.page);
    const revision = parseRevisionPath(resource.path);
    // This asks for trust, and fails outside a repository, before the view opens.
    const repository = await this.finder.ofFolder(revision?.folder ?? folderOf(resource));
    const path = revision ? repository.fileOf(revision.path) : resource.path;
    this.finder.listed.choose(repository.root);
    await showHistoryOf(this.page, path, resource.kind !== 'folder');
  }
}

@injectable()
export class CompareWithHead {
  constructor(
    private readonly page: IWorkbenchPage,
    private readonly finder: RepositoryFinder,
  ) {}

  async run(): Promise<void> {
    const resource = activeResource(this.page);
    const repository = await this.finder.ofFolder(folderOf(resource));
    if (resource.kind === 'folder') throw new Error(t('Only a file can be compared.'));
    await openDiff(this.page, {
      folder: repository.location.trusted,
      path: repository.pathOf(resource.path),
      of: 'all',
    });
  }
}

@injectable()
export class OpenAtHead {
  constructor(
    private readonly page: IWorkbenchPage,
    private readonly finder: RepositoryFinder,
    private readonly revisions: RevisionOpener,
  ) {}

  async run(): Promise<void> {
    const resource = activeResource(this.page);
    const revision = parseRevisionPath(resource.path);
    const repository = await this.finder.ofFolder(revision?.folder ?? folderOf(resource));
    if (resource.kind === 'folder') throw new Error(t('Only a file can be opened at HEAD.'));
    await this.revisions.openAtHead(repository, revision?.path ?? repository.pathOf(resource.path));
  }
}
