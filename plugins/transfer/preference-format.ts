// The format of the workbench's own preferences.json, so that either file can stand in for the other.
import type { PreferenceValue } from 'mullion';
import { isObject } from './json-text';

const VERSION = 1;

export function formatPreferences(values: Readonly<Record<string, PreferenceValue>>): string {
  // In order, so that two exports can be compared.
  const sorted = Object.fromEntries(Object.entries(values).sort(([a], [b]) => (a < b ? -1 : 1)));
  return `${JSON.stringify({ version: VERSION, values: sorted }, undefined, 2)}\n`;
}

/** @throws if the content is not of this format */
export function preferencesIn(content: unknown): [id: string, value: PreferenceValue][] {
  const { version = VERSION, values } = isObject(content) ? content : {};
  if (typeof version === 'number' && version > VERSION) {
    throw new Error(
      `These preferences are from a newer version: they have format ${version}, and this one reads format ${VERSION}.`,
    );
  }
  if (version !== VERSION)
    throw new Error(`This is not a file of preferences: "version" must be the number ${VERSION}.`);
  if (!isObject(values))
    throw new Error('This is not a file of preferences: it has no "values" object.');
  return Object.entries(values).map(([id, value]) => {
    if (typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean')
      return [id, value];
    throw new Error(`The preference ${id} must be text, a number, true or false.`);
  });
}
