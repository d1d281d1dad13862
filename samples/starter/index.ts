import {
  Composite,
  FileEditorInput,
  IDirtyHandler,
  IEditorInput,
  IMessageDialogs,
  injectable,
  ISavedState,
  IStatus,
  IWorkspace,
  type IMemento,
} from 'mullion';

/** A view. Its constructor asks for what it needs, and `saveState` lets it come back as it was. */
@injectable()
export class CounterView {
  private count: number;

  constructor(parent: Composite, saved: ISavedState) {
    this.count = saved.getState()?.getNumber('count') ?? 0;
    const button = parent.element.ownerDocument.createElement('button');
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

/** An editor for `.note` files. The workbench asks before it closes one that is dirty. */
@injectable()
export class NotesEditor {
  private readonly field: HTMLTextAreaElement;
  private readonly path: string;

  constructor(
    parent: Composite,
    input: IEditorInput,
    dirty: IDirtyHandler,
    private readonly workspace: IWorkspace,
  ) {
    if (!(input instanceof FileEditorInput)) throw new Error('This editor opens only files.');
    this.path = input.path;
    this.field = parent.element.appendChild(parent.element.ownerDocument.createElement('textarea'));
    this.field.style.cssText = 'display: block; width: 100%; height: 100%; border: 0; resize: none';
    this.field.ariaLabel = input.getName();
    this.field.readOnly = true;
    this.field.addEventListener('input', () => dirty.setDirty(true));
    workspace.readText(this.path).then(
      (text) => Object.assign(this.field, { value: text, readOnly: false }),
      (error: Error) => (this.field.value = error.message),
    );
  }

  doSave() {
    return this.workspace.writeText(this.path, this.field.value);
  }
}

/** A command. */
@injectable()
export class Greet {
  constructor(private readonly dialogs: IMessageDialogs) {}

  run() {
    return this.dialogs.open(IStatus.INFO, 'Hello from Starter.');
  }
}
