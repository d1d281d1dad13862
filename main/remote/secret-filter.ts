import { isJsonObject } from '../../shared/forms/json-values';

export const MASK = '[secret]';
/** A shorter secret would be found in many harmless texts, so it is masked only where it is the whole text. */
const SHORTEST_WITHIN_TEXT = 6;

/** Masks the secrets in every text of a JSON value, also where a secret is part of an address. */
export function withoutSecrets<T>(value: T, secrets: readonly string[]): T {
  if (secrets.length === 0) return value;
  const within = secrets
    .filter(({ length }) => length >= SHORTEST_WITHIN_TEXT)
    .flatMap((secret) => [secret, JSON.stringify(secret).slice(1, -1), inAddress(secret)])
    .sort((a, b) => b.length - a.length);
  const mask = (text: string): string =>
    text !== '' && secrets.includes(text)
      ? MASK
      : within.reduce((rest, secret) => rest.replaceAll(secret, MASK), text);
  const visit = (each: unknown): unknown => {
    if (typeof each === 'string') return mask(each);
    if (Array.isArray(each)) return each.map(visit);
    if (!isJsonObject(each)) return each;
    return Object.fromEntries(
      Object.entries(each).map(([key, child]) => [mask(key), visit(child)]),
    );
  };
  return visit(value) as T;
}

/** The round trip through bytes mends half of a surrogate pair, on which the encoder would throw. */
const inAddress = (secret: string): string => encodeURIComponent(Buffer.from(secret).toString());
