import fs from 'node:fs';
import { isJsonObject } from '../../shared/forms/json-values';
import type { Messages } from '../../shared/l10n/language';
import { MAX_JSON_BYTES } from '../files/json-document';
import type { CatalogueReading } from './catalogue-check';

const SYNTAX = /[{}]/;

/** Undefined unless the file is an object in strict JSON. */
function plainObjectIn(file: string): Record<string, unknown> | undefined {
  try {
    const stats = fs.statSync(file);
    if (!stats.isFile() || stats.size > MAX_JSON_BYTES) return undefined;
    const text = fs.readFileSync(file, 'utf8');
    const value: unknown = text.includes('\ufffd') ? undefined : JSON.parse(text);
    return isJsonObject(value) ? value : undefined;
  } catch {
    return undefined;
  }
}

const isHarmless = ([key, value]: [string, unknown]): boolean =>
  typeof value === 'string' && value.trim() !== '' && (value === key || !SYNTAX.test(key + value));

/** The catalogues that have been read. */
export class CatalogueCache {
  private readonly readings = new Map<string, CatalogueReading>();

  /** For a catalogue that was checked when the app was built. */
  readBuilt(file: string): CatalogueReading {
    const reading = this.readings.get(file) ?? {
      messages: (plainObjectIn(file) ?? {}) as Messages,
      problems: [],
    };
    this.readings.set(file, reading);
    return reading;
  }

  async read(file: string): Promise<CatalogueReading> {
    const reading = this.readings.get(file) ?? (await checked(file));
    this.readings.set(file, reading);
    return reading;
  }

  forget(isTouched: (file: string) => boolean): void {
    for (const file of this.readings.keys()) if (isTouched(file)) this.readings.delete(file);
  }
}

async function checked(file: string): Promise<CatalogueReading> {
  const plain = plainObjectIn(file);
  if (plain && Object.entries(plain).every(isHarmless))
    return { messages: plain as Messages, problems: [] };
  return (await import('./catalogue-check')).checkCatalogue(file);
}
