// Node's crypto takes some ten milliseconds to load, which the first window does not wait for.
import { createRequire } from 'node:module';

export const loadCrypto = () =>
  createRequire(process.execPath)('node:crypto') as typeof import('node:crypto');

export const digestOf = (content: Uint8Array | string): string =>
  loadCrypto().createHash('sha1').update(content).digest('hex');

export const newId = (): string => loadCrypto().randomUUID();

/** Twelve hexadecimal digits. */
export const newShortId = (): string => loadCrypto().randomBytes(6).toString('hex');
