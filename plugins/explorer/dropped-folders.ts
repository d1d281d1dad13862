import { IMessageDialogs, injectable, IWorkbenchPage, IWorkspace, Paths, t } from 'mullion';
import { FileTransfer } from './file-transfer';
import type { FileTree } from './file-tree';

type Answer = 'add' | 'copy' | undefined;

/** Takes what the user drags in from the system and drops on the Explorer, but on none of its rows. */
@injectable()
export class DroppedFolders {
  constructor(
    private readonly workspace: IWorkspace,
    private readonly page: IWorkbenchPage,
    private readonly dialogs: IMessageDialogs,
    private readonly transfer: FileTransfer,
  ) {}

  /** Folders join the page. Files are copied into a page's only folder, and otherwise opened. */
  async receive(paths: readonly string[], files: FileTree): Promise<void> {
    const { workspace, page } = this;
    const infos = await Promise.all(paths.map((path) => workspace.stat(path).catch(() => {})));
    const folders = paths.filter((_path, index) => infos[index]?.kind === 'folder');
    const others = paths.filter((path) => !folders.includes(path));
    const place = files.sole?.entry.destination;
    if (place && paths.length > 0 && (await files.abilitiesIn(place)).write) {
      const answer = folders.length === 0 ? 'copy' : await this.ask(folders, place.folder);
      if (answer === 'copy') await this.transfer.run(paths, place, 'copy', files);
      if (answer !== 'add') return;
    }
    for (const folder of folders) await page.addFolder(folder);
    for (const file of others) await page.openEditor(file);
    const [first] = folders;
    if (first !== undefined && others.length === 0) await files.reveal(first, first);
  }

  private ask(folders: readonly string[], target: string): Promise<Answer> {
    const { dialogs } = this;
    const [first = ''] = folders;
    const into = this.page.getFolderName(target);
    if (folders.length === 1)
      return dialogs.choose(
        t('Add “{name}” to this page, or copy it into “{into}”?', {
          name: Paths.basename(first),
          into,
        }),
        { add: t('Add Folder'), copy: t('Copy Folder') },
      );
    return dialogs.choose(
      t('{count, plural, other {Add these # folders to this page, or copy them into “{into}”?}}', {
        count: folders.length,
        into,
      }),
      { add: t('Add Folders'), copy: t('Copy Folders') },
    );
  }
}
