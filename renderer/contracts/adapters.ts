// What a part or a selected object can offer to the views that describe it.
import type { Disposable } from '../../shared/base/disposable';

/** One row of the Outline view, such as a heading or a function. Lines and columns count from 1. */
export interface OutlineItem {
  readonly label: string;
  /** The kind of item, which chooses its icon. */
  readonly kind:
    'heading' | 'class' | 'function' | 'property' | 'variable' | 'type' | 'rule' | 'other';
  /**
   * The line on which the item begins. Choosing the item reveals it through {@link IRevealable}.
   */
  readonly line: number;
  /** The column at which the item begins. */
  readonly column: number;
  /** The item's last line. By default, the item extends to the next one. */
  readonly endLine?: number;
  /** Secondary text that shows after the label. */
  readonly detail?: string;
  readonly children?: readonly OutlineItem[];
}

/**
 * The interface through which an editor supplies the content of the Outline view. An editor offers
 * it by having these methods, or by returning an implementation from its `getAdapter`.
 */
export abstract class IOutlineSource {
  /** An object implements this interface by having the methods with these names. */
  static readonly methods: readonly string[] = ['getOutline', 'onDidChangeOutline'];
  /**
   * Returns the top-level items of the outline.
   * @param signal aborts when the result is no longer needed
   */
  abstract getOutline(
    signal: AbortSignal,
  ): readonly OutlineItem[] | Promise<readonly OutlineItem[]>;
  /**
   * Fires when the outline may have changed. It may fire at every keystroke, because the view waits
   * for a pause before it asks again.
   */
  abstract onDidChangeOutline(listener: () => void): Disposable;
}

/**
 * One row of the Properties view. With `schema` and `set`, the user can edit it.
 * @example
 * ```ts
 * const width: Property<number> = {
 *   name: 'Width',
 *   value: shape.width,
 *   schema: { type: 'integer', minimum: 1, default: 100 },
 *   set: (value) => shape.resize(value),
 * };
 * ```
 */
export interface Property<T = unknown> {
  /** The row's label. The properties of several selected objects are matched by it. */
  readonly name: string;
  /** A text to show, or with a `schema` any JSON value. */
  readonly value: T;
  /** The JSON Schema from which the field is drawn. Its `default` is what Reset sets. */
  readonly schema?: object;
  /**
   * Gives the object a new value, which fits the schema. Undo calls it with the old value. To refuse a value, throw or
   * reject: the view shows the message, and takes the edit back from the other selected objects.
   */
  set?(value: T): unknown;
}

/**
 * The interface through which a selected object supplies the content of the Properties view. An
 * object offers it by having this method, through its `getAdapter`, or through an adapter
 * registered with {@link IAdapterManager}.
 */
export abstract class IPropertySource {
  /** An object implements this interface by having the methods with these names. */
  static readonly methods: readonly string[] = ['getProperties'];
  /** Returns the rows to show for the object. */
  abstract getProperties(): readonly Property[] | Promise<readonly Property[]>;
  /** Tells the view that something else has changed the object, so that it asks for the rows again. It is optional. */
  onDidChangeProperties?(listener: () => void): Disposable;
}
