// The letters that open the menus of the bar together with Alt. They are chosen, not translated, since
// no translator knows which menus other plugins will add.

export interface Mnemonic {
  /** In lower case. */
  letter: string;
  /** Its place in the label, or -1 if it is not in there. */
  index: number;
}

/** What one key press can type, on the keyboard of a language that has these letters. */
const TYPEABLE = /[a-z\d\p{Script=Cyrillic}\p{Script=Greek}]/giu;

const lettersOf = (text: string): Mnemonic[] =>
  Array.from(text.matchAll(TYPEABLE), (found) => ({
    letter: found[0].toLowerCase(),
    index: found.index,
  }));

/**
 * Each menu gets its first letter if that is free, and else its first free one. A label without such letters, as
 * in Chinese, takes them from the English name, which is the menu's id.
 */
export function mnemonicsOf(
  titles: readonly { id: string; label: string }[],
): (Mnemonic | undefined)[] {
  const candidates = titles.map(({ id, label }) => {
    const first = /^\p{Lu}|^\p{Ll}/u.test(label)
      ? [{ letter: label.charAt(0).toLowerCase(), index: 0 }]
      : [];
    const own = [...first, ...lettersOf(label)];
    return own.length > 0 ? own : lettersOf(id).map(({ letter }) => ({ letter, index: -1 }));
  });
  const taken = new Set<string>();
  const takeOneOf = (letters: readonly Mnemonic[]): Mnemonic | undefined => {
    const free = letters.find(({ letter }) => !taken.has(letter));
    if (free) taken.add(free.letter);
    return free;
  };
  const firsts = candidates.map((letters) => takeOneOf(letters.slice(0, 1)));
  return candidates.map((letters, index) => firsts[index] ?? takeOneOf(letters));
}

/** A label in Chinese, Japanese or Korean is followed by its letter in brackets, as in 文件(F). */
export const showsInBrackets = (
  label: string,
  mnemonic: Mnemonic | undefined,
): mnemonic is Mnemonic => mnemonic?.index === -1 && !/\p{Script=Latin}/u.test(label);
