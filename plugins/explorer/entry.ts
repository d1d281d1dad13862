import { FileResource, type FileKind, type FolderEntry } from 'mullion';

/** A folder, as it shows under one of the page's folders. It may show under another as well. */
export interface Place {
  top: string;
  folder: string;
}

/** A path can have a row under each of the page's folders, so a row's key names both. */
export const keyOf = (top: string, path: string): string => `${top}\0${path}`;

export function parseKey(key: string): { top: string; path: string } {
  const end = key.indexOf('\0');
  return { top: key.slice(0, end), path: key.slice(end + 1) };
}

/** A row of the Explorer. A folder can hold 100,000, so making one parses no path. */
export class Entry implements FolderEntry, Place {
  readonly name: string;
  readonly kind: FileKind;
  readonly link: boolean;
  readonly fault: FolderEntry['fault'];
  private cachedResource: FileResource | undefined;

  /** @param top the page's folder under which the row is */
  constructor(
    readonly top: string,
    readonly folder: string,
    readonly path: string,
    { name, kind, link, fault }: FolderEntry,
  ) {
    this.name = name;
    this.kind = kind;
    this.link = link;
    this.fault = fault;
  }

  get key(): string {
    return keyOf(this.top, this.path);
  }

  /** Whether it is the row of one of the page's folders. */
  get isTop(): boolean {
    return this.path === this.top;
  }

  /** What other plugins see of it. */
  get resource(): FileResource {
    this.cachedResource ??= new FileResource(this.path, this.kind);
    return this.cachedResource;
  }

  /** Where something goes that is dropped or pasted on it. */
  get destination(): Place {
    return { top: this.top, folder: this.kind === 'folder' ? this.path : this.folder };
  }
}
