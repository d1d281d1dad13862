import { propertiesOf, schemasOfOtherKey } from '../../../shared/forms/field-shape';
import { childOf } from '../../../shared/forms/json-values';
import { keywordOf } from '../../../shared/forms/schema-document';
import { t } from '../../../shared/l10n/translate';
import { element, hasFocusWithin, setAttributes, setChildren } from '../../platform/dom';
import { glyphButton } from '../../widgets/glyph';
import type { ControlHost, FieldState, IField } from './control';
import { RowsFooter } from './rows';

interface Row {
  /** As it is in the value. The input may hold another, which is not valid. */
  key: string;
  element: HTMLElement;
  keyInput: HTMLInputElement;
  remove: HTMLButtonElement;
  field: IField;
}

/** The entries of an object whose keys the user chooses. A row stays where it is while its key is typed. */
export class MapEntries {
  readonly element: HTMLElement;
  private readonly list = element('div', 'm-form-rows');
  private readonly footer: RowsFooter;
  private rows: Row[] = [];

  constructor(private readonly host: ControlHost) {
    this.footer = new RowsFooter(host, () => this.add());
    this.element = element('div', 'm-form-stack', this.list, this.footer.element);
  }

  /** @param isOpen whether the schema takes such keys. If not, they can only be renamed or removed. */
  update(state: FieldState, keys: readonly string[], isOpen: boolean): void {
    const { rules } = state.shape;
    const most = keywordOf<number>(rules, 'maxProperties') ?? Infinity;
    const canAdd = Object.keys(state.value ?? {}).length < most;
    const count = this.footer.update(keys.length, canAdd, (key) => keys.indexOf(key));
    this.footer.element.hidden = !isOpen;

    this.matchRows(keys.slice(0, count));

    for (const { key, field, keyInput, remove } of this.rows) {
      keyInput.readOnly = state.isReadOnly;
      remove.hidden = state.isReadOnly;
      field.update({
        path: [...state.path, key],
        schemas: schemasOfOtherKey(rules, key),
        value: childOf(state.value, key),
        name: key,
        label: key,
        isRequired: false,
        isReadOnly: state.isReadOnly,
        emptyPath: undefined,
        around: [...state.around, ...rules],
      });
    }
    setChildren(
      this.list,
      this.rows.map((row) => row.element),
    );
    this.checkKeys();
  }

  dispose(): void {
    for (const { field } of this.rows) field.dispose();
  }

  /** An object puts keys that are numbers first. While the user is in the rows, they keep the order that they have on screen. */
  private matchRows(keys: readonly string[]): void {
    const wanted = new Set(keys);
    const hasSameKeys =
      this.rows.length === keys.length && this.rows.every(({ key }) => wanted.has(key));
    if (hasSameKeys && hasFocusWithin(this.list)) return;
    for (const { field } of this.rows.splice(keys.length)) field.dispose();
    keys.forEach((key, index) => {
      const row = this.rows[index] ?? this.createRow();
      this.rows[index] = row;
      if (row.key !== key) row.keyInput.value = key;
      row.key = key;
    });
  }

  private createRow(): Row {
    const keyInput = element('input', {
      'aria-label': t('Key', {}, 'of an entry in a map'),
      spellcheck: false,
    });
    const field = this.host.form.createField('bare');
    const remove = glyphButton('remove', t('Remove'), () => this.remove(row));
    const content = element('div', 'm-form-entry', keyInput, field.element, remove);
    const row: Row = { key: '', element: content, keyInput, remove, field };
    keyInput.addEventListener('input', () => this.rename(row));
    return row;
  }

  private isFree(key: string): boolean {
    const { value, shape } = this.host.state;
    const isDeclared = propertiesOf(shape.rules).has(key);
    // A wrong key may be corrected to a declared one, but a map's key must not vanish into a field as it is typed.
    return (
      childOf(value, key) === undefined && (!isDeclared || this.footer.element.hidden === true)
    );
  }

  private checkKeys(): void {
    let problem: string | undefined;
    for (const { key, keyInput } of this.rows) {
      const isWrong = keyInput.value !== key;
      setAttributes(keyInput, { 'aria-invalid': isWrong || undefined });
      if (isWrong)
        problem ??=
          keyInput.value === '' ? t('A key is required.') : t('That key is already in use.');
    }
    this.host.draftProblem = problem;
  }

  private rename(row: Row): void {
    const { form, state } = this.host;
    const { value: key } = row.keyInput;
    const canRename = key !== '' && this.isFree(key);
    const patch = canRename ? form.model.move([...state.path, row.key], key) : [];
    if (canRename) row.key = key;
    this.checkKeys();
    form.edited(patch, state.pointer, true);
  }

  private add(): void {
    const { form, state } = this.host;
    let key = 'key';
    for (let number = 2; !this.isFree(key); number++) key = `key${number}`;
    this.footer.include(Object.keys(state.value ?? {}).length);
    const schemas = schemasOfOtherKey(state.shape.rules, key);
    form.edited(form.model.add([...state.path, key], schemas), state.pointer);
    const { keyInput } = this.rows.find((row) => row.key === key) ?? {};
    keyInput?.focus();
    keyInput?.select();
  }

  private remove(row: Row): void {
    const { form, state } = this.host;
    const index = this.rows.indexOf(row);
    this.rows.splice(index, 1);
    row.field.dispose();
    form.edited(form.model.remove([...state.path, row.key]), state.pointer);
    const next = this.rows[index] ?? this.rows.at(-1);
    (next?.remove ?? this.footer.add).focus();
  }
}
