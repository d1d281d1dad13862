// The workbench's registries. Each is a singleton that can be injected, and that IWorkbench gives.
import type { Disposable } from '../../shared/base/disposable';
import type { PreferenceContribution, PreferenceValue } from '../../shared/manifests/manifest';
import type { ImageDescriptor } from '../resources/image-descriptor';
import type { IPartDescriptor } from './site-interfaces';
import type { LabelTone } from '../widgets/tree-row';

export abstract class IEditorRegistry {
  abstract findEditor(editorId: string): IPartDescriptor | undefined;
  /** The editors for a file's name or path, the best first. The text editor takes any file. */
  abstract getEditors(file: string): readonly IPartDescriptor[];
  abstract getDefaultEditor(file: string): IPartDescriptor | undefined;
  /** Remembers the choice for a path, a file name or a pattern such as `*.md`. Undefined forgets it. */
  abstract setDefaultEditor(file: string, editorId: string | undefined): void;
}

export interface IPerspectiveDescriptor {
  getId(): string;
  getLabel(): string;
}

export abstract class IPerspectiveRegistry {
  abstract getPerspectives(): readonly IPerspectiveDescriptor[];
  abstract findPerspectiveWithId(id: string): IPerspectiveDescriptor | undefined;
  abstract findPerspectiveWithLabel(label: string): IPerspectiveDescriptor | undefined;
  /** The id of the one that a new page starts in. */
  abstract getDefaultPerspective(): string;
  abstract setDefaultPerspective(id: string): Promise<void>;
  /** A new perspective of the user's, which starts as a copy. */
  abstract clonePerspective(
    id: string,
    label: string,
    original: IPerspectiveDescriptor,
  ): IPerspectiveDescriptor;
  /** Whether the user has made it, or has saved over a plugin's. */
  abstract isSaved(perspective: IPerspectiveDescriptor): boolean;
  /** Removes what the user saved. A plugin's perspective goes back to its manifest. */
  abstract deletePerspective(perspective: IPerspectiveDescriptor): Promise<void>;
  /** The text of a file for `importPerspectives`. */
  abstract exportPerspectives(perspectives: readonly IPerspectiveDescriptor[]): string;
  /** Replaces saved perspectives of the same id. Text that is not valid is refused whole. */
  abstract importPerspectives(text: string): Promise<readonly IPerspectiveDescriptor[]>;
  abstract onDidChange(listener: () => void): Disposable;
}

/** A stored value that does not suit its declaration reads as the default. */
export abstract class IPreferenceStore {
  abstract getString(id: string): string;
  abstract getNumber(id: string): number;
  abstract getBoolean(id: string): boolean;
  abstract isDefault(id: string): boolean;
  /** Holds at once, and settles when it is stored. Rejects a value that does not suit the declaration. */
  abstract setValue(id: string, value: PreferenceValue): Promise<void>;
  abstract setToDefault(id: string): Promise<void>;
  /** All that the user has set, keys included. */
  abstract getChangedValues(): Readonly<Record<string, PreferenceValue>>;
  abstract onDidChange(listener: (id: string) => void): Disposable;
}

export interface IPreferenceCategory {
  readonly label: string;
  readonly preferences: readonly Readonly<PreferenceContribution>[];
}

/** What the manifests declare, as the Preferences dialog shows it. */
export abstract class PreferenceManager {
  abstract getCategories(): readonly IPreferenceCategory[];
  abstract find(id: string): Readonly<PreferenceContribution> | undefined;
}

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

export abstract class ISharedImages {
  abstract getImageDescriptor(name: SharedImageName): ImageDescriptor;
  /** The icon for a file's type, by its name or path. */
  abstract getFileImage(file: string): ImageDescriptor;
}

export interface Decoration {
  prefix?: string;
  suffix?: string;
  /** Drawn at 8 pixels in the icon's lower left corner. */
  overlay?: ImageDescriptor;
  /** As in a `TreeLabel`. The first decorator that has one wins. */
  tone?: LabelTone;
  badge?: string;
  /** Says in words what the overlay, the tone or the badge shows. */
  description?: string;
}

/** What a class under `decorators` in a manifest implements. */
export interface IDecorator {
  decorate(element: unknown): Decoration | undefined;
  onDidChange?(listener: () => void): Disposable;
}

export abstract class IDecoratorManager {
  /** What the enabled decorators add, combined. Those that are still loading follow with an event. */
  abstract decorate(element: unknown): Decoration;
  abstract getEnabled(decoratorId: string): boolean;
  abstract setEnabled(decoratorId: string, enabled: boolean): Promise<void>;
  abstract onDidChange(listener: () => void): Disposable;
}

/** A named set of files and folders. */
export interface IWorkingSet {
  readonly name: string;
  readonly paths: readonly string[];
}

export abstract class IWorkingSetManager {
  abstract getWorkingSets(): readonly IWorkingSet[];
  abstract getWorkingSet(name: string): IWorkingSet | undefined;
  /** Adds the set, or replaces the one of its name. */
  abstract addWorkingSet(workingSet: IWorkingSet): Promise<void>;
  abstract removeWorkingSet(name: string): Promise<void>;
  abstract onDidChange(listener: () => void): Disposable;
}

export abstract class IRecentFolders {
  /** The folders that were opened last, newest first. The command `mullion.openRecent` opens one. */
  abstract getFolders(): readonly string[];
  abstract onDidChange(listener: () => void): Disposable;
}
