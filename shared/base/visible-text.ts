/** Characters that do not show, or that reorder those around them. */
const UNSEEN = /[\p{C}\p{Zl}\p{Zp}\p{Default_Ignorable_Code_Point}]/gu;

/** All of the value shows, and as it is. */
export function visibleTextOf(value: unknown): string {
  const isPlain = typeof value === 'string' && value !== '' && !/^\s|\s$|\s{4}/.test(value);
  return (isPlain ? value : JSON.stringify(value))
    .replace(/\s{4,}/g, ({ length }) => `⟨${length} spaces⟩`)
    .replace(
      UNSEEN,
      (sign) => `⟨U+${sign.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0')}⟩`,
    );
}
