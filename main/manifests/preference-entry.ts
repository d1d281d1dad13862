// Checks an entry under `preferences` in a manifest.
import * as z from 'zod/mini';
import type { JsonValue } from '../../shared/base/json-value';
import { pathOf } from '../../shared/forms/json-values';
import { problemsOf } from '../../shared/forms/problems';
import { inEnglish } from '../../shared/l10n/translate';
import type { JsonPath, PreferenceContribution } from '../../shared/manifests/manifest';
import { isPassword, isUsersOnly } from '../../shared/preferences/preference-faults';
import { formSchemaFaults, type SchemaFault } from './form-schema';
import { entry, id, jsonValue, list, text } from './schema-basics';

type Entry = PreferenceContribution<JsonValue>;

export const preferenceEntry = entry({
  id,
  label: text,
  default: jsonValue,
  description: z.optional(z.string()),
  category: z.optional(text),
  choices: list(entry({ value: z.string(), label: text })),
  minimum: z.optional(z.number()),
  maximum: z.optional(z.number()),
  schema: z.optional(z.looseObject({})),
  scopes: list(z.enum(['folder', 'language'])),
}).check(({ value, issues }) => {
  for (const { path, message } of [...faultsOfValues(value), ...faultsOfScopes(value)])
    issues.push({ code: 'custom', input: value, path: [...path], message });
});

function faultsOfValues(preference: Entry): SchemaFault[] {
  const { schema } = preference;
  if (preference.default === undefined) return [];
  if (!schema) {
    const message = 'must be text, a number, true or false. Any other value needs a "schema".';
    return typeof preference.default === 'object' ? [{ path: ['default'], message }] : [];
  }
  const faults = [
    ...formSchemaFaults(schema).map(({ path, message }) => ({
      path: ['schema', ...path],
      message,
    })),
    ...innerPasswords(schema, ['schema']).map((path) => ({
      path,
      message:
        'a password cannot be a part of another value, which is stored as plain text. Declare it as a preference of its own.',
    })),
    ...(['choices', 'minimum', 'maximum'] as const)
      .filter((key) => preference[key] !== undefined)
      .map((key) => ({
        path: [key],
        message: 'cannot stand beside "schema". Say it in the schema.',
      })),
  ];
  return faults.length > 0 ? faults : faultsOfDefault(preference, schema);
}

function faultsOfDefault(preference: Entry, schema: Record<string, unknown>): SchemaFault[] {
  if (isPassword(preference)) {
    if (schema.type !== undefined && schema.type !== 'string')
      return [{ path: ['schema', 'type'], message: 'must be "string" for a password.' }];
    const message = 'must be "" for a password, since anyone can read a manifest.';
    return preference.default === '' ? [] : [{ path: ['default'], message }];
  }
  // Empty text is a usual way to say that there is no default.
  if (preference.default === '' && schema.type === 'string') return [];
  return problemsOf(schema, preference.default).map(({ path, message }) => ({
    path: ['default', ...pathOf(path).map((key) => (/^\d+$/.test(key) ? Number(key) : key))],
    message: `does not fit the schema: ${inEnglish(message)}`,
  }));
}

/** Finds each `"format": "password"` below the top of a schema. */
function innerPasswords(schema: object, path: JsonPath): JsonPath[] {
  return Object.entries(schema).flatMap(([key, child]: [string, unknown]) => {
    if (typeof child !== 'object' || child === null) return [];
    const place = [...path, Array.isArray(schema) ? Number(key) : key];
    if ('format' in child && child.format === 'password') return [[...place, 'format']];
    return innerPasswords(child, place);
  });
}

function faultsOfScopes(preference: Entry): SchemaFault[] {
  const path = ['scopes'];
  if (!preference.scopes?.length) return [];
  if (isPassword(preference))
    return [{ path, message: 'a password cannot be set for one folder or one language.' }];
  if (isUsersOnly(preference.id))
    return [{ path, message: "only the user can set keys and plugins' switches." }];
  return [];
}
