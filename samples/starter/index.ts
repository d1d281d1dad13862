import {
  Composite,
  Errors,
  IDirtyHandler,
  IEditorInput,
  IMessageDialogs,
  injectable,
  ISavedState,
  IStatus,
  IWorkspace,
  type IMemento,
  type ITextDocument,
  element,
  type TextEdit,
} from 'mullion';

/** A view. Its constructor asks for what it needs, and `saveState` lets it come back as it was. */
@injectable()
export class CounterView {
  private count: number;

  constructor(parent: Composite, saved: ISavedState) {
    this.count = saved.getState()?.getNumber('count') ?? 0;
    const button = element('button');
    const show = () => (button.textContent = `Clicked ${this.count} times`);
    button.addEventListener('click', () => {
      this.count++;
      show();
    });
    show();
    parent.element.style.padding = '12px';
    parent.element.append(button);
  }

  saveState(memento: IMemento) {
    memento.putNumber('count', this.count);
  }
}

/**
 * An editor for `.note` files. Its document keeps the file's encoding and line ends, follows
 * changes on disk, and brings unsaved text back after a crash.
 */
@injectable()
export class NotesEditor {
  private readonly text: Promise<ITextDocument>;

  constructor(parent: Composite, input: IEditorInput, dirty: IDirtyHandler, workspace: IWorkspace) {
    const field = element('textarea', { 'aria-label': input.getName(), readonly: '' });
    field.style.cssText = 'display: block; width: 100%; height: 100%; border: 0; resize: none';
    parent.element.append(field);

    this.text = workspace.openDocument(input);
    this.text.then(
      (text) => {
        const show = () => {
          if (field.value !== text.getText()) field.value = text.getText();
          dirty.setDirty(text.isDirty());
        };
        text.onDidChangeText(show);
        text.onDidChangeState(show);
        show();
        field.readOnly = false;
        field.addEventListener('input', () =>
          text.applyEdits([difference(text.getText(), field.value)]),
        );
      },
      (error: unknown) => (field.value = Errors.messageOf(error)),
    );
  }

  async doSave() {
    const text = await this.text;
    await text.save();
  }
}

/** The one edit that turns a text into another. */
function difference(before: string, after: string): TextEdit {
  let from = 0;
  let to = before.length;
  let end = after.length;
  while (from < Math.min(to, end) && before[from] === after[from]) from++;
  while (from < Math.min(to, end) && before[to - 1] === after[end - 1]) {
    to = to - 1;
    end = end - 1;
  }
  return { from, to, insert: after.slice(from, end) };
}

/** A command. */
@injectable()
export class Greet {
  constructor(private readonly dialogs: IMessageDialogs) {}

  run() {
    return this.dialogs.open(IStatus.INFO, 'Hello from Starter.');
  }
}
