import path from 'node:path';
import * as z from 'zod/mini';
import { MAX_STORED_LENGTH } from '../../shared/ipc/storage';
import { Paths } from '../../shared/base/paths';
import { t } from '../../shared/l10n/translate';
import type { StoredFormat } from '../../shared/stored/stored-formats';
import { digestOf } from '../files/digest';
import { withFileLock } from '../files/file-lock';
import { metadataStampOf } from '../files/metadata-stamp';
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

/**
 * One plugin's values, for the user or for one folder. Each is JSON text here.
 * Other processes may change the file too, so it is read again when it has changed, and a write replaces only its own keys.
 */
class ValueFile {
  private readonly stored: StoredFile<ValueFileContent>;
  private values = Promise.resolve(new Map<string, string>());
  /** Of the file that `values` stands for. */
  private stamp: string | undefined;
  private readonly unwritten = new Map<string, string | undefined>();
  private size = 0;
  /** The write that has not begun yet, which takes every change until it does. */
  private next: Promise<void> | undefined;
  private last: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly file: string,
    format: StoredFormat<ValueFileContent>,
    private readonly owner: Omit<ValueFileContent, 'values'>,
    notifyUser: (notice: string) => void,
  ) {
    this.stored = new StoredFile(file, format, notifyUser);
  }

  async get(key: string): Promise<string | undefined> {
    return (await this.current()).get(key);
  }

  async set(key: string, json: string | undefined): Promise<void> {
    const values = await this.current();
    const size = this.size - sizeOf(key, values.get(key)) + sizeOf(key, json);
    if (size > MAX_STORED_LENGTH && size > this.size)
      throw new Error(
        t('"{key}" was not stored: the values of {plugin} would pass {size, number} MB.', {
          key,
          plugin: this.owner.plugin,
          size: MAX_STORED_LENGTH / 2 ** 20,
        }),
      );
    put(values, key, json);
    this.unwritten.set(key, json);
    this.size = size;
    this.next ??= this.last.then(() => withFileLock(this.file, () => this.write()));
    this.last = this.next.catch(() => undefined);
    return this.next;
  }

  async idle(): Promise<void> {
    await this.values;
    await this.last;
  }

  private current(): Promise<Map<string, string>> {
    const stamp = metadataStampOf(this.file) ?? 'absent';
    if (stamp !== this.stamp) this.values = this.values.then(() => this.read());
    this.stamp = stamp;
    return this.values;
  }

  private async read(): Promise<Map<string, string>> {
    const pairs = (await this.stored.read())?.values ?? [];
    const values = new Map(pairs.map(([key, value]) => [key, JSON.stringify(value)]));
    for (const [key, json] of this.unwritten) put(values, key, json);
    this.size = [...values].reduce((sum, [key, json]) => sum + sizeOf(key, json), 0);
    return values;
  }

  private async write(): Promise<void> {
    const values = await this.current();
    this.next = undefined;
    const written = [...this.unwritten];
    for (const [key, json] of written) put(values, key, json);
    const pairs = [...values].map(([name, text]): [string, unknown] => [name, JSON.parse(text)]);
    await this.stored.write({ ...this.owner, values: pairs });
    this.stamp = metadataStampOf(this.file) ?? 'absent';
    for (const [key, json] of written)
      if (this.unwritten.get(key) === json) this.unwritten.delete(key);
  }
}

function put(values: Map<string, string>, key: string, json: string | undefined): void {
  if (json === undefined) values.delete(key);
  else values.set(key, json);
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
      name: () =>
        this.kind === 'secrets'
          ? t('secrets file of {plugin}', { plugin }, 'title of a stored file')
          : t('storage file of {plugin}', { plugin }, 'title of a stored file'),
    };
    const valueFile =
      this.valueFiles.get(file) ?? new ValueFile(file, format, { plugin, folder }, this.notifyUser);
    this.valueFiles.set(file, valueFile);
    return valueFile;
  }

  async idle(): Promise<void> {
    await Promise.all([...this.valueFiles.values()].map((valueFile) => valueFile.idle()));
  }
}
