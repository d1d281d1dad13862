import { t } from '../../shared/l10n/translate';
import { parseViewKey } from '../../shared/layout/arrangement';
import { UNCONSTRAINED } from '../../shared/layout/size-provider';
import { Emitter } from '../../shared/base/listeners';
import { Memento, type MementoData } from '../../shared/base/memento';
import type { PartState, TabKind } from '../../shared/stored/stored-state';
import { guarded, reportUnexpectedError } from '../../shared/base/unexpected-error';
import { ContainerContext } from '../components/container';
import { IActionBars } from '../contracts/actions';
import { FileEditorInput, type IEditorInput } from '../contracts/editor-input';
import { IPersistable, ISizeProvider } from '../contracts/part-interfaces';
import {
  IDirtyHandler,
  ILayoutHandler,
  INameable,
  ISecondaryId,
  ISelectionHandler,
  type IPartFactory,
  type ISite,
} from '../contracts/site-interfaces';
import type { IWorkbenchPart, IWorkbenchPartReference } from '../contracts/workbench';
import { isOnDisk, type Files } from '../files/files';
import type { PageLayout } from '../layout/page-layout';
import type { PartPane } from '../layout/part-pane';
import type { SiteActionBars } from '../parts/action-bars';
import { isClassic } from '../parts/classic-bridge';
import type { DirtyState } from '../parts/dirty-state';
import { unsavedIn, type PartSaver } from '../parts/part-saver';
import type { SelectionState } from '../parts/selection-state';
import { recordOf, type SiteRecord } from '../parts/site';
import type { TitleState } from '../parts/title-state';
import { cancellation, CoreException, failure, IStatus } from '../platform/status';
import type { Catalogue } from '../plugins/catalogue';
import { markShown } from '../widgets/notifications';
import type { OpenTexts } from '../workspace/open-texts';
import { asWorkbenchPart } from './injected-part';
import { waitForFile } from './file-wait';
import { failureNote, loadingNote, waitingNote } from './part-placeholder';
import { StoredInput, type StoredInputs } from './stored-input';
import { fileImageOf } from '../resources/file-images';
import type { ImageDescriptor } from '../resources/image-descriptor';

export interface ReferenceServices {
  catalogue: Catalogue;
  files: Files;
  texts: OpenTexts;
  inputs: StoredInputs;
  saver: PartSaver;
}

export interface ReferenceOwner {
  readonly layout: PageLayout;
  readonly factory: IPartFactory;
  /** The part has been made. Settles when the page's listeners know. */
  opened(reference: PartReference): Promise<void>;
  /** Its title, dirty mark, actions or status message. */
  propertiesChanged(reference: PartReference): void;
  selectionChanged(reference: PartReference): void;
  /** The part has disposed its own control. */
  ended(reference: PartReference): void;
}

/** What is left of a part's site when the page is the one that shows it. */
export interface LivePart {
  part: IWorkbenchPart;
  site: ISite;
  title: TitleState;
  bars: SiteActionBars;
  selection: SelectionState;
}

/** A tab of a page. It has its place, title and saved state from the start, and its part once that is needed. */
export class PartReference implements IWorkbenchPartReference {
  readonly kind: 'view' | 'editor';
  readonly key: string;
  readonly pane: PartPane;
  live: LivePart | undefined;
  failed = false;
  disposed = false;
  tab: TabKind | undefined;
  /** Its file system keeps it waiting. */
  isStalled = false;
  private readonly stalled = new Emitter();
  private isReadOnly = false;
  /** What its file system has last refused with. */
  private fileError: unknown;
  private restoring: Promise<IWorkbenchPart> | undefined;
  private settling: Promise<unknown> | undefined;
  private memento: MementoData | undefined;
  private unsaved: PartState['unsaved'];
  /** A title that is only the name in the manifest is stored in English, and so suits any language. */
  private readonly entryName: { shown: string; english: string };

  constructor(
    private readonly owner: ReferenceOwner,
    private readonly services: ReferenceServices,
    private readonly stored: Omit<PartState, 'input'>,
    public input?: IEditorInput,
  ) {
    this.kind = input ? 'editor' : 'view';
    this.key = stored.key;
    this.memento = stored.memento;
    this.unsaved = stored.unsaved;
    const { name = '', english } = this.entry() ?? {};
    this.entryName = { shown: name, english: english ?? name };
    const shown = (text: string): string => (text === english ? name : text);
    const title = {
      name: shown(stored.title),
      tooltip: shown(stored.tooltip ?? ''),
      description: '',
      image: this.image(),
    };
    this.pane = owner.layout.createPane(stored.key, title);
    this.tab = stored.tab;
    this.pane.update({ dirty: this.hasOwnChanges, tab: this.tab });
  }

  get pluginId(): string {
    return this.entry()?.plugin.id ?? this.stored.pluginId;
  }

  /** It was dirty when its state was last taken. */
  get wasDirty(): boolean {
    return this.unsaved !== undefined;
  }

  /** Its state holds unsaved changes, which no shared text does. */
  get hasOwnChanges(): boolean {
    return this.unsaved?.own ?? false;
  }

  private get dropsChanges(): boolean {
    const { isDiscarding, areKept } = this.services.texts;
    return isDiscarding && (this.hasOwnChanges || !areKept);
  }

  /** Present while the part is being made and is worth waiting for. It settles when either is over. */
  get loading(): Promise<unknown> | undefined {
    const { live, restoring } = this;
    return live || this.isStalled || !restoring ? undefined : this.settling;
  }

  getId(): string {
    return this.stored.id;
  }

  getSecondaryId(): string | undefined {
    return this.kind === 'view' ? parseViewKey(this.key).secondaryId : undefined;
  }

  getEditorInput(): IEditorInput | undefined {
    return this.input instanceof StoredInput ? undefined : this.input;
  }

  getTitle(): string {
    return this.pane.getName();
  }

  isDirty(): boolean {
    return this.pane.isDirty();
  }

  getPart(): IWorkbenchPart | undefined {
    return this.live?.part;
  }

  setTab(tab: TabKind | undefined): void {
    this.tab = tab;
    this.pane.update({ tab });
    this.owner.propertiesChanged(this);
  }

  /** Makes a preview an ordinary tab. */
  keep(): void {
    if (this.tab === 'preview') this.setTab(undefined);
  }

  setInput(input: IEditorInput): void {
    this.input = input;
    // Only a file that could be written gives an editor another input.
    this.isReadOnly = false;
    const words = { name: input.getName(), tooltip: input.getToolTipText() };
    this.pane.update({ ...words, image: this.image(this.live?.title.title.image) });
    this.live?.title.update(words);
  }

  /** Two requests share one promise. After a failure, the next one tries again. */
  restore(): Promise<IWorkbenchPart> {
    if (this.restoring) return this.restoring;
    this.stalled.clear();
    const stalling = new Promise<void>((resolve) => this.stalled.add(resolve));
    this.restoring = this.create().catch((error: unknown) => {
      this.restoring = undefined;
      if (this.disposed)
        throw cancellation(t('{name} was closed before it had opened.', { name: this.getTitle() }));
      this.showFailure(error);
      throw error;
    });
    this.settling = Promise.race([this.restoring.catch(() => undefined), stalling]);
    return this.restoring;
  }

  /** Has the part made, and settles when it is there, has failed, or is kept waiting by its file system. */
  async restorePromptly(): Promise<void> {
    this.restore().catch(() => undefined);
    await (this.isStalled ? undefined : this.settling);
  }

  /** Undefined for an editor whose input cannot come back. A part that was never made keeps its state as it was. */
  toState(): PartState | undefined {
    const input = this.input && this.services.inputs.stateOf(this.input);
    if (this.input && !input) return undefined;
    this.takeState();
    const { shown, english } = this.entryName;
    const toStore = (text: string): string =>
      text === shown || text === this.entry()?.name ? english || text : text;
    return {
      ...this.stored,
      title: toStore(this.getTitle()),
      tooltip: toStore(this.pane.getTitleToolTip()) || undefined,
      input: input && 'name' in input ? { ...input, name: toStore(input.name) } : input,
      tab: this.tab,
      memento: this.memento,
      unsaved: this.live && this.dropsChanges ? undefined : this.unsaved,
    };
  }

  /** Whether ending the part now, and making it again from its state, would lose nothing. */
  canUnload(): boolean {
    this.takeState();
    return !this.live || this.wasDirty || unsavedIn(this.pane.holder).length === 0;
  }

  /** Ends the part, and keeps its tab and its state. */
  unload(): void {
    const control = this.live?.site.getControl();
    this.live = undefined;
    this.restoring = undefined;
    this.failed = false;
    control?.dispose();
    this.pane.update({
      toolBar: [],
      menu: [],
      description: '',
      dirty: this.hasOwnChanges,
      image: this.image(),
    });
    this.pane.setSizeProvider(UNCONSTRAINED, this.stored.id, this.pluginId);
  }

  dispose(): void {
    this.disposed = true;
    this.pane.holder.dispose();
    this.live = undefined;
    this.restoring = undefined;
  }

  /** What a dirty part writes is kept apart, so that changes which the user drops do not come back. */
  private takeState(): void {
    const { live, pane } = this;
    if (!live) return;
    guarded(() => {
      const written = new Memento();
      live.site.getAdapter(IPersistable)?.saveState(written);
      const data = written.toJSON();
      const memento = Object.keys(data).length > 0 ? data : undefined;
      const dirty = unsavedIn(pane.holder).length > 0;
      const own = dirty && this.services.texts.dirtyIn(pane.holder).length === 0;
      this.unsaved = dirty && (memento || !own) ? { memento, own } : undefined;
      if (!dirty) this.memento = memento;
    }, this.pluginId);
  }

  /** @param own what the part has asked for */
  private image(own?: ImageDescriptor): ImageDescriptor | undefined {
    const entry = this.entry();
    const showsType = entry && 'fileIcon' in entry && entry.fileIcon;
    const ofType =
      showsType && this.input instanceof FileEditorInput ? fileImageOf(this.input.path) : undefined;
    return ofType ?? own ?? entry?.plugin.image(entry.icon);
  }

  private entry() {
    return this.services.catalogue.find(this.kind === 'view' ? 'views' : 'editors', this.stored.id);
  }

  /** Says why no manifest has its entry. */
  private absence(): string {
    const { catalogue } = this.services;
    const { id, pluginId } = this.stored;
    if (catalogue.isDisabled(pluginId))
      return t('The plugin {pluginId} is turned off.', { pluginId });
    if (!catalogue.plugin(pluginId))
      return t('The plugin {pluginId} is not installed, or cannot run.', { pluginId });
    return this.kind === 'view'
      ? t('The plugin {pluginId} no longer has the view {id}.', { pluginId, id })
      : t('The plugin {pluginId} no longer has the editor {id}.', { pluginId, id });
  }

  private async create(): Promise<IWorkbenchPart> {
    const { pane, owner } = this;
    const { id, pluginId } = this.stored;
    if (!this.entry()) {
      const message = `${this.absence()} ${t('This tab keeps its place and its state.')}`;
      throw new CoreException({ severity: IStatus.INFO, pluginId, message });
    }
    const note = loadingNote(this.getTitle());
    this.failed = false;
    pane.getElement().replaceChildren(note);
    if (this.input instanceof StoredInput) this.input = await this.input.revive();
    if (this.input instanceof FileEditorInput && !isOnDisk(this.input.path))
      await this.askFileSystem(this.input.path, note);

    const secondaryId = this.getSecondaryId();
    const context = new ContainerContext()
      .set(ISecondaryId, { getSecondaryId: () => secondaryId })
      .set(ILayoutHandler, { flushLayout: () => pane.flushLayout() });
    const data = this.unsaved?.memento ?? this.memento;
    const state = data && Memento.fromJSON(data);
    const site = await (this.input
      ? owner.factory.createEditor(id, pane.holder, context, this.input, state)
      : owner.factory.createView(id, pane.holder, context, state));
    const record = recordOf(site.getControl());
    if (!record || site.getControl().isDisposed())
      // Not translated: it is for the plugin's author.
      throw failure(`${id} was disposed as it opened.`, pluginId);
    note.remove();
    const { part } = this.attach(record);
    await owner.opened(this);
    return part;
  }

  /** A text that is open already, as a recovered one is, shows whatever has become of its file system. */
  private async askFileSystem(path: string, note: HTMLElement): Promise<void> {
    const { files, texts } = this.services;
    const open = texts.at(path);
    this.isReadOnly = open?.isReadOnly ?? false;
    if (open) return;
    const place = this.pane.getElement();
    try {
      const { write } = await waitForFile(files, path, {
        stalled: () => {
          this.isStalled = true;
          this.stalled.fire();
        },
        offerRetry: (retry) => place.replaceChildren(waitingNote(this.getTitle(), retry)),
      });
      this.isReadOnly = !write;
      place.replaceChildren(note);
    } catch (error) {
      this.fileError = error;
      throw error;
    } finally {
      this.isStalled = false;
    }
  }

  private attach(record: SiteRecord): LivePart {
    const { pane, owner } = this;
    const { site, scope, instance } = record;
    // The page's context overrides none of these, so each is the workbench's own class.
    const title = scope.get(INameable) as TitleState;
    const bars = scope.get(IActionBars) as SiteActionBars;
    const dirty = scope.get(IDirtyHandler) as DirtyState;
    const selection = scope.get(ISelectionHandler) as SelectionState;
    const part = isClassic(instance)
      ? instance
      : asWorkbenchPart(this.kind, record, this.services.saver);
    const live = { part, site, title, bars, selection };
    this.live = live;

    if (this.hasOwnChanges && !dirty.isDirty) dirty.setDirty(true);
    const show = (): void => {
      if (dirty.isDirty) this.keep();
      pane.update({
        ...title.title,
        description:
          title.title.description || (this.isReadOnly ? t('This file is read-only.') : ''),
        image: this.image(title.title.image),
        dirty: dirty.isDirty,
        toolBar: bars.actions('toolBar'),
        menu: bars.actions('menu'),
      });
      owner.propertiesChanged(this);
    };
    const following = [title, bars, dirty].map((state) => state.changed.add(show));
    following.push(selection.changed.add(() => owner.selectionChanged(this)));
    site.getControl().onDispose(() => {
      for (const each of following) each.dispose();
      if (!this.disposed && this.live === live) owner.ended(this);
    });
    show();
    pane.setSizeProvider(
      guarded(() => site.getAdapter(ISizeProvider)) ?? UNCONSTRAINED,
      this.stored.id,
      scope.pluginId,
    );
    return live;
  }

  private showFailure(error: unknown): void {
    const pluginId = error === this.fileError ? undefined : this.stored.pluginId;
    const retry = (): void => void this.restore().catch(() => undefined);
    this.failed = true;
    if (pluginId !== undefined) reportUnexpectedError(error, pluginId);
    markShown(error);
    this.pane.getElement().replaceChildren(failureNote(this.getTitle(), pluginId, error, retry));
  }
}
