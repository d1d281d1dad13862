// What a part can ask for in its constructor, beside the basics, the action bars and the page's services.
import type { Disposable } from '../../shared/base/disposable';
import type { IMemento } from '../../shared/base/memento';
import type { Composite } from '../components/composite';
import type { ContainerContext, IAdaptable, Token } from '../components/container';
import type { ImageDescriptor } from '../resources/image-descriptor';
import type { InputQuestion } from '../widgets/input-dialog';
import type { IEditorInput } from './editor-input';

/** Sets what the part's tab shows. */
export abstract class INameable {
  abstract setName(name: string): void;
  abstract setImage(image: ImageDescriptor): void;
  abstract setTooltip(text: string): void;
  /** A line above the part's content. Empty text removes it. */
  abstract setContentDescription(text: string): void;
}

/** Tells apart the instances of a view that allows several. */
export abstract class ISecondaryId {
  abstract getSecondaryId(): string | undefined;
}

/** Call setDirty(true) on every change: a change during a save then keeps the part dirty. */
export abstract class IDirtyHandler {
  abstract setDirty(dirty: boolean): void;
}

/** Dialogs in the window that the part is in. */
export abstract class IMessageDialogs {
  /** @param severity IStatus.INFO, IStatus.WARNING or IStatus.ERROR */
  abstract open(severity: number, message: string): Promise<void>;
  /** `label` stands in place of OK. For a `dangerous` action, Cancel is the default. */
  abstract confirm(
    question: string,
    options?: { label?: string; dangerous?: boolean },
  ): Promise<boolean>;
}

/** Asks for a line of text, in the window that the part is in. Undefined means cancelled. */
export abstract class IInputDialogs {
  abstract open(question: InputQuestion): Promise<string | undefined>;
}

/** The system's file pickers. They give absolute paths, and nothing when the user cancels. */
export abstract class IFileDialogs {
  abstract openFiles(title: string, defaultPath?: string): Promise<string[]>;
  abstract openFolder(title: string, defaultPath?: string): Promise<string | undefined>;
  abstract saveFile(title: string, defaultPath?: string): Promise<string | undefined>;
}

/** A child's view of its Multiplexer. A part outside one is always active, and shares with itself. */
export abstract class IMultiplexer {
  abstract isActive(): boolean;
  abstract onActiveChanged(listener: (active: boolean) => void): Disposable;
  /** The parent's instance of a site interface. */
  abstract getShared<T>(token: Token<T>): T;
}

export abstract class ISavedState {
  /** What the part's `saveState` wrote, if it is being restored. */
  abstract getState(): IMemento | undefined;
}

/** A part, as its creator sees it. Dispose its control to end it. */
export interface ISite extends IAdaptable {
  getControl(): Composite;
}

/** Creates registered views and editors anywhere. None outlives the factory's page. */
export abstract class IPartFactory {
  abstract createView(
    viewId: string,
    parent: Composite,
    context?: ContainerContext,
    savedState?: IMemento,
  ): Promise<ISite>;
  abstract createEditor(
    editorId: string,
    parent: Composite,
    context: ContainerContext | undefined,
    input: IEditorInput,
    savedState?: IMemento,
  ): Promise<ISite>;
}

/** What the manifest says about the part. */
export abstract class IPartDescriptor {
  abstract getId(): string;
  abstract getLabel(): string;
  abstract getImage(): ImageDescriptor | undefined;
}

export type ISelection = readonly unknown[];

/** Gives the part's selection to the page's selection service. */
export abstract class ISelectionHandler {
  abstract setSelection(selection: ISelection): void;
}

export abstract class ILayoutHandler {
  /** Says that the part's size flags or sizes have changed. */
  abstract flushLayout(): void;
}
