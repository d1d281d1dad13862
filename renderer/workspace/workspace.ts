import { DisposableStore, toDisposable, type Disposable } from '../../shared/disposable';
import type { FileInfo, FolderEntry } from '../../shared/ipc';
import { Composite } from '../components/composite';
import type { IEditorInput } from '../contracts/editor-input';
import type { ITextDocument, IWorkspace } from '../contracts/workspace';
import { callHost } from '../platform/host';
import { HostWindow } from '../widgets/host-window';
import { withModel } from './open-texts';
import { TextDocument } from './text-document';

/** File access for anyone. A singleton gets this one, whose documents last until they are disposed. */
export class Workspace implements IWorkspace {
  async readText(path: string): Promise<string> {
    return (await callHost('readText', path)).text;
  }

  async writeText(path: string, text: string): Promise<void> {
    await callHost('writeText', path, text, {});
  }

  readBytes(path: string): Promise<Uint8Array> {
    return callHost('readBytes', path);
  }

  writeBytes(path: string, bytes: Uint8Array): Promise<void> {
    return callHost('writeBytes', path, bytes);
  }

  list(folder: string): Promise<FolderEntry[]> {
    return callHost('listFolder', folder);
  }

  stat(path: string): Promise<FileInfo | undefined> {
    return callHost('fileInfo', path);
  }

  openDocument(input: IEditorInput): Promise<ITextDocument> {
    return withModel(input, (model) => new TextDocument(model, () => HostWindow.active().shell));
  }
}

/** A part's file access: the documents that it opens end with it. */
export class SiteWorkspace extends Workspace implements Disposable {
  static readonly inject = [Composite];
  private readonly documents = new DisposableStore();

  constructor(private readonly control: Composite) {
    super();
  }

  override openDocument(input: IEditorInput): Promise<ITextDocument> {
    return withModel(input, (model) => {
      const document = new TextDocument(model, () => this.control);
      const tracked = this.documents.track(toDisposable(document.dispose.bind(document)));
      return Object.assign(document, tracked);
    });
  }

  dispose(): void {
    this.documents.dispose();
  }
}
