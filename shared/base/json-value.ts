/** A value that JSON can hold. */
export type JsonValue =
  string | number | boolean | null | readonly JsonValue[] | { readonly [key: string]: JsonValue };

/** Leaves room for the levels of a stored file around the value. */
const MAX_DEPTH = 64;

/**
 * Names the first thing in a value that JSON would lose or change, such as "a Map".
 * A property that is undefined is allowed, and is left out.
 */
export function whatIsNotJson(value: unknown, depth = 0): string | undefined {
  if (value === null || typeof value === 'string' || typeof value === 'boolean') return undefined;
  if (value === undefined) return 'undefined';
  if (typeof value === 'number') return Number.isFinite(value) ? undefined : String(value);
  if (typeof value !== 'object') return `a ${typeof value}`;
  // Not translated: it is for the plugin's author.
  if (depth >= MAX_DEPTH) return `a circle, or values nested more than ${MAX_DEPTH} deep`;

  const kind = Object.prototype.toString.call(value).slice('[object '.length, -1);
  // Not translated: it is for the plugin's author.
  if (kind !== 'Object' && kind !== 'Array') return `an object of the class ${kind}`;
  const children: unknown[] = Array.isArray(value)
    ? value
    : Object.values(value).filter((child) => child !== undefined);
  for (const child of children) {
    const found = whatIsNotJson(child, depth + 1);
    if (found) return found;
  }
  return undefined;
}
