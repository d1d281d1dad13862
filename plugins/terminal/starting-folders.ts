import { FileEditorInput, injectable, IWorkbenchPage, IWorkspace, Paths } from 'mullion';

export const isOnDisk = (path: string): boolean => Paths.schemeOf(path) === undefined;

/** Knows the folders in which a page's shells can start: those that exist on the disk. */
@injectable()
export class StartingFolders {
  constructor(
    private readonly page: IWorkbenchPage,
    private readonly workspace: IWorkspace,
  ) {}

  /** The page's folders, with the active editor's first. */
  async offered(): Promise<string[]> {
    const input = this.page.getActiveEditor()?.getEditorInput();
    const active =
      input instanceof FileEditorInput
        ? this.page.findFolder(Paths.containerOf(input.path) ?? input.path)
        : undefined;
    const folders = [...new Set([active, ...this.page.getFolders()])].filter(
      (folder) => folder !== undefined,
    );
    const usable = await Promise.all(folders.map((folder) => this.isUsable(folder)));
    return folders.filter((_, index) => usable[index]);
  }

  /** The wanted folder, or failing that the page's folder around it, or else the first that will do. */
  async nearest(wanted: string | undefined): Promise<string | undefined> {
    const around = wanted === undefined ? undefined : this.page.findFolder(wanted);
    for (const folder of new Set([wanted, around, ...this.page.getFolders()]))
      if (folder !== undefined && (await this.isUsable(folder))) return folder;
    return undefined;
  }

  private async isUsable(folder: string): Promise<boolean> {
    if (!isOnDisk(folder)) return false;
    return (await this.workspace.stat(folder).catch(() => undefined))?.kind === 'folder';
  }
}
