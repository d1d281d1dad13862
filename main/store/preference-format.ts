// The format of preferences.json, which the user's file and a folder's file share.
import fs from 'node:fs/promises';
import { hasCode } from '../../shared/base/error-codes';
import { isJsonObject } from '../../shared/forms/json-values';
import { messageOf } from '../../shared/base/unexpected-error';
import { t } from '../../shared/l10n/translate';
import { formatProblem, type JsonPath } from '../../shared/manifests/manifest';
import type {
  PreferenceChange,
  PreferenceValues,
  StoredPreferences,
} from '../../shared/preferences/preference-set';
import { onDisk } from '../files/disk';
import { JsonDocument, JsonError, MAX_JSON_BYTES } from '../files/json-document';
import { withValueAt } from '../files/json-edits';

const VERSION = 1;
export const EMPTY_PREFERENCES = `{\n  "version": ${VERSION},\n  "values": {}\n}\n`;

const mustBeObject = (): string => t('must be an object in {braces}.', { braces: '{ }' });

/** A preferences file as it was read. */
export class PreferenceDocument {
  readonly content: StoredPreferences;
  /** The fault of a `languages` key that has the wrong shape. The rest of the file is still used. */
  readonly languagesFault: string | undefined;

  /** @throws JsonError */
  private constructor(private readonly document: JsonDocument) {
    if (!isJsonObject(document.value))
      throw this.errorAt([], t('must hold an object in {braces}.', { braces: '{ }' }));
    const { version = VERSION, values = {}, languages = {} } = document.value;
    if (version !== VERSION)
      throw this.errorAt(
        ['version'],
        t('this version reads only format {version}.', { version: VERSION }),
      );
    if (!isJsonObject(values)) throw this.errorAt(['values'], mustBeObject());

    const entries = isJsonObject(languages) ? Object.entries(languages) : [];
    const usable = entries.filter((entry): entry is [string, PreferenceValues] =>
      isJsonObject(entry[1]),
    );
    this.content = { values: values as PreferenceValues, languages: Object.fromEntries(usable) };
    if (!isJsonObject(languages) || usable.length < entries.length) {
      const wrong = entries.filter(([, own]) => !isJsonObject(own)).map(([language]) => language);
      const error = this.errorAt(['languages', ...wrong.slice(0, 1)], mustBeObject());
      this.languagesFault = describeFault(error);
    }
  }

  /**
   * A file that is missing or empty has no values.
   * @throws JsonError
   */
  static async read(file: string): Promise<PreferenceDocument> {
    return new PreferenceDocument(
      (await isMissingOrEmpty(file))
        ? new JsonDocument(file, EMPTY_PREFERENCES)
        : await JsonDocument.read(file),
    );
  }

  /** Returns the file's text with the change made, or undefined if the file has that value already. */
  textWith(...[id, value, language]: PreferenceChange): string | undefined {
    const { text, file } = this.document;
    if (language !== undefined && this.languagesFault) throw new Error(this.languagesFault);
    const path = language === undefined ? ['values', id] : ['languages', language, id];
    const edited = withValueAt(text, path, value);
    if (Buffer.byteLength(edited) > MAX_JSON_BYTES)
      throw new Error(t('The value of {id} would make {file} larger than 1 MB.', { id, file }));
    return edited === text ? undefined : edited;
  }

  private errorAt(field: JsonPath, message: string): JsonError {
    return new JsonError(this.document.problem(field, message));
  }
}

/** Any other failure is left for the reading to explain. */
export function isMissingOrEmpty(file: string): Promise<boolean> {
  return fs.stat(onDisk(file)).then(
    (stats) => stats.isFile() && stats.size === 0,
    (error: unknown) => hasCode(error, 'ENOENT', 'ENOTDIR'),
  );
}

/** Names the file and the line, if the error has them. */
export const describeFault = (error: unknown): string =>
  error instanceof JsonError ? formatProblem(error.problem) : messageOf(error);
