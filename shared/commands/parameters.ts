// What a command's `parameters` declare, as the command line and the checks need it.
import {
  PATH_FORMATS,
  propertiesOf,
  requiredKeysOf,
  shapeOf,
  type FieldShape,
} from '../forms/field-shape';
import {
  keywordOf,
  listOf,
  SchemaDocument,
  type AnySchema,
  type Rules,
} from '../forms/schema-document';
import type { CommandContribution } from '../manifests/manifest';

export type CommandSignature = Pick<CommandContribution, 'id' | 'parameters'>;

export interface Parameter {
  name: string;
  schemas: readonly AnySchema[];
  shape: FieldShape;
  /** It must be given, since it is required and has no default. */
  isRequired: boolean;
  document: SchemaDocument;
}

export const namesPath = (rules: Rules): boolean =>
  PATH_FORMATS.includes(keywordOf<string>(rules, 'format') ?? '');

export const namesSecret = (rules: Rules): boolean =>
  rules.some(({ format, writeOnly }) => format === 'password' || writeOnly === true);

/** Every parameter in the schema's order, also those that only a variant or a condition brings. */
export function parametersOf({ parameters }: CommandSignature): Parameter[] {
  if (!parameters) return [];
  const document = new SchemaDocument(parameters);
  const always = document.rulesFor([document.root], undefined);
  const required = requiredKeysOf(document.rulesFor([document.root], {}), {});
  // A set's iterator also visits what is added on the way.
  const all = new Set(always);
  for (const { then, else: otherwise, oneOf, anyOf } of all) {
    const branches = [then, otherwise, oneOf, anyOf].flatMap(listOf<AnySchema>);
    for (const rule of document.rulesFor(branches, undefined)) all.add(rule);
  }
  return [...propertiesOf([...all])].map(([name, schemas]) => {
    // The schemas of different variants are alternatives, and do not all apply.
    const own =
      propertiesOf(always).get(name) ?? (schemas.length > 1 ? [{ anyOf: schemas }] : schemas);
    const shape = shapeOf(document, own as AnySchema[], undefined);
    const isRequired = required.has(name) && keywordOf(shape.rules, 'default') === undefined;
    return { name, schemas: own as AnySchema[], shape, isRequired, document };
  });
}
