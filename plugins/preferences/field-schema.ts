import type { Preference } from './page-tree';

/** Returns the schema of the one labelled field that edits a preference. */
export function fieldSchemaOf(preference: Preference): object {
  const schema = preference.schema ?? plainSchemaOf(preference);
  // The preference has a default of its own, which the row shows as its value.
  const { label: title, description = schema.description } = preference;
  return { ...schema, title, description, default: undefined };
}

function plainSchemaOf(preference: Preference): Record<string, unknown> {
  const { choices, minimum, maximum } = preference;
  const type = typeof preference.default;
  if (!choices) return { type, minimum, maximum };
  // A choice is written as text, also where the preference is a number.
  const valueOf = (text: string): unknown => (type === 'number' ? Number(text) : text);
  return { oneOf: choices.map(({ value, label }) => ({ const: valueOf(value), title: label })) };
}
