import { INotifications, injectable, IStatus, IWorkbenchPage, t } from 'mullion';
import { ExplorerView } from './explorer-view';

@injectable()
export class Rename {
  constructor(private readonly page: IWorkbenchPage) {}

  async run(): Promise<void> {
    await this.page.getActivePart()?.getAdapter(ExplorerView)?.rename();
  }
}

@injectable()
export class RevealActiveEditor {
  constructor(
    private readonly page: IWorkbenchPage,
    private readonly notifications: INotifications,
  ) {}

  async run(): Promise<void> {
    const name = this.page.getActiveEditor()?.getTitle();
    const view = await this.page.showView('mullion.explorer');
    if (await view.getAdapter(ExplorerView)?.revealActiveEditor()) return;
    this.notifications.show(
      IStatus.INFO,
      name === undefined
        ? t('The active editor is not among the files that the Explorer shows.')
        : t('{name} is not among the files that the Explorer shows.', { name }),
    );
  }
}
