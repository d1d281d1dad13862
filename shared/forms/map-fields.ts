import { itemSchemasOf, propertiesOf, schemasOfOtherKey, shapeOf } from './field-shape';
import type { FieldShape } from './field-shape';
import { isJsonArray, isJsonObject, type ValuePath } from './json-values';
import type { AnySchema, SchemaDocument } from './schema-document';

/** Returns the new value of a field, or undefined to leave the field out. */
export type FieldMapper = (value: unknown, shape: FieldShape, path: ValuePath) => unknown;

/** Passes every field of a value through `map` with what its schema says of it, the inner fields first. */
export function mapFields(document: SchemaDocument, whole: unknown, map: FieldMapper): unknown {
  const visit = (schemas: readonly AnySchema[], value: unknown, path: ValuePath): unknown => {
    const shape = shapeOf(document, schemas, value);
    const { rules } = shape;
    if (isJsonArray(value)) {
      const items = value.map((item, index) => visit(itemSchemasOf(rules), item, [...path, index]));
      return map(
        items.filter((item) => item !== undefined),
        shape,
        path,
      );
    }
    if (!isJsonObject(value)) return map(value, shape, path);
    const properties = propertiesOf(rules);
    const entries = Object.entries(value).flatMap(([key, child]) => {
      const own = properties.get(key) ?? schemasOfOtherKey(rules, key);
      const mapped = visit(own, child, [...path, key]);
      return mapped === undefined ? [] : [[key, mapped] as const];
    });
    return map(Object.fromEntries(entries), shape, path);
  };
  return visit([document.root], whole, []);
}
