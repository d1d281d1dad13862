import {
  IFolderTrust,
  injectable,
  IWorkspace,
  t,
  type Disposable,
  type IFileSystem,
} from 'mullion';
import { rootAbove } from '../model/discovery';
import { GitError, literal, textOf, type Git } from '../model/git';
import { readContent, type Entry } from '../model/versions';
import { IRepositories } from '../repositories';
import { parseRevisionPath, type RevisionPath } from './revision-path';

type TreeEntry = Entry & { path: string; isFolder: boolean; size: number };

const RECORD = /^(\d+) (\w+) (\w+) +(\S+)\t(.*)$/s;

const missing = (): Error =>
  Object.assign(new Error(t('that commit has no such file')), { code: 'ENOENT' });

/** @param path a file or folder, or with a slash at its end, all that is directly in a folder */
async function readTree(git: Git, commit: string, path: string): Promise<TreeEntry[]> {
  const revision = `${commit}^{commit}`;
  const pathspec = path === '' ? [] : [literal(path)];
  const listing = git(['ls-tree', '-z', '--long', revision, '--', ...pathspec]);
  const text = await textOf(listing).catch(async (error: unknown) => {
    const isGone =
      error instanceof GitError &&
      (await git(['rev-parse', '--verify', '--quiet', revision])).code === 1;
    if (!isGone) throw error;
    throw new Error(
      t(
        'the repository no longer has the commit {commit}. It may have been rewritten, or not been fetched',
        { commit },
      ),
    );
  });
  return text.split('\0').flatMap((record) => {
    const [, mode = '', type, blob = '', size, name] = RECORD.exec(record) ?? [];
    if (name === undefined) return [];
    return { mode, blob, path: name, isFolder: type === 'tree', size: Number(size) || 0 };
  });
}

/** The files of every commit, read-only. */
@injectable()
export class RevisionFiles implements IFileSystem {
  constructor(
    private readonly repositories: IRepositories,
    private readonly workspace: IWorkspace,
    private readonly trust: IFolderTrust,
  ) {}

  async stat(whole: string): ReturnType<IFileSystem['stat']> {
    const revision = parseRevisionPath(whole);
    if (!revision) return undefined;
    const { commit, path } = revision;
    const git = await this.gitFor(revision);
    // At the top of a commit, this only shows that the commit is there.
    const entries = commit === '' ? [] : await readTree(git, commit, path);
    if (path === '') return { isFolder: true, size: 0, modified: 0 };
    const entry = entries.find((each) => each.path === path);
    return entry && { isFolder: entry.isFolder, size: entry.size, modified: 0 };
  }

  async list(folder: string): ReturnType<IFileSystem['list']> {
    const revision = parseRevisionPath(folder);
    if (!revision) throw missing();
    if (revision.commit === '') return [];
    const prefix = revision.path && `${revision.path}/`;
    const entries = await readTree(await this.gitFor(revision), revision.commit, prefix);
    return entries
      .filter(({ path }) => path.startsWith(prefix))
      .map(({ path, isFolder }) => ({ name: path.slice(prefix.length), isFolder }));
  }

  async readBytes(file: string): Promise<Uint8Array> {
    const revision = parseRevisionPath(file);
    if (!revision?.path) throw missing();
    const { commit, path } = revision;
    const git = await this.gitFor(revision);
    const entry = (await readTree(git, commit, path)).find((each) => each.path === path);
    if (!entry || entry.isFolder) throw missing();
    return readContent(git, entry, path);
  }

  /** A commit never changes, so nothing needs to be read again when the user comes back to a window. */
  watch(): Disposable {
    return { dispose: () => undefined };
  }

  private async gitFor({ folder }: RevisionPath): Promise<Git> {
    const root = await rootAbove(this.workspace, folder);
    if (root === undefined)
      throw new Error(t('{folder} is no longer in a Git repository', { folder }));
    if (!this.trust.isTrusted(folder))
      throw new Error(t('Git does not run in {folder} until you trust that folder', { folder }));
    return this.repositories.reader(root, folder);
  }
}
