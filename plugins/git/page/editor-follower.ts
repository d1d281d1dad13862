import {
  FileEditorInput,
  injectable,
  IWorkbenchPage,
  Lifetime,
  Paths,
  type IEditorInput,
} from 'mullion';
import { DiffInput } from '../diff-input';
import { RepositoryFinder } from '../repository-finder';
import { parseRevisionPath } from '../revisions/revision-path';

function folderOf(input: IEditorInput | undefined): string | undefined {
  if (input instanceof DiffInput) return input.diff.folder;
  if (!(input instanceof FileEditorInput)) return undefined;
  return parseRevisionPath(input.path)?.folder ?? Paths.dirname(input.path);
}

/** Makes the active editor's repository the page's current one. */
@injectable()
export class EditorFollower {
  constructor(page: IWorkbenchPage, finder: RepositoryFinder, lifetime: Lifetime) {
    let followed = page.getActiveEditor();
    const follow = (): void => {
      followed = page.getActiveEditor();
      const folder = folderOf(followed?.getEditorInput());
      if (folder !== undefined) finder.listed.follow(folder);
    };
    // Going to a view leaves the active editor as it is, and so must leave the user's choice too.
    const followChange = (): void => {
      if (page.getActiveEditor() !== followed) follow();
    };
    lifetime.add(
      page.addPartListener2({
        partActivated: () => (page.getActivePart()?.kind === 'editor' ? follow() : followChange()),
        partBroughtToTop: followChange,
        partOpened: followChange,
      }),
    );
    follow();
  }
}
