// The topic help/archives.md states these.
export const MEGABYTE = 1024 * 1024;
export const MAX_ENTRY_BYTES = 128 * MEGABYTE;
/** How many times its packed size an entry may unpack to, once it is larger than `ANY_RATIO_BYTES`. */
export const MAX_RATIO = 200;
export const ANY_RATIO_BYTES = 16 * MEGABYTE;
/** Files and folders together. */
export const MAX_ENTRIES = 1_000_000;
/** The length of all names together. */
export const MAX_NAMES_BYTES = 128 * MEGABYTE;
