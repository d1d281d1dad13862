import { ImageDescriptor } from '../resources/image-descriptor';
import { element, uniqueId, setText, setAttributes } from '../platform/dom';
import { glyph } from './glyph';
import { Icon } from './icon';
import { setHighlightedText, type Highlight } from './highlights';
import type { Disposable } from '../../shared/disposable';

export interface TreeLabel {
  text: string;
  highlights?: readonly Highlight[];
  /** Dimmed, after the text. */
  detail?: string;
  image?: ImageDescriptor;
  /** A small image over the corner of the other. */
  overlay?: ImageDescriptor;
  tooltip?: string;
  /** The text of each column after the first. */
  cells?: readonly string[];
}

export interface TreeColumn {
  label: string;
  /** In pixels. The columns that have none share the rest. */
  width?: number;
}

export const ROW_HEIGHT = 24;

const flexOf = ({ width }: TreeColumn): string =>
  `flex: ${width === undefined ? '1 1 0' : `0 1 ${width}px`}`;

export function headerOf(columns: readonly TreeColumn[]): HTMLElement {
  const cells = columns.map((column) =>
    element(
      'div',
      { class: 'm-tree-cell', role: 'columnheader', style: flexOf(column) },
      column.label,
    ),
  );
  return element('div', { class: 'm-tree-header', role: 'row' }, ...cells);
}

/** The elements of one row of a tree, with or without columns. */
export class TreeRow implements Disposable {
  readonly element: HTMLElement;
  private readonly icon = new Icon();
  private readonly overlay = new Icon();
  private readonly text = element('span');
  private readonly detail = element('span', 'm-muted');
  private readonly cells: HTMLElement[];

  constructor(columns: readonly TreeColumn[] | undefined) {
    this.overlay.element.classList.add('m-overlay');
    this.cells = (columns ?? []).map((column) =>
      element('div', { class: 'm-tree-cell', role: 'gridcell', style: flexOf(column) }),
    );
    const [first = element('div'), ...others] = this.cells;
    first.className = 'm-tree-label';
    first.append(
      glyph('right'),
      element('span', 'm-tree-icons', this.icon.element, this.overlay.element),
      this.text,
      this.detail,
    );
    this.element = element(
      'div',
      { class: 'm-tree-row', role: columns ? 'row' : 'treeitem', id: uniqueId() },
      first,
      ...others,
    );
  }

  /** @param error why the row's children could not be loaded */
  show(label: TreeLabel, error: string | undefined): void {
    this.icon.setImage(label.image);
    this.overlay.setImage(label.overlay);
    setHighlightedText(this.text, label.text, label.highlights);
    setText(this.detail, error ?? label.detail ?? '');
    setAttributes(this.element, { title: error ?? label.tooltip });
    this.cells.slice(1).forEach((cell, index) => setText(cell, label.cells?.[index] ?? ''));
  }

  dispose(): void {
    this.icon.dispose();
    this.overlay.dispose();
  }
}
