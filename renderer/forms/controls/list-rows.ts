// The two ways to draw a list's items: each as one field, or objects as the rows of a table.
import type { Disposable } from '../../../shared/base/disposable';
import {
  itemSchemasOf,
  propertiesOf,
  requiredKeysOf,
  shapeOf,
  takesOtherKeys,
} from '../../../shared/forms/field-shape';
import { isJsonArray, isJsonObject, isWithin, pointerOf } from '../../../shared/forms/json-values';
import { keywordOf, type SchemaDocument } from '../../../shared/forms/schema-document';
import { t } from '../../../shared/l10n/translate';
import { element, setAttributes, setChildren } from '../../platform/dom';
import { glyphButton } from '../../widgets/glyph';
import type { FieldState, FormContext, IField, Slot } from './control';
import { propertySlot } from './group-control';

const MOST_COLUMNS = 4;

export interface ItemRow extends Disposable {
  readonly element: HTMLElement;
  update(slot: Slot): void;
}

export interface Column {
  key: string;
  title: string;
  description: string | undefined;
}

/** The properties that fit into a cell, the required ones first if there are too many. Undefined if the list is no table. */
export function columnsOf(document: SchemaDocument, state: FieldState): Column[] | undefined {
  const { kind, rules, variants } = shapeOf(document, itemSchemasOf(state.shape.rules), undefined);
  const hasOnlyObjects = !isJsonArray(state.value) || state.value.every(isJsonObject);
  if (kind !== 'object' || variants || !hasOnlyObjects) return undefined;
  const conditional = new Set(rules.flatMap((each) => [each.then, each.else]));
  const all = [...propertiesOf(rules.filter((each) => !conditional.has(each)))].flatMap(
    ([key, schemas]) => {
      const shape = shapeOf(document, schemas, undefined);
      const isPlain = /^(text|number|switch|choice)$/.test(shape.kind) && !shape.variants;
      if (!isPlain || keywordOf(shape.rules, 'format') === 'multiline') return [];
      const title = keywordOf<string>(shape.rules, 'title') ?? key;
      return { key, title, description: keywordOf<string>(shape.rules, 'description') };
    },
  );
  const required = requiredKeysOf(rules, undefined);
  const rankOf = ({ key }: Column): number => (required.has(key) ? 0 : 1);
  const chosen = all.toSorted((a, b) => rankOf(a) - rankOf(b)).slice(0, MOST_COLUMNS);
  return all.length > 0 ? all.filter((column) => chosen.includes(column)) : undefined;
}

export class PlainRow implements ItemRow {
  readonly element: HTMLElement;
  private readonly field: IField;

  constructor(form: FormContext, buttons: HTMLElement) {
    this.field = form.createField('bare');
    this.element = element('div', 'm-form-item', this.field.element, buttons);
  }

  update(slot: Slot): void {
    this.field.update(slot);
  }

  dispose(): void {
    this.field.dispose();
  }
}

/** An object's plain properties in cells. Its other properties are in a second row, which opens on demand. */
export class TableRow implements ItemRow {
  readonly element = element('tbody');
  isOpen = false;
  private readonly cells: IField[];
  private readonly main: HTMLElement;
  private readonly toggle: HTMLElement;
  private details: { row: HTMLElement; field: IField } | undefined;

  constructor(
    private readonly form: FormContext,
    private readonly columns: readonly Column[],
    buttons: HTMLElement,
  ) {
    this.cells = columns.map(() => form.createField('bare'));
    this.toggle = glyphButton('right', t('Details'), () => {
      this.isOpen = !this.isOpen;
      form.redraw();
    });
    this.main = element(
      'tr',
      {},
      element('td', 'm-form-tight', this.toggle),
      ...this.cells.map((cell) => element('td', {}, cell.element)),
      element('td', 'm-form-tight', buttons),
    );
  }

  update(slot: Slot): void {
    const { model, revealing } = this.form;
    const { rules } = model.shapeAt(slot.path, slot.schemas, slot.value);
    const properties = propertiesOf(rules);
    const required = requiredKeysOf(rules, slot.value);
    const around = [...slot.around, ...rules];
    const keys = this.columns.map(({ key }) => key);
    keys.forEach((key, index) => {
      const facts = { isRequired: required.has(key), around };
      this.cells[index]?.update(propertySlot(slot, key, properties.get(key) ?? [], facts));
    });

    const others = [...properties.keys(), ...Object.keys(slot.value ?? {})].filter(
      (key) => !keys.includes(key),
    );
    const isRevealed = (key: string): boolean =>
      revealing !== undefined && isWithin(revealing, pointerOf([...slot.path, key]));
    if (others.some(isRevealed)) this.isOpen = true;
    const hasDetails = others.length > 0 || takesOtherKeys(rules);
    this.toggle.hidden = !hasDetails;
    setAttributes(this.toggle, { 'aria-expanded': this.isOpen });
    setAttributes(this.main, { 'aria-label': slot.label });
    const details = hasDetails && this.isOpen ? this.openDetails() : undefined;
    details?.field.update({ ...slot, skippedKeys: keys });
    if (!details) this.closeDetails();
    setChildren(this.element, details ? [this.main, details.row] : [this.main]);
  }

  dispose(): void {
    for (const cell of this.cells) cell.dispose();
    this.closeDetails();
  }

  private openDetails() {
    if (this.details) return this.details;
    const field = this.form.createField('bare');
    const cell = element('td', { colspan: this.columns.length + 1 }, field.element);
    this.details = { field, row: element('tr', 'm-form-details', element('td'), cell) };
    return this.details;
  }

  private closeDetails(): void {
    this.details?.field.dispose();
    this.details = undefined;
  }
}
