import type { Disposable } from '../../shared/base/disposable';
import { t } from '../../shared/l10n/translate';
import { isEditorAreaVisible } from '../../shared/layout/arrangement';
import { setEditorAreaVisible } from '../../shared/layout/operations';
import { Paths } from '../../shared/base/paths';
import type { Composite } from '../components/composite';
import type { IAdaptable } from '../components/container';
import { FileEditorInput, type IEditorInput } from '../contracts/editor-input';
import type { IMarker } from '../contracts/markers';
import type { IPerspectiveDescriptor } from '../contracts/registries';
import type { IPartFactory, ISelection } from '../contracts/site-interfaces';
import {
  IWorkbenchPage,
  type IEditorPart,
  type IPartListener,
  type IPartListener2,
  type ISelectionListener,
  type IViewPart,
  type IWorkbenchPart,
  type IWorkbenchPartReference,
  type IWorkbenchWindow,
  type OpenEditorOptions,
} from '../contracts/workbench';
import type { PageLayout } from '../layout/page-layout';
import type { Files } from '../files/files';
import { failure } from '../platform/status';
import type { PerspectiveRegistry } from '../registries/perspective-registry';
import type { PageEditors } from './page-editors';
import type { PageFolders } from './page-folders';
import type { PageParts } from './page-parts';
import type { PagePerspectives } from './page-perspectives';
import type { PageViews } from './page-views';
import type { PartReference } from './part-reference';

/** The window that a page is in. */
export interface PageOwner {
  readonly facade: IWorkbenchWindow;
  readonly pageArea: Composite;
  /** Closes the page, after asking. */
  close(): Promise<boolean>;
}

/** The collaborators to which a page's facade delegates. */
export interface PageInternals {
  readonly owner: PageOwner;
  readonly folders: PageFolders;
  readonly root: Composite;
  readonly layout: PageLayout;
  readonly parts: PageParts;
  readonly views: PageViews;
  readonly editors: PageEditors;
  readonly perspectives: PagePerspectives;
  showPerspective(id: string): Promise<void>;
  closeParts(references: readonly PartReference[], ask: boolean): Promise<boolean>;
  saveParts(references: readonly PartReference[], ask: boolean): Promise<boolean>;
}

/** A page as plugins see it: a thin facade over the page's collaborators. */
export class WorkbenchPage extends IWorkbenchPage {
  readonly #page: PageInternals;
  readonly #registry: PerspectiveRegistry;
  readonly #files: Files;

  constructor(page: PageInternals, registry: PerspectiveRegistry, files: Files) {
    super();
    this.#registry = registry;
    this.#files = files;
    this.#page = page;
  }

  getPartFactory(): IPartFactory {
    return this.#page.parts.factory;
  }

  getWorkbenchWindow(): IWorkbenchWindow {
    return this.#page.owner.facade;
  }

  getInput(): IAdaptable | undefined {
    return this.#page.folders.input;
  }

  getFolders(): readonly string[] {
    return this.#page.folders.paths;
  }

  async addFolder(path: string): Promise<void> {
    await this.#open().folders.add(path);
  }

  async removeFolder(path: string): Promise<void> {
    await this.#open().folders.remove(path);
  }

  async moveFolder(path: string, index: number): Promise<void> {
    await this.#open().folders.move(path, index);
  }

  onDidChangeFolders(listener: () => void): Disposable {
    return this.#page.folders.changed.add(listener);
  }

  findFolder(path: string): string | undefined {
    return this.#page.folders.holding(path);
  }

  getWorkspaceFile(): string | undefined {
    return this.#page.folders.workspaceFile;
  }

  getFolderName(folder: string): string {
    return this.#page.folders.nameOf(folder);
  }

  getPathLabel(path: string): string {
    return this.#page.folders.labelOf(path);
  }

  async relativePathOf(path: string): Promise<string | undefined> {
    const [real = path, ...folders] = await this.#files.realPaths([path, ...this.getFolders()]);
    const isInside = folders.some((folder) => Paths.contains(folder, real));
    return isInside ? Paths.relative(folders[0], real) : undefined;
  }

  getLabel(): string {
    const { title } = this.#page.folders;
    const perspective = this.getPerspective().getLabel();
    return title === undefined ? perspective : `${title} – ${perspective}`;
  }

  close(): Promise<boolean> {
    return this.#page.owner.close();
  }

  getActivePart(): IWorkbenchPart | undefined {
    return this.#page.parts.active?.getPart();
  }

  addPartListener(listener: IPartListener): Disposable {
    return this.#page.parts.events.byPart.add(listener);
  }

  addPartListener2(listener: IPartListener2): Disposable {
    return this.#page.parts.events.byReference.add(listener);
  }

  removePartListener(listener: IPartListener | IPartListener2): void {
    this.#page.parts.events.byPart.remove(listener as IPartListener);
    this.#page.parts.events.byReference.remove(listener as IPartListener2);
  }

  getSelection(): ISelection {
    return this.#page.parts.events.selection;
  }

  addSelectionListener(listener: ISelectionListener): Disposable {
    return this.#page.parts.events.selectionListeners.add(listener);
  }

  activate(part: IWorkbenchPart): void {
    for (const { key } of this.#references(part)) this.#page.parts.activateKey(key);
  }

  bringToTop(part: IWorkbenchPart): void {
    for (const reference of this.#references(part)) this.#page.parts.bringToTop(reference);
  }

  async showView(
    viewId: string,
    secondaryId?: string,
    options?: { activate?: boolean },
  ): Promise<IViewPart> {
    return this.#open().views.show(viewId, secondaryId, options?.activate);
  }

  hideView(view: IViewPart | IWorkbenchPartReference): Promise<boolean> {
    return this.#page.closeParts(this.#references(view), true);
  }

  findView(viewId: string, secondaryId?: string): IViewPart | undefined {
    return this.#page.views.find(viewId, secondaryId)?.getPart() as IViewPart | undefined;
  }

  getViewReferences(): readonly IWorkbenchPartReference[] {
    return this.#page.views.references();
  }

  async openEditor(
    target: IEditorInput | string | IMarker,
    how?: string | boolean | OpenEditorOptions,
    activate?: boolean,
  ): Promise<IEditorPart> {
    const { editors } = this.#open();
    const options = optionsOf(how, activate);
    if (typeof target === 'string') return editors.open(new FileEditorInput(target), options);
    if (!target || 'getName' in target) return editors.open(target, options);
    const { path, line, column } = target;
    const selection = options.selection ?? (line === undefined ? undefined : { line, column });
    return editors.open(new FileEditorInput(path), { ...options, selection });
  }

  async openSystemEditor(file: FileEditorInput | string): Promise<void> {
    await this.#files.openInSystem(typeof file === 'string' ? file : file.path);
  }

  findEditor(input: IEditorInput): IEditorPart | undefined {
    return this.#page.editors.find(input)?.getPart() as IEditorPart | undefined;
  }

  getActiveEditor(): IEditorPart | undefined {
    return this.#page.parts.activeEditor?.getPart() as IEditorPart | undefined;
  }

  getEditorReferences(): readonly IWorkbenchPartReference[] {
    return this.#page.parts.all('editor');
  }

  getRecentReferences(): readonly IWorkbenchPartReference[] {
    return this.#page.parts.recentReferences();
  }

  getDirtyEditors(): readonly IEditorPart[] {
    return this.#page.parts
      .all('editor')
      .flatMap((each) => (each.isDirty() && each.live ? (each.live.part as IEditorPart) : []));
  }

  saveEditor(editor: IEditorPart, confirm: boolean): Promise<boolean> {
    return this.#page.saveParts(this.#references(editor), confirm);
  }

  saveAllEditors(confirm: boolean): Promise<boolean> {
    return this.#page.saveParts(this.#page.parts.all('editor'), confirm);
  }

  closeEditor(editor: IEditorPart | IWorkbenchPartReference, save: boolean): Promise<boolean> {
    return this.#page.closeParts(this.#references(editor), save);
  }

  closeAllEditors(save: boolean): Promise<boolean> {
    return this.#page.closeParts(this.#page.parts.all('editor'), save);
  }

  isEditorAreaVisible(): boolean {
    return isEditorAreaVisible(this.#page.layout.arrangement);
  }

  setEditorAreaVisible(visible: boolean): void {
    this.#page.layout.state.update(setEditorAreaVisible(this.#page.layout.arrangement, visible));
  }

  getPerspective(): IPerspectiveDescriptor {
    const { id, label } = this.#page.perspectives.current;
    return this.#registry.describe(id, label);
  }

  getOpenPerspectives(): readonly IPerspectiveDescriptor[] {
    return this.#page.perspectives
      .labels()
      .map(({ id, label }) => this.#registry.describe(id, label));
  }

  async setPerspective(perspective: IPerspectiveDescriptor): Promise<void> {
    await this.#open().showPerspective(perspective.getId());
  }

  resetPerspective(): Promise<boolean> {
    return this.#page.perspectives.reset();
  }

  async closePerspective(perspective: IPerspectiveDescriptor): Promise<boolean> {
    const ids = this.#page.perspectives.labels().map(({ id }) => id);
    if (!ids.includes(perspective.getId())) return true;
    return ids.length === 1 ? this.close() : this.#page.perspectives.close(perspective.getId());
  }

  savePerspective(): Promise<void> {
    return this.savePerspectiveAs(this.getPerspective());
  }

  savePerspectiveAs(perspective: IPerspectiveDescriptor): Promise<void> {
    return this.#page.perspectives.saveAs(perspective.getId(), perspective.getLabel());
  }

  showActionSet(actionSetId: string): void {
    this.#page.perspectives.setActionSet(actionSetId, true);
  }

  hideActionSet(actionSetId: string): void {
    this.#page.perspectives.setActionSet(actionSetId, false);
  }

  #open(): PageInternals {
    if (this.#page.root.isDisposed()) throw failure(t('This page is closed.'));
    return this.#page;
  }

  /** None for a part that has closed in the meantime, which callers can hardly rule out. */
  #references(part: unknown): PartReference[] {
    const reference = this.#page.parts.referenceOf(part);
    return reference ? [reference] : [];
  }
}

function optionsOf(
  how: string | boolean | OpenEditorOptions | undefined,
  activate?: boolean,
): OpenEditorOptions {
  if (typeof how === 'boolean') return { activate: how };
  if (typeof how !== 'object' || how === null) return { editorId: how ?? undefined, activate };
  return {
    editorId: how.editorId,
    activate: how.activate,
    preview: how.preview,
    selection: how.selection,
  };
}
