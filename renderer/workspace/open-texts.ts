import { hasCode } from '../../shared/base/error-codes';
import { DisposableStore, type Disposable } from '../../shared/base/disposable';
import { Emitter } from '../../shared/base/listeners';
import type { FileChange } from '../../shared/ipc/files';
import { t } from '../../shared/l10n/translate';
import type { Composite } from '../components/composite';
import { FileEditorInput, UntitledEditorInput, type IEditorInput } from '../contracts/editor-input';
import type { Files } from '../files/files';
import type { MainProcess } from '../platform/main-process';
import { failure } from '../platform/status';
import { RecoveryCopy } from './recovery-copy';
import { EMPTY_FILE, type TextFiles } from './text-files';
import { TextModel } from './text-model';
import type { ITextDocument, TextChange } from '../contracts/workspace';
import { ClosedHistories } from './closed-histories';

export interface Holder {
  control(): Composite | undefined;
  document?: ITextDocument;
  /** Another text has been saved over this one's file, and takes its place. */
  replace(model: TextModel): void;
}

interface OpenText {
  holders: Set<Holder>;
  copy: RecoveryCopy;
  watching?: Disposable;
  listening: Disposable;
}

/** Holds a text for an editor that is on its way, and gives way to the first holder that comes. */
const RETAINER: Holder = { control: () => undefined, replace: () => undefined };
/** How long a part that has been made gets to open its text. */
const GRACE_MS = 1000;

/** The texts that are open, and who holds each. */
export class OpenTexts {
  /** The last holder let go of unsaved text. It stays open, and the listener must give it an editor. */
  readonly abandoned = new Emitter<[IEditorInput]>();
  /** A text has been saved under another name. */
  readonly renamed = new Emitter<[from: IEditorInput, to: IEditorInput, holders: Composite[]]>();
  /** A text that gets another file closes and opens. */
  readonly opened = new Emitter<[TextModel]>();
  /** It has one more holder. */
  readonly held = new Emitter<[TextModel]>();
  readonly changed = new Emitter<[TextModel, TextChange]>();
  readonly stateChanged = new Emitter<[TextModel]>();
  readonly saved = new Emitter<[TextModel]>();
  readonly closed = new Emitter<[TextModel]>();
  /** An edit across files has changed these on disk. */
  readonly written = new Emitter<[readonly FileChange[]]>();
  private readonly histories = new ClosedHistories();
  private readonly open = new Map<TextModel, OpenText>();
  private discarding = 0;
  private keeping = false;

  /** @param copyOf gets the id of the copy that the text came from, if it did */
  constructor(
    private readonly main: MainProcess,
    private readonly files: Files,
    private readonly textFiles: TextFiles,
    private readonly copyOf: (model: TextModel, recovered?: string) => RecoveryCopy,
  ) {}

  get isDiscarding(): boolean {
    return this.discarding > 0;
  }

  /** Whether the unsaved texts are to come back at the next start. */
  get areKept(): boolean {
    return this.keeping;
  }

  /** Runs what ends or stores parts whose changes the user has chosen to drop. */
  discardingChanges<T>(action: () => T): T {
    this.discarding++;
    try {
      return action();
    } finally {
      this.discarding--;
    }
  }

  all(): TextModel[] {
    return [...this.open.keys()];
  }

  isOpen(model: TextModel): boolean {
    return this.open.has(model);
  }

  at(path: string): TextModel | undefined {
    return this.all().find((model) => model.path === path);
  }

  /** Like `at`, for a path that may lead through symbolic links. */
  async find(path: string): Promise<TextModel | undefined> {
    return this.at(await this.files.realPathOf(path));
  }

  /** The texts that parts in the composite hold. */
  heldIn({ element }: Composite): TextModel[] {
    return this.all().filter((model) =>
      this.controlsOf(model).some((control) => element.contains(control.element)),
    );
  }

  /** The same, each with one of those parts' handles on it. */
  documentsIn({ element }: Composite): { model: TextModel; document: ITextDocument }[] {
    return [...this.open].flatMap(([model, { holders }]) => {
      const isInside = (holder: Holder): boolean =>
        element.contains(holder.control()?.element ?? null);
      const document = [...holders].find(isInside)?.document;
      return document ? { model, document } : [];
    });
  }

  dirtyIn(composite: Composite): TextModel[] {
    return this.heldIn(composite).filter((model) => model.isDirty());
  }

  controlsOf(model: TextModel): Composite[] {
    return [...(this.open.get(model)?.holders ?? [])].flatMap((holder) => holder.control() ?? []);
  }

  async read(input: IEditorInput): Promise<TextModel> {
    const { main, textFiles } = this;
    const known = this.all().find((model) => input.equals(model.input));
    if (input instanceof UntitledEditorInput)
      return known ?? new TextModel(main, textFiles, input, undefined, EMPTY_FILE);
    if (!(input instanceof FileEditorInput))
      throw failure(t('"{name}" is not a file, so it has no text.', { name: input.getName() }));
    const read = () =>
      textFiles.read(input.path).catch((error: unknown) => {
        if (hasCode(error, 'ENOENT')) return EMPTY_FILE;
        throw error;
      });
    // Unless it is likely to be open already, it is read while its path is resolved.
    const early = known ? undefined : read();
    early?.catch(() => undefined);
    const path = await this.files.realPathOf(input.path);
    return this.at(path) ?? new TextModel(main, textFiles, input, path, await (early ?? read()));
  }

  /** A text for a plugin's file system that is not asked, since it may be slow or gone. */
  unread(input: FileEditorInput): TextModel {
    const { main, textFiles } = this;
    return this.at(input.path) ?? new TextModel(main, textFiles, input, input.path, EMPTY_FILE);
  }

  /** Finds or reads the text, and passes it to `take` while it is certain to be the shared one. */
  async withModel<T>(input: IEditorInput, take: (model: TextModel) => T): Promise<T> {
    const model = await this.read(input);
    const isIt = (other: TextModel): boolean =>
      model.path === undefined ? model.input.equals(other.input) : other.path === model.path;
    return take(this.all().find(isIt) ?? model);
  }

  /** @param recovered the id of the recovery copy that the text came from */
  hold(model: TextModel, holder: Holder = RETAINER, recovered?: string): void {
    const known = this.open.get(model);
    const entry = known ?? {
      holders: new Set(),
      copy: this.copyOf(model, recovered),
      listening: this.listenTo(model),
    };
    this.open.set(model, entry);
    entry.holders.delete(RETAINER);
    entry.holders.add(holder);
    if (!known) {
      this.histories.giveBack(model);
      this.follow(model);
      this.opened.fire(model);
    }
    this.held.fire(model);
  }

  release(model: TextModel, holder: Holder): void {
    const holders = this.open.get(model)?.holders;
    if (!holders?.delete(holder) || holders.size > 0) return;
    if (model.isDirty() && !this.isDiscarding) this.abandoned.fire(model.input);
    else this.close(model);
  }

  /** Ends `hold(model)` for the texts that no part has taken up again. */
  releaseRetainedSoon(): void {
    const retained = this.all();
    setTimeout(() => retained.forEach((model) => this.release(model, RETAINER)), GRACE_MS);
  }

  /** @param overwrite whether to go on even if the file has changed since it was read */
  write(model: TextModel, path: string, overwrite: boolean): Promise<void> {
    return model.write(path, overwrite, this.open.get(model)?.copy.catchUp());
  }

  /** Brings every recovery copy up to date. Never rejects. */
  async flushCopies(): Promise<void> {
    await Promise.all([...this.open.values()].map(({ copy }) => copy.flushIfBehind()));
  }

  /**
   * Ends an edit across files, together with the recovery copies of the open texts that it has changed. Never rejects.
   * @param ended the ids of other recovery copies, which go in the same step
   */
  finishEdit(edit: string, models: readonly TextModel[], ended: readonly string[]): Promise<void> {
    return RecoveryCopy.writeTogether(
      models.flatMap((model) => this.open.get(model)?.copy ?? []),
      (copies) => this.main.call('finishEdit', edit, [...copies, ...ended.map((id) => ({ id }))]),
    );
  }

  /** Before quitting: the texts that are all that is left of their files come back with their tabs. */
  async keepLeftBehind(): Promise<void> {
    const copies = [...this.open].flatMap(([model, { copy }]) => (model.isLeftBehind ? copy : []));
    await Promise.all(copies.map((copy) => copy.leave()));
  }

  /** Whether the text's recovery copy was written when it last had to be. */
  hasCopy(model: TextModel): boolean {
    return this.open.get(model)?.copy.isFailing === false;
  }

  /** Before a restart that is certain: every unsaved text comes back with its tab, as after a crash. */
  async keepAll(): Promise<void> {
    this.keeping = true;
    await Promise.all([...this.open.values()].map(({ copy }) => copy.leave()));
  }

  /** Opens the text of a deleted file again, less its unsaved changes, for an editor that is on its way. */
  async bringBack({ input, file }: TextModel): Promise<void> {
    await this.withModel(input, (model) => {
      if (this.isOpen(model) || !model.isAbsent) return;
      model.recover(file, [], true);
      this.hold(model);
      void this.open.get(model)?.copy.flush();
    });
  }

  /** Gives a text its new file. The holders of a text that it replaced get this one instead. */
  relocate(model: TextModel, input: FileEditorInput, path: string): void {
    const replaced = this.at(path);
    if (replaced && replaced !== model) {
      replaced.applyEdits([{ from: 0, to: replaced.length, insert: model.getText() }]);
      for (const holder of this.open.get(replaced)?.holders ?? []) {
        this.hold(model, holder);
        holder.replace(model);
      }
      this.close(replaced);
    }
    const isOpen = this.isOpen(model);
    if (isOpen) this.closed.fire(model);
    Object.assign(model, { input, path });
    this.follow(model);
    if (isOpen) this.opened.fire(model);
  }

  private listenTo(model: TextModel): Disposable {
    const listening = new DisposableStore();
    listening.add(model.changed.add((change) => this.changed.fire(model, change)));
    listening.add(model.stateChanged.add(() => this.stateChanged.fire(model)));
    return listening;
  }

  private follow(model: TextModel): void {
    const entry = this.open.get(model);
    entry?.watching?.dispose();
    if (entry && model.path !== undefined)
      entry.watching = this.files.watch(model.path, 'entry', () => void model.checkDisk());
  }

  private close(model: TextModel): void {
    const entry = this.open.get(model);
    if (!entry) return;
    this.open.delete(model);
    for (const each of [entry.watching, entry.listening, entry.copy]) each?.dispose();
    this.histories.keep(model);
    this.closed.fire(model);
  }
}
