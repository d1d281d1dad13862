import { t } from 'mullion';
import { fault } from '../protocol';
import { MAX_ENTRIES } from './limits';

export type Folder<File> = Map<string, File | Folder<File>>;

const LEADS_OUTSIDE = /^(\/|[a-z]:)|(^|\/)\.\.(\/|$)/i;
const NEEDS_TIDYING = /^[a-z]:|(^|\/)\.{0,2}(\/|$)|\0/i;

/** Drops a drive, a leading slash and each `..`, so that every path stays inside the archive. */
function namesIn(path: string): string[] {
  if (!NEEDS_TIDYING.test(path)) return path.split('/');
  return path
    .replace(/^\/*([a-z]:)+/i, '')
    .replaceAll('\0', '\ufffd')
    .split('/')
    .filter((name) => !/^\.{0,2}$/.test(name));
}

/**
 * The folders that an archive's flat list of paths implies. Every file gets a place. Where names clash, the plain
 * one goes to a folder, or else to the last file, as it would after unpacking. The others get a number.
 */
export class EntryTree<File extends { name: string }> {
  private readonly root: Folder<File> = new Map();
  private count = 0;

  constructor(entries: readonly File[]) {
    const files: { folder: Folder<File>; name: string; file: File }[] = [];
    const strays: typeof files = [];
    for (const file of entries) {
      const names = namesIn(file.name);
      const name = file.name.endsWith('/') ? undefined : (names.pop() ?? 'unnamed');
      const folder = this.makeFolders(names);
      if (name === undefined) continue;
      this.countOne();
      (LEADS_OUTSIDE.test(file.name) ? strays : files).push({ folder, name, file });
    }
    const clashing: typeof files = [];
    for (const each of [...files.reverse(), ...strays]) {
      if (each.folder.has(each.name)) clashing.push(each);
      else each.folder.set(each.name, each.file);
    }
    const lastNumbers = new Map<unknown, number>();
    for (const { folder, name, file } of clashing) {
      const holder = folder.get(name);
      let number = (lastNumbers.get(holder) ?? 1) + 1;
      while (folder.has(numbered(name, number))) number++;
      lastNumbers.set(holder, number);
      folder.set(numbered(name, number), file);
    }
  }

  /** The number of files and folders. */
  get size(): number {
    return this.count;
  }

  find(names: readonly string[]): File | Folder<File> | undefined {
    let found: File | Folder<File> | undefined = this.root;
    for (const name of names) found = found instanceof Map ? found.get(name) : undefined;
    return found;
  }

  /** No file is in the tree yet when this runs. */
  private makeFolders(names: readonly string[]): Folder<File> {
    let folder = this.root;
    for (const name of names) {
      if (!folder.has(name)) {
        this.countOne();
        folder.set(name, new Map());
      }
      folder = folder.get(name) as Folder<File>;
    }
    return folder;
  }

  private countOne(): void {
    if (++this.count > MAX_ENTRIES)
      throw fault('TOO_LARGE', t('the archive’s list of entries is too long'));
  }
}

function numbered(name: string, number: number): string {
  const dot = name.lastIndexOf('.');
  const end = dot > 0 ? dot : name.length;
  return `${name.slice(0, end)} (${number})${name.slice(end)}`;
}
