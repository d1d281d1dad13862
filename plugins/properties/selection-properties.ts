import { IPropertySource, type IAdapterManager, type ISelection, type Property } from 'mullion';
import { plainProperties } from './plain-properties';

/** Each may cost a call to the disk. */
const MAX_ITEMS = 100;

/** Of several items, the properties that all have, each with its different values. Never rejects. */
export async function selectionProperties(
  selection: ISelection,
  adapters: IAdapterManager,
): Promise<Property[]> {
  const [first = [], ...others] = await Promise.all(
    selection.slice(0, MAX_ITEMS).map((item) => propertiesOf(item, adapters)),
  );
  if (others.length === 0) return first;
  const shared = first.flatMap(({ name, value }) => {
    const values = others.map((each) => each.find((other) => other.name === name)?.value);
    if (values.includes(undefined)) return [];
    return { name, value: [...new Set([value, ...values])].join('; ') };
  });
  const limit = selection.length > MAX_ITEMS ? `, the first ${MAX_ITEMS} shown` : '';
  const count = `${selection.length.toLocaleString()} items${limit}`;
  return [{ name: 'Selected', value: count }, ...shared];
}

async function propertiesOf(item: unknown, adapters: IAdapterManager): Promise<Property[]> {
  try {
    const source = adapters.getAdapter(item, IPropertySource);
    const properties = source ? await source.getProperties() : plainProperties(item);
    // A plugin in plain JavaScript may well give a number.
    return properties.map(({ name, value }) => ({ name: String(name), value: String(value) }));
  } catch (error) {
    return [{ name: 'Error', value: error instanceof Error ? error.message : String(error) }];
  }
}
