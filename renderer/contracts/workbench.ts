// The workbench, its windows and pages, and a part as they see it. Each refers to the others.
import type { Disposable } from '../../shared/base/disposable';
import type { Composite } from '../components/composite';
import type { IAdaptable } from '../components/container';
import type { Image } from '../resources/image';
import type { IContributionManager } from './actions';
import type { Shell } from '../widgets/shell';
import type { FileEditorInput, IEditorInput } from './editor-input';
import type { IMarker, IMarkerHelpRegistry } from './markers';
import type {
  IDecoratorManager,
  IEditorRegistry,
  IPerspectiveDescriptor,
  IPerspectiveRegistry,
  IPreferenceStore,
  ISharedImages,
  IWorkingSetManager,
  PreferenceManager,
} from './registries';
import type { IPartFactory, ISelection } from './site-interfaces';

export const PROP_TITLE = 1;
export const PROP_DIRTY = 257;
export const PROP_INPUT = 258;

export type IPropertyListener = (source: IWorkbenchPart, propertyId: number) => void;

export interface ISelectionProvider {
  getSelection(): ISelection;
  addSelectionChangedListener(listener: (selection: ISelection) => void): Disposable;
}

/** `getAdapter` gives every site interface. */
export interface IWorkbenchPartSite extends IAdaptable {
  getId(): string;
  getPage(): IWorkbenchPage;
  getShell(): Shell;
  getWorkbenchWindow(): IWorkbenchWindow;
  getSelectionProvider(): ISelectionProvider | undefined;
  setSelectionProvider(provider: ISelectionProvider | undefined): void;
  /** As `IContextMenus.register`. */
  registerContextMenu(
    element: HTMLElement,
    fill?: (menu: IContributionManager) => void,
  ): Disposable;
}

export interface IWorkbenchPart extends IAdaptable {
  readonly kind: 'view' | 'editor';
  getSite(): IWorkbenchPartSite;
  getTitle(): string;
  /** Belongs to the part: do not dispose it. */
  getTitleImage(): Image | undefined;
  getTitleToolTip(): string;
  /** Adding one twice has no effect. */
  addPropertyListener(listener: IPropertyListener): Disposable;
  removePropertyListener(listener: IPropertyListener): void;
  /** Only the workbench calls this, `setFocus` and `dispose`. */
  createPartControl(parent: Composite): void;
  setFocus(): void;
  dispose(): void;
}

export interface IViewPart extends IWorkbenchPart {
  readonly kind: 'view';
}

export interface IEditorPart extends IWorkbenchPart {
  readonly kind: 'editor';
  getEditorInput(): IEditorInput;
  isDirty(): boolean;
  doSave(): void | Promise<void>;
}

/** A tab that may have no instance yet. */
export interface IWorkbenchPartReference {
  readonly kind: 'view' | 'editor';
  getId(): string;
  getSecondaryId(): string | undefined;
  /** Undefined for a view, and for a plugin's own kind of input until its tab has been shown. */
  getEditorInput(): IEditorInput | undefined;
  getTitle(): string;
  isDirty(): boolean;
  getPart(): IWorkbenchPart | undefined;
  /** Makes the instance if there is none. */
  restore(): Promise<IWorkbenchPart>;
}

export type PartEvent =
  'partOpened' | 'partActivated' | 'partBroughtToTop' | 'partDeactivated' | 'partClosed';
export type PartReferenceEvent = PartEvent | 'partVisible' | 'partHidden' | 'partInputChanged';
export type IPartListener = { [E in PartEvent]?: (part: IWorkbenchPart) => void };
export type IPartListener2 = {
  [E in PartReferenceEvent]?: (reference: IWorkbenchPartReference) => void;
};

/** A listener that is added through an injected service ends with the part. */
export abstract class IPartService {
  abstract getActivePart(): IWorkbenchPart | undefined;
  abstract addPartListener(listener: IPartListener): Disposable;
  abstract addPartListener2(listener: IPartListener2): Disposable;
  abstract removePartListener(listener: IPartListener | IPartListener2): void;
}

export type ISelectionListener = (part: IWorkbenchPart, selection: ISelection) => void;

/** The selection of the last active part that has one. */
export abstract class ISelectionService {
  abstract getSelection(): ISelection;
  abstract addSelectionListener(listener: ISelectionListener): Disposable;
}

export interface IWindowListener {
  windowOpened?(window: IWorkbenchWindow): void;
  windowActivated?(window: IWorkbenchWindow): void;
  windowDeactivated?(window: IWorkbenchWindow): void;
  windowClosed?(window: IWorkbenchWindow): void;
}

export interface IWorkbench {
  getActiveWorkbenchWindow(): IWorkbenchWindow | undefined;
  getWorkbenchWindows(): readonly IWorkbenchWindow[];
  /** A window with one page. A FolderInput makes it show that folder. */
  openWorkbenchWindow(perspectiveId?: string, input?: IAdaptable): Promise<IWorkbenchWindow>;
  openWorkbenchWindow(input: IAdaptable): Promise<IWorkbenchWindow>;
  /**
   * Shows the perspective in the window's active page. With an input, it uses the page that has this
   * input, in whichever window; if none has, it opens one.
   */
  showPerspective(
    perspectiveId: string,
    window: IWorkbenchWindow,
    input?: IAdaptable,
  ): Promise<IWorkbenchPage>;
  addWindowListener(listener: IWindowListener): Disposable;
  removeWindowListener(listener: IWindowListener): void;
  /** Asks about unsaved changes, stores the state and quits. False means that the user cancelled. */
  close(): Promise<boolean>;
  restart(): Promise<boolean>;

  getDecoratorManager(): IDecoratorManager;
  getEditorRegistry(): IEditorRegistry;
  getMarkerHelpRegistry(): IMarkerHelpRegistry;
  getPerspectiveRegistry(): IPerspectiveRegistry;
  getPreferenceManager(): PreferenceManager;
  getPreferenceStore(): IPreferenceStore;
  getSharedImages(): ISharedImages;
  getWorkingSetManager(): IWorkingSetManager;
}

export interface IWorkbenchWindow {
  getShell(): Shell;
  getWorkbench(): IWorkbench;
  getActivePage(): IWorkbenchPage | undefined;
  getPages(): readonly IWorkbenchPage[];
  /** The new page becomes the active one. */
  openPage(perspectiveId?: string, input?: IAdaptable): Promise<IWorkbenchPage>;
  setActivePage(page: IWorkbenchPage): void;
  /** Closing the last window closes the workbench. */
  close(): Promise<boolean>;
}

export interface OpenEditorOptions {
  editorId?: string;
  /** False leaves the focus where it is. */
  activate?: boolean;
  /** A new tab is one that the next preview reuses, until the user edits or keeps it. */
  preview?: boolean;
  /** The place to show, and with an end, to select. Lines and columns count from 1. */
  selection?: { line: number; column?: number; endLine?: number; endColumn?: number };
}

/** An arrangement of views and editors. Where a promise gives a boolean, false means cancelled or failed. */
export abstract class IWorkbenchPage implements IPartService, ISelectionService {
  abstract getPartFactory(): IPartFactory;
  abstract getWorkbenchWindow(): IWorkbenchWindow;
  abstract getInput(): IAdaptable | undefined;
  /** The paths of the folders that the page shows. The list is empty for a page without a folder. */
  abstract getFolders(): readonly string[];
  abstract getLabel(): string;
  abstract close(): Promise<boolean>;

  abstract getActivePart(): IWorkbenchPart | undefined;
  abstract addPartListener(listener: IPartListener): Disposable;
  abstract addPartListener2(listener: IPartListener2): Disposable;
  abstract removePartListener(listener: IPartListener | IPartListener2): void;
  abstract getSelection(): ISelection;
  abstract addSelectionListener(listener: ISelectionListener): Disposable;
  /** Shows the part and gives it the focus. */
  abstract activate(part: IWorkbenchPart): void;
  /** Shows the part and leaves the focus alone, unless it covers the active part, whose place it takes. */
  abstract bringToTop(part: IWorkbenchPart): void;

  abstract showView(viewId: string, secondaryId?: string): Promise<IViewPart>;
  abstract hideView(view: IViewPart | IWorkbenchPartReference): Promise<boolean>;
  /** Undefined also for a tab that has no instance yet. */
  abstract findView(viewId: string, secondaryId?: string): IViewPart | undefined;
  /** Those of the current perspective. */
  abstract getViewReferences(): readonly IWorkbenchPartReference[];

  /** Takes an input, a file's path or a marker. Without an id, the registry chooses by file name. */
  abstract openEditor(
    input: IEditorInput | string | IMarker,
    editorId?: string,
    activate?: boolean,
  ): Promise<IEditorPart>;
  abstract openEditor(marker: IMarker, activate: boolean): Promise<IEditorPart>;
  abstract openEditor(
    input: IEditorInput | string | IMarker,
    options: OpenEditorOptions,
  ): Promise<IEditorPart>;
  abstract openSystemEditor(file: FileEditorInput | string): Promise<void>;
  /** Undefined also for a tab that has no instance yet. */
  abstract findEditor(input: IEditorInput): IEditorPart | undefined;
  abstract getActiveEditor(): IEditorPart | undefined;
  abstract getEditorReferences(): readonly IWorkbenchPartReference[];
  /** The views and editors that have been active, the last one first. The order is stored. */
  abstract getRecentReferences(): readonly IWorkbenchPartReference[];
  abstract getDirtyEditors(): readonly IEditorPart[];
  abstract saveEditor(editor: IEditorPart, confirm: boolean): Promise<boolean>;
  abstract saveAllEditors(confirm: boolean): Promise<boolean>;
  /** save true: a dirty editor asks Save, Don't Save or Cancel. False: its changes are dropped. */
  abstract closeEditor(
    editor: IEditorPart | IWorkbenchPartReference,
    save: boolean,
  ): Promise<boolean>;
  abstract closeAllEditors(save: boolean): Promise<boolean>;
  abstract isEditorAreaVisible(): boolean;
  abstract setEditorAreaVisible(visible: boolean): void;

  abstract getPerspective(): IPerspectiveDescriptor;
  abstract getOpenPerspectives(): readonly IPerspectiveDescriptor[];
  /** The change is made at once. The promise settles when the parts that show are there. */
  abstract setPerspective(perspective: IPerspectiveDescriptor): Promise<void>;
  abstract resetPerspective(): Promise<boolean>;
  /** Closing the last one closes the page. */
  abstract closePerspective(perspective: IPerspectiveDescriptor): Promise<boolean>;
  abstract savePerspective(): Promise<void>;
  /** Saves over that perspective, and goes on in it. See `IPerspectiveRegistry.clonePerspective`. */
  abstract savePerspectiveAs(perspective: IPerspectiveDescriptor): Promise<void>;
  abstract showActionSet(actionSetId: string): void;
  abstract hideActionSet(actionSetId: string): void;
}
