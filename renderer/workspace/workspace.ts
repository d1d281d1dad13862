import { hasCode } from '../../shared/base/error-codes';
import { DisposableStore, toDisposable, type Disposable } from '../../shared/base/disposable';
import { PLAIN_UTF8, type Encoding, type TextFormat } from '../../shared/base/encodings';
import { NO_FILE, type WriteOptions } from '../../shared/ipc/texts';
import type { FileChange, FileInfo, FolderEntry } from '../../shared/ipc/files';
import { Paths } from '../../shared/base/paths';
import { TaskQueue } from '../../shared/base/task-queue';
import { t } from '../../shared/l10n/translate';
import type { Composite } from '../components/composite';
import type { IEditorInput } from '../contracts/editor-input';
import type { FileAbilities, WalkOptions } from '../contracts/file-systems';
import type { ITextDocument, IWorkspace, WatchOptions } from '../contracts/workspace';
import { isOnDisk, type Files } from '../files/files';
import { walk } from '../files/walk';
import type { HostWindows } from '../native-windows/host-windows';
import type { MainProcess } from '../platform/main-process';
import type { FileMover } from './file-mover';
import type { MoveParticipants } from './move-participants';
import type { OpenTexts } from './open-texts';
import { changedOnDisk, confirmOrCancel, offerUtf8, type Comparer } from './save-questions';
import { TextDocument, type DocumentServices } from './text-document';
import type { TextFiles } from './text-files';
import type { SaveParticipants } from './save-participants';

/** What the workspaces of all parts share. */
export abstract class WorkspaceServices implements DocumentServices {
  abstract main: MainProcess;
  abstract files: Files;
  abstract textFiles: TextFiles;
  abstract texts: OpenTexts;
  abstract windows: HostWindows;
  abstract comparer: Comparer;
  abstract participants: SaveParticipants;
  abstract mover: FileMover;
  abstract moveParticipants: MoveParticipants;
}

/** A provider gets each path in one spelling. On the disk, `..` after a symbolic link keeps its meaning. */
const tidy = (path: string): string => (isOnDisk(path) ? path : Paths.join(path));

/** File access. What a part opens or watches through its own ends with it. A singleton's lasts until it is disposed. */
export class Workspace implements IWorkspace, Disposable {
  readonly #owned = new DisposableStore();
  /** What each file was like when it was last read or written through this. */
  readonly #known = new Map<string, WriteOptions>();
  readonly #writes = new TaskQueue();
  readonly #control: Composite | undefined;
  readonly #services: WorkspaceServices;
  readonly #main: MainProcess;
  readonly #files: Files;

  constructor(services: WorkspaceServices, control?: Composite) {
    this.#services = services;
    this.#main = services.main;
    this.#files = services.files;
    this.#control = control;
  }

  async readText(path: string): Promise<string> {
    try {
      const { text, format, stamp } = await this.#services.textFiles.readString(tidy(path));
      this.#known.set(path, { format, expectedStamp: stamp });
      return text;
    } catch (error) {
      if (hasCode(error, 'ENOENT')) this.#known.set(path, { expectedStamp: NO_FILE });
      throw error;
    }
  }

  writeText(path: string, text: string): Promise<void> {
    return this.#writes.enqueue(() => this.#write(path, text, this.#known.get(path) ?? {}));
  }

  readBytes(path: string): Promise<Uint8Array> {
    return this.#files.at(path).readBytes(tidy(path));
  }

  writeBytes(path: string, bytes: Uint8Array): Promise<void> {
    this.#known.delete(path);
    return this.#files.at(path).writeBytes(tidy(path), bytes);
  }

  decode(bytes: Uint8Array, encoding?: Encoding): Promise<{ text: string; format: TextFormat }> {
    return this.#main.call('decodeText', bytes, encoding);
  }

  encode(text: string, format: TextFormat): Promise<Uint8Array> {
    return this.#main.call('encodeText', text, format);
  }

  list(folder: string): Promise<FolderEntry[]> {
    return this.#files.at(folder).list(tidy(folder));
  }

  stat(path: string): Promise<FileInfo | undefined> {
    return this.#files.stat(tidy(path));
  }

  walk(folder: string, options?: WalkOptions): AsyncIterable<string> {
    return walk(this.#files.at(folder), folder, options);
  }

  getAbilities(path: string): Promise<FileAbilities> {
    return this.#files.at(path).abilities(tidy(path));
  }

  getArchiveRoot(file: string): string | undefined {
    return this.#files.archiveRootOf(file);
  }

  openDocument(input: IEditorInput): Promise<ITextDocument> {
    return this.#services.texts.withModel(input, (model) => {
      const document = new TextDocument(this.#services, model, this.#control);
      return Object.assign(
        document,
        this.#owned.track(toDisposable(document.dispose.bind(document))),
      );
    });
  }

  createFile(path: string): Promise<void> {
    return this.#files.at(path).createFile(tidy(path));
  }

  createFolder(path: string): Promise<void> {
    return this.#files.at(path).createFolder(tidy(path));
  }

  move(from: string, to: string, options?: { updateReferences?: boolean }): Promise<void> {
    const { mover, moveParticipants } = this.#services;
    const move = (): Promise<void> => mover.move(tidy(from), tidy(to));
    return options?.updateReferences ? moveParticipants.around(tidy(from), tidy(to), move) : move();
  }

  onDidMove(listener: (from: string, to: string) => void): Disposable {
    return this.#owned.track(this.#services.mover.moved.add((_, from, to) => listener(from, to)));
  }

  copy(from: string, to: string): Promise<void> {
    return this.#files.copy(tidy(from), tidy(to));
  }

  keepCopy(path: string): Promise<string | undefined> {
    return this.#files.keepCopy(path);
  }

  trash(path: string): Promise<void> {
    return this.#files.at(path).remove(tidy(path), false);
  }

  delete(path: string): Promise<void> {
    return this.#files.at(path).remove(tidy(path), true);
  }

  watchFolder(
    folder: string,
    listener: (changes: readonly FileChange[]) => void,
    { inside = [] }: WatchOptions = {},
  ): Disposable {
    return this.#owned.track(this.#files.watch(tidy(folder), { inside }, listener));
  }

  watchFile(path: string, listener: () => void): Disposable {
    return this.#owned.track(this.#files.watch(tidy(path), 'entry', () => listener()));
  }

  showInSystem(path: string): Promise<void> {
    return this.#files.showInSystem(path);
  }

  pathOf(file: File): string | undefined {
    return this.#main.pathOf(file);
  }

  dispose(): void {
    this.#owned.dispose();
  }

  async #write(path: string, text: string, options: WriteOptions): Promise<void> {
    try {
      const expectedStamp = await this.#services.textFiles.write(tidy(path), text, options);
      if (this.#known.has(path)) this.#known.set(path, { ...options, expectedStamp });
    } catch (error) {
      if (hasCode(error, 'CHANGED')) {
        await confirmOrCancel(
          this.#services.windows.placeFor(this.#control),
          changedOnDisk(path),
          t('Overwrite'),
        );
        return this.#write(path, text, { format: options.format });
      }
      if (!hasCode(error, 'UNENCODABLE')) throw error;
      await offerUtf8(this.#services.windows.placeFor(this.#control), path, error);
      return this.#write(path, text, { ...options, format: PLAIN_UTF8 });
    }
  }
}
