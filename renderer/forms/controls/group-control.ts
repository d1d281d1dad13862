import {
  forbidsKey,
  propertiesOf,
  requiredKeysOf,
  takesOtherKeys,
} from '../../../shared/forms/field-shape';
import { isRecursive, needsSwitch, newValue } from '../../../shared/forms/initial-values';
import { childOf, isJsonObject, jsonEqual } from '../../../shared/forms/json-values';
import { constantOf, keywordOf, type AnySchema } from '../../../shared/forms/schema-document';
import { element, setChildren } from '../../platform/dom';
import type { Control, ControlHost, FieldState, IField, Slot } from './control';
import { MapEntries } from './map-entries';

/** Whether the user turns the group on and off. A field with variants has its own list for that. */
export function hasSwitch(state: FieldState): boolean {
  const { shape, path, isRequired, emptyPath, around } = state;
  if (shape.variants || !emptyPath || path.length === 0) return false;
  return isRecursive(shape.rules, around) || (!isRequired && needsSwitch(shape.rules));
}

/** The slot of one declared property of the object in `state`. */
export function propertySlot(
  state: Slot,
  key: string,
  schemas: readonly AnySchema[],
  facts: Pick<Slot, 'isRequired' | 'around'>,
): Slot {
  const path = [...state.path, key];
  const value = childOf(state.value, key);
  return {
    path,
    schemas,
    value,
    name: key,
    isReadOnly: state.isReadOnly,
    emptyPath: path,
    ...facts,
  };
}

/** An object: a field for each declared property, and then the entries whose keys the user chooses. */
export class GroupControl implements Control {
  readonly element = element('div', 'm-form-fields');
  readonly isWide = true;
  readonly leading: HTMLInputElement | undefined;
  readonly input: HTMLElement | undefined;
  private readonly fields = new Map<string, IField>();
  private entries: MapEntries | undefined;
  /** What the group held when the user switched it off. */
  private switchedOff: unknown;

  constructor(private readonly host: ControlHost) {
    if (!hasSwitch(host.state)) return;
    const box = element('input', { type: 'checkbox' });
    box.addEventListener('change', () => this.turn(box.checked));
    this.leading = box;
    this.input = box;
  }

  update(state: FieldState): void {
    const isOn = isJsonObject(state.value) || (!this.leading && !state.shape.variants);
    if (this.leading) {
      this.leading.checked = isOn;
      this.leading.disabled = state.isReadOnly;
    }
    const properties = propertiesOf(isOn ? state.shape.rules : []);
    for (const [key, field] of this.fields) {
      if (properties.has(key)) continue;
      field.dispose();
      this.fields.delete(key);
    }
    const fields = this.updateFields(state, properties);
    const entries = isOn ? this.updateEntries(state, properties) : undefined;
    setChildren(this.element, [...fields, ...(entries ? [entries] : [])]);
  }

  dispose(): void {
    for (const field of this.fields.values()) field.dispose();
    this.entries?.dispose();
  }

  /** A field that is on another page of a wizard is kept, with whatever was typed into it. */
  private updateFields(state: FieldState, properties: Map<string, AnySchema[]>): HTMLElement[] {
    const { rules } = state.shape;
    const required = requiredKeysOf(rules, state.value);
    const around = [...state.around, ...rules];
    const onPage = state.path.length === 0 ? this.host.form.pageKeys : undefined;
    const emptiedWith = this.onlyKeyOf(state);
    return (onPage ?? [...properties.keys()]).flatMap((key) => {
      const schemas = properties.get(key);
      if (!schemas || state.skippedKeys?.includes(key) || this.isTag(state, key, schemas))
        return [];
      const slot = propertySlot(state, key, schemas, { isRequired: required.has(key), around });
      if (key === emptiedWith) slot.emptyPath = state.emptyPath;
      const field = this.fields.get(key) ?? this.host.form.createField('row');
      this.fields.set(key, field);
      field.update(slot);
      return field.element;
    });
  }

  /** An optional group that came to be with its first value goes away with its last. This is the key of that value. */
  private onlyKeyOf({ value, emptyPath, isRequired, shape }: FieldState): string | undefined {
    const stays = !emptyPath || isRequired || this.leading || shape.variants;
    if (stays || !isJsonObject(value) || keywordOf(shape.rules, 'default')) return undefined;
    const keys = Object.keys(value);
    return keys.length === 1 ? keys[0] : undefined;
  }

  /** The constant that tells the variants apart needs no field beside the list of variants. */
  private isTag(state: FieldState, key: string, schemas: readonly AnySchema[]): boolean {
    if (!state.shape.variants) return false;
    const rules = this.host.form.model.document.rulesFor(schemas, undefined);
    const constant = rules.map(constantOf).find(Boolean);
    return constant !== undefined && jsonEqual(constant[0], childOf(state.value, key));
  }

  /** Other keys show if the schema describes them, or forbids them so that the user has to remove them. Any others are kept unseen. */
  private updateEntries(state: FieldState, properties: Map<string, unknown>) {
    const { rules } = state.shape;
    const isMap = takesOtherKeys(rules);
    const keys = Object.keys(isJsonObject(state.value) ? state.value : {}).filter(
      (key) => !properties.has(key) && (isMap || forbidsKey(rules, key)),
    );
    if (!isMap && keys.length === 0 && !this.entries) return undefined;
    this.entries ??= new MapEntries(this.host);
    this.entries.update(state, keys, isMap);
    return isMap || keys.length > 0 ? this.entries.element : undefined;
  }

  private turn(isOn: boolean): void {
    const { form, state } = this.host;
    if (!isOn) this.switchedOff = state.value;
    this.host.set(
      isOn ? (this.switchedOff ?? newValue(form.model.document, state.schemas)) : undefined,
    );
  }
}
