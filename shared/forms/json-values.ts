// Reading JSON values, and naming places in them. Every key is data, `__proto__` and `constructor` too.

/** The keys and indexes that lead to a place in a value. */
export type ValuePath = readonly (string | number)[];
export type JsonObject = Readonly<Record<string, unknown>>;

export const isJsonObject = (value: unknown): value is JsonObject =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

export const isJsonArray = (value: unknown): value is readonly unknown[] => Array.isArray(value);

/** The name of the value's type in JSON Schema. A whole number is a `number` too. */
export function jsonTypeOf(value: unknown): string {
  if (value === null) return 'null';
  return Array.isArray(value) ? 'array' : typeof value;
}

export function childOf(value: unknown, key: string | number): unknown {
  if (typeof value !== 'object' || value === null || !Object.hasOwn(value, key)) return undefined;
  return (value as Record<string, unknown>)[key];
}

export const valueAt = (value: unknown, path: ValuePath): unknown => path.reduce(childOf, value);

/** A deep copy with only what JSON can hold. */
export function copyJson<T>(value: T): T {
  const text = JSON.stringify(value) as string | undefined;
  return (text === undefined ? undefined : JSON.parse(text)) as T;
}

/** The order of an object's keys does not count. */
export function jsonEqual(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (typeof a !== 'object' || typeof b !== 'object' || a === null || b === null) return false;
  const keys = Object.keys(a);
  return (
    Array.isArray(a) === Array.isArray(b) &&
    keys.length === Object.keys(b).length &&
    keys.every((key) => jsonEqual(childOf(a, key), childOf(b, key)))
  );
}

/** The JSON Pointer (RFC 6901) of a path, such as `/servers/0/port`. That of the whole value is empty. */
export function pointerOf(path: ValuePath): string {
  return path.map((key) => `/${String(key).replaceAll('~', '~0').replaceAll('/', '~1')}`).join('');
}

/** Text that does not begin with a slash is taken as one key, so that `port` means `/port`. */
export function pathOf(pointer: string): string[] {
  if (pointer === '') return [];
  if (!pointer.startsWith('/')) return [pointer];
  return pointer
    .split('/')
    .slice(1)
    .map((key) => key.replaceAll('~1', '/').replaceAll('~0', '~'));
}

/** Whether the pointer names the outer place, or a place inside it. */
export const isWithin = (pointer: string, outer: string): boolean =>
  pointer === outer || pointer.startsWith(`${outer}/`);
