import {
  Errors,
  IMessageDialogs,
  injectable,
  INotifications,
  IStatus,
  IWorkbenchPage,
  showQuickPick,
  type IAction,
  type QuickPickItem,
} from 'mullion';
import type { Repository } from '../model/repository';
import { RepositoryFinder } from '../repository-finder';

/** Asks and informs the user during an action. If the user declines, a method rejects with a cancellation. */
@injectable()
export class Prompts {
  constructor(
    private readonly page: IWorkbenchPage,
    private readonly dialogs: IMessageDialogs,
    private readonly notifications: INotifications,
    private readonly finder: RepositoryFinder,
  ) {}

  /** The name by which a question calls the repository. Undefined if the page has no other. */
  distinguishingName({ root }: Repository): string | undefined {
    const { listed } = this.finder;
    return listed.hasSeveral ? listed.nameOf(root) : undefined;
  }

  async confirm(question: string, label: string, dangerous = false): Promise<void> {
    if (!(await this.dialogs.confirm(question, { label, dangerous }))) throw Errors.cancellation();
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
    if (!chosen) throw Errors.cancellation();
    return chosen;
  }

  notify(message: string, actions?: readonly IAction[]): void {
    const note = this.notifications.show(IStatus.INFO, message, actions);
    // A notification with actions would otherwise stay until it is dismissed.
    if (actions) setTimeout(() => note.dispose(), 20_000);
  }

  async showChanges(): Promise<void> {
    await this.page.showView('mullion.git.changes');
  }
}
