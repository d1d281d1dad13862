import { injectable, IWorkbenchPage, IWorkspace, Paths, t, type FolderEntry } from 'mullion';
import type { NamedFolder } from '../files/named-folders';
import { isOnDisk } from '../files/whole-path';
import { isSearched, MAX_FOLDERS } from './detected-tasks';
import { Project } from './project';

/** How many levels below one of the page's folders a project is looked for. */
const MAX_DEPTH = 3;
/** What the top folder of a project has. */
const LANDMARKS = ['.vscode', '.git', 'package.json', 'pyproject.toml', 'go.mod', 'Cargo.toml'];

/** Finds the places in a page from which something can be run. It looks anew each time. */
@injectable()
export class Projects {
  constructor(
    private readonly page: IWorkbenchPage,
    private readonly workspace: IWorkspace,
  ) {}

  get namedFolders(): NamedFolder[] {
    return this.page.getFolders().map((path) => ({ path, name: this.page.getFolderName(path) }));
  }

  get onDisk(): string[] {
    return this.page.getFolders().filter(isOnDisk);
  }

  /** The page's folders that are on the disk now, and then its workspace file, whose programs run in the first. */
  async top(): Promise<Project[]> {
    const { page, workspace } = this;
    const folders = this.onDisk;
    const found = await Promise.all(
      folders.map((each) => workspace.stat(each).catch(() => undefined)),
    );
    const present = folders.filter((_, index) => found[index]?.kind === 'folder');
    const file = page.getWorkspaceFile();
    const [first] = present;
    const ofFile = file && first ? [new Project(workspace, first, t('workspace'), file)] : [];
    return [...present.map((folder) => this.at(folder)), ...ofFile];
  }

  /** Those of `top`, and then the folders below them that have a `.vscode` folder. */
  async all(): Promise<Project[]> {
    const top = await this.top();
    const roots = top.filter(({ workspaceFile }) => workspaceFile === undefined);
    const below = await Promise.all(roots.map(({ folder }) => this.search(folder)));
    return [...top, ...below.flat().map((folder) => this.at(folder))];
  }

  at(folder: string): Project {
    const { page } = this;
    const folders = page.getFolders();
    const isAlone = folders.length === 0 || (folders.length === 1 && folders[0] === folder);
    const label = folders.includes(folder) ? page.getFolderName(folder) : page.getPathLabel(folder);
    return new Project(this.workspace, folder, isAlone ? undefined : label);
  }

  /** The page's folder that holds a project's folder, or else that folder itself. */
  rootOf(folder: string): string {
    return this.page.findFolder(folder) ?? folder;
  }

  /** The innermost project around a file on the disk. Undefined if none of the page's folders holds the file. */
  async nearest(file: string): Promise<Project | undefined> {
    const root = this.page.findFolder(file);
    if (root === undefined || !isOnDisk(file)) return undefined;
    for (let at = Paths.dirname(file); at.length > root.length; at = Paths.dirname(at)) {
      const isDependency = Paths.segments(at)
        .slice(Paths.segments(root).length)
        .includes('node_modules');
      if (!isDependency && (await this.list(at)).some(({ name }) => LANDMARKS.includes(name)))
        return this.at(at);
    }
    return this.at(root);
  }

  /** Where a task that a project names is looked for after the project itself: first in the folder around it. */
  async besides({ key, folder }: Project): Promise<Project[]> {
    const root = this.rootOf(folder);
    const others = (await this.top()).filter((each) => each.key !== key);
    const around = others.filter((each) => each.key === root);
    return [...new Set([...around, ...others.filter((each) => each.workspaceFile), ...others])];
  }

  private async search(root: string): Promise<string[]> {
    const found: string[] = [];
    let left = MAX_FOLDERS;
    let level = [root];
    for (let depth = 0; depth <= MAX_DEPTH; depth++) {
      left -= level.length;
      const listed = await Promise.all(
        level.map(async (folder) => ({ folder, entries: await this.list(folder) })),
      );
      for (const { folder, entries } of listed)
        if (folder !== root && entries.some(({ name }) => name === '.vscode')) found.push(folder);
      level = listed
        .flatMap(({ folder, entries }) =>
          entries.filter(isSearched).map(({ name }) => Paths.join(folder, name)),
        )
        // A folder inside another is searched by itself.
        .filter((folder) => this.page.findFolder(folder) === root)
        .slice(0, left);
    }
    return found.sort();
  }

  private list(folder: string): Promise<FolderEntry[]> {
    return this.workspace.list(folder).catch(() => []);
  }
}
