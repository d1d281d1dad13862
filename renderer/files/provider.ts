import { hasCode } from '../../shared/base/error-codes';
import { MAX_FILE_BYTES, MEGABYTE } from '../../shared/base/file-sizes';
import { messageOf } from '../../shared/base/unexpected-error';
import type { FileInfo, FolderEntry } from '../../shared/ipc/files';
import { t } from '../../shared/l10n/translate';
import type { IFileSystem } from '../contracts/file-systems';
import { listen } from '../platform/dom';
import type { Catalogue, Contribution } from '../plugins/catalogue';
import { fileFault, UNAVAILABLE } from './file-failure';

type Entry = Contribution<'fileSystems'>;

/** Gives the one instance of an entry's class. */
export type MakeFileSystem = (entry: Entry) => Promise<IFileSystem>;

const USUAL_TIMEOUT_S = 10;
/** A change that is given up may still happen, so it gets this many times as long as a question. */
const PATIENCE_WITH_CHANGES = 3;
const REQUIRED = ['stat', 'list', 'readBytes'] as const;

/** Any other name would lead to another folder when it is joined to a path. */
const isName = (name: unknown): name is string =>
  typeof name === 'string' && !/^\.{0,2}$|[/\0]/.test(name);

const tooLarge = (): Error =>
  fileFault(
    'TOO_LARGE',
    t('it is larger than {size, number} MB', { size: MAX_FILE_BYTES / MEGABYTE }),
  );

/** Calls the plugin that serves one scheme: it waits only so long, and checks the answers. */
export class Provider {
  constructor(
    readonly scheme: string,
    private readonly catalogue: Catalogue,
    private readonly make: MakeFileSystem,
  ) {}

  /** Another object once the plugin has been reloaded, and undefined while there is none. */
  get entry(): Entry | undefined {
    return this.catalogue.all('fileSystems').find(({ scheme }) => scheme === this.scheme);
  }

  get name(): string {
    const { entry } = this;
    return entry?.name ?? entry?.plugin.manifest.name ?? this.scheme;
  }

  async load(): Promise<IFileSystem> {
    const { entry } = this;
    if (!entry)
      throw fileFault(
        UNAVAILABLE,
        t('no plugin that is running serves paths that begin with {scheme}://', {
          scheme: this.scheme,
        }),
      );
    const making = this.make(entry).catch((error: unknown) => {
      throw fileFault(UNAVAILABLE, messageOf(error));
    });
    const system = await this.inTime(making, 1);
    const missing = REQUIRED.find((name) => typeof system[name] !== 'function');
    // Not translated: it is for the plugin's author.
    if (missing)
      throw fileFault(UNAVAILABLE, `${entry.plugin.id}: ${entry.class} needs a method ${missing}`);
    entry.plugin.enter();
    return system;
  }

  async stat(path: string): Promise<(FileInfo & { readOnly: boolean }) | undefined> {
    const found = await this.ask((system) => system.stat(path)).catch((error: unknown) => {
      if (hasCode(error, 'ENOENT', 'ENOTDIR')) return undefined;
      throw error;
    });
    if (!found) return undefined;
    return {
      kind: found.isFolder ? 'folder' : 'file',
      size: Number(found.size) || 0,
      modified: Number(found.modified) || 0,
      readOnly: found.readOnly === true,
    };
  }

  async list(folder: string): Promise<FolderEntry[]> {
    const entries: unknown = await this.ask((system) => system.list(folder));
    // Not translated: it is for the plugin's author.
    if (!Array.isArray(entries)) throw this.wrongAnswer('list', 'an array');
    const byName = new Map<string, FolderEntry>();
    for (const entry of entries as ({ name?: unknown; isFolder?: unknown } | undefined)[]) {
      const name = entry?.name;
      // Not translated: it is for the plugin's author.
      if (typeof name !== 'string') throw this.wrongAnswer('list', 'entries that have a name');
      if (isName(name))
        byName.set(name, { name, kind: entry?.isFolder ? 'folder' : 'file', link: false });
    }
    return [...byName.values()];
  }

  async readBytes(path: string): Promise<Uint8Array> {
    const info = await this.stat(path);
    if (!info) throw fileFault('ENOENT');
    if (info.kind === 'folder') throw fileFault('EISDIR');
    if (info.size > MAX_FILE_BYTES) throw tooLarge();
    const bytes: unknown = await this.ask((system) => system.readBytes(path));
    if (!ArrayBuffer.isView(bytes)) throw this.wrongAnswer('readBytes', 'a Uint8Array');
    if (bytes.byteLength > MAX_FILE_BYTES) throw tooLarge();
    // A copy, since a caller may change it, and the provider may have given its own.
    return new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.byteLength).slice();
  }

  /** Waits for a change that has been asked of the file system. */
  changing<T>(change: Promise<T> | T, signal?: AbortSignal): Promise<T> {
    return this.inTime(change, PATIENCE_WITH_CHANGES, signal);
  }

  private async ask<T>(question: (system: IFileSystem) => Promise<T>): Promise<T> {
    return this.inTime(question(await this.load()), 1);
  }

  private async inTime<T>(
    work: Promise<T> | T,
    patience: number,
    signal?: AbortSignal,
  ): Promise<T> {
    const seconds = patience * (this.entry?.timeout ?? USUAL_TIMEOUT_S);
    let giveUp: (reason: unknown) => void = () => undefined;
    const givenUp = new Promise<never>((_, reject) => (giveUp = reject));
    const { name: system } = this;
    const cause = (): string =>
      t('{system} has not answered within {seconds, number} s', { system, seconds });
    const timer = setTimeout(() => giveUp(fileFault('ETIMEDOUT', cause())), seconds * 1000);
    const listening = signal && listen(signal, 'abort', () => giveUp(signal.reason));
    try {
      return await Promise.race([work, givenUp]);
    } finally {
      clearTimeout(timer);
      listening?.dispose();
    }
  }

  // Not translated: it is for the plugin's author.
  private wrongAnswer(method: string, expected: string): Error {
    return fileFault('FAILED', `the method ${method} of ${this.name} must give ${expected}`);
  }
}
