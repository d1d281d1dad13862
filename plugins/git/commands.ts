import {
  FileEditorInput,
  FileResource,
  IContainer,
  INotifications,
  IStatus,
  IWorkbenchPage,
  Lifetime,
  Paths,
} from 'mullion';
import { viewInHand } from 'plugin:mullion.text';
import type { EditorView } from '@codemirror/view';
import * as branching from './actions/branching';
import * as committing from './actions/committing';
import * as continuing from './actions/continuing';
import { deskAt, type Desk } from './actions/desk';
import * as discarding from './actions/discarding';
import * as staging from './actions/staging';
import * as starting from './actions/starting';
import * as stashing from './actions/stashing';
import * as syncing from './actions/syncing';
import { openDiff } from './diff-input';
import type { Choice } from './editor/conflict-blocks';
import { IRepositories, placeOfPage } from './repositories';
import { showHistoryOf } from './views/history-view';

const command = (run: (site: IContainer) => unknown) =>
  class {
    static readonly inject = [IContainer];
    constructor(readonly site: IContainer) {}
    run(): unknown {
      return run(this.site);
    }
  };

const inRepository = (run: (desk: Desk) => unknown) =>
  command(async (site) => run(await deskAt(site, placeOfPage(site))));

/** @param otherwise what to say when `run` finds nothing to do */
const inEditor = (run: (view: EditorView) => Promise<boolean>, otherwise: string) =>
  command(async (site) => {
    const view = await viewInHand(site.get(IWorkbenchPage));
    if (view && !(await run(view))) site.get(INotifications).show(IStatus.INFO, otherwise);
  });

/** On what is selected in the active view, or else on the active editor's file. */
const onResource = (run: (desk: Desk, resource: FileResource) => unknown) =>
  command(async (site) => {
    const page = site.get(IWorkbenchPage);
    const [[selected], input] = [page.getSelection(), page.getActiveEditor()?.getEditorInput()];
    const isInView = page.getActivePart()?.kind === 'view' && selected instanceof FileResource;
    const resource = isInView
      ? selected
      : input instanceof FileEditorInput && new FileResource(input.path, 'file');
    if (!resource) throw new Error('Open a file first, or select one.');
    const folder = resource.kind === 'folder' ? resource.path : Paths.dirname(resource.path);
    // Trust is asked for the page's folder, and not for each one in it.
    const place = placeOfPage(site);
    await place?.looked;
    if (place?.finding.state === 'untrusted' && Paths.contains(place.folder, folder))
      await deskAt(site, place);
    return run(
      await deskAt(site, site.get(IRepositories).hold(folder, site.get(Lifetime).signal), 'own'),
      resource,
    );
  });

const goTo = (forward: boolean) =>
  inEditor(
    async (view) => (await import('./editor/hunk-commands')).goToChange(view, forward),
    'This file has no unstaged changes.',
  );

const take = (choice: Choice) =>
  inEditor(
    async (view) =>
      (await import('./editor/conflict-blocks')).resolveAt(
        view,
        view.state.selection.main.head,
        choice,
      ),
    'The cursor is in no conflict.',
  );

export const ShowChanges = command((site) =>
  site.get(IWorkbenchPage).showView('mullion.git.changes'),
);
export const ShowHistory = command((site) =>
  site.get(IWorkbenchPage).showView('mullion.git.history'),
);
export const Refresh = command((site) => site.get(IRepositories).lookAgain());
export const Init = command(starting.initialise);
export const Clone = command(starting.clone);
export const ChooseRepository = command(starting.chooseRepository);

export const StageAll = inRepository(staging.stageAll);
export const UnstageAll = inRepository(staging.unstageAll);
export const DiscardAll = inRepository(discarding.discardAll);
export const RestoreDiscarded = inRepository(discarding.restoreDiscarded);
export const Commit = inRepository(committing.commit);
export const Amend = inRepository(committing.amend);
export const Continue = inRepository(continuing.continueOperation);
export const Skip = inRepository(continuing.skipCommit);
export const Abort = inRepository(continuing.abortOperation);
export const Stash = inRepository(stashing.stash);
export const PopStash = inRepository(stashing.popStash);
export const Switch = inRepository(branching.switchBranch);
export const NewBranch = inRepository(branching.createBranch);
export const Merge = inRepository(branching.merge);
export const DeleteBranch = inRepository(branching.deleteBranch);
export const Fetch = inRepository(syncing.fetch);
export const Pull = inRepository(syncing.pull);
export const Push = inRepository(syncing.push);
export const Sync = inRepository(syncing.sync);

export const FileHistory = onResource(({ page }, { path, kind }) =>
  showHistoryOf(page, path, kind !== 'folder'),
);
export const CompareWithHead = onResource(({ page, repository }, { path, kind }) => {
  if (kind === 'folder') throw new Error('Only a file can be compared.');
  return openDiff(page, {
    folder: repository.location.trusted,
    path: repository.pathOf(path),
    of: 'all',
  });
});

export const NextChange = goTo(true);
export const PreviousChange = goTo(false);
export const RevertChange = inEditor(
  async (view) => (await import('./editor/hunk-commands')).revertAtCursor(view),
  'The cursor is in no changed line.',
);
export const TakeCurrent = take('current');
export const TakeIncoming = take('incoming');
export const TakeBoth = take('both');
