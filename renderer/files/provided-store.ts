import type { Disposable } from '../../shared/base/disposable';
import type { Encoding } from '../../shared/base/encodings';
import { hasCode } from '../../shared/base/error-codes';
import { MEGABYTE } from '../../shared/base/file-sizes';
import { Paths } from '../../shared/base/paths';
import type { FileChange, FileInfo, FolderEntry, WatchDepth } from '../../shared/ipc/files';
import {
  NO_FILE,
  type FileStamp,
  type TextFile,
  type TransferredText,
  type WriteOptions,
} from '../../shared/ipc/texts';
import { t } from '../../shared/l10n/translate';
import type { FileAbilities } from '../contracts/file-systems';
import type { MainProcess } from '../platform/main-process';
import { fileFault, withFileErrors } from './file-failure';
import type { ChangeListener, FileStore } from './file-store';
import { ProvidedWatches } from './provided-watches';
import { ProvidedWrites, type Content } from './provided-writes';
import type { Provider } from './provider';

const READ_AHEAD = { bytes: 32 * MEGABYTE, keptMs: 2000 };

const readOnly = (): Error => fileFault('EROFS', t('it is read-only'));

type OptionalMethod = 'createFolder' | 'move' | 'delete';

function lackOf(method: OptionalMethod, system: string): string {
  if (method === 'createFolder') return t('{system} cannot create folders', { system });
  if (method === 'move') return t('{system} cannot move files', { system });
  return t('{system} cannot delete files', { system });
}

/** Gives a plugin's file system the rules of the disk. Texts are decoded and encoded by the main process here too. */
export class ProvidedStore implements FileStore {
  readonly watches: ProvidedWatches;
  private readonly writes: ProvidedWrites;
  private readonly ahead = new Map<string, Uint8Array>();
  /** Counts writes, moves and deletions. Bytes whose reading began before one of them are not kept. */
  private changes = 0;

  constructor(
    private readonly provider: Provider,
    private readonly main: MainProcess,
  ) {
    this.watches = new ProvidedWatches(provider);
    this.writes = new ProvidedWrites(provider, (path) =>
      this.watches.announce([{ path, kind: 'changed' }]),
    );
  }

  stat(path: string): Promise<FileInfo | undefined> {
    return withFileErrors('stat', path, async () => {
      const info = await this.provider.stat(path);
      return info && { kind: info.kind, size: info.size, modified: info.modified };
    });
  }

  list(folder: string): Promise<FolderEntry[]> {
    return withFileErrors('list', folder, async () => {
      const entries = await this.provider.list(folder);
      if (entries.length > 0) return entries;
      // Many a provider lists nothing for what is no folder.
      const info = await this.provider.stat(folder);
      if (!info) throw fileFault('ENOENT');
      if (info.kind === 'file') throw fileFault('ENOTDIR', t('it is not a folder'));
      return entries;
    });
  }

  abilities(path: string): Promise<FileAbilities> {
    return withFileErrors('open', path, async () => {
      const system = await this.provider.load();
      const write = system.writeBytes !== undefined && !(await this.provider.stat(path))?.readOnly;
      // A root can neither go nor get another name.
      const isMovable = write && Paths.dirname(path) !== path;
      return {
        write,
        createFolder: write && system.createFolder !== undefined,
        move: isMovable && system.move !== undefined,
        delete: isMovable && system.delete !== undefined,
      };
    });
  }

  readBytes(path: string): Promise<Uint8Array> {
    return withFileErrors('read', path, () => this.takeBytes(path));
  }

  readAhead(path: string): Promise<void> {
    return withFileErrors('read', path, async () => {
      const info = await this.provider.stat(path);
      if (info?.kind !== 'file' || info.size > READ_AHEAD.bytes) return;
      const { changes } = this;
      const bytes = await this.provider.readBytes(path);
      if (changes !== this.changes) return;
      this.ahead.set(path, bytes);
      setTimeout(() => this.ahead.delete(path), READ_AHEAD.keptMs);
    });
  }

  async writeBytes(path: string, bytes: Uint8Array): Promise<void> {
    await this.write('save', path, async () => bytes);
  }

  stamp(path: string): Promise<FileStamp> {
    return withFileErrors('read', path, async () => this.stampOf(await this.oldBytes(path)));
  }

  readText(path: string, encoding?: Encoding): Promise<TextFile> {
    return withFileErrors('read', path, async () =>
      this.main.call('decodeFile', await this.takeBytes(path), encoding),
    );
  }

  /** The content is compared, since a provider's `modified` may be coarse or unknown. */
  async writeText(
    path: string,
    text: TransferredText,
    { format, expectedStamp }: WriteOptions,
    signal?: AbortSignal,
  ): Promise<FileStamp> {
    const encode = async (): Promise<Uint8Array> => {
      const old = !format || expectedStamp !== undefined ? await this.oldBytes(path) : undefined;
      if (old && expectedStamp !== undefined) {
        const stamp = await this.stampOf(old);
        if (stamp !== expectedStamp && !this.writes.isOwn(path, stamp))
          throw fileFault('CHANGED', t('it has been changed since it was read'));
      }
      const chosen = format ?? (await this.main.call('formatOfBytes', old));
      return this.main.call('encodeFile', text, chosen);
    };
    try {
      return (await this.write('save', path, encode, signal)).stamp;
    } catch (error) {
      if (typeof text !== 'string') this.main.send('dropTransfer', text.transfer);
      throw error;
    }
  }

  async createFile(path: string): Promise<void> {
    await this.write('create', path, async (exists) => {
      if (exists) throw fileFault('EEXIST');
      return new Uint8Array();
    });
  }

  createFolder(path: string): Promise<void> {
    return withFileErrors('create', path, async () => {
      await this.require('createFolder', Paths.dirname(path));
      if (await this.provider.stat(path)) throw fileFault('EEXIST');
      this.watches.announce(await this.makeFolders(path));
    });
  }

  move(from: string, to: string): Promise<void> {
    return withFileErrors('move', from, async () => {
      const system = await this.require('move', from);
      if (!(await this.provider.stat(from))) throw fileFault('ENOENT');
      if (await this.isTaken(to, from))
        throw fileFault('EEXIST', t('{path} exists already', { path: Paths.readable(to) }));
      if (Paths.contains(from, to))
        throw fileFault('EINVAL', t('a folder cannot go inside itself'));
      const made = await this.makeFolders(Paths.dirname(to));
      await this.outdating(this.provider.changing(system.move?.(from, to)));
      this.watches.announce([
        { path: from, kind: 'deleted' },
        ...made,
        { path: to, kind: 'created' },
      ]);
    });
  }

  remove(path: string, permanently: boolean): Promise<void> {
    return withFileErrors('delete', path, async () => {
      const system = await this.require('delete', path);
      if (!(await this.provider.stat(path))) throw fileFault('ENOENT');
      if (!permanently)
        throw fileFault('NO_TRASH', t('{system} has no trash', { system: this.provider.name }));
      await this.outdating(this.provider.changing(system.delete?.(path)));
      this.watches.announce([{ path, kind: 'deleted' }]);
    });
  }

  watch(path: string, depth: WatchDepth, listener: ChangeListener): Disposable {
    return this.watches.add(path, depth, listener);
  }

  private write(
    action: 'save' | 'create',
    path: string,
    bytesFor: (exists: boolean) => Promise<Uint8Array>,
    signal?: AbortSignal,
  ): Promise<Content> {
    return withFileErrors(action, path, async () => {
      let exists = false;
      let made: FileChange[] = [];
      const prepare = async (): Promise<Content> => {
        if (!(await this.provider.load()).writeBytes) throw readOnly();
        const info = await this.provider.stat(path);
        exists = info !== undefined;
        if (info?.readOnly) throw readOnly();
        if (info?.kind === 'folder') throw fileFault(action === 'create' ? 'EEXIST' : 'EISDIR');
        const bytes = await bytesFor(exists);
        if (!exists) made = await this.makeFolders(Paths.dirname(path));
        return { bytes, stamp: await this.stampOf(bytes) };
      };
      const content = await this.outdating(this.writes.write(path, prepare, signal));
      this.watches.announce([...made, { path, kind: exists ? 'changed' : 'created' }]);
      return content;
    });
  }

  private async require(method: OptionalMethod, path: string) {
    const system = await this.provider.load();
    if (!system.writeBytes || (await this.provider.stat(path))?.readOnly) throw readOnly();
    if (!system[method]) throw fileFault('ENOTSUP', lackOf(method, this.provider.name));
    return system;
  }

  /** A file system that ignores case finds a file under its new spelling too. */
  private async isTaken(path: string, by: string): Promise<boolean> {
    if (path.toLowerCase() !== by.toLowerCase()) return Boolean(await this.provider.stat(path));
    const neighbours = await this.provider.list(Paths.dirname(path));
    return neighbours.some(({ name }) => name === Paths.basename(path));
  }

  /** A provider without `createFolder` has the folders that its files' paths name. */
  private async makeFolders(folder: string): Promise<FileChange[]> {
    const system = await this.provider.load();
    const parent = Paths.dirname(folder);
    const info = await this.provider.stat(folder);
    if (info?.kind === 'file') throw fileFault('ENOTDIR');
    if (info?.readOnly) throw readOnly();
    if (info || parent === folder) return [];
    const above = await this.makeFolders(parent);
    await this.provider.changing(system.createFolder?.(folder));
    return [...above, { path: folder, kind: 'created' }];
  }

  /** Drops what was read ahead once the change is over. Even one that fails may have happened in part. */
  private outdating<T>(change: Promise<T>): Promise<T> {
    return change.finally(() => {
      this.changes++;
      this.ahead.clear();
    });
  }

  private async takeBytes(path: string): Promise<Uint8Array> {
    const bytes = this.ahead.get(path);
    this.ahead.delete(path);
    return bytes ?? this.provider.readBytes(path);
  }

  private oldBytes(path: string): Promise<Uint8Array | undefined> {
    return this.provider.readBytes(path).catch((error: unknown) => {
      if (hasCode(error, 'ENOENT')) return undefined;
      throw error;
    });
  }

  private async stampOf(bytes: Uint8Array | undefined): Promise<FileStamp> {
    return bytes ? this.main.call('stampOfBytes', bytes) : NO_FILE;
  }
}
