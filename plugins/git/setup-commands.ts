import {
  ICommandService,
  IFileDialogs,
  IFolderTrust,
  IInputDialogs,
  injectable,
  IWorkbenchPage,
  IWorkspace,
  Paths,
  t,
  type CommandCall,
} from 'mullion';
import { isRoot, isSearched } from './model/discovery';
import { GitError } from './model/git';
import type { Repository } from './model/repository';
import { repositoryItems } from './repository-chooser';
import { RepositoryFinder, trustReason } from './repository-finder';
import { InteractiveGit } from './actions/interactive-git';
import { Prompts } from './actions/prompts';

/** Makes a repository in one of the page's folders. */
@injectable()
export class Init {
  constructor(
    private readonly finder: RepositoryFinder,
    private readonly trust: IFolderTrust,
    private readonly git: InteractiveGit,
    private readonly prompts: Prompts,
    private readonly page: IWorkbenchPage,
  ) {}

  async run(_args: unknown, { hasWindow }: CommandCall): Promise<void> {
    const folder = await this.chooseFolder(hasWindow);
    if (!(await this.trust.request(folder, trustReason()))) return;
    const outcome = await this.git.run(t('Initialise'), { folder, args: ['init'] }, folder);
    if (outcome.code !== 0) throw new GitError(outcome, t('No repository was made. Git says:'));
    await this.finder.lookAgain();
    this.finder.listed.choose(folder);
  }

  /** The folders that are in no repository come first. */
  private async chooseFolder(mayAsk: boolean): Promise<string> {
    const { listed } = this.finder;
    await listed.search();
    const folders = listed.folders.filter(({ exists }) => exists);
    if (!folders[0]) throw new Error(t('Open a folder first.'));
    if (folders.length === 1 || !mayAsk) return folders[0].folder;
    const items = folders
      .filter(({ folder, ownRoot }) => ownRoot !== folder)
      .sort((a, b) => Number(a.ownRoot !== undefined) - Number(b.ownRoot !== undefined))
      .map(({ folder }) => ({ folder, label: this.page.getFolderName(folder), detail: folder }));
    const empty = t('Every open folder is a repository already.');
    return (await this.prompts.pick(t('Initialise a repository in'), items, empty)).folder;
  }
}

/** Clones a repository and opens it. The new folder is untrusted, like any other. */
@injectable()
export class Clone {
  constructor(
    private readonly git: InteractiveGit,
    private readonly inputs: IInputDialogs,
    private readonly files: IFileDialogs,
    private readonly workspace: IWorkspace,
    private readonly commands: ICommandService,
  ) {}

  async run(): Promise<void> {
    const address = await this.inputs.open({
      title: t('Clone'),
      label: t('Address of the repository'),
    });
    const parent = address && (await this.files.openFolder(t('Clone Into')));
    if (!address || !parent) return;
    const name =
      /([^\\/:]*[^\\/:.][^\\/:]*?)$/.exec(address.replace(/[\\/]*(\.git)?[\\/]*$/, ''))?.[1] ??
      'repository';
    let target = Paths.join(parent, name);
    for (let number = 2; await this.workspace.stat(target); number++)
      target = Paths.join(parent, `${name}-${number}`);
    const outcome = await this.git.run(t('Clone'), {
      folder: undefined,
      args: ['clone', '--progress', '--', address, target],
    });
    if (outcome.code !== 0) throw new GitError(outcome, t('Clone failed. Git says:'));
    await this.commands.execute('mullion.openRecent', target);
  }
}

async function submodulesOf(repository: Repository): Promise<string[]> {
  const { output } = await repository.git([
    'config',
    '--file',
    '.gitmodules',
    '-z',
    '--get-regexp',
    '^submodule\\..*\\.path$',
  ]);
  return Paths.fromBytes(output)
    .split('\0')
    .slice(0, -1)
    .map((record) => repository.fileOf(record.slice(record.indexOf('\n') + 1)));
}

/** Offers the page's repositories, and those that a search passes over: deep submodules, and links and hidden folders at the top. */
@injectable()
export class ChooseRepository {
  constructor(
    private readonly finder: RepositoryFinder,
    private readonly prompts: Prompts,
    private readonly workspace: IWorkspace,
    private readonly page: IWorkbenchPage,
  ) {}

  async run(): Promise<void> {
    const { listed } = this.finder;
    await listed.search();
    await listed.settle();
    const items = repositoryItems(listed);
    const repository = listed.current?.repository;
    const candidates = new Set([
      ...(repository ? await submodulesOf(repository) : []),
      ...(await Promise.all(listed.folders.map(({ folder }) => this.unsearchedIn(folder)))).flat(),
    ]);
    for (const root of candidates)
      if (!items.some((item) => item.root === root) && (await isRoot(this.workspace, root)))
        items.push({ root, label: Paths.basename(root), detail: this.page.getPathLabel(root) });
    const { root } = await this.prompts.pick(
      t('Show a repository'),
      items,
      t('No repository has been found in the open folders.'),
    );
    listed.choose(root);
  }

  private async unsearchedIn(folder: string): Promise<string[]> {
    const entries = await this.workspace.list(folder).catch(() => []);
    return entries.flatMap(({ kind, link, name }) => {
      const path = Paths.join(folder, name);
      return kind === 'folder' && (link || !isSearched(folder, path)) ? path : [];
    });
  }
}
