import {
  CoreException,
  IMessageDialogs,
  injectable,
  INotifications,
  IStatus,
  IWorkbenchPage,
  showQuickPick,
  type IAction,
  type QuickPickItem,
} from 'mullion';

export const cancelled = (): Error =>
  new CoreException({ severity: IStatus.CANCEL, pluginId: 'mullion.git', message: 'Cancelled.' });

/** Asks and informs the user during an action. If the user declines, a method rejects with a CANCEL status. */
@injectable()
export class Prompts {
  constructor(
    private readonly page: IWorkbenchPage,
    private readonly dialogs: IMessageDialogs,
    private readonly notifications: INotifications,
  ) {}

  async confirm(question: string, label: string, dangerous = false): Promise<void> {
    if (!(await this.dialogs.confirm(question, { label, dangerous }))) throw cancelled();
  }

  async pick<T extends QuickPickItem>(
    title: string,
    items: readonly T[],
    emptyText?: string,
  ): Promise<T> {
    const anchor = this.page.getWorkbenchWindow().getShell().element;
    const chosen = await showQuickPick(anchor, title, items, {
      centered: true,
      placeholder: title,
      emptyText,
    });
    if (!chosen) throw cancelled();
    return chosen;
  }

  tell(message: string, actions?: readonly IAction[]): void {
    const note = this.notifications.show(IStatus.INFO, message, actions);
    // A notification with actions would otherwise stay until it is dismissed.
    if (actions) setTimeout(() => note.dispose(), 20_000);
  }

  async showChanges(): Promise<void> {
    await this.page.showView('mullion.git.changes');
  }
}
