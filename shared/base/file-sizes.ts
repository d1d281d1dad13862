export const MEGABYTE = 1024 * 1024;
/** No larger file is read whole. */
export const MAX_FILE_BYTES = 128 * MEGABYTE;
