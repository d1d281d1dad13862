import { guarded } from '../../shared/base/unexpected-error';
import { t } from '../../shared/l10n/translate';
import { asElement, element, windowOf } from '../platform/dom';
import { runForUser } from './notifications';

/** The options of a viewer that add drag and drop. */
export interface TreeDragging<T> {
  /**
   * Puts the data for the dragged items into the transfer. Having this method makes rows draggable.
   */
  onDragStart?(items: readonly T[], transfer: DataTransfer): void;
  /**
   * Returns what a drop on `target` would do, or `undefined` to refuse it. The target is
   * `undefined` for the space below the rows.
   */
  getDropEffect?(target: T | undefined, event: DragEvent): 'copy' | 'move' | undefined;
  /** Carries out a drop that `getDropEffect` has accepted. If it fails, the user sees the error. */
  onDrop?(target: T | undefined, event: DragEvent): unknown;
}

interface DraggedTree<T> {
  element: HTMLElement;
  itemAt(event: Event): T | undefined;
  /** Selects the row under the event if it is not selected yet. */
  selectionAt(event: Event): readonly T[];
  nameOf(item: T): string;
  expand?(item: T): void;
}

/** From the pointer, and so off the row that it is over. */
const LABEL_OFFSET = { x: 16, y: 24 };
/** An item that a drag rests on for so long opens. */
const RESTING_MS = 700;

/** The browser's own picture of the row would cover the row that it is over. */
function showDragged(text: string, transfer: DataTransfer, near: HTMLElement): void {
  const image = element('div', 'm-drag-label m-drag-image', text);
  near.ownerDocument.body.append(image);
  transfer.setDragImage(image, -LABEL_OFFSET.x, -LABEL_OFFSET.y);
  windowOf(near).setTimeout(() => image.remove());
}

/** Connects a tree to the browser's drag and drop, and marks the row that would take a drop. */
export function followDrags<T>(tree: DraggedTree<T>, options: TreeDragging<T>): void {
  const { element: area } = tree;
  let marked: Element | undefined;
  let markedAt = 0;
  const mark = (target: Element | undefined): void => {
    marked?.classList.remove('m-drop-target');
    marked = target;
    marked?.classList.add('m-drop-target');
  };
  const effectOf = (event: DragEvent) =>
    guarded(() => options.getDropEffect?.(tree.itemAt(event), event));

  area.addEventListener('dragstart', (event) => {
    const { dataTransfer } = event;
    // Text in a field can be dragged too.
    if (!dataTransfer || !asElement(event.target)?.matches('[draggable]')) return;
    const items = tree.selectionAt(event);
    const text =
      items.length === 1
        ? items.map(tree.nameOf).join()
        : t('{count, plural, one {# item} other {# items}}', { count: items.length });
    showDragged(text, dataTransfer, area);
    guarded(() => options.onDragStart?.(items, dataTransfer));
  });
  area.addEventListener('dragover', (event) => {
    const effect = effectOf(event);
    const before = marked;
    const item = tree.itemAt(event);
    mark(effect && (asElement(event.target)?.closest('.m-tree-row') ?? area));
    if (marked !== before) markedAt = event.timeStamp;
    if (marked && item !== undefined && event.timeStamp - markedAt > RESTING_MS)
      tree.expand?.(item);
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
