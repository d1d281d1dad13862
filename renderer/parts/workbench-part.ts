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

export abstract class WorkbenchPart implements IWorkbenchPart {
  abstract readonly kind: 'view' | 'editor';

  abstract createPartControl(parent: Composite): void;
  abstract setFocus(): void;

  /** The last call. The controls are gone by now, or were never made. */
  dispose(): void {}

  getSite(): IWorkbenchPartSite {
    const { site } = internalsOf(this);
    if (!site) throw failure(`${this.constructor.name} has no site until its init is called.`);
    return site;
  }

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

  getContentDescription(): string {
    return internalsOf(this).description ?? '';
  }

  addPropertyListener(listener: IPropertyListener): Disposable {
    return internalsOf(this).listeners.add(listener);
  }

  removePropertyListener(listener: IPropertyListener): void {
    internalsOf(this).listeners.remove(listener);
  }

  protected setPartName(name: string): void {
    this.#setTitle('name', name);
  }

  /** The image stays the part's to dispose. */
  protected setTitleImage(image: Image | undefined): void {
    this.#setTitle('image', image);
  }

  protected setTitleToolTip(text: string): void {
    this.#setTitle('tooltip', text);
  }

  protected setContentDescription(text: string): void {
    this.#setTitle('description', text);
  }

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

export abstract class ViewPart extends WorkbenchPart implements IViewPart {
  readonly kind = 'view';

  /** @param _memento what `saveState` wrote, if the view is being restored */
  init(_site: IWorkbenchPartSite, _memento?: IMemento): void {}
}

export abstract class EditorPart extends WorkbenchPart implements IEditorPart {
  readonly kind = 'editor';

  /** Fire PROP_DIRTY whenever the answer changes. */
  abstract isDirty(): boolean;
  abstract doSave(): void | Promise<void>;

  init(_site: IWorkbenchPartSite, _input: IEditorInput): void {}

  getEditorInput(): IEditorInput {
    const { input } = internalsOf(this);
    if (!input) throw failure(`${this.constructor.name} has no input until its init is called.`);
    return input;
  }

  protected setInput(input: IEditorInput): void {
    internalsOf(this).input = input;
    this.firePropertyChange(PROP_INPUT);
  }
}
