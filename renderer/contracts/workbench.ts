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

/** The property id for a change of a part's name, image, tooltip or content description. */
export const PROP_TITLE = 1;
/** The property id for a change of whether a part has unsaved changes. */
export const PROP_DIRTY = 257;
/** The property id for a change of an editor's input, as after Save As. */
export const PROP_INPUT = 258;

/**
 * A function that is called when a property of a part changes. `propertyId` is {@link PROP_TITLE},
 * {@link PROP_DIRTY}, {@link PROP_INPUT}, or a number that the part defines.
 */
export type IPropertyListener = (source: IWorkbenchPart, propertyId: number) => void;

/**
 * The source of a classic part's selection. See {@link IWorkbenchPartSite.setSelectionProvider}.
 */
export interface ISelectionProvider {
  getSelection(): ISelection;
  addSelectionChangedListener(listener: (selection: ISelection) => void): Disposable;
}

/**
 * A part's link to the workbench. Its `getAdapter` returns any service that a constructor could ask
 * for, which is how a {@link ViewPart} or an {@link EditorPart} obtains them.
 */
export interface IWorkbenchPartSite extends IAdaptable {
  /** Returns the part's id, as declared in the manifest. */
  getId(): string;
  getPage(): IWorkbenchPage;
  /** Returns the window or the dialog that the part is in now. */
  getShell(): Shell;
  getWorkbenchWindow(): IWorkbenchWindow;
  getSelectionProvider(): ISelectionProvider | undefined;
  /**
   * Publishes the provider's selection as the part's, now and whenever it changes. Passing
   * `undefined` empties the part's selection.
   */
  setSelectionProvider(provider: ISelectionProvider | undefined): void;
  /** Gives an element a context menu, as {@link IContextMenus.register} does. */
  registerContextMenu(
    element: HTMLElement,
    fill?: (menu: IContributionManager) => void,
  ): Disposable;
}

/**
 * A view or an editor, as the page and other parts see it. A part that is a plain injected class
 * appears in this shape too. Pass its class to `getAdapter` to reach the instance itself.
 */
export interface IWorkbenchPart extends IAdaptable {
  readonly kind: 'view' | 'editor';
  getSite(): IWorkbenchPartSite;
  /** Returns the name on the part's tab. */
  getTitle(): string;
  /** Returns the image on the part's tab, if any. It belongs to the part, so do not dispose it. */
  getTitleImage(): Image | undefined;
  getTitleToolTip(): string;
  /**
   * Adds a listener for changes of the title, the dirty state and the input. Adding the same
   * listener twice has no effect.
   */
  addPropertyListener(listener: IPropertyListener): Disposable;
  removePropertyListener(listener: IPropertyListener): void;
  /** Builds the part's content. Only the workbench calls it. */
  createPartControl(parent: Composite): void;
  /**
   * Focuses the part's content. Only the workbench calls it: use {@link IWorkbenchPage.activate}.
   */
  setFocus(): void;
  /** Releases the part's resources. Only the workbench calls it: close a part through its page. */
  dispose(): void;
}

/** A view: a part that shows something about the work at hand, such as the Explorer. */
export interface IViewPart extends IWorkbenchPart {
  readonly kind: 'view';
}

/** An editor: a part that is opened on an input, and usually has changes to save. */
export interface IEditorPart extends IWorkbenchPart {
  readonly kind: 'editor';
  getEditorInput(): IEditorInput;
  /** Returns whether the editor has unsaved changes. */
  isDirty(): boolean;
  /** Saves the changes. To save as the user would, call {@link IWorkbenchPage.saveEditor}. */
  doSave(): void | Promise<void>;
}

/**
 * The tab of a view or an editor. After a restart, a tab's part is not created until the tab is
 * shown, and the reference describes the tab in the meantime.
 */
export interface IWorkbenchPartReference {
  readonly kind: 'view' | 'editor';
  /** Returns the id of the view or editor, as declared in the manifest. */
  getId(): string;
  /** Returns the id that tells this instance of a view from others, if it has one. */
  getSecondaryId(): string | undefined;
  /**
   * Returns the editor's input. It is `undefined` for a view, and for a plugin's own kind of input
   * until the tab has been shown.
   */
  getEditorInput(): IEditorInput | undefined;
  getTitle(): string;
  isDirty(): boolean;
  /** Returns the part, or `undefined` if it has not been created yet. */
  getPart(): IWorkbenchPart | undefined;
  /**
   * Creates the part if necessary, and resolves to it. The promise rejects if the part cannot be
   * created, or if the tab closes first.
   */
  restore(): Promise<IWorkbenchPart>;
}

/**
 * The names of the events that an {@link IPartListener} can receive.
 *
 * - `partOpened` and `partClosed`: the part has been created, or is about to be disposed.
 * - `partActivated` and `partDeactivated`: the part became the active part, or stopped being it.
 * - `partBroughtToTop`: the part came to the front of its stack.
 */
export type PartEvent =
  'partOpened' | 'partActivated' | 'partBroughtToTop' | 'partDeactivated' | 'partClosed';
/**
 * The names of the events that an {@link IPartListener2} can receive. Besides each
 * {@link PartEvent}, they report that a part was shown or hidden, and that an editor has another
 * input.
 */
export type PartReferenceEvent = PartEvent | 'partVisible' | 'partHidden' | 'partInputChanged';
/**
 * An object with a method for each {@link PartEvent} that it wants to receive. It hears only of
 * parts that have been created. A listener may activate or close parts, which takes effect after
 * the current event.
 */
export type IPartListener = { [E in PartEvent]?: (part: IWorkbenchPart) => void };
/**
 * An object with a method for each {@link PartReferenceEvent} that it wants to receive. Unlike an
 * {@link IPartListener}, it receives references, and so also hears of the closing of a tab whose
 * part was never created.
 */
export type IPartListener2 = {
  [E in PartReferenceEvent]?: (reference: IWorkbenchPartReference) => void;
};

/**
 * The service that follows the parts of a page. Listeners that are added through the injected
 * service are removed when the component is disposed.
 * @example
 * ```ts
 * parts.addPartListener({ partActivated: (part) => console.log(part.getTitle()) });
 * ```
 */
export abstract class IPartService {
  /** Returns the view or editor that the user is working in, or `undefined` if there is none. */
  abstract getActivePart(): IWorkbenchPart | undefined;
  /** Adds a listener that receives parts. */
  abstract addPartListener(listener: IPartListener): Disposable;
  /** Adds a listener that receives references, and also hears when parts are shown or hidden. */
  abstract addPartListener2(listener: IPartListener2): Disposable;
  /** Removes a listener of either kind. Disposing the result of adding it does the same. */
  abstract removePartListener(listener: IPartListener | IPartListener2): void;
}

/** A function that is called with a page's new selection, and the part that it comes from. */
export type ISelectionListener = (part: IWorkbenchPart, selection: ISelection) => void;

/**
 * The service that follows a page's selection, which is that of the most recently active part that
 * publishes one. Listeners that are added through the injected service are removed when the
 * component is disposed.
 * @example
 * ```ts
 * selections.addSelectionListener((_part, selection) => {
 *   console.log(selection.filter((each) => each instanceof FileResource));
 * });
 * ```
 */
export abstract class ISelectionService {
  /** Returns the page's current selection, which may be empty. */
  abstract getSelection(): ISelection;
  /**
   * Adds a listener for changes of the page's selection. When the part that supplied the selection
   * closes, the listener receives an empty one.
   */
  abstract addSelectionListener(listener: ISelectionListener): Disposable;
}

/** An object with a method for each event of the workbench's windows that it wants to receive. */
export interface IWindowListener {
  windowOpened?(window: IWorkbenchWindow): void;
  windowActivated?(window: IWorkbenchWindow): void;
  windowDeactivated?(window: IWorkbenchWindow): void;
  windowClosed?(window: IWorkbenchWindow): void;
}

/**
 * The whole running application: its windows, and the registries that they share. Obtain it from
 * {@link IWorkbenchWindow.getWorkbench} or {@link PlatformUI}. Each registry can also be injected
 * directly.
 */
export interface IWorkbench {
  /** Returns the window that was last active, or `undefined` if no window is open. */
  getActiveWorkbenchWindow(): IWorkbenchWindow | undefined;
  getWorkbenchWindows(): readonly IWorkbenchWindow[];
  /**
   * Opens a window with one page.
   * @param perspectiveId the perspective to show. Without it, the default perspective shows.
   * @param input the page's input. A {@link FolderInput} makes the page show that folder.
   */
  openWorkbenchWindow(perspectiveId?: string, input?: IAdaptable): Promise<IWorkbenchWindow>;
  /** Opens a window with one page for this input, in the default perspective. */
  openWorkbenchWindow(input: IAdaptable): Promise<IWorkbenchWindow>;
  /**
   * Shows a perspective, and resolves to the page that shows it.
   *
   * Without an input, it uses the window's active page. With an input, it uses the page that has
   * this input, in whichever window that is. If there is no such page, it opens one in `window`.
   */
  showPerspective(
    perspectiveId: string,
    window: IWorkbenchWindow,
    input?: IAdaptable,
  ): Promise<IWorkbenchPage>;
  /**
   * Adds a listener for all windows. Dispose the result, for example through {@link Lifetime.add}.
   */
  addWindowListener(listener: IWindowListener): Disposable;
  removeWindowListener(listener: IWindowListener): void;
  /**
   * Asks about unsaved changes, stores the state and quits. It resolves to false if the user
   * cancels.
   */
  close(): Promise<boolean>;
  /** Quits as `close` does, and starts the application again. */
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

/** A top-level window, which holds one or more pages and shows one of them. */
export interface IWorkbenchWindow {
  /**
   * Returns the window's root composite, which serves as the parent of a dialog's {@link Shell}.
   */
  getShell(): Shell;
  getWorkbench(): IWorkbench;
  /** Returns the page that the window shows, or `undefined` if it has no page. */
  getActivePage(): IWorkbenchPage | undefined;
  getPages(): readonly IWorkbenchPage[];
  /**
   * Opens a page in this window, and makes it the active one.
   * @param perspectiveId the perspective to show. Without it, the default perspective shows.
   * @param input the page's input. A {@link FolderInput} makes the page show that folder.
   */
  openPage(perspectiveId?: string, input?: IAdaptable): Promise<IWorkbenchPage>;
  /** Shows another of this window's pages. */
  setActivePage(page: IWorkbenchPage): void;
  /**
   * Asks about unsaved changes, and closes the window. It resolves to false if the user cancels.
   * Closing the last window closes the workbench.
   */
  close(): Promise<boolean>;
}

/** The options of {@link IWorkbenchPage.openEditor}. */
export interface OpenEditorOptions {
  /**
   * The editor to use for a new tab. By default, the editor registry chooses by the file's name.
   */
  editorId?: string;
  /** Whether the editor takes the focus. The default is true. */
  activate?: boolean;
  /**
   * If true, a new tab is a preview: the next preview replaces it, unless the user has edited it or
   * chosen to keep it.
   */
  preview?: boolean;
  /**
   * The place to show. With `endColumn`, the text up to that end is selected. Lines and columns
   * count from 1, and the editor must implement {@link IRevealable}.
   */
  selection?: { line: number; column?: number; endLine?: number; endColumn?: number };
}

/**
 * The content of a window: an open folder, its editors, and the views of one or more perspectives.
 *
 * A method that resolves to a boolean gives false if the user cancelled or a save failed. All parts
 * of a page share this one object, so a listener that is added here is not removed with your part.
 * Pass the result to {@link Lifetime.add}, or listen through {@link IPartService} and
 * {@link ISelectionService}.
 * @example
 * ```ts
 * await page.openEditor(path, { selection: { line: 12 } });
 * await page.showView('acme.clock.view');
 * ```
 */
export abstract class IWorkbenchPage implements IPartService, ISelectionService {
  /** Returns the factory for nested parts that belong to this page. */
  abstract getPartFactory(): IPartFactory;
  abstract getWorkbenchWindow(): IWorkbenchWindow;
  /**
   * Returns a {@link FolderInput} for the first of the page's folders, if it has any. A page that a plugin has opened
   * on an input of its own class returns that input.
   */
  abstract getInput(): IAdaptable | undefined;
  /**
   * Returns the paths of the page's folders, in the user's order. One may lie inside another, be missing, or belong
   * to a plugin's {@link IFileSystem}.
   */
  abstract getFolders(): readonly string[];
  /** Returns the path of the `.code-workspace` file that lists the page's folders, if there is one. */
  abstract getWorkspaceFile(): string | undefined;
  /** Adds a folder after the others, unless the page has it already. It rejects if there is no such folder. */
  abstract addFolder(path: string): Promise<void>;
  /** Takes a folder out of the page. Its files stay, and so do their editors. */
  abstract removeFolder(path: string): Promise<void>;
  /** Gives one of the page's folders another place in their order. The first has the index 0. */
  abstract moveFolder(path: string, index: number): Promise<void>;
  /** Fires when a folder has been added, removed, moved or given another name. */
  abstract onDidChangeFolders(listener: () => void): Disposable;
  /** Returns the innermost of the page's folders that holds the path, or is the path. It follows no links. */
  abstract findFolder(path: string): string | undefined;
  /**
   * Returns the name of one of the page's folders: the one that its workspace file gives it, or else its own. Two
   * folders of one name are told apart by their parents, as in `api (shop)`.
   */
  abstract getFolderName(folder: string): string;
  /**
   * Returns a path as the user should see it in a list. It is relative to the folder that holds it, and begins with
   * that folder's name if the page has several. A path outside all folders stays whole.
   */
  abstract getPathLabel(path: string): string;
  /**
   * Resolves to the path of a file or folder relative to the page's first folder. It stays absolute if only another
   * of the page's folders holds it, and is `undefined` if none does. Symbolic links are followed first, so a link that
   * leads out of the folders counts as outside, and a link within them gives its target's path. The file need not exist.
   * @param path an absolute path
   */
  abstract relativePathOf(path: string): Promise<string | undefined>;
  /** Returns the page's name, which consists of the names of its folders and its perspective. */
  abstract getLabel(): string;
  /** Asks about unsaved changes, and closes the page. */
  abstract close(): Promise<boolean>;

  abstract getActivePart(): IWorkbenchPart | undefined;
  abstract addPartListener(listener: IPartListener): Disposable;
  abstract addPartListener2(listener: IPartListener2): Disposable;
  abstract removePartListener(listener: IPartListener | IPartListener2): void;
  abstract getSelection(): ISelection;
  abstract addSelectionListener(listener: ISelectionListener): Disposable;
  /** Shows the part and gives it the focus. It does nothing if the part has been closed. */
  abstract activate(part: IWorkbenchPart): void;
  /**
   * Brings the part to the front of its stack, without moving the focus. If it covers the active
   * part, however, it becomes the active part.
   */
  abstract bringToTop(part: IWorkbenchPart): void;

  /**
   * Opens a view in the current perspective if necessary, and activates it. The promise rejects if
   * the id is unknown or the view cannot be created.
   * @param secondaryId names one of several instances. The view must be declared with
   *   `allowMultiple`.
   * @param options with `activate: false`, the view comes into sight and the focus stays where it is
   */
  abstract showView(
    viewId: string,
    secondaryId?: string,
    options?: { activate?: boolean },
  ): Promise<IViewPart>;
  /** Closes a view in the current perspective, after asking about any unsaved changes. */
  abstract hideView(view: IViewPart | IWorkbenchPartReference): Promise<boolean>;
  /**
   * Returns a view of the current perspective. The result is `undefined` if the view is not open,
   * and also if it has a tab but has not been created yet.
   */
  abstract findView(viewId: string, secondaryId?: string): IViewPart | undefined;
  /** Returns the tabs of the views that are open in the current perspective. */
  abstract getViewReferences(): readonly IWorkbenchPartReference[];

  /**
   * Opens an editor, or shows the one that is already open on this input.
   * @param input an editor input, a file's absolute path, or a marker whose place to show
   * @param editorId the editor to use for a new tab. By default, the editor registry chooses by the
   *   file's name.
   * @param activate whether the editor takes the focus. The default is true.
   */
  abstract openEditor(
    input: IEditorInput | string | IMarker,
    editorId?: string,
    activate?: boolean,
  ): Promise<IEditorPart>;
  /** Opens a marker's file in its default editor, and shows the marker's place. */
  abstract openEditor(marker: IMarker, activate: boolean): Promise<IEditorPart>;
  /** Opens an editor, or shows the one that is already open on this input, with further options. */
  abstract openEditor(
    input: IEditorInput | string | IMarker,
    options: OpenEditorOptions,
  ): Promise<IEditorPart>;
  /** Opens a file in the application that the operating system has for it. */
  abstract openSystemEditor(file: FileEditorInput | string): Promise<void>;
  /**
   * Returns the editor that is open on an input. The result is `undefined` if there is none, and
   * also if it has a tab but has not been created yet.
   */
  abstract findEditor(input: IEditorInput): IEditorPart | undefined;
  /**
   * Returns the editor that was last active, if any. It stays the active editor while a view has
   * the focus.
   */
  abstract getActiveEditor(): IEditorPart | undefined;
  /** Returns the tabs of all the page's editors, whether or not their parts have been created. */
  abstract getEditorReferences(): readonly IWorkbenchPartReference[];
  /**
   * Returns the views and editors that have been active, the most recent first. The order is kept
   * over a restart.
   */
  abstract getRecentReferences(): readonly IWorkbenchPartReference[];
  /** Returns the editors that have unsaved changes, except those that have not been created yet. */
  abstract getDirtyEditors(): readonly IEditorPart[];
  /**
   * Saves an editor's changes, and tells the user if that fails.
   * @param confirm whether to ask the user first
   */
  abstract saveEditor(editor: IEditorPart, confirm: boolean): Promise<boolean>;
  /** Saves the changes of all the page's editors. If `confirm` is true, it asks the user first. */
  abstract saveAllEditors(confirm: boolean): Promise<boolean>;
  /**
   * Closes an editor.
   * @param save if true, a dirty editor offers Save, Don't Save and Cancel. If false, its changes
   *   are dropped.
   */
  abstract closeEditor(
    editor: IEditorPart | IWorkbenchPartReference,
    save: boolean,
  ): Promise<boolean>;
  /** Closes all the page's editors. `save` has the same meaning as in `closeEditor`. */
  abstract closeAllEditors(save: boolean): Promise<boolean>;
  abstract isEditorAreaVisible(): boolean;
  /** Shows or hides the editor area in the current perspective. Its editors stay open. */
  abstract setEditorAreaVisible(visible: boolean): void;

  /** Returns the perspective that the page shows now. */
  abstract getPerspective(): IPerspectiveDescriptor;
  /** Returns the perspectives that are open in this page, in the order of their opening. */
  abstract getOpenPerspectives(): readonly IPerspectiveDescriptor[];
  /**
   * Switches to a perspective, opening it if necessary. The switch happens at once, and the promise
   * resolves when the visible parts have been created.
   */
  abstract setPerspective(perspective: IPerspectiveDescriptor): Promise<void>;
  /**
   * Returns the current perspective to its saved or declared layout. Views that are then open in no
   * perspective are closed, after asking about their unsaved changes.
   */
  abstract resetPerspective(): Promise<boolean>;
  /** Closes a perspective, and the views that only it has. Closing the last one closes the page. */
  abstract closePerspective(perspective: IPerspectiveDescriptor): Promise<boolean>;
  /** Saves the current arrangement as the layout in which this perspective opens. */
  abstract savePerspective(): Promise<void>;
  /**
   * Saves the current arrangement over another perspective, and continues in that perspective. To
   * save under a new name, first call {@link IPerspectiveRegistry.clonePerspective}.
   */
  abstract savePerspectiveAs(perspective: IPerspectiveDescriptor): Promise<void>;
  /**
   * Offers the commands of an action set in the current perspective.
   * @throws A {@link CoreException} if no manifest declares the action set.
   */
  abstract showActionSet(actionSetId: string): void;
  /**
   * Withdraws the commands of an action set from the current perspective.
   * @throws A {@link CoreException} if no manifest declares the action set.
   */
  abstract hideActionSet(actionSetId: string): void;
}
