/** Decodes the percent escapes of an address. One with a malformed escape stays as it is. */
export function decodeAddress(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}
