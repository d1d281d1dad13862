export const LINE_BREAK_SIGN = '↵';

/** A name for a row, which has no room for a second line. */
export const inOneLine = (name: string): string => name.replace(/[\r\n]/g, LINE_BREAK_SIGN);
