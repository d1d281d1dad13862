import { toDisposable, type Disposable } from '../../shared/base/disposable';
import type { FileAction } from '../../shared/base/file-failures';
import { Paths } from '../../shared/base/paths';
import type { FileInfo, WatchDepth } from '../../shared/ipc/files';
import { t } from '../../shared/l10n/translate';
import type { FirstPaint } from '../platform/first-paint';
import type { MainProcess } from '../platform/main-process';
import type { Catalogue } from '../plugins/catalogue';
import { DiskStore } from './disk-store';
import { refuseTo } from './file-failure';
import type { ChangeListener, FileStore } from './file-store';
import { ProvidedStore } from './provided-store';
import { Provider, type MakeFileSystem } from './provider';
import { copyTree } from './tree-copy';

export const isOnDisk = (path: string): boolean => Paths.schemeOf(path) === undefined;

/** The renderer's one way to files. It sends each path to the file system of its scheme. */
export class Files {
  private readonly disk: DiskStore;
  private readonly provided = new Map<string, ProvidedStore>();

  constructor(
    private readonly main: MainProcess,
    private readonly catalogue: Catalogue,
    private readonly firstPaint: FirstPaint,
    private readonly make: MakeFileSystem,
  ) {
    this.disk = new DiskStore(main);
    catalogue.changed.add(() => this.provided.forEach(({ watches }) => watches.followPlugin()));
    main.on('windowFocused', () => this.provided.forEach(({ watches }) => watches.refresh()));
  }

  /** Returns the file system that has the path. */
  at(path: string): FileStore {
    const scheme = Paths.schemeOf(path);
    if (scheme === undefined) return this.disk;
    const store =
      this.provided.get(scheme) ??
      new ProvidedStore(new Provider(scheme, this.catalogue, this.make), this.main);
    this.provided.set(scheme, store);
    return store;
  }

  stat(path: string): Promise<FileInfo | undefined> {
    return this.at(path).stat(path);
  }

  /** With every symbolic link resolved. Only the disk has links, so no provider is asked. */
  async realPaths(paths: readonly string[]): Promise<string[]> {
    const local = paths.filter(isOnDisk);
    const real = local.length > 0 ? await this.disk.realPaths(local) : [];
    const byPath = new Map(local.map((path, index) => [path, real[index]]));
    return paths.map((path) => byPath.get(path) ?? Paths.join(path));
  }

  async realPathOf(path: string): Promise<string> {
    return (await this.realPaths([path]))[0] ?? path;
  }

  copy(from: string, to: string): Promise<void> {
    const [source, target] = [this.at(from), this.at(to)];
    if (source === target && source.copy) return source.copy(from, to);
    return copyTree({ store: source, path: from }, { store: target, path: to });
  }

  /** Between two file systems, the original goes only when the copy is whole. */
  async move(from: string, to: string): Promise<void> {
    const source = this.at(from);
    if (source === this.at(to)) return source.move(from, to);
    if (!(await source.abilities(from)).delete)
      return refuseTo('move', from, 'EROFS', t('it cannot be deleted where it is'));
    await this.copy(from, to);
    await source.remove(from, true);
  }

  /** Begins only after the first paint, and then tells the listener to look for what it may have missed. */
  watch(path: string, depth: WatchDepth, listener: ChangeListener): Disposable {
    let hasEnded = false;
    let watching: Disposable | undefined;
    void this.firstPaint.settled.then(() => {
      if (!hasEnded) watching = this.at(path).watch(path, depth, listener);
    });
    return toDisposable(() => {
      hasEnded = true;
      watching?.dispose();
    });
  }

  archiveRootOf(file: string): string | undefined {
    const name = Paths.basename(file).toLowerCase();
    const opens = (extension: string): boolean =>
      name.endsWith(`.${extension.replace(/^\*?\./, '').toLowerCase()}`);
    const entry = this.catalogue
      .all('fileSystems')
      .findLast(({ archives }) => archives?.some(opens));
    return entry && Paths.rootIn(entry.scheme, file);
  }

  /** A provider is not started only to find out. */
  async holdsMatch(folder: string, globs: readonly string[]): Promise<boolean> {
    return isOnDisk(folder) && this.disk.holdsMatch(folder, globs);
  }

  async keepCopy(path: string): Promise<string | undefined> {
    return isOnDisk(path) ? this.disk.keepCopy(path) : undefined;
  }

  async showInSystem(path: string): Promise<void> {
    const container = Paths.containerOf(path);
    if (container !== undefined) return this.showInSystem(container);
    await requireDisk('show', path);
    await this.disk.showInSystem(path);
  }

  async openInSystem(path: string): Promise<void> {
    await requireDisk('open', path);
    await this.disk.openInSystem(path);
  }
}

async function requireDisk(action: FileAction, path: string): Promise<void> {
  if (!isOnDisk(path))
    await refuseTo(action, path, 'ENOTSUP', t('other programs can only reach files on the disk'));
}
