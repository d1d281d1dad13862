import { injectable, IStorage, IWorkbenchPage, Paths, type IFileSystem } from 'mullion';

const TOP = 'scratch://notes/Scratch';

/** A folder has no content. A file's has one character for each byte, since only JSON can be stored. */
interface Entry {
  content?: string;
  modified: number;
}

type Entries = Map<string, Entry>;

const missing = (): Error => Object.assign(new Error('it does not exist'), { code: 'ENOENT' });

/** The workbench makes missing folders, refuses paths that are taken, and tells the views of its own changes. */
@injectable()
export class ScratchFiles implements IFileSystem {
  /** As they are once the changes that have been asked for are over. */
  private entries: Promise<Entries>;

  constructor(private readonly storage: IStorage) {
    this.entries = storage
      .get<[string, Entry][]>('entries')
      .then(
        (stored) =>
          new Map(stored ?? [Paths.dirname(TOP), TOP].map((path) => [path, { modified: 0 }])),
      );
  }

  async stat(path: string) {
    const entry = (await this.entries).get(path);
    if (!entry) return undefined;
    const { content, modified } = entry;
    return { isFolder: content === undefined, size: content?.length ?? 0, modified };
  }

  async list(folder: string) {
    return [...(await this.entries)]
      .filter(([path]) => path !== folder && Paths.dirname(path) === folder)
      .map(([path, { content }]) => ({
        name: Paths.basename(path),
        isFolder: content === undefined,
      }));
  }

  async readBytes(path: string) {
    const content = (await this.entries).get(path)?.content;
    if (content === undefined) throw missing();
    return Uint8Array.from(content, (character) => character.charCodeAt(0));
  }

  writeBytes(path: string, bytes: Uint8Array) {
    const content = Array.from(bytes, (byte) => String.fromCharCode(byte)).join('');
    return this.change((entries) => entries.set(path, { content, modified: Date.now() }));
  }

  createFolder(path: string) {
    return this.change((entries) => entries.set(path, { modified: Date.now() }));
  }

  move(from: string, to: string) {
    return this.change((entries) =>
      [...entries].map(([path, entry]) => [Paths.afterMove(path, from, to), entry]),
    );
  }

  delete(path: string) {
    return this.change((entries) => [...entries].filter(([each]) => !Paths.contains(path, each)));
  }

  /** A change that cannot be stored, as when the storage is full, does not happen. */
  private async change(edit: (copy: Entries) => Iterable<readonly [string, Entry]>): Promise<void> {
    const before = this.entries;
    const after = before.then(async (entries) => {
      const edited = new Map(edit(new Map(entries)));
      await this.storage.set('entries', [...edited]);
      return edited;
    });
    this.entries = after.catch(() => before);
    await after;
  }
}

@injectable()
export class AddScratchFolder {
  constructor(private readonly page: IWorkbenchPage) {}

  run(): Promise<void> {
    return this.page.addFolder(TOP);
  }
}
