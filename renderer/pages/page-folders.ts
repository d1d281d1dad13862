import type { Disposable } from '../../shared/base/disposable';
import { hasCode } from '../../shared/base/error-codes';
import { Emitter } from '../../shared/base/listeners';
import { Paths } from '../../shared/base/paths';
import { TaskQueue } from '../../shared/base/task-queue';
import { messageOf } from '../../shared/base/unexpected-error';
import { t } from '../../shared/l10n/translate';
import {
  foldersOf,
  homeOf,
  WORKSPACE_EXTENSION,
  type FolderState,
  type PageFolder,
} from '../../shared/stored/stored-state';
import type { IAdaptable } from '../components/container';
import { FolderInput } from '../contracts/editor-input';
import type { Files } from '../files/files';
import type { MainProcess } from '../platform/main-process';
import { failure } from '../platform/status';
import { innermostOf, labelOf, namesOf, plainNameOf } from './folder-names';

export interface FolderServices {
  main: MainProcess;
  files: Files;
  warn(message: string, cause: unknown): void;
}

/** More folders than this are counted in a title, and not named. */
const NAMED_IN_TITLE = 3;

/** The folders of one page. If a workspace file lists them, they follow it, and changes are written to it. */
export class PageFolders implements Disposable {
  readonly changed = new Emitter();
  paths: readonly string[] = [];
  workspaceFile: string | undefined;
  /** The folder that the page was opened on. If that is removed, the first takes its place. */
  private opened: string | undefined;
  private list: readonly PageFolder[] = [];
  private names = new Map<string, string>();
  private firstInput: FolderInput | undefined;
  private readonly changes = new TaskQueue();
  private watching: Disposable | undefined;
  /** What the user was last told about a damaged workspace file. */
  private fault: string | undefined;

  /** @param given the input that the page was opened on */
  constructor(
    state: FolderState,
    private readonly given: IAdaptable | undefined,
    private readonly services: FolderServices,
  ) {
    this.opened = state.folder;
    this.firstInput = given instanceof FolderInput ? given : undefined;
    this.take(foldersOf(state));
    this.follow(state.workspaceFile);
  }

  get first(): string | undefined {
    return this.paths[0];
  }

  get home(): string | undefined {
    return homeOf(this.toState());
  }

  get input(): IAdaptable | undefined {
    const { given } = this;
    return given === undefined || given instanceof FolderInput ? this.firstInput : given;
  }

  /** For the window's title. Undefined for a page without folders. */
  get title(): string | undefined {
    const { workspaceFile, names } = this;
    if (workspaceFile) return Paths.basename(workspaceFile).slice(0, -WORKSPACE_EXTENSION.length);
    const [first] = names.values();
    if (names.size > NAMED_IN_TITLE)
      return t('{first} and {count} more', { first, count: names.size - 1 }, 'folders');
    return [...names.values()].join(', ') || undefined;
  }

  nameOf(folder: string): string {
    return this.names.get(Paths.join(folder)) ?? plainNameOf(folder);
  }

  holding(path: string): string | undefined {
    return innermostOf(this.paths, path);
  }

  labelOf(path: string): string {
    return labelOf(this.names, path);
  }

  add(path: string): Promise<void> {
    return this.change(async () => {
      const folder = new FolderInput(path).path;
      if (this.paths.includes(folder)) return this.paths;
      const kind = (await this.services.files.stat(folder))?.kind;
      if (kind === 'folder') return [...this.paths, folder];
      const values = { path: Paths.readable(folder) };
      throw failure(
        kind
          ? t('Cannot add {path}: it is not a folder.', values)
          : t('Cannot add {path}: there is no such folder.', values),
      );
    });
  }

  remove(path: string): Promise<void> {
    return this.change(async () => {
      const folder = new FolderInput(path).path;
      return this.paths.filter((each) => each !== folder);
    });
  }

  move(path: string, index: number): Promise<void> {
    return this.change(async () => {
      const folder = new FolderInput(path).path;
      if (!this.paths.includes(folder))
        throw failure(
          t("{path} is not one of the page's folders.", { path: Paths.readable(folder) }),
        );
      return this.paths.filter((each) => each !== folder).toSpliced(Math.max(0, index), 0, folder);
    });
  }

  /** From then on, the page belongs to that file. */
  saveAs(file: string): Promise<void> {
    return this.changes.enqueue(async () => {
      const { main } = this.services;
      const listed = await main.call('writeWorkspaceFile', file, this.paths, this.workspaceFile);
      this.follow(file);
      this.take(listed);
      this.changed.fire();
    });
  }

  /** Takes what the workspace file lists now. */
  adopt(list: readonly PageFolder[]): void {
    if (JSON.stringify(list) === JSON.stringify(this.list)) return;
    this.take(list);
    this.changed.fire();
  }

  toState(): FolderState {
    const { opened, list, workspaceFile } = this;
    if (workspaceFile !== undefined) return { workspaceFile, folders: [...list] };
    return { folder: opened, folders: list.length > 1 ? [...list] : undefined };
  }

  dispose(): void {
    this.watching?.dispose();
    this.changed.clear();
  }

  private change(next: () => Promise<readonly string[]>): Promise<void> {
    return this.changes.enqueue(async () => {
      const { workspaceFile } = this;
      // What another program has just added to the file must not be written away.
      if (workspaceFile !== undefined) await this.read(workspaceFile);
      const paths = await next();
      if (JSON.stringify(paths) === JSON.stringify(this.paths)) return;
      this.adopt(
        workspaceFile === undefined
          ? paths.map((path) => ({ path }))
          : await this.services.main.call('writeWorkspaceFile', workspaceFile, paths, undefined),
      );
    });
  }

  private take(list: readonly PageFolder[]): void {
    this.list = list;
    this.paths = Object.freeze(list.map(({ path }) => path));
    this.names = namesOf(list);
    const { first } = this;
    if (!this.paths.includes(this.opened ?? '')) this.opened = first;
    if (first !== this.firstInput?.path)
      this.firstInput = first === undefined ? undefined : new FolderInput(first);
  }

  private follow(file: string | undefined): void {
    this.workspaceFile = file;
    this.watching?.dispose();
    if (file === undefined) return;
    const warn = (error: unknown): void => {
      if (messageOf(error) !== this.fault)
        this.services.warn(
          t('The workspace file cannot be read, so its folders stay as they were.'),
          error,
        );
      this.fault = messageOf(error);
    };
    this.watching = this.services.files.watch(file, 'entry', () =>
      this.changes.enqueue(() => this.read(file)).catch(warn),
    );
  }

  /** A file that is gone leaves the folders as they are, and is made again with the next change. */
  private async read(file: string): Promise<void> {
    try {
      const listed = await this.services.main.call('readWorkspaceFile', file);
      if (file === this.workspaceFile) this.adopt(listed);
      this.fault = undefined;
    } catch (error) {
      if (!hasCode(error, 'ENOENT')) throw error;
    }
  }
}
