// The schemas of preferences.json, made from the preferences that the workbench and the plugins declare.
import { t, type JsonValue, type PreferenceContribution } from 'mullion';
import type { Association } from '../backend/protocol';

type Preference = PreferenceContribution<JsonValue>;
type Scope = 'folder' | 'language';

const USER = 'mullion-schema:/preferences/user';
const FOLDER = 'mullion-schema:/preferences/folder';
/** With a preference's id after it. A declared schema is a file of its own, so that its references keep their meaning. */
const VALUE = 'mullion-schema:/preferences/value/';

export const PREFERENCE_FILES: readonly Association[] = [
  { files: ['preferences.json', '!.mullion/preferences.json'], location: USER },
  { files: ['.mullion/preferences.json'], location: FOLDER },
];

function valueSchemaOf({ id, schema, choices, minimum, maximum, ...rest }: Preference): object {
  if (schema) return { allOf: [{ $ref: VALUE + id }] };
  return {
    type: typeof rest.default,
    enum: choices?.map(({ value }) => value),
    enumDescriptions: choices?.map(({ label }) => label),
    minimum,
    maximum,
  };
}

/** Any other key is allowed, since its plugin may be turned off or not installed. */
function valuesSchemaOf(preferences: readonly Preference[], scopes: readonly Scope[]): object {
  const schemaOf = (preference: Preference): object => {
    const { label, description } = preference;
    const lacking = scopes.find((scope) => !preference.scopes?.includes(scope));
    if (lacking)
      return {
        deprecationMessage:
          lacking === 'folder'
            ? t('This preference cannot be set for one folder.')
            : t('This preference cannot be set for one language.'),
      };
    return {
      ...valueSchemaOf(preference),
      description: description ? t('{label}. {description}', { label, description }) : label,
      default: preference.default,
    };
  };
  return {
    type: 'object',
    properties: Object.fromEntries(preferences.map((each) => [each.id, schemaOf(each)])),
    patternProperties: {
      '^keys\\.': {
        type: 'string',
        description: t('The shortcut of a command. Empty text means none.'),
      },
      '^(plugins|decorators)\\.': { type: 'boolean', description: t('False turns it off.') },
    },
  };
}

function fileSchemaOf(preferences: readonly Preference[], scopes: readonly Scope[]): object {
  return {
    type: 'object',
    properties: {
      version: { description: t('The version of this file’s format.'), const: 1 },
      values: {
        description: t('The values, by their ids.'),
        ...valuesSchemaOf(preferences, scopes),
      },
      languages: {
        description: t('The values that hold for one language, by its id, such as python.'),
        type: 'object',
        additionalProperties: valuesSchemaOf(preferences, [...scopes, 'language']),
      },
    },
  };
}

/** Other programs also have a preferences.json. One without `values` counts only while it is nearly empty. */
const IS_OURS = {
  type: 'object',
  anyOf: [
    { required: ['values'] },
    { maxProperties: 2, properties: { version: { const: 1 }, languages: { type: 'object' } } },
  ],
};

export function preferenceSchemaAt(location: string, all: readonly Preference[]): object {
  if (location === FOLDER) return fileSchemaOf(all, ['folder']);
  if (location === USER) return { if: IS_OURS, then: fileSchemaOf(all, []) };
  return all.find(({ id }) => VALUE + id === location)?.schema ?? {};
}
