import { selectAll } from '@codemirror/commands';
import type { Text } from '@codemirror/state';
import type { EditorView } from '@codemirror/view';
import {
  Composite,
  element,
  Emitter,
  Errors,
  IActionBars,
  ICommandService,
  IContainer,
  IContextKeys,
  IContextMenus,
  IEditorInput,
  IInputDialogs,
  injectable,
  ISavedState,
  IWorkspace,
  t,
  type Disposable,
  type IMemento,
  type IOutlineSource,
  type IPositionSource,
  type ITextDocument,
  type OutlineItem,
  type TextPosition,
} from 'mullion';
import { Breadcrumbs } from './breadcrumbs';
import { withContent } from './content';
import { openFind } from './find-panel';
import { statusButtons } from './status-buttons';
import { TextSessionFactory, type TextSession } from './text-session';

const HANDLERS: Record<string, (view: EditorView) => unknown> = {
  selectAll,
  find: (view) => openFind(view, false),
  replace: (view) => openFind(view, true),
};

/** The workbench's commands in the context menu, by their groups. The manifests add more. */
const menuLabels = (): Record<string, string>[] => [
  { cut: t('Cut'), copy: t('Copy'), paste: t('Paste') },
  { selectAll: t('Select All'), find: t('Find'), replace: t('Replace') },
];

@injectable()
export class TextEditor implements IOutlineSource, IPositionSource {
  private readonly outlineChanged = new Emitter();
  private readonly moved = new Emitter();
  private readonly breadcrumbs: Breadcrumbs | undefined;
  private session: TextSession | undefined;
  private loading: Promise<void>;
  private position: [line: number, column: number, end?: TextPosition] | undefined;

  constructor(
    private readonly parent: Composite,
    private readonly input: IEditorInput,
    private readonly workspace: IWorkspace,
    private readonly bars: IActionBars,
    private readonly saved: ISavedState,
    private readonly sessions: TextSessionFactory,
    private readonly menus: IContextMenus,
    private readonly commands: ICommandService,
    private readonly dialogs: IInputDialogs,
    contextKeys: IContextKeys,
    site: IContainer,
  ) {
    parent.element.classList.add('text-editor');
    // The editor's own element holds the focus until the text has loaded.
    parent.element.tabIndex = -1;
    parent.onWindowChange(() => this.session?.shown.view.setRoot(parent.element.ownerDocument));
    for (const [id, command] of Object.entries(HANDLERS))
      bars.setGlobalActionHandler(id, () => {
        if (this.session) command(this.session.shown.view);
      });
    // The editor handles Undo and Redo itself, since they move its cursor.
    for (const id of ['undo', 'redo'] as const)
      bars.setGlobalActionHandler(id, () => this.session?.shown.step(id));
    bars.setGlobalActionHandler('saveAs', () => this.session?.shown.text.saveAs());
    bars.setGlobalActionHandler('revert', () => this.session?.shown.text.revert());
    bars.setGlobalActionHandler('goToLine', () => this.goToLine());
    // A nested editor leaves the breadcrumbs to the part around it.
    if (parent.element.parentElement?.role === 'tabpanel')
      this.breadcrumbs = new Breadcrumbs(this, site);
    // A context key ends with the editor that set it last, so each editor sets it again when it gets the focus.
    const offerCommands = (): void => contextKeys.set('mullion.text.open', true);
    parent.element.addEventListener('focusin', offerCommands);
    offerCommands();
    this.loading = this.load();
  }

  setFocus(): void {
    (this.session?.shown.view ?? this.parent.element).focus();
  }

  async doSave(): Promise<void> {
    await this.session?.shown.text.save();
  }

  revealPosition(line: number, column: number, end?: TextPosition): void {
    this.position = [line, column, end];
    this.session?.shown.reveal(line, column, end);
  }

  getPosition(): TextPosition | undefined {
    return (
      this.session?.shown.position ??
      (this.position && { line: this.position[0], column: this.position[1] })
    );
  }

  onDidChangePosition(listener: () => void): Disposable {
    return this.moved.add(listener);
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
    if (this.session && !this.parent.isDisposed()) await goToLine(this.session.shown, this.dialogs);
  }

  private async load(): Promise<void> {
    const { dataset } = this.parent.element;
    dataset.defersKeys = '';
    try {
      const text = await this.workspace
        .openDocument(this.input)
        .catch((error: unknown) => this.showFailure(Errors.messageOf(error)));
      if (text) await withContent(text, (content) => this.show(text, content));
    } finally {
      delete dataset.defersKeys;
    }
  }

  private show(text: ITextDocument, content: Text): void {
    const { parent } = this;
    // Retry may have been pressed twice.
    if (parent.isDisposed() || this.session) return;
    const hadFocus = parent.element.contains(parent.element.ownerDocument.activeElement);
    parent.element.replaceChildren();
    const state = this.saved.getState();
    const session = this.sessions.create(text, content, state, this.outlineChanged);
    this.session = session;
    const { shown } = session;
    if (this.breadcrumbs) parent.element.prepend(this.breadcrumbs.element);
    this.addContextMenu(shown.view);
    text.onDidChangeState(() => this.breadcrumbs?.setInput(text.getInput()));
    for (const button of statusButtons(session, () => this.goToLine()))
      this.bars.getStatusLineManager().add(button);

    if (this.position) shown.reveal(...this.position);
    else if (state) shown.restoreState(state);
    if (hadFocus) shown.view.focus();
    session.statusChanged.add(() => this.moved.fire());
    this.moved.fire();
  }

  private addContextMenu(view: EditorView): void {
    this.menus.register(view.scrollDOM, (menu) => {
      view.focus();
      for (const [group, items] of menuLabels().entries())
        for (const [name, label] of Object.entries(items)) {
          const id = `mullion.${name}`;
          menu.add({
            id,
            label,
            group: String(group),
            run: () => this.commands.execute(id),
          });
        }
    });
  }

  private showFailure(message: string): undefined {
    const retry = element('button', {}, t('Retry'));
    retry.addEventListener('click', () => (this.loading = this.load()));
    this.parent.element.replaceChildren(
      element('div', { class: 'm-empty', role: 'alert' }, element('p', {}, message), retry),
    );
  }
}
