import {
  FileEditorInput,
  injectable,
  INotifications,
  IStatus,
  IWorkbenchPage,
  IWorkspace,
  Paths,
  t,
  type CommandCall,
} from 'mullion';
import { viewInHand } from 'plugin:mullion.text';
import { readBlame } from '../model/blame';
import { RepositoryFinder } from '../repository-finder';
import { RevisionOpener } from './revision-opener';

/** Opens the file at the commit that last changed the cursor's line, and goes to that line. */
@injectable()
export class OpenAtBlame {
  constructor(
    private readonly page: IWorkbenchPage,
    private readonly finder: RepositoryFinder,
    private readonly revisions: RevisionOpener,
    private readonly workspace: IWorkspace,
    private readonly notifications: INotifications,
  ) {}

  async run(_args: unknown, { signal }: CommandCall): Promise<void> {
    const view = await viewInHand(this.page);
    const input = this.page.getActiveEditor()?.getEditorInput();
    if (!view || !(input instanceof FileEditorInput)) throw new Error(t('Open a file first.'));
    const repository = await this.finder.ofFolder(Paths.dirname(input.path));
    const { doc, selection } = view.state;
    // Git refuses the empty line after the last.
    const isAfterLast = selection.main.head === doc.length && doc.length > 0;
    const line = doc.lineAt(selection.main.head - Number(isAfterLast)).number;
    const document = await this.workspace.openDocument(input);
    const text = doc.sliceString(0, undefined, document.getLineEnd());
    const format = document.getFormat();
    document.dispose();
    const contents = await this.workspace.encode(text, format);
    const path = repository.pathOf(input.path);
    const { id, origin } = await readBlame(repository.git, path, line, contents, signal);
    if (id === undefined)
      this.notifications.show(IStatus.INFO, t('This line is not committed yet.'));
    else
      await this.revisions.open(repository, id, origin.path, { selection: { line: origin.line } });
  }
}
