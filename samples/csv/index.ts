import {
  Composite,
  element,
  Errors,
  IDirtyHandler,
  IEditorInput,
  injectable,
  ISavedState,
  IWorkspace,
  TableViewer,
  type IMemento,
  type ITextDocument,
} from 'mullion';
import { editOf, recordsOf, type CsvRecord } from './records';

/** A table over a shared document, which brings Undo, Redo, Save As and Revert with it. */
@injectable()
export class CsvEditor {
  private readonly table: TableViewer<CsvRecord>;
  private readonly text: Promise<ITextDocument>;
  private records: CsvRecord[] = [];

  constructor(
    parent: Composite,
    input: IEditorInput,
    private readonly dirty: IDirtyHandler,
    workspace: IWorkspace,
    saved: ISavedState,
  ) {
    this.table = new TableViewer<CsvRecord>(parent, {
      label: input.getName(),
      selects: 'cells',
      columns: [],
      getItems: () => this.records,
      getKey: ({ number }) => String(number),
    });
    this.text = workspace.openDocument(input);
    this.text.then(
      (text) => {
        text.onDidChangeText(() => this.show(text));
        text.onDidChangeState(() => dirty.setDirty(text.isDirty()));
        this.show(text);
        const state = saved.getState();
        if (state) this.table.restoreState(state);
      },
      (error: unknown) => parent.element.prepend(element('p', 'm-empty', Errors.messageOf(error))),
    );
  }

  async doSave() {
    if (!(await this.table.commitEdit())) throw new Error('A cell is still being edited.');
    const text = await this.text;
    await text.save();
  }

  saveState(memento: IMemento) {
    this.table.saveState(memento);
  }

  private show(text: ITextDocument) {
    const [header, ...records] = recordsOf(text.getText());
    this.records = records;
    this.table.setColumns(
      (header?.fields ?? []).map(({ value: label }, column) => ({
        label,
        width: 120,
        getText: ({ fields }) => fields[column]?.value ?? '',
        setText: (record, value) => text.applyEdits([editOf(record, column, value)]),
      })),
    );
    this.dirty.setDirty(text.isDirty());
    void this.table.refresh();
  }
}
