import { applyEdits, modify } from 'jsonc-parser';
import fs from 'node:fs/promises';
import path from 'node:path';
import type { PreferenceValues } from '../../shared/ipc';
import { formatProblem, type PreferenceValue } from '../../shared/manifest';
import { Turns } from '../../shared/turns';
import { unlessMissing } from '../files/file-error';
import { JsonDocument, JsonError } from '../files/json-document';
import { FileWriter } from '../files/file-writer';
import { isObject } from '../files/is-object';

const VERSION = 1;
const EMPTY = `{\n  "version": ${VERSION},\n  "values": {}\n}\n`;

/**
 * preferences.json, which people also edit by hand. A change touches only its own value, so comments
 * and unknown values stay. A file that cannot be understood is never written to.
 */
export class PreferenceFile {
  private readonly file: string;
  private readonly turns = new Turns();
  private readonly writer = new FileWriter();

  constructor(userData: string) {
    this.file = path.join(userData, 'preferences.json');
  }

  /** Never rejects. */
  async load(tellUser: (notice: string) => void): Promise<PreferenceValues> {
    try {
      return (await this.read()).values;
    } catch (error) {
      tellUser(`${describe(error)} The default preferences are used until it is mended.`);
      return {};
    }
  }

  set(id: string, value: PreferenceValue | undefined): Promise<void> {
    return this.turns.take(async () => {
      const { text } = await this.read().catch((error: unknown) => {
        throw new Error(`${describe(error)} The change holds only until you quit.`);
      });
      const formattingOptions = { insertSpaces: true, tabSize: 2 };
      await this.writer.writeText(
        this.file,
        applyEdits(text, modify(text, ['values', id], value, { formattingOptions })),
        {},
      );
    });
  }

  idle(): Promise<void> {
    return this.turns.take(() => Promise.resolve());
  }

  private async read(): Promise<{ text: string; values: PreferenceValues }> {
    if (!(await unlessMissing(fs.stat(this.file)))?.size) return { text: EMPTY, values: {} };
    const document = await JsonDocument.read(this.file);
    const refuse = (field: string[], message: string) =>
      new JsonError(document.problem(field, message));
    if (!isObject(document.value)) throw refuse([], 'must hold an object in { }.');
    const { version = VERSION, values = {} } = document.value;
    if (version !== VERSION)
      throw refuse(['version'], `this version reads only format ${VERSION}.`);
    if (!isObject(values)) throw refuse(['values'], 'must be an object in { }.');
    const usable = Object.entries(values).filter((entry): entry is [string, PreferenceValue] =>
      ['string', 'number', 'boolean'].includes(typeof entry[1]),
    );
    return { text: document.text, values: Object.fromEntries(usable) };
  }
}

const describe = (error: unknown): string =>
  error instanceof JsonError ? formatProblem(error.problem) : String(error);
