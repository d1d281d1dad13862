import resetIcon from 'lucide-static/icons/rotate-ccw.svg';
import { Composite, ImageDescriptor, type ISelection } from 'mullion';
import type { PropertyChange } from './property-edits';
import { PropertyRow, shapeOfRow } from './property-row';
import type { SharedProperty } from './selection-properties';

/** The properties of a selection of which some can be edited. */
export class PropertySheet {
  readonly composite: Composite;
  private readonly resetImage = ImageDescriptor.createFromURL(resetIcon);
  private rows = new Map<string, PropertyRow>();
  private selection: ISelection = [];

  constructor(
    parent: Composite,
    private readonly apply: (label: string, changes: PropertyChange[]) => Promise<void>,
  ) {
    this.composite = new Composite(parent);
    this.composite.element.classList.add('properties-sheet');
  }

  /** A row of the same selection stays, and so does the focus in it. What is being typed for another selection is committed to that. */
  show(selection: ISelection, properties: readonly SharedProperty[]): void {
    const isSameSelection =
      selection.length === this.selection.length &&
      selection.every((item, index) => item === this.selection[index]);
    const old = this.rows;
    this.selection = selection;
    this.rows = new Map();
    for (const property of properties) {
      let key = shapeOfRow(property);
      while (this.rows.has(key)) key += '+';
      const kept = isSameSelection ? old.get(key) : undefined;
      kept?.show(property);
      if (kept) old.delete(key);
      const row = kept ?? new PropertyRow(this.composite, property, this.resetImage, this.apply);
      this.rows.set(key, row);
    }
    for (const { composite } of old.values()) composite.dispose();
    this.putInOrder();
  }

  /** Moves only the rows that are out of place, since an element that moves loses the focus. */
  private putInOrder(): void {
    const { element } = this.composite;
    [...this.rows.values()].forEach(({ composite }, index) => {
      const present = element.children[index] ?? null;
      if (present !== composite.element) element.insertBefore(composite.element, present);
    });
  }
}
