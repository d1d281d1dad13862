import {
  ICommandService,
  IFileDialogs,
  IFolderTrust,
  IInputDialogs,
  injectable,
  IWorkspace,
  Paths,
} from 'mullion';
import { GitError } from './model/git';
import { IRepositories } from './repositories';
import { RepositoryFinder, TRUST_REASON } from './repository-finder';
import { InteractiveGit } from './actions/interactive-git';
import { Prompts } from './actions/prompts';

/** Makes a repository in the page's folder. */
@injectable()
export class Init {
  constructor(
    private readonly finder: RepositoryFinder,
    private readonly trust: IFolderTrust,
    private readonly git: InteractiveGit,
    private readonly repositories: IRepositories,
  ) {}

  async run(): Promise<void> {
    const folder = this.finder.lookupOfPage()?.folder;
    if (folder === undefined || !(await this.trust.request(folder, TRUST_REASON))) return;
    const outcome = await this.git.run('Initialise', { folder, args: ['init'] }, folder);
    if (outcome.code !== 0) throw new GitError(outcome, 'No repository was made. Git says:');
    await this.repositories.lookAgain();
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
    const address = await this.inputs.open({ title: 'Clone', label: 'Address of the repository' });
    const parent = address && (await this.files.openFolder('Clone Into'));
    if (!address || !parent) return;
    const name =
      /([^\\/:]*[^\\/:.][^\\/:]*?)$/.exec(address.replace(/[\\/]*(\.git)?[\\/]*$/, ''))?.[1] ??
      'repository';
    let target = Paths.join(parent, name);
    for (let number = 2; await this.workspace.stat(target); number++)
      target = Paths.join(parent, `${name}-${number}`);
    const outcome = await this.git.run('Clone', {
      folder: undefined,
      args: ['clone', '--progress', '--', address, target],
    });
    if (outcome.code !== 0) throw new GitError(outcome, 'Clone failed. Git says:');
    await this.commands.execute('mullion.openRecent', target);
  }
}

/** Offers the page's own repository, its submodules, and those directly under the page's folder. */
@injectable()
export class ChooseRepository {
  constructor(
    private readonly finder: RepositoryFinder,
    private readonly prompts: Prompts,
    private readonly workspace: IWorkspace,
  ) {}

  async run(): Promise<void> {
    const { workspace } = this;
    const lookup = this.finder.lookupOfPage();
    if (!lookup) return;
    await lookup.looked;
    const { folder, own } = lookup;
    const children = (await workspace.list(folder))
      .filter(({ kind }) => kind === 'folder')
      .map(({ name }) => Paths.join(folder, name));
    const listed = await own?.git([
      'config',
      '--file',
      '.gitmodules',
      '-z',
      '--get-regexp',
      '^submodule\\..*\\.path$',
    ]);
    const submodules = Paths.fromBytes(listed?.output ?? new Uint8Array())
      .split('\0')
      .slice(0, -1)
      .map((record) => Paths.join(own?.root ?? folder, record.slice(record.indexOf('\n') + 1)));
    const candidates = [...new Set([...submodules, ...children])];
    const found = await Promise.all(
      candidates.map((each) => workspace.stat(Paths.join(each, '.git')).catch(() => undefined)),
    );
    const items = [
      ...(own ? [{ label: Paths.basename(own.root), detail: own.root, inner: undefined }] : []),
      ...candidates
        .filter((_, index) => found[index])
        .map((inner) => ({
          label: Paths.basename(inner),
          detail: Paths.relative(folder, inner),
          inner,
        })),
    ];
    const { inner } = await this.prompts.pick(
      'Show a repository',
      items,
      'There is no repository directly under this folder.',
    );
    await lookup.choose(inner);
  }
}
