import type { JsonValue } from '../base/json-value';
import { jsonEqual } from '../forms/json-values';

export type PreferenceValues = Record<string, JsonValue>;

/** One value of a preferences file. A change that removes the value has undefined in its place. */
export type PreferenceChange = [id: string, value: JsonValue | undefined, language?: string];

/** What a preferences file holds. */
export interface StoredPreferences {
  values: PreferenceValues;
  /** The values for one language, by the language's id. */
  languages?: Record<string, PreferenceValues>;
}

/** The values of one preferences file: the user's or a folder's. */
export class PreferenceSet {
  /** The values that are for no particular language are under undefined. */
  private readonly byLanguage = new Map<string | undefined, Map<string, JsonValue>>();

  constructor({ values, languages = {} }: StoredPreferences = { values: {} }) {
    this.byLanguage.set(undefined, new Map(Object.entries(values)));
    for (const [language, own] of Object.entries(languages))
      this.byLanguage.set(language, new Map(Object.entries(own)));
  }

  get(id: string, language?: string): JsonValue | undefined {
    return this.byLanguage.get(language)?.get(id);
  }

  /** Undefined removes the value. Returns whether anything has changed. */
  set(id: string, value: JsonValue | undefined, language?: string): boolean {
    if (jsonEqual(this.get(id, language), value)) return false;
    const values = this.byLanguage.get(language) ?? new Map<string, JsonValue>();
    this.byLanguage.set(language, values);
    if (value === undefined) values.delete(id);
    else values.set(id, value);
    return true;
  }

  valuesFor(language?: string): [id: string, value: JsonValue][] {
    return [...(this.byLanguage.get(language) ?? [])];
  }

  /** The ids of the languages that have any value. */
  languages(): string[] {
    return [...this.byLanguage].flatMap(([language, values]) =>
      language !== undefined && values.size > 0 ? language : [],
    );
  }

  entries(): [id: string, value: JsonValue, language?: string][] {
    return [...this.byLanguage].flatMap(([language, values]) =>
      [...values].map(([id, value]): [string, JsonValue, string?] => [id, value, language]),
    );
  }

  /** The changes that would turn this set into the other one. */
  changesTo(other: PreferenceSet): PreferenceChange[] {
    const removed = this.entries()
      .filter(([id, , language]) => other.get(id, language) === undefined)
      .map(([id, , language]): PreferenceChange => [id, undefined, language]);
    const changed = other
      .entries()
      .filter(([id, value, language]) => !jsonEqual(this.get(id, language), value));
    return [...removed, ...changed];
  }
}
