export const LINE_BREAK_SIGN = '↵';

/** Replaces each line break in a file's name with `↵`, so that the name fits in a single row. */
export const inOneLine = (name: string): string => name.replace(/[\r\n]/g, LINE_BREAK_SIGN);
