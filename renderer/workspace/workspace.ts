import { IWorkspace, type ITextDocument } from '../contracts/workspace';
import { DisposableStore, toDisposable, type Disposable } from '../../shared/disposable';
import {
  type WriteOptions,
  NO_FILE,
  type FolderEntry,
  type FileInfo,
  type FileChange,
} from '../../shared/ipc';
import { Turns } from '../../shared/turns';
import { Composite } from '../components/composite';
import { callHost, hasCode, pathOfFile } from '../platform/host';
import { IEditorInput } from '../contracts/editor-input';
import { withModel } from './open-texts';
import { TextDocument } from './text-document';
import { movePath } from './moving';
import { watch } from './watches';
import { insist, changedOnDisk, offerUtf8 } from './save-questions';
import { placeFor } from '../widgets/host-window';
import { PLAIN_UTF8 } from '../../shared/encodings';

/** File access. What a part opens or watches through its own ends with it. A singleton's lasts until it is disposed. */
export class Workspace implements IWorkspace, Disposable {
  readonly #owned = new DisposableStore();
  /** What each file was like when it was last read or written through this. */
  readonly #known = new Map<string, WriteOptions>();
  readonly #writes = new Turns();
  readonly #control: Composite | undefined;
  static readonly inject: unknown[] = [];

  constructor(control: Composite | undefined = undefined) {
    this.#control = control;
  }

  async readText(path: string): Promise<string> {
    try {
      const { text, format, stamp } = await callHost('readText', path, undefined);
      this.#known.set(path, { format, expectedStamp: stamp });
      return text;
    } catch (error) {
      if (hasCode(error, 'ENOENT')) this.#known.set(path, { expectedStamp: NO_FILE });
      throw error;
    }
  }

  writeText(path: string, text: string): Promise<void> {
    return this.#writes.take(() => this.#write(path, text, this.#known.get(path) ?? {}));
  }

  readBytes(path: string): Promise<Uint8Array> {
    return callHost('readBytes', path);
  }

  writeBytes(path: string, bytes: Uint8Array): Promise<void> {
    this.#known.delete(path);
    return callHost('writeBytes', path, bytes);
  }

  async list(folder: string): Promise<FolderEntry[]> {
    return JSON.parse(await callHost('listFolder', folder)) as FolderEntry[];
  }

  stat(path: string): Promise<FileInfo | undefined> {
    return callHost('fileInfo', path);
  }

  openDocument(input: IEditorInput): Promise<ITextDocument> {
    return withModel(input, (model) => {
      const document = new TextDocument(model, this.#control);
      return Object.assign(
        document,
        this.#owned.track(toDisposable(document.dispose.bind(document))),
      );
    });
  }

  createFile(path: string): Promise<void> {
    return callHost('createFile', path);
  }

  createFolder(path: string): Promise<void> {
    return callHost('createFolder', path);
  }

  move(from: string, to: string): Promise<void> {
    return movePath(from, to);
  }

  copy(from: string, to: string): Promise<void> {
    return callHost('copy', from, to);
  }

  trash(path: string): Promise<void> {
    return callHost('remove', path, false);
  }

  delete(path: string): Promise<void> {
    return callHost('remove', path, true);
  }

  watchFolder(folder: string, listener: (changes: readonly FileChange[]) => void): Disposable {
    return this.#owned.track(watch(folder, true, listener));
  }

  watchFile(path: string, listener: () => void): Disposable {
    return this.#owned.track(watch(path, false, () => listener()));
  }

  showInSystem(path: string): Promise<void> {
    return callHost('showInSystem', path);
  }

  pathOf(file: File): string | undefined {
    return pathOfFile(file);
  }

  dispose(): void {
    this.#owned.dispose();
  }

  async #write(path: string, text: string, options: WriteOptions): Promise<void> {
    try {
      const expectedStamp = await callHost('writeText', path, text, options);
      if (this.#known.has(path)) this.#known.set(path, { ...options, expectedStamp });
    } catch (error) {
      if (hasCode(error, 'CHANGED')) {
        await insist(placeFor(this.#control), changedOnDisk(path), 'Overwrite');
        return this.#write(path, text, { format: options.format });
      }
      if (!hasCode(error, 'UNENCODABLE')) throw error;
      await offerUtf8(placeFor(this.#control), path, error);
      return this.#write(path, text, { ...options, format: PLAIN_UTF8 });
    }
  }
}
