import {
  Errors,
  IPropertySource,
  t,
  type IAdapterManager,
  type ISelection,
  type Property,
} from 'mullion';
import { plainProperties } from './plain-properties';

/** Describing an item may cost a call to the disk. */
const MAX_DESCRIBED = 100;
/** An edit must reach every selected item, so then all of them are read. */
const MAX_EDITED = 10_000;

/** One row of the view. It stands for a property that all the selected items have. */
export interface SharedProperty {
  readonly name: string;
  /** The different values, as one text. */
  readonly text: string;
  /** Only if each item can be given a new value. */
  readonly editing?: { readonly schema: object; readonly targets: readonly Property[] };
}

const textOf = (value: unknown): string =>
  typeof value === 'object' && value !== null && !hasOwnText(value)
    ? JSON.stringify(value)
    : String(value);

const hasOwnText = (value: object): boolean =>
  !Array.isArray(value) && value.toString !== Object.prototype.toString;

const isEditable = (property: Property): boolean =>
  typeof property.set === 'function' && typeof property.schema === 'object';

export function sourceOf(item: unknown, adapters: IAdapterManager): IPropertySource | undefined {
  return adapters.getAdapter(item, IPropertySource);
}

/** Returns the properties that all the items have. Never rejects. */
export async function selectionProperties(
  selection: ISelection,
  adapters: IAdapterManager,
): Promise<SharedProperty[]> {
  const read = (items: ISelection) =>
    Promise.all(items.map((item) => propertiesOf(item, adapters)));
  const lists = await read(selection.slice(0, MAX_DESCRIBED));
  if (selection.length <= MAX_EDITED && lists.every((list) => list.some(isEditable)))
    lists.push(...(await read(selection.slice(MAX_DESCRIBED))));
  const isWhole = lists.length === selection.length;

  const [first = [], ...others] = lists;
  const byName = others.map((list) => new Map(list.toReversed().map((each) => [each.name, each])));
  const shared = first.flatMap((property) => {
    const targets = [property, ...byName.flatMap((each) => each.get(property.name) ?? [])];
    return targets.length === lists.length ? sharedProperty(property, targets, isWhole) : [];
  });
  if (others.length === 0) return shared;
  const count = selection.length;
  const text = isWhole
    ? t('{count, plural, one {# item} other {# items}}', { count })
    : t('{count, plural, one {# item} other {# items}}, the first {shown, number} shown', {
        count,
        shown: MAX_DESCRIBED,
      });
  return [{ name: t('Selected'), text }, ...shared];
}

function sharedProperty(first: Property, targets: Property[], isWhole: boolean): SharedProperty {
  const { schema } = first;
  const texts = targets.map((each) => (holdsPassword(each) ? '••••••' : textOf(each.value)));
  const row = { name: String(first.name), text: [...new Set(texts)].join('; ') };
  // Items of two kinds may use one name for different things.
  const json = JSON.stringify(schema);
  const isAlike = (each: Property): boolean =>
    isEditable(each) && (each.schema === schema || JSON.stringify(each.schema) === json);
  return schema && isWhole && targets.every(isAlike)
    ? { ...row, editing: { schema, targets } }
    : row;
}

const holdsPassword = ({ schema }: Property): boolean =>
  JSON.stringify(schema ?? {}).includes('"format":"password"');

async function propertiesOf(item: unknown, adapters: IAdapterManager): Promise<Property[]> {
  try {
    const source = sourceOf(item, adapters);
    const properties = source ? await source.getProperties() : plainProperties(item);
    // Whatever cannot be shown fails here, where it costs only this item its rows.
    for (const { value, schema } of properties)
      JSON.stringify([textOf(value), schema && [schema, value]]);
    return [...properties];
  } catch (error) {
    return [{ name: t('Error'), value: Errors.messageOf(error) }];
  }
}
