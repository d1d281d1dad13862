/**
 * The service that reads the system's clipboard, which the browser's own API may not do here. To
 * write to the clipboard, use `navigator.clipboard`.
 */
export abstract class IClipboard {
  /** Resolves to the clipboard's text, which is empty if the clipboard holds none. */
  abstract readText(): Promise<string>;
}
