// The tasks that a folder has without a tasks.json, under the labels that VS Code gives them.
import { Paths, t, type FolderEntry, type IWorkspace } from 'mullion';
import { isFields, JsonFile } from '../files/json-file';
import { tasksOf, type Task } from '../files/tasks-file';

const MANAGERS = {
  'pnpm-lock.yaml': 'pnpm',
  'yarn.lock': 'yarn',
  'bun.lock': 'bun',
  'bun.lockb': 'bun',
};
export const MAX_FOLDERS = 500;

/** A search skips hidden folders, links and node_modules. */
export const isSearched = ({ name, kind, link }: FolderEntry): boolean =>
  kind === 'folder' && !link && !/^(\.|node_modules$)/.test(name);

/** Lists each folder once, so make a new one to see changes. */
export class DetectedTasks {
  private readonly listings = new Map<string, Promise<FolderEntry[]>>();

  constructor(
    private readonly workspace: Pick<IWorkspace, 'list' | 'readText'>,
    private readonly folder: string,
  ) {}

  /** By the nearest lock file, from this folder up. */
  async managerOf(inner: string[]): Promise<string> {
    const names = (await this.list(inner)).map(({ name }) => name);
    const own = Object.entries(MANAGERS).find(([lockFile]) => names.includes(lockFile))?.[1];
    const isTop = inner.length === 0 || names.includes('package-lock.json');
    return own ?? (isTop ? 'npm' : this.managerOf(inner.slice(0, -1)));
  }

  /**
   * Those of one folder's package.json.
   * @param inner the names on the way down to it
   * @throws JsonFileError
   */
  async scripts(inner: string[]): Promise<Task[]> {
    if (!(await this.list(inner)).some(({ name }) => name === 'package.json')) return [];
    const file = Paths.join(this.folder, ...inner, 'package.json');
    const { scripts } = new JsonFile(file, await this.workspace.readText(file)).top;
    const path = inner.join('/') || undefined;
    const all = { ...(isFields(scripts) && scripts), install: t('Installs the dependencies.') };
    const entries = Object.entries(all).map(([script, detail]) => {
      const group = /^(build|test)$/.exec(script)?.[0];
      return { type: 'npm', script, path, detail: String(detail), group };
    });
    return asTasks(entries, await this.managerOf(inner));
  }

  /** Those of the nearest folders. @param skipped the folders that list their own tasks */
  async all(skipped: readonly string[] = []): Promise<Task[]> {
    const tasks: Task[] = [];
    let left = MAX_FOLDERS;
    for (let level: string[][] = [[]]; level.length > 0;) {
      left -= level.length;
      const found = await Promise.all(
        level.map(async (inner) => ({
          // One package.json that is broken must not hide the others.
          own: [...(await this.scripts(inner).catch(() => [])), ...(await this.builds(inner))],
          below: (await this.list(inner))
            .filter(isSearched)
            .map(({ name }) => [...inner, name])
            .filter((names) => !skipped.includes(Paths.join(this.folder, ...names))),
        })),
      );
      tasks.push(...found.flatMap(({ own }) => own));
      level = found.flatMap(({ below }) => below).slice(0, left);
    }
    return tasks;
  }

  /** A label says where its file is, so this needs no search. */
  async named(label: string): Promise<Task | undefined> {
    const [, kind, path = ''] = /^(npm|tsc): .*?(?: - (.*))?$/s.exec(label) ?? [];
    const inner = path.split('/').filter(Boolean);
    if (kind === undefined || inner.includes('..')) return undefined;
    const tasks = await (kind === 'npm' ? this.scripts(inner) : this.builds(inner.slice(0, -1)));
    return tasks.find((each) => each.label === label);
  }

  private async builds(inner: string[]): Promise<Task[]> {
    const entries = (await this.list(inner))
      .filter(({ name }) => /^tsconfig.*\.json$/.test(name))
      .flatMap(({ name }) =>
        ['build', 'watch'].map((option) => {
          return {
            type: 'typescript',
            tsconfig: [...inner, name].join('/'),
            option,
            group: 'build',
          };
        }),
      );
    return asTasks(entries, '');
  }

  private list(inner: string[]): Promise<FolderEntry[]> {
    const path = Paths.join(this.folder, ...inner);
    const listing = this.listings.get(path) ?? this.workspace.list(path).catch(() => []);
    this.listings.set(path, listing);
    return listing;
  }
}

/** As if a tasks.json had them. */
const asTasks = (tasks: object[], manager: string): Task[] =>
  tasksOf(new JsonFile('', JSON.stringify({ tasks })), '', manager);

/** A task of `first` replaces another with its label. */
export const withOthers = (first: readonly Task[], others: readonly Task[]): Task[] => [
  ...first,
  ...others.filter(({ label }) => !first.some((each) => each.label === label)),
];
