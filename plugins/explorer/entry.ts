import { FileResource, type FileKind, type FolderEntry } from 'mullion';

/** A row of the Explorer. A folder can hold 100,000, so making one parses no path. */
export class Entry implements FolderEntry {
  readonly name: string;
  readonly kind: FileKind;
  readonly link: boolean;
  readonly fault: FolderEntry['fault'];
  private cachedResource: FileResource | undefined;

  constructor(
    readonly folder: string,
    readonly path: string,
    { name, kind, link, fault }: FolderEntry,
  ) {
    this.name = name;
    this.kind = kind;
    this.link = link;
    this.fault = fault;
  }

  /** What other plugins see of it. */
  get resource(): FileResource {
    this.cachedResource ??= new FileResource(this.path, this.kind);
    return this.cachedResource;
  }

  /** Where something goes that is dropped or pasted on it. */
  get destination(): string {
    return this.kind === 'folder' ? this.path : this.folder;
  }
}
