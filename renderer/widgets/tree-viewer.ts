import { Composite } from '../components/composite';
import { Tree, type TreeOptions } from './tree';
import type { Viewer } from './viewer';
import type { LabelEdit } from './label-editor';

/** Stands in for the options, to fill the viewer with something else than a tree. */
export class Filling<T> {
  constructor(readonly create: (host: Composite) => Viewer<T>) {}
}

/** A lazy tree that keeps only the visible rows in the DOM, with selection by mouse and keyboard. */
export class TreeViewer<T> extends Composite {
  readonly #viewer: Viewer<T>;

  constructor(parent: Composite, options: TreeOptions<T>) {
    super(parent);
    this.#viewer =
      options instanceof Filling ? (options as Filling<T>).create(this) : new Tree(this, options);
  }

  /** Asks again for the children of all that is expanded, or only at and under the item with this key. */
  refresh(key?: string): Promise<void> {
    return this.#viewer.refresh(key);
  }

  /** Shows only the items that pass, and those with an expanded descendant that does. */
  setFilter(filter: ((item: T) => boolean) | undefined): void {
    this.#viewer.setFilter(filter);
  }

  /** Expands the way to an item, selects it and scrolls to it. `keys` lead to it from the top level. */
  reveal(keys: readonly string[]): Promise<boolean> {
    return this.#viewer.reveal(keys);
  }

  /** Keys of items that do not show are passed over. */
  setSelection(keys: readonly string[]): void {
    this.#viewer.setSelection(keys);
  }

  /** Asks again for the labels alone. */
  updateLabels(): void {
    this.#viewer.updateLabels();
  }

  /** Lets the user type over the label of a tree's row. Undefined if they cancel, or the row does not show. */
  async editLabel(key: string, edit: LabelEdit): Promise<string | undefined> {
    return this.#viewer.editLabel?.(key, edit);
  }

  getSelection(): T[] {
    return this.#viewer.getSelection();
  }

  getExpandedKeys(): string[] {
    return this.#viewer.getExpandedKeys();
  }

  setExpandedKeys(keys: readonly string[]): Promise<void> {
    return this.#viewer.setExpandedKeys(keys);
  }

  setFocus(): void {
    this.#viewer.setFocus();
  }
}
