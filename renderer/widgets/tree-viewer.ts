import type { Disposable } from '../../shared/base/disposable';
import { Composite } from '../components/composite';
import { failure } from '../platform/status';
import type { Checks, CheckState } from './checks';
import { Tree, type TreeOptions } from './tree';
import type { Viewer } from './viewer';
import type { LabelEdit } from './label-editor';

/** Stands in for the options, to fill the viewer with something else than a tree. */
export class Filling<T> {
  constructor(readonly create: (host: Composite) => Viewer<T>) {}
}

/**
 * A widget that shows your objects as a tree, with selection by mouse and keyboard. Children are
 * loaded when their parent is expanded, and only the visible rows are in the DOM.
 *
 * The viewer does not watch your objects, so call `refresh` when they change. It is disposed with
 * its parent.
 * @example
 * ```ts
 * const tree = new TreeViewer<string>(parent, {
 *   label: 'Shelves',
 *   getChildren: (item) => (item === undefined ? ['Baking'] : ['Flour', 'Yeast']),
 *   hasChildren: (item) => item === 'Baking',
 *   getKey: (item) => item,
 *   getLabel: (item) => ({ text: item }),
 * });
 * ```
 */
export class TreeViewer<T> extends Composite {
  readonly #viewer: Viewer<T>;

  constructor(parent: Composite, options: TreeOptions<T>) {
    super(parent);
    this.#viewer =
      options instanceof Filling ? (options as Filling<T>).create(this) : new Tree(this, options);
    // A part that was activated while it was still empty holds the focus in place of its content.
    if (parent.element.ownerDocument.activeElement === parent.element) this.#viewer.setFocus();
  }

  /**
   * Loads the top level and the children of every expanded item again. Given a key, it reloads only
   * what lies under that item. Rows are matched by key, so they stay selected and expanded.
   */
  refresh(key?: string): Promise<void> {
    return this.#viewer.refresh(key);
  }

  /**
   * Shows only the items that pass the filter, and the expanded items that have such a descendant.
   * Passing `undefined` shows all items again.
   */
  setFilter(filter: ((item: T) => boolean) | undefined): void {
    this.#viewer.setFilter(filter);
  }

  /**
   * Expands an item's ancestors, selects the item and scrolls to it. It resolves to false if the
   * item is not found, or is hidden by the filter.
   * @param keys the keys of the item's ancestors from the top level down, followed by its own
   */
  reveal(keys: readonly string[]): Promise<boolean> {
    return this.#viewer.reveal(keys);
  }

  /**
   * Selects the items with these keys. It ignores items that have no row, such as those under a
   * collapsed parent: use `reveal` for them.
   */
  setSelection(keys: readonly string[]): void {
    this.#viewer.setSelection(keys);
  }

  /** Draws the rows' labels again, without loading any children. */
  updateLabels(): void {
    this.#viewer.updateLabels();
  }

  /**
   * Puts a text field over a tree's row, and resolves to the text that the user enters. The result
   * is `undefined` if the user cancels, or if the item has no row.
   */
  async editLabel(key: string, edit: LabelEdit): Promise<string | undefined> {
    return this.#viewer.editLabel?.(key, edit);
  }

  /** Returns the selected items, in the order of their rows. */
  getSelection(): T[] {
    return this.#viewer.getSelection();
  }

  /** Returns the keys of the expanded items, which a part can store in its `saveState`. */
  getExpandedKeys(): string[] {
    return this.#viewer.getExpandedKeys();
  }

  /** Expands exactly the items with these keys, and resolves when their children are loaded. */
  setExpandedKeys(keys: readonly string[]): Promise<void> {
    return this.#viewer.setExpandedKeys(keys);
  }

  setFocus(): void {
    this.#viewer.setFocus();
  }

  /**
   * Returns the state of an item's check box. This and the other methods for check boxes throw
   * without the option `checkboxes`.
   */
  getCheckState(key: string): CheckState {
    return checksOf(this.#viewer).stateOf(key);
  }

  /**
   * Returns the checked items in their own order, including those that a filter hides. In a tree, a
   * checked parent stands for everything under it, so its descendants are left out, whether they
   * are loaded or not. A table with a `source` returns only the rows that it has in memory; use
   * `getCheckedKeys` there.
   */
  getChecked(): T[] {
    return checksOf(this.#viewer).checkedItems();
  }

  /**
   * Checks or unchecks these items and everything under them. An item that is not loaded yet gets
   * the state when it is.
   */
  setChecked(keys: readonly string[], checked: boolean): void {
    checksOf(this.#viewer).set(keys, checked);
  }

  /**
   * Checks or unchecks every item, including those that a filter hides and those that are loaded
   * later.
   */
  setAllChecked(checked: boolean): void {
    checksOf(this.#viewer).setAll(checked);
  }

  /**
   * Calls the listener once for each change of the checked items, whether the user, your code or a
   * refresh made it.
   */
  onDidChangeChecked(listener: () => unknown): Disposable {
    return checksOf(this.#viewer).changed.add(listener);
  }
}

export function checksOf<C extends Checks<unknown>>({ checks }: { checks: C | undefined }): C {
  // Not translated: it is for the plugin's author.
  if (!checks)
    throw failure('This viewer has no check boxes. Create it with the option `checkboxes: true`.');
  return checks;
}
