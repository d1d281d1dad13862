import {
  Composite,
  injectable,
  INotifications,
  IPluginRegistry,
  IWorkspace,
  showingFailure,
} from 'mullion';

/** Offers to install the archives and folders that are dropped on the view. */
@injectable()
export class DropInstaller {
  constructor(
    private readonly parent: Composite,
    private readonly registry: IPluginRegistry,
    private readonly workspace: IWorkspace,
    private readonly notifications: INotifications,
  ) {}

  enable(): void {
    const area = this.parent.element;
    area.dataset.takesFiles = '';
    area.addEventListener('dragover', (event) => {
      const hasFiles = event.dataTransfer?.types.includes('Files') ?? false;
      this.highlight(hasFiles);
      if (hasFiles) event.preventDefault();
    });
    area.addEventListener('dragleave', () => this.highlight(false));
    area.addEventListener('drop', (event) => {
      this.highlight(false);
      const paths = [...(event.dataTransfer?.files ?? [])].flatMap(
        (file) => this.workspace.pathOf(file) ?? [],
      );
      if (paths.length === 0) return;
      event.preventDefault();
      void this.install(paths);
    });
  }

  private highlight(isOver: boolean): void {
    this.parent.element.classList.toggle('plugins-dropping', isOver);
  }

  private async install(paths: readonly string[]): Promise<void> {
    for (const path of paths)
      await showingFailure(this.notifications, () => this.registry.install(path));
  }
}
