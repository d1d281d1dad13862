// What the keys and the mouse do in a tree.
import { guarded } from '../../shared/base/unexpected-error';
import { clamp } from '../../shared/layout/size-provider';
import { asElement } from '../platform/dom';
import { isOnCheckBox } from './checks';
import type { TreeModel, TreeNode } from './tree-model';
import { rowStepOf, selectingOf, TypeAheadPrefix, type Selecting } from './viewer';

/** A tree, as the user works it. */
export interface TreeControls<T> {
  readonly model: TreeModel<T>;
  /** Whether a click on a row with children opens it, and so does not expand it. */
  readonly opensBranches: boolean;
  cursor(): TreeNode<T> | undefined;
  /** How many rows Page Down moves. */
  page(): number;
  nodeAt(event: Event): TreeNode<T> | undefined;
  textOf(node: TreeNode<T>): string;
  moveTo(node: TreeNode<T> | undefined, selects?: Selecting): void;
  selectAll(): void;
  activate(node: TreeNode<T>, preview: boolean, onArrow?: boolean): void;
  /**
   * Answers a click on a row's check box. With Shift, the rows from the anchor on get the same
   * state.
   */
  clickCheckBox(node: TreeNode<T>, selects: Selecting): void;
  /** Returns false if the tree has no check boxes. */
  toggleSelectedChecks(cursor: TreeNode<T>): boolean;
}

export function followTreeInput<T>(list: HTMLElement, tree: TreeControls<T>): void {
  const typed = new TypeAheadPrefix();
  list.addEventListener('click', (event) => click(event, tree));
  list.addEventListener('keydown', (event) => {
    if (press(event, tree, typed)) event.preventDefault();
  });
}

function click<T>(event: MouseEvent, tree: TreeControls<T>): void {
  const node = tree.nodeAt(event);
  const target = asElement(event.target);
  if (!node || target?.closest('.m-tool-bar')) return;
  const selects = selectingOf(event);
  if (isOnCheckBox(event)) return tree.clickCheckBox(node, selects);
  tree.moveTo(node, selects);
  // The second click of a double click must not close what the first one opened.
  const repeated = event.detail === 2 && !tree.opensBranches && tree.model.hasChildren(node);
  const onArrow = target?.dataset.glyph !== undefined;
  if (selects === 'only' && (!repeated || onArrow)) tree.activate(node, event.detail < 2, onArrow);
}

/** Says whether the key was the tree's. */
function press<T>(event: KeyboardEvent, tree: TreeControls<T>, typed: TypeAheadPrefix): boolean {
  const { key, shiftKey } = event;
  const { model } = tree;
  const { rows } = model;
  const mod = event.ctrlKey || event.metaKey;
  if (mod && !shiftKey && key.toLowerCase() === 'a') {
    tree.selectAll();
    return true;
  }
  if (event.altKey || mod) return false;
  const cursor = tree.cursor();
  const index = cursor ? rows.indexOf(cursor) : -1;
  const node = rows[index];
  const step = rowStepOf(key, tree.page(), rows.length);
  if (step !== undefined) {
    tree.moveTo(rows[clamp(index + step, 0, rows.length - 1)], shiftKey ? 'range' : 'only');
  } else if (node && key === 'ArrowRight') {
    if (model.isExpanded(node)) tree.moveTo(rows.find(({ parent }) => parent === node));
    else void guarded(() => model.setExpanded(node, true));
  } else if (node && key === 'ArrowLeft') {
    if (model.isExpanded(node)) void model.setExpanded(node, false);
    else tree.moveTo(node.parent);
  } else if (node && key === 'Enter') {
    tree.activate(node, false);
  } else if (node && key === ' ') {
    if (!tree.toggleSelectedChecks(node)) tree.activate(node, true);
  } else if (key.length === 1) {
    goToStart(typed.add(event), index, tree);
  } else {
    return false;
  }
  return true;
}

function goToStart<T>(text: string, index: number, tree: TreeControls<T>): void {
  const { rows } = tree.model;
  const start = Math.max(0, text.length > 1 ? index : index + 1);
  const matches = (node: TreeNode<T>): boolean => tree.textOf(node).toLowerCase().startsWith(text);
  tree.moveTo(rows.slice(start).find(matches) ?? rows.find(matches));
}
