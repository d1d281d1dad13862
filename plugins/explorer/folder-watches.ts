import type { Disposable, IWorkspace } from 'mullion';
import type { FileTree } from './file-tree';
import { LiveUpdates } from './live-updates';
import type { TopFolder } from './top-folder';

/** Watches each of the page's folders, and updates the rows under it apart from the others. */
export class FolderWatches implements Disposable {
  private readonly watches = new Map<TopFolder, Disposable[]>();

  constructor(
    private readonly files: FileTree,
    private readonly workspace: IWorkspace,
  ) {}

  /** Call it when the tree has other folders. */
  follow(): void {
    const { tops } = this.files;
    for (const top of this.watches.keys()) if (!tops.includes(top)) this.end(top);
    for (const top of tops) if (!this.watches.has(top)) this.begin(top);
  }

  dispose(): void {
    for (const top of this.watches.keys()) this.end(top);
  }

  private begin(top: TopFolder): void {
    const { files, workspace } = this;
    const updates = new LiveUpdates({
      root: top.path,
      archiveRootOf: (file) => workspace.getArchiveRoot(file),
      refreshFolders: (folders) => files.refreshFolders(folders, [top]),
      refresh() {
        if (!files.sole) void top.checkPresence().then(() => files.viewer.updateLabels());
        return files.refreshTop(top);
      },
    });
    const watch = workspace.watchFolder(top.path, (changes) => updates.addChanges(changes));
    this.watches.set(top, [watch, updates]);
  }

  private end(top: TopFolder): void {
    for (const each of this.watches.get(top) ?? []) each.dispose();
    this.watches.delete(top);
  }
}
