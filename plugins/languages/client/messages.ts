import { IStatus, type Disposable, type INotifications } from 'mullion';
import type * as Lsp from 'vscode-languageserver-protocol';

/** By the protocol's types. The others are only for the log. */
const SEVERITIES = new Map([
  [1, IStatus.ERROR],
  [2, IStatus.WARNING],
  [3, IStatus.INFO],
]);
const MOST = { remembered: 100, shown: 3, answers: 6, characters: 500 };

/** Adds the last, and takes out what is beyond the limit, oldest first. */
function pushOut<T>(list: T[], last: T, limit: number): T[] {
  list.push(last);
  return list.splice(0, list.length - limit);
}

/** What a server tells and asks the user, until it is restarted. Nothing shows twice, and a flood fills no window. */
export class Messages {
  private readonly told: string[] = [];
  /** By severity, so that chatter never pushes an error out. */
  private readonly shown = new Map<number, Disposable[]>();
  private questions = 0;

  constructor(
    private readonly name: string,
    private readonly notifications: INotifications,
  ) {}

  /** @param isAwaited the user has just run a command of the server's, so even a repeat is news */
  tell(params: Lsp.ShowMessageParams, isAwaited: boolean): void {
    const severity = SEVERITIES.get(params.type);
    const text = this.textOf(params);
    if (severity === undefined || !(this.isNew(text) || isAwaited)) return;
    const shown = this.shown.get(severity) ?? [];
    this.shown.set(severity, shown);
    const note = this.notifications.show(severity, text);
    for (const old of pushOut(shown, note, severity === IStatus.INFO ? 1 : MOST.shown))
      old.dispose();
  }

  /**
   * Null if the user dismisses it, or is not asked.
   * @param signal the server no longer waits for the answer
   */
  async ask(
    params: Lsp.ShowMessageRequestParams,
    isAwaited: boolean,
    signal: AbortSignal,
  ): Promise<Lsp.MessageActionItem | null> {
    const { type, actions } = params;
    if (!actions?.length) {
      this.tell(params, isAwaited);
      return null;
    }
    const text = this.textOf(params);
    if (signal.aborted || this.questions >= MOST.shown || !(this.isNew(text) || isAwaited))
      return null;
    let note: Disposable | undefined;
    this.questions++;
    const answer = await new Promise<Lsp.MessageActionItem | null>((resolve) => {
      const buttons = actions.slice(0, MOST.answers).map((item, index) => ({
        id: String(index),
        label: String(item.title).slice(0, MOST.characters),
        run: () => resolve(item),
      }));
      const decline = (): void => resolve(null);
      note = this.notifications.show(SEVERITIES.get(type) ?? IStatus.INFO, text, buttons, decline);
      signal.addEventListener('abort', decline);
    }).finally(() => this.questions--);
    note?.dispose();
    // A question that has had an answer may be due again. One that was dismissed is not.
    if (answer && this.told.includes(text)) this.told.splice(this.told.indexOf(text), 1);
    return answer;
  }

  private textOf({ message }: Lsp.ShowMessageParams): string {
    return `${this.name}: ${String(message).slice(0, MOST.characters)}`;
  }

  private isNew(text: string): boolean {
    if (this.told.includes(text)) return false;
    pushOut(this.told, text, MOST.remembered);
    return true;
  }
}
