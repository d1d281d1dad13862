import { redo, selectAll, undo } from '@codemirror/commands';
import { openSearchPanel } from '@codemirror/search';
import type { EditorState } from '@codemirror/state';
import type { Command, EditorView } from '@codemirror/view';
import {
  Composite,
  IActionBars,
  IDirtyHandler,
  IEditorInput,
  INameable,
  injectable,
  IPreferenceStore,
  ISavedState,
  ISelectionHandler,
  IWorkspace,
  Lifetime,
  type IMemento,
} from 'mullion';
import { DocumentView } from './document-view';
import { preferred } from './editing';
import { TextSelection } from './text-selection';

function openReplace(view: EditorView): boolean {
  openSearchPanel(view);
  const field = (name: string) =>
    view.dom.querySelector<HTMLInputElement>(`.cm-search [name=${name}]`);
  if (field('search')?.value) field('replace')?.focus();
  return true;
}

const HANDLERS: Record<string, Command> = {
  undo,
  redo,
  selectAll,
  find: openSearchPanel,
  replace: openReplace,
};

@injectable()
export class TextEditor {
  private shown: DocumentView | undefined;
  private position: [line: number, column: number] | undefined;

  constructor(
    private readonly parent: Composite,
    private readonly input: IEditorInput,
    private readonly workspace: IWorkspace,
    private readonly name: INameable,
    private readonly dirty: IDirtyHandler,
    private readonly bars: IActionBars,
    private readonly selection: ISelectionHandler,
    private readonly preferences: IPreferenceStore,
    private readonly saved: ISavedState,
    lifetime: Lifetime,
  ) {
    parent.element.classList.add('text-editor');
    // It holds the focus until the text is there.
    parent.element.tabIndex = -1;
    parent.onWindowChange(() => this.shown?.view.setRoot(parent.element.ownerDocument));
    lifetime.add(
      preferences.onDidChange(
        (id) => id.startsWith('mullion.text.') && this.shown?.configure(preferred(preferences)),
      ),
    );
    for (const [id, command] of Object.entries(HANDLERS))
      bars.setGlobalActionHandler(id, () => this.shown && command(this.shown.view));
    bars.setGlobalActionHandler('saveAs', () => this.shown?.text.saveAs());
    void this.load();
  }

  setFocus(): void {
    (this.shown?.view ?? this.parent.element).focus();
  }

  async doSave(): Promise<void> {
    await this.shown?.text.save();
  }

  revealPosition(line: number, column: number): void {
    this.position = [line, column];
    this.shown?.reveal(line, column);
  }

  saveState(memento: IMemento): void {
    if (this.shown) return this.shown.saveState(memento);
    const earlier = this.saved.getState()?.toJSON().values ?? {};
    for (const [key, value] of Object.entries(earlier)) memento.putNumber(key, Number(value) || 0);
  }

  dispose(): void {
    this.shown?.dispose();
  }

  private async load(): Promise<void> {
    const { parent, dirty, name } = this;
    const text = await this.workspace
      .openDocument(this.input)
      .catch((error: Error) => this.showFailure(error));
    if (!text || parent.isDisposed()) return;
    const hadFocus = parent.element.contains(parent.element.ownerDocument.activeElement);
    parent.element.replaceChildren();
    const shown = (this.shown = new DocumentView(
      parent.element,
      text,
      preferred(this.preferences),
      (update) => {
        if (update.selectionSet || update.docChanged) this.showSelection(update.state);
      },
    ));
    text.onDidChangeText(() => dirty.setDirty(text.isDirty()));
    let input = text.getInput();
    text.onDidChangeState(() => {
      dirty.setDirty(text.isDirty());
      if (text.getInput() === input) return;
      input = text.getInput();
      name.setName(input.getName());
      name.setTooltip(input.getToolTipText());
      return shown.highlight();
    });
    dirty.setDirty(text.isDirty());

    const state = this.saved.getState();
    if (this.position) shown.reveal(...this.position);
    else if (state) shown.restoreState(state);
    this.showSelection(shown.view.state);
    if (hadFocus) shown.view.focus();
    await shown.highlight();
  }

  private showSelection({ selection, doc }: EditorState): void {
    const { from, to, head } = selection.main;
    const line = doc.lineAt(head);
    const column = head - line.from + 1;
    this.bars
      .getStatusLineManager()
      .setMessage(
        `Line ${line.number}, column ${column}${to > from ? ` (${to - from} selected)` : ''}`,
      );
    this.selection.setSelection([
      new TextSelection(from, to, line.number, column, () => doc.sliceString(from, to)),
    ]);
  }

  private showFailure({ message }: Error): undefined {
    const { element } = this.parent;
    const make = <Tag extends 'div' | 'p' | 'button'>(tag: Tag, properties: object) =>
      Object.assign(element.ownerDocument.createElement(tag), properties);
    const note = make('div', { className: 'm-empty', role: 'alert' });
    note.append(
      make('p', { textContent: message }),
      make('button', { textContent: 'Retry', onclick: () => void this.load() }),
    );
    element.replaceChildren(note);
  }
}
