import { IStatus, type Disposable, type INotifications } from 'mullion';
import type * as Lsp from 'vscode-languageserver-protocol';

/** By the protocol's types. The others are only for the log. */
const SEVERITIES = new Map([
  [1, IStatus.ERROR],
  [2, IStatus.WARNING],
  [3, IStatus.INFO],
]);
const LIMITS = { remembered: 100, shown: 3, answers: 6, characters: 500 };

/** Adds the last, and takes out what is beyond the limit, oldest first. */
function pushWithLimit<T>(list: T[], last: T, limit: number): T[] {
  list.push(last);
  return list.splice(0, list.length - limit);
}

/** What a server tells and asks the user, until it is restarted. Nothing shows twice, and a flood fills no window. */
export class ServerMessages {
  private readonly recent: string[] = [];
  /** By severity, so that chatter never pushes an error out. */
  private readonly shown = new Map<number, Disposable[]>();
  private questions = 0;

  constructor(
    private readonly name: string,
    private readonly notifications: INotifications,
  ) {}

  /** @param isAwaited the user has just run a command of the server's, so even a repeat is news */
  show(params: Lsp.ShowMessageParams, isAwaited: boolean): void {
    const severity = SEVERITIES.get(params.type);
    const text = this.textOf(params);
    if (severity === undefined || !(this.isNew(text) || isAwaited)) return;
    const shown = this.shown.get(severity) ?? [];
    this.shown.set(severity, shown);
    const note = this.notifications.show(severity, text);
    for (const old of pushWithLimit(shown, note, severity === IStatus.INFO ? 1 : LIMITS.shown))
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
      this.show(params, isAwaited);
      return null;
    }
    const text = this.textOf(params);
    if (signal.aborted || this.questions >= LIMITS.shown || !(this.isNew(text) || isAwaited))
      return null;
    let note: Disposable | undefined;
    this.questions++;
    const answer = await new Promise<Lsp.MessageActionItem | null>((resolve) => {
      const buttons = actions.slice(0, LIMITS.answers).map((item, index) => ({
        id: String(index),
        label: String(item.title).slice(0, LIMITS.characters),
        run: () => resolve(item),
      }));
      const decline = (): void => resolve(null);
      note = this.notifications.show(SEVERITIES.get(type) ?? IStatus.INFO, text, buttons, decline);
      signal.addEventListener('abort', decline);
    }).finally(() => this.questions--);
    note?.dispose();
    // A question that has had an answer may be due again. One that was dismissed is not.
    if (answer && this.recent.includes(text)) this.recent.splice(this.recent.indexOf(text), 1);
    return answer;
  }

  private textOf({ message }: Lsp.ShowMessageParams): string {
    return `${this.name}: ${String(message).slice(0, LIMITS.characters)}`;
  }

  private isNew(text: string): boolean {
    if (this.recent.includes(text)) return false;
    pushWithLimit(this.recent, text, LIMITS.remembered);
    return true;
  }
}
