import { selectAll } from '@codemirror/commands';
import { openSearchPanel } from '@codemirror/search';
import type { Command, EditorView } from '@codemirror/view';
import {
  Composite,
  element,
  Emitter,
  IActionBars,
  IContainer,
  IEditorInput,
  IInputDialogs,
  injectable,
  ISavedState,
  IWorkspace,
  Lifetime,
  type Disposable,
  type IMemento,
  type IOutlineSource,
  type OutlineItem,
} from 'mullion';
import { trackView } from './open-views';
import { statusButtons } from './status-buttons';
import { TextSession } from './text-session';

function openReplace(view: EditorView): boolean {
  openSearchPanel(view);
  const field = (name: string) =>
    view.dom.querySelector<HTMLInputElement>(`.cm-search [name=${name}]`);
  if (field('search')?.value) field('replace')?.focus();
  return true;
}

const HANDLERS: Record<string, Command> = {
  selectAll,
  find: openSearchPanel,
  replace: openReplace,
};

@injectable()
export class TextEditor implements IOutlineSource {
  private readonly outlineChanged = new Emitter();
  private session: TextSession | undefined;
  private loading: Promise<void>;
  private position: [line: number, column: number] | undefined;

  constructor(
    private readonly parent: Composite,
    private readonly container: IContainer,
    private readonly input: IEditorInput,
    private readonly workspace: IWorkspace,
    private readonly bars: IActionBars,
    private readonly saved: ISavedState,
  ) {
    parent.element.classList.add('text-editor');
    // It holds the focus until the text is there.
    parent.element.tabIndex = -1;
    parent.onWindowChange(() => this.session?.shown.view.setRoot(parent.element.ownerDocument));
    for (const [id, command] of Object.entries(HANDLERS))
      bars.setGlobalActionHandler(id, () => this.session && command(this.session.shown.view));
    // Its own, since they move its cursor.
    for (const id of ['undo', 'redo'] as const)
      bars.setGlobalActionHandler(id, () => this.session?.shown.step(id));
    bars.setGlobalActionHandler('saveAs', () => this.session?.shown.text.saveAs());
    bars.setGlobalActionHandler('revert', () => this.session?.shown.text.revert());
    bars.setGlobalActionHandler('goToLine', () => this.goToLine());
    this.loading = this.load();
  }

  setFocus(): void {
    (this.session?.shown.view ?? this.parent.element).focus();
  }

  async doSave(): Promise<void> {
    await this.session?.shown.text.save();
  }

  revealPosition(line: number, column: number): void {
    this.position = [line, column];
    this.session?.shown.reveal(line, column);
  }

  async getOutline(signal: AbortSignal): Promise<readonly OutlineItem[]> {
    await this.loading;
    return this.session?.syntax.getOutline(signal) ?? [];
  }

  onDidChangeOutline(listener: () => void): Disposable {
    return this.outlineChanged.add(listener);
  }

  saveState(memento: IMemento): void {
    if (this.session) return this.session.saveState(memento);
    const earlier = this.saved.getState()?.toJSON().values ?? {};
    for (const [key, value] of Object.entries(earlier)) {
      if (typeof value === 'number') memento.putNumber(key, value);
      else memento.putString(key, String(value));
    }
  }

  dispose(): void {
    this.session?.dispose();
  }

  private async goToLine(): Promise<void> {
    const { goToLine } = await import('./pickers');
    if (this.session && !this.parent.isDisposed())
      await goToLine(this.session.shown, this.container.get(IInputDialogs));
  }

  private async load(): Promise<void> {
    const { parent, container } = this;
    parent.element.dataset.defersKeys = '';
    const text = await this.workspace
      .openDocument(this.input)
      .catch((error: Error) => this.showFailure(error));
    delete parent.element.dataset.defersKeys;
    // Retry may have been pressed twice.
    if (!text || parent.isDisposed() || this.session) return;
    const hadFocus = parent.element.contains(parent.element.ownerDocument.activeElement);
    parent.element.replaceChildren();
    const state = this.saved.getState();
    const session = (this.session = new TextSession(container, text, state, this.outlineChanged));
    const { shown } = session;
    container.get(Lifetime).add(trackView(shown.view));
    for (const button of statusButtons(session, () => this.goToLine()))
      this.bars.getStatusLineManager().add(button);

    if (this.position) shown.reveal(...this.position);
    else if (state) shown.restoreState(state);
    if (hadFocus) shown.view.focus();
  }

  private showFailure({ message }: Error): undefined {
    const retry = element('button', {}, 'Retry');
    retry.addEventListener('click', () => (this.loading = this.load()));
    this.parent.element.replaceChildren(
      element('div', { class: 'm-empty', role: 'alert' }, element('p', {}, message), retry),
    );
  }
}
