// Reads a catalogue as people save it, and leaves out what is wrong. A start whose catalogues are plain does without it.
import { isJsonObject } from '../../shared/forms/json-values';
import type { Messages } from '../../shared/l10n/language';
import type { Problem } from '../../shared/manifests/manifest';
import { JsonDocument, JsonError } from '../files/json-document';
import { faultOfEntry } from './entry-faults';

const MAX_PROBLEMS = 100;
const MAX_SHOWN_KEY = 60;

export interface CatalogueReading {
  messages: Messages;
  problems: Problem[];
}

/** An empty text is one that has yet to be translated, and is no fault. */
export async function checkCatalogue(file: string): Promise<CatalogueReading> {
  let document: JsonDocument;
  try {
    document = await JsonDocument.read(file);
  } catch (error) {
    if (error instanceof JsonError) return { messages: {}, problems: [error.problem] };
    throw error;
  }
  if (!isJsonObject(document.value)) {
    const message = 'must be an object that maps each English text to its translation.';
    return { messages: {}, problems: [document.problem([], message)] };
  }
  const sound: [string, string][] = [];
  const problems: Problem[] = [];
  for (const [key, value] of Object.entries(document.value)) {
    if (typeof value === 'string' && value.trim() === '') continue;
    const fault = typeof value === 'string' ? faultOfEntry(key, value) : 'must be text';
    if (!fault) sound.push([key, value as string]);
    else if (problems.length < MAX_PROBLEMS) {
      const shown = key.length > MAX_SHOWN_KEY ? `${key.slice(0, MAX_SHOWN_KEY)}…` : key;
      const message = `the translation of ${JSON.stringify(shown)} ${fault}.`;
      problems.push({ ...document.problem([key], message), field: undefined });
    }
  }
  return { messages: Object.fromEntries(sound), problems };
}
