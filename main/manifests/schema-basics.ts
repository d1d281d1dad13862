// The values that plugin.json and product.json have in common.
import valid from 'semver/functions/valid';
import validRange from 'semver/ranges/valid';
import * as z from 'zod/mini';
import type { JsonValue } from '../../shared/base/json-value';
import { canonicalTag } from '../../shared/l10n/tags';

/** The message of an unknown key is the list of the known ones, for the reader to suggest from. */
export function entry<Shape extends z.core.$ZodLooseShape>(shape: Shape) {
  return z.strictObject(shape, {
    error: (issue) =>
      issue.code === 'unrecognized_keys' ? Object.keys(shape).join(' ') : undefined,
  });
}

export const text = z
  .string()
  .check(z.refine((value) => value.trim() !== '', 'must not be empty.'));
export const flag = z.optional(z.boolean());
export const list = <Item extends z.ZodMiniType>(item: Item) => z.optional(z.array(item));

export const id = z
  .string()
  .check(
    z.regex(
      /^\w[\w.-]{0,127}$/,
      'must be up to 128 letters, digits, ".", "-" and "_", such as "acme.clock".',
    ),
  );

export const plainValue = z.union(
  [z.string(), z.number(), z.boolean()],
  'must be text, a number, true or false.',
);

/** Any value, since the file has been parsed as JSON. */
export const jsonValue = z
  .unknown()
  .check(z.refine((value) => value !== undefined, 'is missing.')) as z.ZodMiniType<JsonValue>;

export const version = z
  .string()
  .check(z.refine((value) => valid(value) !== null, 'must be a version such as "1.0.0".'));

export const range = z
  .string()
  .check(z.refine((value) => validRange(value) !== null, 'must be a range such as "^1.0.0".'));

export const localeTag = z
  .string()
  .check(
    z.refine(
      (value) => canonicalTag(value) !== undefined,
      'must be the tag of a language, such as "de" or "zh-CN".',
    ),
  );
