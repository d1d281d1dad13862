import { clamp } from '../../shared/layout/size-provider';
import { guarded } from '../../shared/base/unexpected-error';
import type { Composite } from '../components/composite';
import { asElement, element, setAttributes, setChildren, setText } from '../platform/dom';
import { runForUser } from './notifications';
import { TreeModel, type TreeContent, type TreeNode } from './tree-model';
import { type TreeDragging, followDrags } from './tree-dragging';
import {
  type TreeColumn,
  type TreeLabel,
  TreeRow,
  headerOf,
  leastWidthOf,
  ROW_HEIGHT,
} from './tree-row';
import { TreeChecks } from './tree-checks';
import { followTreeInput } from './tree-input';
import { RowImages, SelectionNotifier, SPARE_ROWS, type Selecting, type Viewer } from './viewer';
import { LabelEditor, type LabelEdit } from './label-editor';
import type { IAction } from './action';

/** The content and the behaviour of a {@link TreeViewer}. */
export interface TreeOptions<T> extends TreeContent<T>, TreeDragging<T> {
  /** The viewer's name for screen readers. */
  label: string;
  /** The message that shows when there are no rows. */
  emptyText?: string;
  /** Columns with headers. The first holds the tree, and the others show a label's `cells`. */
  columns?: readonly TreeColumn[];
  /**
   * Gives every row a check box, which a click or Space toggles. Space then no longer opens an
   * item. In a tree, a parent's box follows its children, and checking it checks everything under
   * it without loading anything.
   */
  checkboxes?: boolean;
  /** Returns what an item's row shows. It is called whenever the row is drawn. */
  getLabel(item: T, expanded: boolean): TreeLabel;
  /**
   * Is called when the user opens an item that has no children. `preview` is true after a single
   * click or Space, and false after a double click or Enter.
   */
  onOpen?(item: T, how: { preview: boolean }): unknown;
  /**
   * Returns the buttons that show on a row while the pointer is over it. Offer the same actions in
   * a context menu, for users of the keyboard.
   */
  getActions?(item: T): readonly IAction[];
  /** If true, `onOpen` is called for items with children too, and only their arrow expands them. */
  opensBranches?: boolean;
  /** Is called when the selection changes, also if a refresh has replaced the selected objects. */
  onSelectionChange?(selection: readonly T[]): void;
}

const FIELD_PADDING = 4;

/** A lazy tree that keeps only the visible rows in the DOM, with selection by mouse and keyboard. */
export class Tree<T> implements Viewer<T> {
  readonly checks: TreeChecks<T> | undefined;
  readonly #host: Composite;
  readonly #options: TreeOptions<T>;
  readonly #model: TreeModel<T>;
  readonly #list: HTMLElement;
  readonly #message = element('p', 'm-tree-message');
  readonly #rows = new Map<TreeNode<T>, TreeRow>();
  readonly #header: HTMLElement[];
  readonly #images = new RowImages();
  readonly #news: SelectionNotifier<T>;
  #selected = new Set<string>();
  /** The refresh that is under way was asked for by the selection's listener. */
  #isEcho = false;
  #cursor: TreeNode<T> | undefined;
  #anchor: TreeNode<T> | undefined;
  #editing: { key: string; editor: LabelEditor } | undefined;
  /** What shows of the rows. Asking the element at each change would have the browser lay all out. */
  #view = { top: 0, height: 0 };

  constructor(host: Composite, options: TreeOptions<T>) {
    this.#host = host;
    this.#news = new SelectionNotifier(options.onSelectionChange?.bind(options));
    this.#options = options;
    this.checks = options.checkboxes ? new TreeChecks(options) : undefined;
    this.checks?.changed.add(() => this.#render());
    this.#model = new TreeModel(
      options,
      () => this.#followModel(),
      (parentKey, items) => this.checks?.setChildren(parentKey, items),
    );
    this.#header = options.columns ? [headerOf(options.columns)] : [];
    this.#list = element('div', {
      class: 'm-tree-list',
      role: options.columns ? 'treegrid' : 'tree',
      tabindex: 0,
      'aria-label': options.label,
      'aria-multiselectable': true,
    });
    this.#host.element.classList.add('m-tree');
    if (options.columns) {
      this.#host.element.classList.add('m-with-columns');
      this.#list.style.minWidth = `${leastWidthOf(options.columns)}px`;
    }
    this.#host.element.append(this.#message, this.#list);
    this.#listen();
    this.#host.onDispose(() => {
      this.#editing?.editor.end(false);
      for (const row of this.#rows.values()) row.dispose();
      this.#images.dispose();
      this.checks?.changed.clear();
    });
    // Later, so that the owner's constructor can finish before it is asked for children.
    queueMicrotask(() => this.#model.root.loads === 0 && void guarded(() => this.refresh()));
  }

  async refresh(key?: string): Promise<void> {
    this.#isEcho = this.#news.isNotifying;
    const node = key === undefined ? undefined : this.#find(key);
    if (key === undefined || (node && this.#model.isExpanded(node))) await this.#model.load(node);
  }

  setFilter(filter: ((item: T) => boolean) | undefined): void {
    this.#model.setFilter(filter);
  }

  async reveal(keys: readonly string[]): Promise<boolean> {
    let node: TreeNode<T> | undefined;
    for (const key of keys) {
      const branch = node ?? this.#model.root;
      const child = (): TreeNode<T> | undefined =>
        branch.children?.find((each) => each.key === key);
      if (node && !this.#model.isExpanded(node)) await this.#model.setExpanded(node, true);
      if (!child()) await this.#model.load(node);
      node = child();
      if (!node || this.#host.isDisposed()) return false;
    }
    if (!node || !this.#model.rows.includes(node)) return false;
    this.#moveTo(node);
    return true;
  }

  setSelection(keys: readonly string[]): void {
    this.#selected = new Set(keys);
    this.#cursor = this.#model.rows.find(({ key }) => this.#selected.has(key));
    this.#anchor = this.#cursor;
    this.#render();
    this.#news.notify(this.getSelection());
  }

  updateLabels(): void {
    this.#render();
  }

  getSelection(): T[] {
    return this.#model.rows.filter((node) => this.#selected.has(node.key)).map((node) => node.item);
  }

  getExpandedKeys(): string[] {
    return [...this.#model.expanded];
  }

  setExpandedKeys(keys: readonly string[]): Promise<void> {
    this.#model.expanded.clear();
    for (const key of keys) this.#model.expanded.add(key);
    return this.refresh();
  }

  setFocus(): void {
    this.#list.focus({ preventScroll: true });
  }

  async editLabel(key: string, edit: LabelEdit): Promise<string | undefined> {
    this.#editing?.editor.end(false);
    const node = this.#find(key);
    if (!node) return undefined;
    this.#moveTo(node);
    const editor = new LabelEditor(edit, () => this.setFocus());
    this.#editing = { key, editor };
    this.#host.element.append(editor.element);
    editor.element.style.left = `${(this.#rows.get(node)?.textLeft ?? 0) - FIELD_PADDING}px`;
    this.#render();
    editor.focus();
    const text = await editor.result;
    if (this.#editing?.editor === editor) this.#editing = undefined;
    return text;
  }

  #listen(): void {
    const options = this.#options;
    const selectionAt = (event: Event): T[] => {
      const node = this.#nodeAt(event);
      if (node && !this.#selected.has(node.key)) this.#moveTo(node);
      return this.getSelection();
    };
    this.#host.element.addEventListener('scroll', () => this.#followView());
    this.#host.onResize(() => this.#followView());
    this.#list.addEventListener('contextmenu', selectionAt);
    followDrags(
      {
        element: this.#host.element,
        selectionAt,
        itemAt: (event) => this.#nodeAt(event)?.item,
        nameOf: (item) => options.getLabel(item, false).text,
        expand: (item) => this.#expand(options.getKey(item)),
      },
      options,
    );
    followTreeInput(this.#list, {
      model: this.#model,
      opensBranches: options.opensBranches === true,
      cursor: () => this.#cursor,
      page: () => Math.max(1, Math.floor(this.#host.element.clientHeight / ROW_HEIGHT) - 1),
      nodeAt: (event) => this.#nodeAt(event),
      textOf: ({ item }) => options.getLabel(item, false).text,
      moveTo: (node, selects) => this.#moveTo(node, selects),
      selectAll: () => this.setSelection(this.#model.rows.map(({ key }) => key)),
      activate: (node, preview, onArrow) => this.#activate(node, preview, onArrow),
      clickCheckBox: (node, selects) => this.#clickCheckBox(node, selects),
      toggleSelectedChecks: (cursor) => this.#toggleSelectedChecks(cursor),
    });
  }

  #followModel(): void {
    this.#render();
    if (this.#selected.size === 0 || this.#host.isDisposed()) return;
    this.#news.notifyIfChanged(
      this.getSelection(),
      this.#isEcho ? (item) => this.#options.getKey(item) : undefined,
    );
  }

  #expand(key: string): void {
    const node = this.#find(key);
    if (node && !this.#model.isExpanded(node))
      void guarded(() => this.#model.setExpanded(node, true));
  }

  /** The field goes with its row. */
  #placeEditor({ key, editor }: { key: string; editor: LabelEditor }): void {
    const index = this.#model.rows.findIndex((node) => node.key === key);
    if (index < 0) editor.end(false);
    else editor.element.style.top = `${(index + this.#header.length) * ROW_HEIGHT}px`;
  }

  #find(key: string): TreeNode<T> | undefined {
    return this.#model.rows.find((node) => node.key === key);
  }

  #followView(): void {
    this.#view = { top: this.#host.element.scrollTop, height: this.#host.element.clientHeight };
    this.#render('new');
  }

  /** @param which `new` if only the view has moved, so that the rows which stay in it are as they were */
  #render(which: 'all' | 'new' = 'all'): void {
    if (this.#host.isDisposed()) return;
    if (this.#editing) this.#placeEditor(this.#editing);
    const { rows, root } = this.#model;
    const { height } = this.#view;
    const top = Math.min(this.#view.top, rows.length * ROW_HEIGHT - height);
    const first = Math.max(0, Math.floor(top / ROW_HEIGHT) - SPARE_ROWS);
    const shown = rows.slice(first, first + Math.ceil(height / ROW_HEIGHT) + 2 * SPARE_ROWS);
    for (const [node, row] of this.#rows) {
      if (shown.includes(node)) continue;
      row.dispose();
      this.#rows.delete(node);
    }
    this.#list.style.height = `${(rows.length + this.#header.length) * ROW_HEIGHT}px`;
    const elementOf = (node: TreeNode<T>, index: number): HTMLElement =>
      (which === 'new' && this.#rows.get(node)?.element) ||
      this.#paint(node, this.#header.length + first + index);
    setChildren(this.#list, [...this.#header, ...shown.map(elementOf)]);
    setAttributes(this.#list, {
      'aria-activedescendant': this.#cursor && this.#rows.get(this.#cursor)?.element.id,
    });
    const emptyText = root.children && rows.length === 0 ? this.#options.emptyText : undefined;
    setText(this.#message, root.error ?? emptyText ?? '');
  }

  #paint(node: TreeNode<T>, index: number): HTMLElement {
    const row =
      this.#rows.get(node) ?? new TreeRow(this.#options.columns, this.checks !== undefined);
    this.#rows.set(node, row);
    const expanded = this.#model.isExpanded(node);
    const label = guarded(() => this.#options.getLabel(node.item, expanded)) ?? { text: node.key };
    this.#images.keep(label.image);
    row.show(label, node.error);
    if (this.checks) row.showCheck(this.checks.stateOf(node.key), label);
    if (this.#options.getActions)
      row.showActions(guarded(() => this.#options.getActions?.(node.item)) ?? []);
    setAttributes(row.element, {
      draggable: this.#options.onDragStart && true,
      'aria-level': node.depth + 1,
      'aria-posinset': node.position + 1,
      'aria-setsize': node.siblings,
      'aria-expanded': this.#options.hasChildren(node.item) ? expanded : undefined,
      'aria-selected': this.#selected.has(node.key),
      'data-cursor': node === this.#cursor || undefined,
    });
    row.element.style.top = `${index * ROW_HEIGHT}px`;
    row.element.style.setProperty('--m-depth', String(node.depth));
    return row.element;
  }

  #nodeAt(event: Event): TreeNode<T> | undefined {
    const target = asElement(event.target) ?? null;
    return [...this.#rows].find(([, row]) => row.element.contains(target))?.[0];
  }

  #activate(node: TreeNode<T>, preview: boolean, onArrow = false): void {
    const expands =
      this.#options.hasChildren(node.item) && (onArrow || !this.#options.opensBranches);
    void runForUser(this.#host.element.ownerDocument, () =>
      expands
        ? this.#model.setExpanded(node, !this.#model.isExpanded(node))
        : this.#options.onOpen?.(node.item, { preview }),
    );
  }

  #clickCheckBox(node: TreeNode<T>, selects: Selecting): void {
    const checked = this.checks?.stateOf(node.key) !== 'checked';
    this.#moveTo(node, selects);
    this.checks?.set(selects === 'range' ? this.#keysToCheck() : [node.key], checked);
  }

  #toggleSelectedChecks(cursor: TreeNode<T>): boolean {
    const { checks } = this;
    if (!checks) return false;
    const keys = this.#selected.has(cursor.key) ? this.#keysToCheck() : [cursor.key];
    const areChecked = keys.every((key) => checks.stateOf(key) === 'checked');
    checks.set(keys, !areChecked);
    return true;
  }

  /** A selected item that a filter or a collapsed parent hides is left alone. */
  #keysToCheck(): string[] {
    return this.#model.rows.map(({ key }) => key).filter((key) => this.#selected.has(key));
  }

  #moveTo(node: TreeNode<T> | undefined, selects: Selecting = 'only'): void {
    if (!node) return;
    const { rows } = this.#model;
    const index = rows.indexOf(node);
    const anchor = selects === 'range' && this.#anchor ? rows.indexOf(this.#anchor) : -1;
    if (anchor >= 0) {
      this.#selected = new Set(
        rows.slice(Math.min(anchor, index), Math.max(anchor, index) + 1).map((each) => each.key),
      );
    } else {
      if (selects !== 'toggle') this.#selected.clear();
      if (!this.#selected.delete(node.key)) this.#selected.add(node.key);
      this.#anchor = node;
    }
    this.#cursor = node;
    this.#render();
    const { scrollTop, clientHeight } = this.#host.element;
    this.#host.element.scrollTop = clamp(
      scrollTop,
      (index + 1 + this.#header.length) * ROW_HEIGHT - clientHeight,
      index * ROW_HEIGHT,
    );
    this.#followView();
    this.#news.notify(this.getSelection());
  }
}
