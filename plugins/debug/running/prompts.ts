import {
  Errors,
  IInputDialogs,
  injectable,
  IWorkbenchPage,
  showQuickPick,
  t,
  type QuickPickItem,
} from 'mullion';

/** Asks the user before a start. Each method throws a cancellation if the user dismisses the question. */
@injectable()
export class Prompts {
  constructor(
    private readonly page: IWorkbenchPage,
    private readonly dialogs: IInputDialogs,
  ) {}

  async pick<T extends QuickPickItem>(
    title: string,
    items: readonly T[],
    options: { emptyText?: string; startAt?: number } = {},
  ): Promise<T> {
    const anchor = this.page.getWorkbenchWindow().getShell().element;
    const chosen = await showQuickPick(anchor, title, items, {
      centered: true,
      placeholder: title,
      ...options,
    });
    if (!chosen) throw Errors.cancellation();
    return chosen;
  }

  async askText(label: string, value?: string, secret?: boolean): Promise<string> {
    const text = await this.dialogs.open({ title: t('Run'), label, value, secret });
    if (text === undefined) throw Errors.cancellation();
    return text;
  }
}
