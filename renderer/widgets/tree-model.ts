import { messageOf } from '../../shared/base/unexpected-error';

/**
 * The options of a {@link TreeViewer} that describe the structure of your objects, called items.
 */
export interface TreeContent<T> {
  /**
   * Returns an item's children, or the top-level items if `parent` is `undefined`. If it throws or
   * rejects, the error's message shows beside the parent.
   */
  getChildren(parent: T | undefined): readonly T[] | Promise<readonly T[]>;
  /** Returns whether the item can be expanded. Its children are loaded only when it is. */
  hasChildren(item: T): boolean;
  /**
   * Returns a text that identifies the item. It must be unique in the whole viewer, and stay the
   * same after a refresh.
   */
  getKey(item: T): string;
}

export interface TreeBranch<T> {
  depth: number;
  children?: TreeNode<T>[];
  error?: string;
  /** Counts the loads, so that a slow one cannot undo a later one. */
  loads: number;
  /** The children of the latest load. */
  loading?: Promise<unknown>;
}

export interface TreeNode<T> extends TreeBranch<T> {
  item: T;
  key: string;
  parent: TreeNode<T> | undefined;
  position: number;
  siblings: number;
}

/** The loaded part of a tree, and the flat list of its rows. Children load when a node is expanded. */
export class TreeModel<T> {
  readonly root: TreeBranch<T> = { depth: -1, loads: 0 };
  readonly expanded = new Set<string>();
  private flat: TreeNode<T>[] | undefined;
  private filter: ((item: T) => boolean) | undefined;
  private announcing = false;

  constructor(
    private readonly content: TreeContent<T>,
    private readonly changed: () => void,
    /** Gets the children of each load that succeeds and is not overtaken. */
    private readonly loaded?: (parentKey: string | undefined, items: readonly T[]) => void,
  ) {}

  get rows(): readonly TreeNode<T>[] {
    this.flat ??= this.flatten(this.root, []);
    return this.flat;
  }

  setFilter(filter: ((item: T) => boolean) | undefined): void {
    this.filter = filter;
    this.invalidate();
  }

  async setExpanded(node: TreeNode<T>, expanded: boolean): Promise<void> {
    if (!this.content.hasChildren(node.item)) return;
    if (expanded) this.expanded.add(node.key);
    else this.expanded.delete(node.key);
    this.invalidate();
    if (expanded) await this.load(node);
  }

  /** Loads a node's children again, and those of its expanded descendants. */
  async load(parent?: TreeNode<T>): Promise<void> {
    const branch = parent ?? this.root;
    let awaited: Promise<unknown> | undefined;
    const own = this.loadChildren(parent);
    branch.loading = own;
    // If a later load replaces this one, wait for that too, so that the caller finds the children.
    while (awaited !== branch.loading) {
      awaited = branch.loading;
      await awaited;
    }
    await Promise.all(await own);
  }

  /** Gives the loads of those that are expanded. */
  private async loadChildren(parent: TreeNode<T> | undefined): Promise<Promise<void>[]> {
    const branch = parent ?? this.root;
    const load = ++branch.loads;
    let items: readonly T[] = [];
    let error: string | undefined;
    try {
      items = await this.content.getChildren(parent?.item);
    } catch (cause) {
      error = messageOf(cause);
    }
    if (load !== branch.loads) return [];

    const known = new Map(branch.children?.map((node) => [node.key, node]));
    branch.error = error;
    branch.children = items.map((item, position) => {
      const key = this.content.getKey(item);
      const fresh = {
        item,
        key,
        parent,
        position,
        siblings: items.length,
        depth: branch.depth + 1,
      };
      return Object.assign(known.get(key) ?? { loads: 0 }, fresh);
    });
    // Before the drawing is asked for, which then has the children that are there at once.
    this.flat = undefined;
    const below = branch.children
      .filter((node) => this.isExpanded(node))
      .map((node) => this.load(node));
    this.invalidate();
    if (error === undefined) this.loaded?.(parent?.key, items);
    return below;
  }

  hasChildren(node: TreeNode<T>): boolean {
    return this.content.hasChildren(node.item);
  }

  isExpanded(node: TreeNode<T>): boolean {
    return this.expanded.has(node.key) && this.hasChildren(node);
  }

  /** Many nodes load at once, and the tree is drawn once for all of them. */
  private invalidate(): void {
    this.flat = undefined;
    if (this.announcing) return;
    this.announcing = true;
    queueMicrotask(() => {
      this.announcing = false;
      this.changed();
    });
  }

  private flatten(branch: TreeBranch<T>, rows: TreeNode<T>[]): TreeNode<T>[] {
    for (const node of branch.children ?? []) {
      const length = rows.push(node);
      if (this.isExpanded(node)) this.flatten(node, rows);
      if (this.filter && rows.length === length && !this.filter(node.item)) rows.pop();
    }
    return rows;
  }
}
