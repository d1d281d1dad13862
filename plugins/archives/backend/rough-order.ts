const ZERO = '0'.charCodeAt(0);

/** A number's length goes before it, so that 9 comes before 10. */
const keyOf = (name: string): string =>
  name
    .toLowerCase()
    .replace(/\d+/g, (digits) => String.fromCharCode(ZERO + digits.length) + digits);

/**
 * Sorts names nearly as the Explorer does, at a fraction of the cost of collating them. That leaves the window
 * about one comparison for each name.
 */
export const inRoughOrder = (names: readonly string[]): string[] =>
  names
    .map((name) => `${keyOf(name)}\0${name}`)
    .sort()
    .map((keyed) => keyed.slice(keyed.lastIndexOf('\0') + 1));
