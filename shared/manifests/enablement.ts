import type { Enablement } from './manifest';

/** The values that are not the same, and yet can both hold. */
function overlap(key: keyof Enablement, values: unknown[]): boolean {
  if (key === 'activeEditor') return values.includes(true) && !values.includes(false);
  return key === 'selection' && values.includes('some') && !values.includes('none');
}

/** Whether two commands are never enabled together, and so may share a key. */
export function excludeEachOther(first: Enablement = {}, second: Enablement = {}): boolean {
  const differ = (values: unknown[]): boolean =>
    !values.includes(undefined) && values[0] !== values[1];
  return (Object.keys(first) as (keyof Enablement)[]).some((key) => {
    if (key === 'context')
      return Object.entries(first.context ?? {}).some(([name, value]) =>
        differ([value, second.context?.[name]]),
      );
    const values = [first[key], second[key]];
    return differ(values) && !overlap(key, values);
  });
}
