import type { ITextDocument, TextChange, TextEdit, LineEnd } from '../contracts/workspace';
import { Emitter } from '../../shared/listeners';
import { DisposableStore, type Disposable } from '../../shared/disposable';
import {
  type Holder,
  hold,
  release,
  modelAt,
  controlsOf,
  relocate,
  textRenamed,
} from './open-texts';
import { TextModel, type TextInput } from './text-model';
import { Composite } from '../components/composite';
import { IEditorInput, FileEditorInput } from '../contracts/editor-input';
import { type TextFormat, type Encoding, PLAIN_UTF8, ENCODINGS } from '../../shared/encodings';
import { failure } from '../platform/status';
import { insist, askAboutConflict, offerUtf8, cancelledSave } from './save-questions';
import { placeFor } from '../widgets/host-window';
import { hasCode, realPathOf } from '../platform/host';
import { messageOf } from '../../shared/unexpected-error';
import { FileDialogs } from './file-dialogs';
import { suggestion } from '../../shared/suggestion';
import { Paths } from '../../shared/paths';

const READ_ONLY = ['EACCES', 'EPERM', 'EROFS'];
const LINE_ENDS: readonly string[] = ['\n', '\r\n', '\r'];

/** One holder's handle on a shared text. Its questions appear in the holder's window. */
export class TextDocument implements ITextDocument {
  readonly #changed = new Emitter<[TextChange]>();
  readonly #stateChanged = new Emitter();
  readonly #following = new DisposableStore();
  readonly #holder: Holder;
  #model: TextModel;

  constructor(model: TextModel, control: Composite | undefined) {
    this.#model = model;
    this.#holder = { control: () => control, replace: (other) => this.#follow(other) };
    hold(model, this.#holder);
    this.#follow(model);
  }

  getInput(): IEditorInput {
    return this.#model.input;
  }

  getText(): string {
    return this.#model.getText();
  }

  applyEdits(edits: readonly TextEdit[], origin?: unknown): void {
    this.#model.applyEdits(edits, origin);
  }

  isDirty(): boolean {
    return this.#model.isDirty();
  }

  getDiskState(): 'same' | 'changed' | 'deleted' | 'absent' {
    return this.#model.isAbsent ? 'absent' : this.#model.diskState;
  }

  getFormat(): TextFormat {
    return { ...this.#model.format };
  }

  setFormat({ encoding, byteOrderMark }: TextFormat): void {
    this.#model.restyle({ encoding: known(encoding), byteOrderMark: Boolean(byteOrderMark) });
  }

  getLineEnd(): LineEnd {
    return this.#model.lineEnd;
  }

  setLineEnd(lineEnd: LineEnd): void {
    if (!LINE_ENDS.includes(lineEnd))
      throw failure(`${JSON.stringify(lineEnd)} is not a line end.`);
    this.#model.restyle(this.#model.format, lineEnd);
  }

  save(): Promise<void> {
    return this.#inTurn(({ input }) =>
      input instanceof FileEditorInput ? this.#write(input, false) : this.#writeElsewhere(),
    );
  }

  saveAs(): Promise<void> {
    return this.#inTurn(() => this.#writeElsewhere());
  }

  revert(encoding?: Encoding): Promise<void> {
    return this.#inTurn(async (model) => {
      if (encoding !== undefined) known(encoding);
      if (model.isEdited)
        await insist(
          this.#asker(),
          `Drop your changes to ${model.input.getName()}?`,
          'Drop Changes',
        );
      await model.reload(encoding);
    });
  }

  onDidChangeText(listener: (change: TextChange) => void): Disposable {
    return this.#changed.add(listener);
  }

  onDidChangeState(listener: () => void): Disposable {
    return this.#stateChanged.add(listener);
  }

  dispose(): void {
    this.#following.dispose();
    this.#changed.clear();
    this.#stateChanged.clear();
    release(this.#model, this.#holder);
  }

  #asker(): Composite {
    return placeFor(this.#holder.control());
  }

  #follow(model: TextModel): void {
    this.#model = model;
    this.#following.clear();
    this.#following.add(model.changed.add((change) => this.#changed.fire(change)));
    this.#following.add(model.stateChanged.add(() => this.#stateChanged.fire()));
  }

  #inTurn(action: (model: TextModel) => Promise<void>): Promise<void> {
    const model = this.#model;
    return model.saves.take(async () => {
      await action(model);
      model.stateChanged.fire();
    });
  }

  /** @param renaming it is a Save As, for which the picker has asked about overwriting */
  async #write(input: FileEditorInput, renaming: boolean, overwrite = renaming): Promise<void> {
    const model = this.#model;
    try {
      await model.write(input.path, overwrite);
    } catch (error) {
      if (hasCode(error, 'CHANGED')) {
        const answer = await askAboutConflict(this.#asker(), input);
        return answer === 'Reload' ? model.reload() : this.#write(input, renaming, true);
      }
      if (hasCode(error, 'UNENCODABLE')) {
        await offerUtf8(this.#asker(), input.path, error);
        model.restyle(PLAIN_UTF8);
        return this.#write(input, renaming, overwrite);
      }
      if (renaming || !READ_ONLY.some((code) => hasCode(error, code))) throw error;
      await insist(
        this.#asker(),
        `${input.getName()} cannot be saved where it is.`,
        'Save As',
        messageOf(error),
      );
      await this.#writeElsewhere();
    }
  }

  async #writeElsewhere(): Promise<void> {
    const model = this.#model;
    const path = await new FileDialogs(this.#asker()).saveFile(
      'Save As',
      suggestedPath(model.input),
    );
    if (path === undefined) throw cancelledSave();
    const realPath = await realPathOf(path);
    const other = modelAt(realPath);
    if (other !== model && other?.isDirty()) {
      throw failure(
        `${path} is open with unsaved changes. Save or close it first, or choose another name.`,
      );
    }
    const [previous, input, controls] = [model.input, new FileEditorInput(path), controlsOf(model)];
    await this.#write(input, true);
    relocate(model, input, realPath);
    textRenamed.fire(previous, input, controls);
  }
}

function known(encoding: Encoding): Encoding {
  if (Object.hasOwn(ENCODINGS, encoding)) return encoding;
  throw failure(
    `There is no encoding "${encoding}".${suggestion(String(encoding), Object.keys(ENCODINGS))}`,
  );
}

function suggestedPath(input: TextInput): string {
  if (input instanceof FileEditorInput) return input.path;
  return input.folder === undefined ? input.getName() : Paths.join(input.folder, input.getName());
}
