// Sorts ASCII texts exactly as Intl.Collator does with `numeric`, in the languages that keep Unicode's default order for
// them. A process's first collator takes several milliseconds to make, and the Explorer sorts before the first paint.

const LANGUAGES = /^(en|de)(-[A-Z]{2})?$/;
const ASCII = /^[ -~]*$/;
// Not translated: it is the order of the characters.
const ORDER = ' _-,;:!?.\'"()[]{}@*/\\&#%`^+<=>|~$0abcdefghijklmnopqrstuvwxyz';
const RANKS = Array.from({ length: 128 }, (_, code) =>
  ORDER.indexOf(String.fromCharCode(code).toLowerCase().replace(/\d/, '0')),
);
const DIGIT = ORDER.indexOf('0');

const rankAt = (text: string, index: number): number => RANKS[text.charCodeAt(index)] ?? -1;

function endOfNumber(text: string, start: number): number {
  let end = start;
  while (rankAt(text, end) === DIGIT) end++;
  return end;
}

/** Without the zeros that a number begins with. */
function digitsOf(text: string, start: number, end: number): string {
  let first = start;
  while (first < end - 1 && text[first] === '0') first++;
  return text.slice(first, end);
}

/** Undefined if only a collator can tell. */
export function compareAscii(a: string, b: string, locale: string): number | undefined {
  if (!LANGUAGES.test(locale) || !ASCII.test(a) || !ASCII.test(b)) return undefined;
  /** The first difference in case counts if there is no other. A small letter comes first. */
  let byCase = 0;
  let left = 0;
  let right = 0;
  while (left < a.length && right < b.length) {
    const rank = rankAt(a, left);
    const difference = rank - rankAt(b, right);
    if (difference !== 0) return Math.sign(difference);
    if (rank === DIGIT) {
      const endA = endOfNumber(a, left);
      const endB = endOfNumber(b, right);
      const digitsA = digitsOf(a, left, endA);
      const digitsB = digitsOf(b, right, endB);
      if (digitsA.length !== digitsB.length) return Math.sign(digitsA.length - digitsB.length);
      if (digitsA !== digitsB) return digitsA < digitsB ? -1 : 1;
      left = endA;
      right = endB;
    } else {
      byCase ||= b.charCodeAt(right) - a.charCodeAt(left);
      left++;
      right++;
    }
  }
  return Math.sign(a.length - left - (b.length - right) || byCase);
}
