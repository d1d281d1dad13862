import path from 'node:path';
import * as z from 'zod/mini';
import { MAX_STORED_LENGTH } from '../../shared/ipc/storage';
import { Paths } from '../../shared/base/paths';
import type { StoredFormat } from '../../shared/stored/stored-formats';
import { digestOf } from '../files/digest';
import { StoredFile } from './stored-file';

interface ValueFileContent {
  plugin: string;
  folder?: string;
  /** Pairs, since a key may be any text, even `__proto__`. */
  values: [string, unknown][];
}

const schema = z.object({
  plugin: z.string(),
  folder: z.optional(z.string()),
  values: z.array(z.tuple([z.string(), z.unknown()])),
});

const KINDS = {
  storage: { version: 1, schema },
  secrets: { version: 1, schema, keepsNoCopy: true },
};

/** One plugin's values, for the user or for one folder. Each is JSON text here. */
class ValueFile {
  private readonly values: Promise<Map<string, string>>;
  private size = 0;
  /** The write that has not begun yet, which takes every change until it does. */
  private next: Promise<void> | undefined;
  private last: Promise<unknown>;

  constructor(
    private readonly file: StoredFile<ValueFileContent>,
    private readonly owner: Omit<ValueFileContent, 'values'>,
  ) {
    this.values = file.read().then((content) => {
      const pairs = (content?.values ?? []).map(
        ([key, value]) => [key, JSON.stringify(value)] as const,
      );
      this.size = pairs.reduce((sum, [key, json]) => sum + sizeOf(key, json), 0);
      return new Map(pairs);
    });
    this.last = this.values;
  }

  async get(key: string): Promise<string | undefined> {
    return (await this.values).get(key);
  }

  async set(key: string, json: string | undefined): Promise<void> {
    const values = await this.values;
    const size = this.size - sizeOf(key, values.get(key)) + sizeOf(key, json);
    if (size > MAX_STORED_LENGTH && size > this.size)
      throw new Error(
        `"${key}" was not stored: the values of ${this.owner.plugin} would pass ${MAX_STORED_LENGTH / 2 ** 20} MB.`,
      );
    if (json === undefined) values.delete(key);
    else values.set(key, json);
    this.size = size;
    this.next ??= this.last.then(() => {
      this.next = undefined;
      const pairs = [...values].map(([name, text]): [string, unknown] => [name, JSON.parse(text)]);
      return this.file.write({ ...this.owner, values: pairs });
    });
    this.last = this.next.catch(() => undefined);
    return this.next;
  }

  async idle(): Promise<void> {
    await this.values;
    await this.last;
  }
}

const sizeOf = (key: string, json: string | undefined): number =>
  json === undefined ? 0 : key.length + json.length;

/** What plugins store, in a file for each plugin and folder. A file is read when it is first asked for. */
export class PluginValues {
  private readonly valueFiles = new Map<string, ValueFile>();

  constructor(
    private readonly userData: string,
    private readonly kind: keyof typeof KINDS,
    private readonly notifyUser: (notice: string) => void,
  ) {}

  of(plugin: string, folder?: string): Pick<ValueFile, 'get' | 'set'> {
    // The digest tells apart ids that differ only in case, and keeps off the names that Windows reserves.
    const digest = digestOf(Paths.toBytes(folder === undefined ? plugin : `${plugin}\0${folder}`));
    const file = path.join(this.userData, this.kind, `${digest.slice(0, 16)}-${plugin}.json`);
    const format: StoredFormat<ValueFileContent> = {
      ...KINDS[this.kind],
      name: `${this.kind} file of ${plugin}`,
    };
    const valueFile =
      this.valueFiles.get(file) ??
      new ValueFile(new StoredFile(file, format, this.notifyUser), { plugin, folder });
    this.valueFiles.set(file, valueFile);
    return valueFile;
  }

  async idle(): Promise<void> {
    await Promise.all([...this.valueFiles.values()].map((valueFile) => valueFile.idle()));
  }
}
