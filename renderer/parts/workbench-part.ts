// The base classes of classic parts, which are told about their site and controls in steps.
import type { Disposable } from '../../shared/base/disposable';
import { Listeners } from '../../shared/base/listeners';
import type { IMemento } from '../../shared/base/memento';
import { AdapterManager } from '../components/adapter-manager';
import type { Composite } from '../components/composite';
import type { Token } from '../components/container';
import { fromOwnWorkbench } from '../components/own-workbench';
import type { IEditorInput } from '../contracts/editor-input';
import {
  PROP_INPUT,
  PROP_TITLE,
  type IEditorPart,
  type IPropertyListener,
  type IViewPart,
  type IWorkbenchPart,
  type IWorkbenchPartSite,
} from '../contracts/workbench';
import { failure } from '../platform/status';
import type { Image } from '../resources/image';

/** What a part's site tells it without the part's help, since a subclass's `init` need not call `super`. */
export interface PartInternals {
  site?: IWorkbenchPartSite;
  input?: IEditorInput;
  name?: string;
  tooltip?: string;
  description?: string;
  image?: Image;
  defaultImage?: Image;
  readonly listeners: Listeners<IPropertyListener>;
}

const facts = new WeakMap<object, PartInternals>();

export function internalsOf(part: object): PartInternals {
  const known = facts.get(part) ?? { listeners: new Listeners() };
  facts.set(part, known);
  return known;
}

export function fireProperty(part: IWorkbenchPart, propertyId: number): void {
  internalsOf(part).listeners.notify((listener) => listener(part, propertyId));
}

/**
 * The common base class of {@link ViewPart} and {@link EditorPart}, the classic parts in the style
 * of Eclipse. The workbench calls a classic part's `init` and then its `createPartControl`. The
 * part obtains services through `getSite().getAdapter`.
 */
export abstract class WorkbenchPart implements IWorkbenchPart {
  abstract readonly kind: 'view' | 'editor';

  /** Builds the part's content in `parent.element`. The workbench calls it once, after `init`. */
  abstract createPartControl(parent: Composite): void;
  /** Moves the keyboard focus into the part. The workbench calls it when the part is activated. */
  abstract setFocus(): void;

  /**
   * Releases the part's resources. It is the last call that the part receives. By then its controls
   * are disposed, or were never created.
   */
  dispose(): void {}

  /**
   * Returns the part's link to the workbench.
   * @throws A {@link CoreException} if it is called before `init`, as in the constructor.
   */
  getSite(): IWorkbenchPartSite {
    const { site } = internalsOf(this);
    // Not translated: it is for the plugin's author.
    if (!site) throw failure(`${this.constructor.name} has no site until its init is called.`);
    return site;
  }

  /**
   * Returns the part itself if it is an instance of `token`, and otherwise an adapter from
   * {@link IAdapterManager}, if there is one. Override it to offer further interfaces.
   */
  getAdapter<T>(token: Token<T>): T | undefined {
    if (this instanceof token) return this;
    const adapters =
      internalsOf(this).site?.getAdapter(AdapterManager) ?? fromOwnWorkbench(AdapterManager);
    return adapters.registered(this, token);
  }

  getTitle(): string {
    return internalsOf(this).name ?? '';
  }

  getTitleImage(): Image | undefined {
    return internalsOf(this).image ?? internalsOf(this).defaultImage;
  }

  getTitleToolTip(): string {
    return internalsOf(this).tooltip ?? '';
  }

  /** Returns the line that shows above the part's content, or an empty string. */
  getContentDescription(): string {
    return internalsOf(this).description ?? '';
  }

  addPropertyListener(listener: IPropertyListener): Disposable {
    return internalsOf(this).listeners.add(listener);
  }

  removePropertyListener(listener: IPropertyListener): void {
    internalsOf(this).listeners.remove(listener);
  }

  /** Sets the name on the part's tab. */
  protected setPartName(name: string): void {
    this.#setTitle('name', name);
  }

  /**
   * Sets the image on the part's tab, or restores the default for `undefined`. The part remains
   * responsible for disposing the image.
   */
  protected setTitleImage(image: Image | undefined): void {
    this.#setTitle('image', image);
  }

  protected setTitleToolTip(text: string): void {
    this.#setTitle('tooltip', text);
  }

  /** Shows a line of text above the part's content. An empty string removes the line. */
  protected setContentDescription(text: string): void {
    this.#setTitle('description', text);
  }

  /**
   * Tells the workbench and other listeners that a property, such as {@link PROP_DIRTY}, has
   * changed.
   */
  protected firePropertyChange(propertyId: number): void {
    fireProperty(this, propertyId);
  }

  #setTitle<K extends 'name' | 'image' | 'tooltip' | 'description'>(
    key: K,
    value: PartInternals[K],
  ): void {
    if (internalsOf(this)[key] === value) return;
    internalsOf(this)[key] = value;
    this.firePropertyChange(PROP_TITLE);
  }
}

/**
 * The base class of a view in the style of Eclipse. A view can also be a plain class that is marked
 * {@link injectable}.
 * @example
 * ```ts
 * export class HelloView extends ViewPart {
 *   createPartControl(parent: Composite) {
 *     parent.element.textContent = 'Hello';
 *   }
 *   setFocus() {}
 * }
 * ```
 */
export abstract class ViewPart extends WorkbenchPart implements IViewPart {
  readonly kind = 'view';

  /**
   * Is called before `createPartControl`. An override need not call `super.init`.
   * @param _memento the state that the view's `saveState` wrote, if the view is being restored
   */
  init(_site: IWorkbenchPartSite, _memento?: IMemento): void {}
}

/**
 * The base class of an editor in the style of Eclipse. An editor can also be a plain class that is
 * marked {@link injectable}.
 */
export abstract class EditorPart extends WorkbenchPart implements IEditorPart {
  readonly kind = 'editor';

  /**
   * Returns whether there are unsaved changes. Fire {@link PROP_DIRTY} whenever the answer changes.
   */
  abstract isDirty(): boolean;
  /** Saves the changes. Throw or reject if that fails: the editor then stays open and dirty. */
  abstract doSave(): void | Promise<void>;

  /** Is called before `createPartControl`. An override need not call `super.init`. */
  init(_site: IWorkbenchPartSite, _input: IEditorInput): void {}

  /**
   * Returns the input that the editor is open on.
   * @throws A {@link CoreException} if it is called before `init`, as in the constructor.
   */
  getEditorInput(): IEditorInput {
    const { input } = internalsOf(this);
    // Not translated: it is for the plugin's author.
    if (!input) throw failure(`${this.constructor.name} has no input until its init is called.`);
    return input;
  }

  /** Replaces the editor's input, and fires {@link PROP_INPUT}. */
  protected setInput(input: IEditorInput): void {
    internalsOf(this).input = input;
    this.firePropertyChange(PROP_INPUT);
  }
}
