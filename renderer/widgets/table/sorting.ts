// Sorts a million rows without holding up a frame.
import { Locale } from '../../../shared/l10n/locale';
import { isEnglish } from '../../../shared/l10n/tags';
import type { TableSort } from './options';

const SLICE_MS = 8;
const STEP = 2048;

type Key = string | number;

/** English can be sorted by keys that compare with `<`, which is several times faster. */
const needsCollator = (): boolean => !isEnglish(Locale.tag);

/** Sorts as people would: numbers by value, and otherwise without regard to case or accents. */
export function naturalKey(text: string): Key {
  const number = text.trim() === '' ? NaN : Number(text);
  if (!Number.isNaN(number)) return number;
  // Cells often hold data, in which a lone point is a decimal point whatever the locale is.
  const local = /^[+-]?[\d.]+,[\d.,]+$/.test(text) ? Locale.parseNumber(text) : undefined;
  if (local !== undefined) return local;
  if (needsCollator()) return text;
  const plain = /^[ -~]*$/.test(text) ? text : text.normalize('NFD').replace(/\p{M}/gu, '');
  // A run of digits is led by its length, so that 9 comes before 10.
  return plain
    .toLowerCase()
    .replace(
      /0*(\d+)/g,
      (_run, digits: string) => `0${String.fromCharCode(digits.length)}${digits}`,
    );
}

/** Makes a key of a cell's text, or of the value that its column sorts by. */
export function sortKeyOf(value: Key): Key {
  if (typeof value === 'string') return naturalKey(value);
  return Number.isNaN(value) ? '' : value;
}

/** Up, down, and back to the owner's order. */
export function nextSort(now: TableSort | undefined, column: number): TableSort | undefined {
  if (now?.column !== column) return { column, descending: false };
  return now.descending ? undefined : { column, descending: true };
}

/** Numbers come before texts, and what is empty comes last either way. */
function compare(a: Key, b: Key, sign: number, collates: boolean): number {
  if (a === b) return 0;
  if (a === '' || b === '') return a === '' ? 1 : -1;
  if (typeof a !== typeof b) return typeof a === 'number' ? -sign : sign;
  if (collates && typeof a === 'string') return sign * Locale.compare(a, b as string);
  return a < b ? -sign : sign;
}

/** A stable merge sort of indexes. */
export function* sorted(
  indexes: Uint32Array,
  keyOf: (index: number) => Key,
  descending: boolean,
): Generator<void, Uint32Array> {
  const { length } = indexes;
  const sign = descending ? -1 : 1;
  const collates = needsCollator();
  const keys = new Array<Key>(length);
  let [from, to] = [new Uint32Array(length), new Uint32Array(length)];
  for (let place = 0; place < length; place++) {
    keys[place] = keyOf(indexes[place] ?? 0);
    from[place] = place;
    if (place % STEP === STEP - 1) yield;
  }
  for (let run = 1; run < length; run *= 2) {
    for (let start = 0; start < length; start += 2 * run) {
      const middle = Math.min(start + run, length);
      const end = Math.min(middle + run, length);
      for (let left = start, right = middle, place = start; place < end; place++) {
        const a = from[left] ?? 0;
        const b = from[right] ?? 0;
        const takesLeft =
          left < middle &&
          (right >= end || compare(keys[a] ?? '', keys[b] ?? '', sign, collates) <= 0);
        to[place] = takesLeft ? a : b;
        if (takesLeft) left++;
        else right++;
        if (place % STEP === STEP - 1) yield;
      }
    }
    [from, to] = [to, from];
  }
  for (let place = 0; place < length; place++) {
    to[place] = indexes[from[place] ?? 0] ?? 0;
    if (place % STEP === STEP - 1) yield;
  }
  return to;
}

export function* filtered(
  length: number,
  passes?: (index: number) => boolean,
): Generator<void, Uint32Array> {
  const indexes = new Uint32Array(length);
  let count = 0;
  for (let index = 0; index < length; index++) {
    if (!passes || passes(index)) indexes[count++] = index;
    if (index % STEP === STEP - 1) yield;
  }
  return indexes.subarray(0, count);
}

/** Lets the window paint and take keys in between. Gives nothing once the work is no longer wanted. */
export async function inSlices<T>(
  work: Generator<void, T>,
  isWanted: () => boolean,
): Promise<T | undefined> {
  while (isWanted()) {
    const end = performance.now() + SLICE_MS;
    do {
      const step = work.next();
      if (step.done) return step.value;
    } while (performance.now() < end);
    await new Promise((resolve) => setTimeout(resolve));
  }
  return undefined;
}
