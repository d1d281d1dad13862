import { injectable, type IWorkbenchPage, type Lifetime } from 'mullion';
import { EditorHistory } from './editor-history';

/** What is remembered from one opening of the picker to the next. */
@injectable({ singleton: true })
export class PickerMemory {
  /** The keys of the commands that were run, the last first. */
  recentCommands: string[] = [];
  /** What had the focus before the picker that is open now. */
  open: { focused: HTMLElement | null } | undefined;
  private readonly histories = new WeakMap<IWorkbenchPage, EditorHistory>();

  historyOf(page: IWorkbenchPage, lifetime: Lifetime): EditorHistory {
    const history = this.histories.get(page) ?? new EditorHistory(page, lifetime);
    this.histories.set(page, history);
    return history;
  }
}
