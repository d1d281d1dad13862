import { hasCode } from '../../shared/base/error-codes';
import { DisposableStore, type Disposable } from '../../shared/base/disposable';
import { ENCODINGS, PLAIN_UTF8, type Encoding, type TextFormat } from '../../shared/base/encodings';
import { Emitter } from '../../shared/base/listeners';
import { Paths } from '../../shared/base/paths';
import { suggestion } from '../../shared/base/suggestion';
import { messageOf } from '../../shared/base/unexpected-error';
import { t } from '../../shared/l10n/translate';
import type { Composite } from '../components/composite';
import { FileEditorInput, type IEditorInput } from '../contracts/editor-input';
import type {
  EditOptions,
  ITextDocument,
  LineEnd,
  TextChange,
  TextEdit,
} from '../contracts/workspace';
import { UNAVAILABLE } from '../files/file-failure';
import type { Files } from '../files/files';
import type { HostWindows } from '../native-windows/host-windows';
import type { MainProcess } from '../platform/main-process';
import { failure } from '../platform/status';
import { FileDialogs } from './file-dialogs';
import type { Holder, OpenTexts } from './open-texts';
import {
  askAboutConflict,
  cancelledSave,
  confirmOrCancel,
  offerUtf8,
  type Comparer,
} from './save-questions';
import type { TextInput, TextModel } from './text-model';
import type { SaveParticipants } from './save-participants';
import { linesOf } from './text-content';
import type { Direction } from './text-history';

/** The failures for which saving again would not help. */
const NOT_HERE = ['EACCES', 'EPERM', 'EROFS', UNAVAILABLE];
const LINE_ENDS: readonly string[] = ['\n', '\r\n', '\r'];

export interface DocumentServices {
  main: MainProcess;
  files: Files;
  texts: OpenTexts;
  windows: HostWindows;
  comparer: Comparer;
  participants: SaveParticipants;
}

/** One holder's handle on a shared text. Its questions appear in the holder's window. */
export class TextDocument implements ITextDocument {
  readonly #changed = new Emitter<[TextChange]>();
  readonly #stateChanged = new Emitter();
  readonly #following = new DisposableStore();
  readonly #holder: Holder;
  readonly #services: DocumentServices;
  #model: TextModel;

  constructor(services: DocumentServices, model: TextModel, control: Composite | undefined) {
    this.#services = services;
    this.#model = model;
    this.#holder = {
      control: () => control,
      document: this,
      replace: (other) => this.#follow(other),
    };
    services.texts.hold(model, this.#holder);
    this.#follow(model);
  }

  getInput(): IEditorInput {
    return this.#model.input;
  }

  getText(): string {
    return this.#model.getText();
  }

  getLength(): number {
    return this.#model.length;
  }

  getLines(): Iterable<string> {
    return linesOf(this.#model.content);
  }

  applyEdits(
    edits: readonly TextEdit[],
    origin?: unknown,
    { join, selections }: EditOptions = {},
  ): void {
    this.#model.applyEdits(edits, origin, { join, selections });
  }

  getVersion(): number {
    return this.#model.version;
  }

  canUndo(): boolean {
    return this.#model.history.next('undo') !== undefined;
  }

  canRedo(): boolean {
    return this.#model.history.next('redo') !== undefined;
  }

  undo(): Promise<void> {
    return this.#step('undo');
  }

  redo(): Promise<void> {
    return this.#step('redo');
  }

  isDirty(): boolean {
    return this.#model.isDirty();
  }

  isReadOnly(): boolean {
    return this.#model.isReadOnly;
  }

  getDiskState(): 'same' | 'changed' | 'deleted' | 'absent' {
    return this.#model.publicDiskState;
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
    // Not translated: it is for the plugin's author.
    if (!LINE_ENDS.includes(lineEnd))
      throw failure(`${JSON.stringify(lineEnd)} is not a line end.`);
    this.#model.restyle(this.#model.format, lineEnd);
  }

  save(): Promise<void> {
    return this.#enqueue(async (model) => {
      const { input } = model;
      if (!(input instanceof FileEditorInput)) return this.#writeElsewhere();
      await this.#services.participants.prepare(model);
      await this.#write(input, false);
    });
  }

  saveAs(): Promise<void> {
    return this.#enqueue(() => this.#writeElsewhere());
  }

  revert(encoding?: Encoding): Promise<void> {
    return this.#enqueue(async (model) => {
      if (encoding !== undefined) known(encoding);
      if (model.isDirty())
        await confirmOrCancel(
          this.#dialogParent(),
          t('Drop your changes to {name}?', { name: model.input.getName() }),
          t('Drop Changes'),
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
    this.#services.texts.release(this.#model, this.#holder);
  }

  #dialogParent(): Composite {
    return this.#services.windows.placeFor(this.#holder.control());
  }

  #follow(model: TextModel): void {
    this.#model = model;
    this.#following.clear();
    this.#following.add(model.changed.add((change) => this.#changed.fire(change)));
    this.#following.add(model.stateChanged.add(() => this.#stateChanged.fire()));
  }

  async #step(direction: Direction): Promise<void> {
    const model = this.#model;
    const step = model.history.next(direction);
    if (step?.link?.holds(direction)) {
      const answer = direction === 'undo' ? t('Undo in This File') : t('Redo in This File');
      const outcome = await step.link.move(direction, (conflict) =>
        confirmOrCancel(this.#dialogParent(), conflict, answer),
      );
      if (outcome === 'moved' || model.history.next(direction) !== step) return;
    }
    model.step(direction);
  }

  #enqueue(action: (model: TextModel) => Promise<void>): Promise<void> {
    const model = this.#model;
    return model.saves.enqueue(async () => {
      await action(model);
      model.stateChanged.fire();
    });
  }

  /** @param renaming it is a Save As, for which the picker has asked about overwriting */
  async #write(input: FileEditorInput, renaming: boolean, overwrite = renaming): Promise<void> {
    const model = this.#model;
    try {
      await this.#services.texts.write(model, input.path, overwrite);
      if (!renaming) this.#services.texts.saved.fire(model);
    } catch (error) {
      if (hasCode(error, 'CHANGED')) {
        const answer = await askAboutConflict(this.#dialogParent(), input, this.#services.comparer);
        return answer === 'reload' ? model.reload() : this.#write(input, renaming, true);
      }
      if (hasCode(error, 'UNENCODABLE')) {
        await offerUtf8(this.#dialogParent(), input.path, error);
        model.restyle(PLAIN_UTF8);
        return this.#write(input, renaming, overwrite);
      }
      if (renaming || !hasCode(error, ...NOT_HERE)) throw error;
      await confirmOrCancel(
        this.#dialogParent(),
        t('{name} cannot be saved where it is.', { name: input.getName() }),
        t('Save As'),
        messageOf(error),
      );
      await this.#writeElsewhere();
    }
  }

  async #writeElsewhere(): Promise<void> {
    const model = this.#model;
    const { main, files, texts, windows } = this.#services;
    const path = await new FileDialogs(this.#dialogParent(), main, windows).saveFile(
      t('Save As'),
      suggestedPath(model.input),
    );
    if (path === undefined) throw cancelledSave();
    const realPath = await files.realPathOf(path);
    const other = texts.at(realPath);
    if (other !== model && other?.isDirty()) {
      throw failure(
        t('{path} is open with unsaved changes. Save or close it first, or choose another name.', {
          path,
        }),
      );
    }
    const previous = model.input;
    const input = new FileEditorInput(path);
    const controls = texts.controlsOf(model);
    await this.#services.participants.prepare(model);
    await this.#write(input, true);
    texts.relocate(model, input, realPath);
    texts.renamed.fire(previous, input, controls);
    texts.saved.fire(model);
  }
}

// Not translated: it is for the plugin's author.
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
