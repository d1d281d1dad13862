// The workbench's registries. Each is a singleton that can be injected, and that IWorkbench gives.
import type { Disposable } from '../../shared/base/disposable';
import type { ImageDescriptor } from '../resources/image-descriptor';
import type { IPartDescriptor } from './site-interfaces';
import type { LabelTone } from '../widgets/tree-row';

export { IPreferenceStore, PreferenceManager } from './preferences';

/** The service that knows the declared editors, and which of them opens a given file. */
export abstract class IEditorRegistry {
  /** Returns the editor with this id, or `undefined` if no enabled plugin declares it. */
  abstract findEditor(editorId: string): IPartDescriptor | undefined;
  /**
   * Returns the editors that can open a file, given its name or path. The user's choice comes
   * first, and then the best match. The text editor is listed for every file.
   */
  abstract getEditors(file: string): readonly IPartDescriptor[];
  /** Returns the first of `getEditors`, or `undefined` if no editor can open the file. */
  abstract getDefaultEditor(file: string): IPartDescriptor | undefined;
  /**
   * Stores the user's choice of an editor. Passing `undefined` forgets the choice.
   * @param file a path, a file name, or a pattern such as `*.md`
   * @throws A {@link CoreException} if there is no editor with this id.
   */
  abstract setDefaultEditor(file: string, editorId: string | undefined): void;
}

/**
 * The id and the name of a perspective, which is an arrangement of views around the editor area.
 */
export interface IPerspectiveDescriptor {
  getId(): string;
  getLabel(): string;
}

/**
 * The service that knows the perspectives, both those in manifests and those that the user has
 * saved. To show one, use {@link IWorkbenchPage.setPerspective}.
 */
export abstract class IPerspectiveRegistry {
  abstract getPerspectives(): readonly IPerspectiveDescriptor[];
  abstract findPerspectiveWithId(id: string): IPerspectiveDescriptor | undefined;
  abstract findPerspectiveWithLabel(label: string): IPerspectiveDescriptor | undefined;
  /** Returns the id of the perspective in which a new page starts. */
  abstract getDefaultPerspective(): string;
  /** Chooses the perspective in which a new page starts, and resolves when the choice is stored. */
  abstract setDefaultPerspective(id: string): Promise<void>;
  /**
   * Creates and saves a new perspective of the user's, as a copy of `original`.
   * @throws A {@link CoreException} if a perspective with this id exists.
   */
  abstract clonePerspective(
    id: string,
    label: string,
    original: IPerspectiveDescriptor,
  ): IPerspectiveDescriptor;
  /**
   * Returns whether the user has created this perspective, or has saved changes over a plugin's.
   */
  abstract isSaved(perspective: IPerspectiveDescriptor): boolean;
  /**
   * Deletes the user's saved version. A plugin's perspective reverts to the layout in its manifest.
   */
  abstract deletePerspective(perspective: IPerspectiveDescriptor): Promise<void>;
  /** Returns the perspectives as JSON text, which `importPerspectives` reads. */
  abstract exportPerspectives(perspectives: readonly IPerspectiveDescriptor[]): string;
  /**
   * Saves the perspectives in an exported text, replacing any saved ones with the same ids, and
   * resolves to them. If the text is not valid, the promise rejects and nothing is imported.
   */
  abstract importPerspectives(text: string): Promise<readonly IPerspectiveDescriptor[]>;
  /** Fires when a perspective is saved or deleted, and when the set of plugins changes. */
  abstract onDidChange(listener: () => void): Disposable;
}

/** The name of a standard icon in {@link ISharedImages}. */
export type SharedImageName =
  | 'file'
  | 'folder'
  | 'folderOpen'
  | 'info'
  | 'warning'
  | 'error'
  | 'warningOverlay'
  | 'errorOverlay'
  | 'refresh'
  | 'collapseAll'
  | 'filter';

/** The service that supplies the workbench's standard icons. */
export abstract class ISharedImages {
  abstract getImageDescriptor(name: SharedImageName): ImageDescriptor;
  /** Returns the icon for a file's type, given the file's name or path. */
  abstract getFileImage(file: string): ImageDescriptor;
}

/** The additions that a decorator makes to an element's label and icon. */
export interface Decoration {
  /** Text to show before the label. */
  prefix?: string;
  /** Text to show after the label. */
  suffix?: string;
  /** An image that is drawn 8 pixels wide in the icon's lower left corner. */
  overlay?: ImageDescriptor;
  /** The colour of the label and the badge. */
  tone?: LabelTone;
  /** A letter or two to show at the end of the row. */
  badge?: string;
  /** Says in words what the overlay, the tone or the badge means. */
  description?: string;
}

/**
 * A source of decorations, such as a file's version control status. The class of a `decorators`
 * entry in a manifest implements it.
 */
export interface IDecorator {
  /**
   * Returns the decoration for an element, such as a {@link FileResource}, or `undefined` for none.
   * If it throws, the error is logged and the decorator is not asked again.
   */
  decorate(element: unknown): Decoration | undefined;
  /** Fire this event when decorations have changed, so that views ask for them again. */
  onDidChange?(listener: () => void): Disposable;
}

/** The service that collects the decorations of all decorators, for a view that shows them. */
export abstract class IDecoratorManager {
  /**
   * Returns the combined decoration of the enabled decorators. Their texts are joined, and the
   * first overlay, tone and badge win. A decorator that is still loading is left out, and
   * `onDidChange` fires when it is ready.
   */
  abstract decorate(element: unknown): Decoration;
  abstract getEnabled(decoratorId: string): boolean;
  /** Turns a decorator on or off, and resolves when that preference is stored. */
  abstract setEnabled(decoratorId: string, enabled: boolean): Promise<void>;
  /**
   * Fires when any decoration may have changed. Call `decorate` again for the elements that show.
   */
  abstract onDidChange(listener: () => void): Disposable;
}

/** A named selection of files and folders, to which a view can be limited. */
export interface IWorkingSet {
  readonly name: string;
  /** The absolute paths of the set's files and folders. */
  readonly paths: readonly string[];
}

/** The service that keeps the user's working sets between runs. */
export abstract class IWorkingSetManager {
  /** Returns all working sets, sorted by name. */
  abstract getWorkingSets(): readonly IWorkingSet[];
  abstract getWorkingSet(name: string): IWorkingSet | undefined;
  /**
   * Adds a set, or replaces the set of the same name, and resolves when it is stored. The promise
   * rejects if the name is blank or a path is not absolute.
   */
  abstract addWorkingSet(workingSet: IWorkingSet): Promise<void>;
  /** Removes the set with this name, if there is one. */
  abstract removeWorkingSet(name: string): Promise<void>;
  /** Fires when a set is added, replaced or removed. */
  abstract onDidChange(listener: () => void): Disposable;
}

/** The service that lists the folders which the user has opened recently. */
export abstract class IRecentFolders {
  /**
   * Returns the folders' paths, newest first. To open one, run the command `mullion.openRecent`
   * with the path as its argument.
   */
  abstract getFolders(): readonly string[];
  /** Fires when the list changes. */
  abstract onDidChange(listener: () => void): Disposable;
}
