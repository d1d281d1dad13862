import { t } from '../../shared/l10n/translate';
import { ImageDescriptor } from '../resources/image-descriptor';
import { element, uniqueId, setText, setAttributes } from '../platform/dom';
import {
  ARIA_CHECKED,
  checkDescriptionOf,
  createCheckBox,
  showCheckBox,
  type CheckState,
} from './checks';
import { glyph } from './glyph';
import { Icon } from './icon';
import { setHighlightedText, type Highlight } from './highlights';
import type { Disposable } from '../../shared/base/disposable';
import type { IAction } from './action';
import { ToolBar } from './tool-bar';

/** The meaning of a label's colour. The theme chooses the colour itself. */
export type LabelTone = 'added' | 'changed' | 'error' | 'muted';

/** The text and the images that one row of a viewer shows. */
export interface TreeLabel {
  text: string;
  /** The ranges of the text to mark, such as search matches. */
  highlights?: readonly Highlight[];
  /** Dimmed text after the main text. */
  detail?: string;
  image?: ImageDescriptor;
  /** A small image over the corner of `image`. */
  overlay?: ImageDescriptor;
  /** The colour of the text and the badge. */
  tone?: LabelTone;
  /**
   * A letter or two at the end of the row. Screen readers skip it, so explain it in `tooltip` too.
   */
  badge?: string;
  tooltip?: string;
  /** The texts of the columns after the first. */
  cells?: readonly string[];
}

/** One column of a {@link TreeViewer}. */
export interface TreeColumn {
  /** The text of the column's header. */
  label: string;
  /** The width in CSS pixels. Columns without a width share the remaining room. */
  width?: number;
}

export const ROW_HEIGHT = 24;

/** A column that has no width of its own gets no less. Where that is too much, the rows scroll sideways. */
export const LEAST_SHARE = 96;
const ROW_PADDING = 8;

const flexOf = ({ width }: TreeColumn): string =>
  `flex: ${width === undefined ? `1 0 ${LEAST_SHARE}px` : `0 0 ${width}px`}`;

export const leastWidthOf = (columns: readonly TreeColumn[]): number =>
  columns.reduce((sum, { width = LEAST_SHARE }) => sum + width, ROW_PADDING);

export function headerOf(columns: readonly TreeColumn[]): HTMLElement {
  const cells = columns.map((column) =>
    element(
      'div',
      { class: 'm-tree-cell', role: 'columnheader', title: column.label, style: flexOf(column) },
      column.label,
    ),
  );
  return element('div', { class: 'm-tree-header', role: 'row' }, ...cells);
}

/** A label's icon, text and detail, in a row's first cell. */
export class LabelCell implements Disposable {
  private readonly icon = new Icon();
  private readonly overlay = new Icon();
  readonly text = element('span');
  private readonly detail = element('span', 'm-muted');

  constructor(private readonly cell: HTMLElement) {
    this.overlay.element.classList.add('m-overlay');
    cell.className = 'm-tree-label';
    cell.append(
      element('span', 'm-tree-icons', this.icon.element, this.overlay.element),
      this.text,
      this.detail,
    );
  }

  show(label: TreeLabel, detail = label.detail): void {
    this.icon.setImage(label.image);
    this.overlay.setImage(label.overlay);
    setHighlightedText(this.text, label.text, label.highlights);
    setText(this.detail, detail ?? '');
    setAttributes(this.cell, { 'data-tone': label.tone, 'data-badge': label.badge });
  }

  dispose(): void {
    this.icon.dispose();
    this.overlay.dispose();
  }
}

/** The elements of one row of a tree, with or without columns. */
export class TreeRow implements Disposable {
  readonly element: HTMLElement;
  private readonly label: LabelCell;
  private readonly others: HTMLElement[];
  private readonly checkBox: HTMLElement | undefined;
  private tools: ToolBar | undefined;
  private actions: readonly IAction[] = [];

  constructor(
    private readonly columns: readonly TreeColumn[] | undefined,
    hasCheckBox: boolean,
  ) {
    const [first = element('div'), ...others] = (columns ?? []).map((column) =>
      element('div', { class: 'm-tree-cell', role: 'gridcell', style: flexOf(column) }),
    );
    first.append(glyph('right'));
    this.checkBox = hasCheckBox ? createCheckBox(columns !== undefined) : undefined;
    if (this.checkBox) first.append(this.checkBox);
    this.label = new LabelCell(first);
    this.others = others;
    this.element = element(
      'div',
      { class: 'm-tree-row', role: columns ? 'row' : 'treeitem', id: uniqueId() },
      first,
      ...others,
    );
  }

  /** Where the label's text begins. It reads the layout. */
  get textLeft(): number {
    return this.label.text.offsetLeft;
  }

  /** @param error why the row's children could not be loaded */
  show(label: TreeLabel, error: string | undefined): void {
    this.label.show(label, error);
    setAttributes(this.element, { title: error ?? label.tooltip });
    this.others.forEach((cell, index) => setText(cell, label.cells?.[index] ?? ''));
  }

  showCheck(state: CheckState, label: TreeLabel): void {
    if (this.checkBox) showCheckBox(this.checkBox, state, label.text);
    if (this.columns)
      setAttributes(this.element, { 'aria-description': checkDescriptionOf(state) });
    else setAttributes(this.element, { 'aria-checked': ARIA_CHECKED[state] });
  }

  /** Buttons after the label. One stays the same element for as long as it looks the same, since a click may be under way. */
  showActions(actions: readonly IAction[]): void {
    const isSame =
      actions.length === this.actions.length &&
      actions.every((action, i) => lookOf(action) === lookOf(this.actions[i]));
    this.actions = actions;
    if (isSame) return this.tools?.refresh();
    this.tools ??= new ToolBar(t('Actions of the row'));
    this.tools.setActions(
      actions.map(({ id, label, image, tooltip, isChecked }, index) => ({
        id,
        label,
        image,
        tooltip,
        isChecked: isChecked && (() => this.actions[index]?.isChecked?.() ?? false),
        isEnabled: () => this.actions[index]?.isEnabled?.() ?? true,
        run: () => this.actions[index]?.run(),
      })),
    );
    for (const button of this.tools.element.querySelectorAll('button')) button.tabIndex = -1;
    this.element.firstElementChild?.append(this.tools.element);
  }

  dispose(): void {
    this.tools?.dispose();
    this.label.dispose();
  }
}

const lookOf = (action: IAction | undefined): string =>
  JSON.stringify([action?.label, action?.tooltip, action?.image?.getKey(), !action?.isChecked]);
