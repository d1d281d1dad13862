// References are resolved between URLs. The window and the user know a file by its path, which is its location.
import { fileURLToPath, pathToFileURL } from 'node:url';
import { Paths } from 'mullion';

export const isWebAddress = (url: string): boolean => /^https?:/i.test(url);

const decoded = (text: string): string =>
  text.replace(/(%[\da-f]{2})+/gi, (run) =>
    Paths.fromBytes(Buffer.from(run.replaceAll('%', ''), 'hex')),
  );

export function locationOf(url: string): string {
  if (isWebAddress(url)) return url;
  if (process.platform === 'win32' && url.startsWith('file:')) return fileURLToPath(url);
  return decoded(url.replace(/^file:\/\/(?=\/)/, ''));
}

export const urlOf = (location: string): string =>
  /^[a-z][\w+.-]+:/i.test(location) ? location : pathToFileURL(location).href;

/** Undefined if the reference is no URL, or is relative to a text that is in no folder. */
export function resolved(reference: string, base: string): string | undefined {
  try {
    return new URL(/^[a-z]:[\\/]/i.test(reference) ? `file:///${reference}` : reference, base).href;
  } catch {
    return undefined;
  }
}

export function splitFragment(url: string): [file: string, fragment: string] {
  const at = url.indexOf('#');
  return at < 0 ? [url, ''] : [url.slice(0, at), decoded(url.slice(at + 1))];
}

/** The keys of a JSON Pointer. */
export const keysOf = (pointer: string): string[] =>
  pointer
    .split('/')
    .slice(1)
    .map((key) => key.replaceAll('~1', '/').replaceAll('~0', '~'));
