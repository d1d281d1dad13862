/** Nothing below U+0300 changes in NFC. */
const MAY_CHANGE = /[\u0300-\uffff\r\n]/;

/**
 * A path or a query as it looks, which is what is matched: both Unicode normalisations look alike,
 * and so do all bytes that are not UTF-8. A row has no room for a second line.
 */
export const shownAs = (text: string): string =>
  MAY_CHANGE.test(text)
    ? text
        .normalize('NFC')
        .replace(/\p{Surrogate}/gu, '\ufffd')
        .replace(/[\r\n]/g, '↵')
    : text;
