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
import {
  RowImages,
  rowStepOf,
  SelectionNotifier,
  SPARE_ROWS,
  TypeAheadPrefix,
  type Viewer,
} from './viewer';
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
  readonly #host: Composite;
  readonly #options: TreeOptions<T>;
  readonly #model: TreeModel<T>;
  readonly #list: HTMLElement;
  readonly #message = element('p', 'm-tree-message');
  readonly #rows = new Map<TreeNode<T>, TreeRow>();
  readonly #header: HTMLElement[];
  readonly #images = new RowImages();
  readonly #news: SelectionNotifier<T>;
  readonly #typed = new TypeAheadPrefix();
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
    this.#model = new TreeModel(options, () => {
      this.#render();
      if (this.#selected.size === 0 || this.#host.isDisposed()) return;
      this.#news.notifyIfChanged(
        this.getSelection(),
        this.#isEcho ? (item) => options.getKey(item) : undefined,
      );
    });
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
    this.#host.element.addEventListener('scroll', () => this.#followView());
    this.#list.addEventListener('click', (event) => this.#click(event));
    const selectionAt = (event: Event): T[] => {
      const node = this.#nodeAt(event);
      if (node && !this.#selected.has(node.key)) this.#moveTo(node);
      return this.getSelection();
    };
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
    this.#list.addEventListener('keydown', (event) => this.#press(event) && event.preventDefault());
    this.#host.onResize(() => this.#followView());
    this.#host.onDispose(() => {
      this.#editing?.editor.end(false);
      for (const row of this.#rows.values()) row.dispose();
      this.#images.dispose();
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
    this.#cursor = this.#anchor = this.#model.rows.find(({ key }) => this.#selected.has(key));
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
    this.#render();
  }

  #render(): void {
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
    setChildren(this.#list, [
      ...this.#header,
      ...shown.map((node, index) => this.#paint(node, this.#header.length + first + index)),
    ]);
    setAttributes(this.#list, {
      'aria-activedescendant': this.#cursor && this.#rows.get(this.#cursor)?.element.id,
    });
    setText(
      this.#message,
      root.error ?? (root.children && rows.length === 0 ? (this.#options.emptyText ?? '') : ''),
    );
  }

  #paint(node: TreeNode<T>, index: number): HTMLElement {
    const row = this.#rows.get(node) ?? new TreeRow(this.#options.columns);
    this.#rows.set(node, row);
    const expanded = this.#model.isExpanded(node);
    const label = guarded(() => this.#options.getLabel(node.item, expanded)) ?? { text: node.key };
    this.#images.keep(label.image);
    row.show(label, node.error);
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

  #click(event: MouseEvent): void {
    const node = this.#nodeAt(event);
    if (!node || asElement(event.target)?.closest('.m-tool-bar')) return;
    const toggles = event.ctrlKey || event.metaKey;
    this.#moveTo(node, event.shiftKey ? 'range' : toggles ? 'toggle' : 'only');
    // The second click of a double click must not close what the first one opened.
    const repeated = event.detail === 2 && this.#options.hasChildren(node.item);
    const onArrow = asElement(event.target)?.dataset.glyph !== undefined;
    if (!event.shiftKey && !toggles && (!repeated || onArrow))
      this.#activate(node, event.detail < 2, onArrow);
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

  /** Says whether the key was the tree's. */
  #press(event: KeyboardEvent): boolean {
    const { rows } = this.#model;
    if ((event.ctrlKey || event.metaKey) && !event.shiftKey && event.key.toLowerCase() === 'a') {
      this.setSelection(rows.map(({ key }) => key));
      return true;
    }
    if (event.altKey || event.ctrlKey || event.metaKey) return false;
    const index = this.#cursor ? rows.indexOf(this.#cursor) : -1;
    const node = rows[index];
    const page = Math.max(1, Math.floor(this.#host.element.clientHeight / ROW_HEIGHT) - 1);
    const step = rowStepOf(event.key, page, rows.length);
    if (step !== undefined) {
      this.#moveTo(
        rows[clamp(index + step, 0, rows.length - 1)],
        event.shiftKey ? 'range' : 'only',
      );
    } else if (node && event.key === 'ArrowRight') {
      if (this.#model.isExpanded(node)) this.#moveTo(rows.find(({ parent }) => parent === node));
      else void guarded(() => this.#model.setExpanded(node, true));
    } else if (node && event.key === 'ArrowLeft') {
      if (this.#model.isExpanded(node)) void this.#model.setExpanded(node, false);
      else this.#moveTo(node.parent);
    } else if (node && (event.key === 'Enter' || event.key === ' ')) {
      this.#activate(node, event.key === ' ');
    } else if (event.key.length === 1) {
      this.#typeAhead(event, index);
    } else {
      return false;
    }
    return true;
  }

  #typeAhead(event: KeyboardEvent, index: number): void {
    const text = this.#typed.add(event);
    const { rows } = this.#model;
    const start = Math.max(0, text.length > 1 ? index : index + 1);
    const matches = (node: TreeNode<T>): boolean =>
      this.#options.getLabel(node.item, false).text.toLowerCase().startsWith(text);
    this.#moveTo(rows.slice(start).find(matches) ?? rows.find(matches));
  }

  #moveTo(node: TreeNode<T> | undefined, selects: 'only' | 'toggle' | 'range' = 'only'): void {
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
