import { applyEdits, modify } from 'jsonc-parser';
import fs from 'node:fs/promises';
import path from 'node:path';
import type { PreferenceValues } from '../../shared/ipc/storage';
import { formatProblem, type PreferenceValue } from '../../shared/manifests/manifest';
import { TaskQueue } from '../../shared/base/task-queue';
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
  readonly file: string;
  /** The values that are in effect. */
  private known = new Map<string, PreferenceValue>();
  /** What the user has been told is wrong with the file. */
  private fault: string | undefined;
  private readonly queue = new TaskQueue();
  private readonly writer = new FileWriter();

  constructor(userData: string) {
    this.file = path.join(userData, 'preferences.json');
  }

  /** Never rejects. */
  async load(notifyUser: (notice: string) => void): Promise<PreferenceValues> {
    try {
      const { values } = await this.read();
      this.known = new Map(Object.entries(values));
      return values;
    } catch (error) {
      this.fault = describe(error);
      notifyUser(`${describe(error)} The default preferences are used until it is mended.`);
      return {};
    }
  }

  set(id: string, value: PreferenceValue | undefined): Promise<void> {
    return this.queue.enqueue(async () => {
      const { text } = await this.read().catch((error: unknown) => {
        throw new Error(`${describe(error)} The change holds only until you quit.`);
      });
      const formattingOptions = { insertSpaces: true, tabSize: 2 };
      await this.writer.writeText(
        this.file,
        applyEdits(text, modify(text, ['values', id], value, { formattingOptions })),
        {},
      );
      if (value === undefined) this.known.delete(id);
      else this.known.set(id, value);
    });
  }

  /** What an edit of the file has changed. A file that does not parse changes nothing. */
  readChanges(
    notifyUser: (notice: string) => void,
  ): Promise<[id: string, value: PreferenceValue | undefined][]> {
    return this.queue.enqueue(async () => {
      const before = this.known;
      try {
        this.known = new Map(Object.entries((await this.read()).values));
        this.fault = undefined;
      } catch (error) {
        if (this.fault !== describe(error))
          notifyUser(`${describe(error)} The preferences stay as they were until it is mended.`);
        this.fault = describe(error);
      }
      return [...new Set([...before.keys(), ...this.known.keys()])]
        .filter((id) => before.get(id) !== this.known.get(id))
        .map((id) => [id, this.known.get(id)]);
    });
  }

  ensure(): Promise<void> {
    return this.queue.enqueue(async () => {
      if (await this.isEmpty()) await this.writer.writeText(this.file, EMPTY, {});
    });
  }

  idle(): Promise<void> {
    return this.queue.idle();
  }

  private async isEmpty(): Promise<boolean> {
    return !(await unlessMissing(fs.stat(this.file)))?.size;
  }

  private async read(): Promise<{ text: string; values: PreferenceValues }> {
    if (await this.isEmpty()) return { text: EMPTY, values: {} };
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
