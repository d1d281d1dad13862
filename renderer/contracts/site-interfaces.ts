// What a part can ask for in its constructor, beside the basics, the action bars and the page's services.
import type { Disposable } from '../../shared/base/disposable';
import type { IMemento } from '../../shared/base/memento';
import type { Composite } from '../components/composite';
import type { ContainerContext, IAdaptable, Token } from '../components/container';
import type { ImageDescriptor } from '../resources/image-descriptor';
import type { IEditorInput } from './editor-input';

/**
 * The service through which a part sets what its tab shows. At first, a view's tab has the name
 * from the manifest, and an editor's has the name of its input.
 */
export abstract class INameable {
  abstract setName(name: string): void;
  abstract setImage(image: ImageDescriptor): void;
  abstract setTooltip(text: string): void;
  /** Shows a line of text above the part's content. An empty string removes the line. */
  abstract setContentDescription(text: string): void;
}

/** The id that tells apart the instances of a view that is declared with `allowMultiple`. */
export abstract class ISecondaryId {
  /**
   * Returns the id that was passed to {@link IWorkbenchPage.showView}, or `undefined` if none was.
   */
  abstract getSecondaryId(): string | undefined;
}

/**
 * The service through which a part reports unsaved changes. The workbench marks the tab, and asks
 * the user before it closes. The part saves its changes by implementing {@link ISaveable}.
 */
export abstract class IDirtyHandler {
  /**
   * Sets whether the part has unsaved changes. Call `setDirty(true)` on every change, not just the
   * first, so that a change made during a save keeps the part dirty.
   */
  abstract setDirty(dirty: boolean): void;
}

/**
 * The service that shows modal messages and questions in the part's window.
 * @example
 * ```ts
 * if (await dialogs.confirm('Delete notes.txt?', { label: 'Delete', dangerous: true }))
 *   await workspace.delete(path);
 * ```
 */
export abstract class IMessageDialogs {
  /**
   * Shows a message, and resolves when the user closes it.
   * @param severity `IStatus.INFO`, `IStatus.WARNING` or `IStatus.ERROR`
   */
  abstract open(severity: number, message: string): Promise<void>;
  /**
   * Asks a question with the buttons OK and Cancel, and resolves to true if the user agrees.
   * @param options `label` replaces the text of the OK button. `dangerous` makes Cancel the
   *   default.
   */
  abstract confirm(
    question: string,
    options?: { label?: string; dangerous?: boolean },
  ): Promise<boolean>;
  /**
   * Asks a question with a button for each answer and one for Cancel. It resolves to the key of the
   * answer, or to `undefined` if the user cancels.
   * @param answers the label of each button. The first is the default.
   */
  abstract choose<Answer extends string>(
    question: string,
    answers: Readonly<Record<Answer, string>>,
  ): Promise<Answer | undefined>;
}

/** The content of a dialog that asks for a line of text. See {@link IInputDialogs}. */
export interface InputQuestion {
  /** The dialog's title. */
  title: string;
  /** The label of the text field. */
  label: string;
  /** The text that the field holds at first. */
  value?: string;
  /** The range of `value` that is selected at first. By default, all of it is. */
  selection?: readonly [from: number, to: number];
  /**
   * If true, the field hides what is typed, as for a password. The text is then not trimmed, and
   * may be empty.
   */
  secret?: boolean;
  /** Closes the dialog when it aborts, as if the user had cancelled. */
  signal?: AbortSignal;
  /**
   * Returns a message if the text is not acceptable, which disables OK, and otherwise `undefined`.
   */
  validate?(text: string): string | undefined;
}

/**
 * The service that asks the user for a line of text, in a dialog in the part's window.
 * @example
 * ```ts
 * const name = await inputs.open({
 *   title: 'New Branch',
 *   label: 'Name',
 *   validate: (text) => (text.includes(' ') ? 'A name has no spaces.' : undefined),
 * });
 * ```
 */
export abstract class IInputDialogs {
  /**
   * Shows the dialog, and resolves to the text, or to `undefined` if the user cancels. Unless the
   * question is `secret`, the text is trimmed and is never empty.
   */
  abstract open(question: InputQuestion): Promise<string | undefined>;
}

/** The service that shows the system's file pickers. All results are absolute paths. */
export abstract class IFileDialogs {
  /** Asks for one or more existing files. The list is empty if the user cancels. */
  abstract openFiles(title: string, defaultPath?: string): Promise<string[]>;
  /** Asks for a folder. The result is `undefined` if the user cancels. */
  abstract openFolder(title: string, defaultPath?: string): Promise<string | undefined>;
  /**
   * Asks where to save a file, without writing it. The result is `undefined` if the user cancels.
   */
  abstract saveFile(title: string, defaultPath?: string): Promise<string | undefined>;
}

/**
 * A nested part's view of its parent's {@link Multiplexer}. A part that has no such parent is
 * always active, and `getShared` returns its own instances.
 */
export abstract class IMultiplexer {
  /** Returns whether this part is the active child, which the parent's tab represents. */
  abstract isActive(): boolean;
  /** Fires when this part becomes the active child, or stops being it. */
  abstract onActiveChanged(listener: (active: boolean) => void): Disposable;
  /** Returns the parent's instance of a site interface. */
  abstract getShared<T>(token: Token<T>): T;
}

/**
 * The state that a part stored through {@link IPersistable}, for use in its constructor.
 * @example
 * ```ts
 * const filter = saved.getState()?.getString('filter') ?? '';
 * ```
 */
export abstract class ISavedState {
  /** Returns the memento that the part's `saveState` wrote, or `undefined` if the part is new. */
  abstract getState(): IMemento | undefined;
}

/**
 * The handle on a nested part that its creator holds. Use `getAdapter` to reach the part's
 * interfaces, such as {@link IPersistable}.
 */
export interface ISite extends IAdaptable {
  /** Returns the part's composite. Disposing it disposes the part. */
  getControl(): Composite;
}

/**
 * The service that creates declared views and editors inside any composite, such as another part or
 * a dialog. Each part is disposed with its parent, and at the latest when the factory's page
 * closes.
 * @example
 * ```ts
 * const site = await factory.createView('acme.clock.view', parent);
 * site.getAdapter(IFocusable)?.setFocus();
 * ```
 */
export abstract class IPartFactory {
  /**
   * Loads a view's plugin, and creates the view in `parent`. If the id is unknown or the
   * constructor fails, the promise rejects and nothing is added to the parent.
   * @param context decides which services the view shares with its creator. By default, it shares
   *   none.
   * @param savedState a memento that the view's `saveState` wrote earlier
   */
  abstract createView(
    viewId: string,
    parent: Composite,
    context?: ContainerContext,
    savedState?: IMemento,
  ): Promise<ISite>;
  /**
   * Loads an editor's plugin, and creates the editor on `input` in `parent`. In all else it works
   * as `createView` does.
   */
  abstract createEditor(
    editorId: string,
    parent: Composite,
    context: ContainerContext | undefined,
    input: IEditorInput,
    savedState?: IMemento,
  ): Promise<ISite>;
  /** Creates the part of an entry under `preferencePages`, and loads its plugin for that. */
  abstract createPreferencePage(
    pageId: string,
    parent: Composite,
    context?: ContainerContext,
  ): Promise<ISite>;
}

/** The id, name and icon that the manifest declares for a view or an editor. */
export abstract class IPartDescriptor {
  abstract getId(): string;
  abstract getLabel(): string;
  /** Returns the declared icon, or `undefined` if there is none. */
  abstract getImage(): ImageDescriptor | undefined;
}

/** The objects that are selected in a part. The list is empty if nothing is selected. */
export type ISelection = readonly unknown[];

/**
 * The service through which a part publishes its selection, so that other parts can follow it with
 * {@link ISelectionService}.
 */
export abstract class ISelectionHandler {
  /**
   * Replaces the part's selection. Pass a new array each time: an array that the page already has
   * is not announced again.
   */
  abstract setSelection(selection: ISelection): void;
}

/** The service through which a part reports that its size constraints have changed. */
export abstract class ILayoutHandler {
  /**
   * Discards the cached answers of the part's {@link ISizeProvider}, and has the page laid out
   * again.
   */
  abstract flushLayout(): void;
}
