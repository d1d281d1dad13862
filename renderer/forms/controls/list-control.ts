import { itemSchemasOf } from '../../../shared/forms/field-shape';
import type { Patch } from '../../../shared/forms/form-model';
import { jsonEqual } from '../../../shared/forms/json-values';
import { keywordOf } from '../../../shared/forms/schema-document';
import { t } from '../../../shared/l10n/translate';
import { asElement, element, setChildren } from '../../platform/dom';
import { glyphButton } from '../../widgets/glyph';
import { mixedLabel, type Control, type ControlHost, type FieldState } from './control';
import { columnsOf, PlainRow, TableRow, type Column, type ItemRow } from './list-rows';
import { focusFirstIn, RowsFooter } from './rows';

/** With Alt, these keys move the item that has the focus. */
const STEPS: Record<string, number> = { ArrowUp: -1, ArrowDown: 1 };

interface Item {
  row: ItemRow;
  buttons: HTMLElement;
  up: HTMLButtonElement;
  down: HTMLButtonElement;
  remove: HTMLButtonElement;
}

/** A list whose items can be added, removed and reordered. A row moves with its item, and so keeps what was typed into it. */
export class ListControl implements Control {
  readonly element = element('div', 'm-form-stack');
  readonly isWide = true;
  private readonly footer: RowsFooter;
  private readonly mixed = element('p', 'm-muted', mixedLabel());
  private items: Item[] = [];
  private columns: Column[] | undefined;
  private body: { element: HTMLElement; rows: HTMLElement; head: HTMLElement[] } | undefined;

  constructor(private readonly host: ControlHost) {
    this.footer = new RowsFooter(host, () => this.add());
  }

  update(state: FieldState): void {
    const { rules } = state.shape;
    const values = this.values();
    const body = this.bodyFor(columnsOf(this.host.form.model.document, state));
    const canAdd = values.length < (keywordOf<number>(rules, 'maxItems') ?? Infinity);
    const count = this.footer.update(values.length, canAdd, Number);
    for (const { row } of this.items.splice(count)) row.dispose();
    while (this.items.length < count) this.items.push(this.createItem());

    const schemas = itemSchemasOf(rules);
    this.items.forEach(({ row, buttons, up, down }, index) => {
      const label = `${state.label} ${index + 1}`;
      buttons.hidden = state.isReadOnly;
      up.disabled = index === 0;
      down.disabled = index === values.length - 1;
      row.update({
        path: [...state.path, index],
        schemas,
        value: values[index],
        name: label,
        label,
        isRequired: false,
        isReadOnly: state.isReadOnly,
        emptyPath: undefined,
        around: state.around,
      });
    });
    setChildren(body.rows, [...body.head, ...this.items.map(({ row }) => row.element)]);
    const content = state.isMixed ? [this.mixed] : [];
    setChildren(this.element, [...(count > 0 ? [body.element] : content), this.footer.element]);
  }

  dispose(): void {
    for (const { row } of this.items.splice(0)) row.dispose();
  }

  private values(): readonly unknown[] {
    const { path, value, shape, isMixed } = this.host.state;
    const preset = isMixed ? undefined : keywordOf(shape.rules, 'default');
    return this.host.form.model.itemsAt(path, value, preset);
  }

  private bodyFor(columns: Column[] | undefined) {
    if (this.body && jsonEqual(columns, this.columns)) return this.body;
    this.dispose();
    this.columns = columns;
    if (columns) {
      const table = element('table', { 'aria-labelledby': this.host.labelId });
      const titles = columns.map(({ title, description }) =>
        element('th', { scope: 'col', title: description }, title),
      );
      const head = element('thead', {}, element('tr', {}, element('td'), ...titles, element('td')));
      this.body = { element: element('div', 'm-form-table', table), rows: table, head: [head] };
    } else {
      const rows = element('div', 'm-form-rows');
      this.body = { element: rows, rows, head: [] };
    }
    return this.body;
  }

  private createItem(): Item {
    const { form } = this.host;
    const up = glyphButton('moveUp', t('Move Up', {}, 'item of a list'), () => this.move(item, -1));
    const down = glyphButton('moveDown', t('Move Down', {}, 'item of a list'), () =>
      this.move(item, 1),
    );
    const remove = glyphButton('remove', t('Remove'), () => this.remove(item));
    const buttons = element('div', 'm-form-line', up, down, remove);
    const row: ItemRow = this.columns
      ? new TableRow(form, this.columns, buttons)
      : new PlainRow(form, buttons);
    const item: Item = { row, buttons, up, down, remove };
    row.element.addEventListener('keydown', (event) => {
      const step = STEPS[event.key];
      // In a drop-down list these keys open the list.
      const isInSelect = asElement(event.target)?.matches('select');
      if (!step || !event.altKey || event.defaultPrevented || isInSelect) return;
      event.preventDefault();
      if (!this.host.state.isReadOnly) this.move(item, step);
    });
    return item;
  }

  private edit(change: (path: FieldState['path']) => Patch): void {
    const { form, state } = this.host;
    const adopted = form.model.adoptDefaults([...state.path, 0]);
    form.edited([...adopted, ...change(state.path)], state.pointer);
  }

  private add(): void {
    const { form, state } = this.host;
    const index = this.values().length;
    this.footer.include(index);
    this.edit((path) => form.model.add([...path, index], itemSchemasOf(state.shape.rules)));
    const { row } = this.items[index] ?? {};
    const firstField = row?.element.querySelector('.m-form-field') ?? undefined;
    focusFirstIn(firstField);
  }

  private remove(item: Item): void {
    const { form, state } = this.host;
    const index = this.items.indexOf(item);
    const { emptyPath, isRequired, shape } = state;
    // An optional list that must not be empty goes away with its last item.
    const goesToo = this.values().length === 1 && !isRequired && keywordOf(shape.rules, 'minItems');
    this.items.splice(index, 1);
    item.row.dispose();
    this.edit((path) => form.model.remove(goesToo && emptyPath ? emptyPath : [...path, index]));
    const next = this.items[index] ?? this.items.at(-1);
    (next?.remove ?? this.footer.add).focus();
  }

  private move(item: Item, step: number): void {
    const from = this.items.indexOf(item);
    const to = from + step;
    if (to < 0 || to >= this.values().length) return;
    const focused = asElement(this.element.ownerDocument.activeElement);
    this.footer.include(to);
    if (to === this.items.length) this.items.push(this.createItem());
    this.items.splice(to, 0, ...this.items.splice(from, 1));
    this.edit((path) => this.host.form.model.move([...path, from], to));
    // An element loses the focus when it moves, and a button at the list's end is disabled.
    const opposite = step < 0 ? item.down : item.up;
    (focused?.matches(':disabled') ? opposite : focused)?.focus();
  }
}
