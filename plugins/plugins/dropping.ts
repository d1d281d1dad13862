import {
  Composite,
  INotifications,
  showingFailure,
  IPluginRegistry,
  IWorkspace,
  type IContainer,
} from 'mullion';

/** Offers to install the archives and folders that are dropped on the view. */
export function installDropped(site: IContainer): void {
  const { element: area } = site.get(Composite);
  const mark = (isOver: boolean): boolean => area.classList.toggle('plugins-dropping', isOver);
  const install = async (paths: readonly string[]): Promise<void> => {
    // The view may be made anew by an install.
    const [registry, notifications] = [site.get(IPluginRegistry), site.get(INotifications)];
    for (const path of paths) await showingFailure(notifications, () => registry.install(path));
  };
  area.dataset.takesFiles = '';
  area.addEventListener('dragover', (event) => {
    if (mark(event.dataTransfer?.types.includes('Files') ?? false)) event.preventDefault();
  });
  area.addEventListener('dragleave', () => mark(false));
  area.addEventListener('drop', (event) => {
    mark(false);
    const paths = [...(event.dataTransfer?.files ?? [])].flatMap(
      (file) => site.get(IWorkspace).pathOf(file) ?? [],
    );
    if (paths.length === 0) return;
    event.preventDefault();
    void install(paths);
  });
}
