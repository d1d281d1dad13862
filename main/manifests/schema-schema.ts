// What a point's JSON Schema must look like. The validator itself would misread a wrong one silently.
import * as z from 'zod/mini';

const TYPES = ['object', 'array', 'string', 'number', 'integer', 'boolean', 'null'];

function isPattern(text: string): boolean {
  try {
    return Boolean(new RegExp(text, 'u'));
  } catch {
    return false;
  }
}

/** `true` and `false` are schemas too. A union with them would hide where a fault is. */
const inner: z.ZodMiniType = z.pipe(
  z.transform((value) => {
    if (typeof value !== 'boolean') return value;
    return value ? {} : { not: {} };
  }),
  z.lazy(() => schemaSchema),
);
const several = z.optional(z.array(inner));
const named = z.optional(z.record(z.string(), inner));
const words = z.optional(z.string());
const number = z.optional(z.number());

export const schemaSchema: z.ZodMiniType<Record<string, unknown>> = z.looseObject({
  type: z.optional(
    z
      .unknown()
      .check(
        z.refine(
          (value) => [value].flat().every((each) => TYPES.includes(each as string)),
          `must be ${TYPES.map((type) => `"${type}"`).join(' or ')}.`,
        ),
      ),
  ),
  title: words,
  description: words,
  format: words,
  $ref: words,
  required: z.optional(z.array(z.string())),
  enum: z.optional(z.array(z.unknown())),
  pattern: z.optional(z.string().check(z.refine(isPattern, 'must be a regular expression.'))),
  properties: named,
  patternProperties: named,
  definitions: named,
  $defs: named,
  additionalProperties: z.optional(inner),
  items: z.optional(z.union([inner, z.array(inner)], 'must be a schema.')),
  not: z.optional(inner),
  if: z.optional(inner),
  then: z.optional(inner),
  else: z.optional(inner),
  allOf: several,
  anyOf: several,
  oneOf: several,
  minimum: number,
  maximum: number,
  minLength: number,
  maxLength: number,
  minItems: number,
  maxItems: number,
});
