// Free text may name a program, so a folder's value that holds any waits for the user's trust.
import type { JsonValue } from '../base/json-value';
import { isJsonObject, jsonEqual, type JsonObject } from '../forms/json-values';
import type { PreferenceContribution } from '../manifests/manifest';

/** Whether the value holds any text, or any key, that its declaration does not spell out. */
export function holdsFreeText(
  { schema, choices }: PreferenceContribution<JsonValue>,
  value: JsonValue,
): boolean {
  return isFree(schema ?? { enum: choices?.map((choice) => choice.value) }, value);
}

/** A keyword that this does not follow, such as `$ref`, leaves the text free. */
function isFree(given: unknown, value: JsonValue): boolean {
  const schema = isJsonObject(given) ? given : {};
  if (isChoiceOf(schema, value)) return false;
  if (Array.isArray(value)) return value.some((item: JsonValue) => isFree(schema.items, item));
  if (!isJsonObject(value)) return typeof value === 'string';

  const properties = isJsonObject(schema.properties) ? schema.properties : {};
  return Object.entries(value).some(
    ([key, inner]) => !Object.hasOwn(properties, key) || isFree(properties[key], inner),
  );
}

function isChoiceOf(schema: JsonObject, value: JsonValue): boolean {
  const listed = (keyword: string): unknown[] => [schema[keyword] ?? []].flat();
  return (
    jsonEqual(schema.const, value) ||
    listed('enum').some((choice) => jsonEqual(choice, value)) ||
    [...listed('oneOf'), ...listed('anyOf')].some(
      (branch) => isJsonObject(branch) && isChoiceOf(branch, value),
    )
  );
}
