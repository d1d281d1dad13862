import { DisposableStore, type Disposable } from '../../shared/disposable';
import { Emitter } from '../../shared/listeners';
import { Paths } from '../../shared/paths';
import type { Composite } from '../components/composite';
import { FileEditorInput, UntitledEditorInput, type IEditorInput } from '../contracts/editor-input';
import type { ITextDocument, TextChange, TextEdit } from '../contracts/workspace';
import { callHost, hasCode } from '../platform/host';
import { cancellation, failure } from '../platform/status';
import { ask } from '../widgets/message-dialog';
import { FileDialogs } from './file-dialogs';
import { announceSave, hold, modelAt, release, rename, type Holder } from './open-texts';
import type { TextModel } from './text-model';

/** One holder's handle on a shared text. Its questions appear in the holder's window. */
export class TextDocument implements ITextDocument {
  readonly #changed = new Emitter<[TextChange]>();
  readonly #saved = new Emitter();
  readonly #following = new DisposableStore();
  readonly #holder: Holder;
  #model: TextModel;

  constructor(model: TextModel, control: () => Composite) {
    this.#model = model;
    this.#holder = {
      control,
      saved: (current) => {
        if (current !== this.#model) this.#follow(current);
        this.#saved.fire();
      },
    };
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

  save(): Promise<void> {
    const model = this.#model;
    return model.saves.take(async () => {
      if (model.input instanceof FileEditorInput) await this.#write(model.input.path, false);
      else await this.#writeElsewhere();
      announceSave(model);
    });
  }

  saveAs(): Promise<void> {
    const model = this.#model;
    return model.saves.take(async () => {
      await this.#writeElsewhere();
      announceSave(model);
    });
  }

  onDidChangeText(listener: (change: TextChange) => void): Disposable {
    return this.#changed.add(listener);
  }

  onDidSave(listener: () => void): Disposable {
    return this.#saved.add(listener);
  }

  dispose(): void {
    this.#following.dispose();
    this.#changed.clear();
    this.#saved.clear();
    release(this.#model, this.#holder);
  }

  #follow(model: TextModel): void {
    this.#model = model;
    this.#following.clear();
    this.#following.add(model.changed.add((change) => this.#changed.fire(change)));
  }

  async #write(path: string, overwrite: boolean): Promise<void> {
    const model = this.#model;
    try {
      await model.write(path, overwrite);
    } catch (error) {
      const name = Paths.basename(path);
      if (hasCode(error, 'CHANGED')) {
        await this.#insist(`${name} has changed on disk since it was opened.`, 'Overwrite');
        return this.#write(path, true);
      }
      if (!hasCode(error, 'UNENCODABLE')) throw error;
      await this.#insist(
        `${name} now holds a character that its encoding, ${model.format.encoding}, lacks.`,
        'Save as UTF-8',
      );
      model.format = { encoding: 'utf-8', byteOrderMark: false };
      return this.#write(path, overwrite);
    }
  }

  async #insist(message: string, answer: string): Promise<void> {
    const chosen = await ask(this.#holder.control(), {
      kind: 'warning',
      message,
      answers: ['Cancel', answer],
    });
    if (chosen !== answer) throw cancellation('The save was cancelled.');
  }

  async #writeElsewhere(): Promise<void> {
    const model = this.#model;
    const path = await new FileDialogs(this.#holder.control()).saveFile(
      'Save As',
      suggestedPath(model.input),
    );
    if (path === undefined) throw cancellation('The save was cancelled.');
    const realPath = await callHost('realPath', path);
    const other = modelAt(realPath);
    if (other !== model && other?.isDirty()) {
      throw failure(
        `${path} is open with unsaved changes. Save or close it first, or choose another name.`,
      );
    }
    await this.#write(path, true);
    rename(model, new FileEditorInput(path), realPath);
  }
}

function suggestedPath(input: IEditorInput): string {
  if (input instanceof FileEditorInput) return input.path;
  const folder = input instanceof UntitledEditorInput ? input.folder : undefined;
  return folder === undefined ? input.getName() : Paths.join(folder, input.getName());
}
