import { guarded } from '../../shared/unexpected-error';
import { asElement } from '../platform/dom';
import { runForUser } from './notifications';

export interface TreeDragging<T> {
  /** Makes rows draggable. It fills the transfer for the selected items. */
  onDragStart?(items: readonly T[], transfer: DataTransfer): void;
  /** What a drop on this item, or below the rows, would do. Undefined refuses it. */
  getDropEffect?(target: T | undefined, event: DragEvent): 'copy' | 'move' | undefined;
  onDrop?(target: T | undefined, event: DragEvent): unknown;
}

interface DraggedTree<T> {
  element: HTMLElement;
  itemAt(event: Event): T | undefined;
  /** Selects the row under the event if it is not selected yet. */
  selectionAt(event: Event): readonly T[];
}

/** Connects a tree to the browser's drag and drop, and marks the row that would take a drop. */
export function followDrags<T>(tree: DraggedTree<T>, options: TreeDragging<T>): void {
  const { element: area } = tree;
  let marked: Element | undefined;
  const mark = (target: Element | undefined): void => {
    marked?.classList.remove('m-drop-target');
    (marked = target)?.classList.add('m-drop-target');
  };
  const effectOf = (event: DragEvent) =>
    guarded(() => options.getDropEffect?.(tree.itemAt(event), event));

  area.addEventListener('dragstart', (event) => {
    const { dataTransfer } = event;
    if (dataTransfer) guarded(() => options.onDragStart?.(tree.selectionAt(event), dataTransfer));
  });
  area.addEventListener('dragover', (event) => {
    const effect = effectOf(event);
    mark(effect && (asElement(event.target)?.closest('.m-tree-row') ?? area));
    if (!effect || !event.dataTransfer) return;
    event.preventDefault();
    event.dataTransfer.dropEffect = effect;
  });
  area.addEventListener('dragleave', () => mark(undefined));
  area.addEventListener('drop', (event) => {
    mark(undefined);
    if (!effectOf(event)) return;
    event.preventDefault();
    void runForUser(area.ownerDocument, () => options.onDrop?.(tree.itemAt(event), event));
  });
}
