import { injectable, IWorkbenchPage, t, type CommandCall, type QuickPickItem } from 'mullion';
import { Prompts } from './actions/prompts';
import type { Repository } from './model/repository';
import type { PageRepositories } from './page/page-repositories';
import { changesLabel, stateLabel } from './page/repository-label';
import { notInRepository, RepositoryFinder } from './repository-finder';

/** A quick pick's items, with the current repository first. */
export const repositoryItems = (listed: PageRepositories): (QuickPickItem & { root: string })[] =>
  [...new Set([listed.current, ...listed.all])]
    .filter((each) => each !== undefined)
    .map((each) => ({
      root: each.root,
      label: listed.nameOf(each.root),
      detail: stateLabel(each),
      hint: changesLabel(each),
    }));

/** Decides which of the page's repositories a command is about. */
@injectable()
export class RepositoryChooser {
  constructor(
    private readonly finder: RepositoryFinder,
    private readonly prompts: Prompts,
    private readonly page: IWorkbenchPage,
  ) {}

  /** The current repository if that is clear, and otherwise the one that the user picks. */
  async forCommand({ hasWindow }: Pick<CommandCall, 'hasWindow'>): Promise<Repository> {
    const { listed } = this.finder;
    await listed.settle();
    if (!listed.current) await listed.search();
    if (listed.hasSeveral && !listed.isClear && !this.isInView)
      listed.choose(hasWindow ? await this.ask(listed) : ownRootOfFirst(listed));
    if (listed.current) return this.finder.open(listed.current);
    const [first, ...others] = listed.folders.filter(({ exists }) => exists);
    if (!first) throw new Error(t('Open a folder first.'));
    if (others.length === 0) throw notInRepository(first.folder);
    throw new Error(
      t('None of the open folders is in a Git repository. Git > Initialise Repository makes one.'),
    );
  }

  /** The Changes view shows which repository is the current one. */
  private get isInView(): boolean {
    return this.page.getActivePart()?.getSite().getId() === 'mullion.git.changes';
  }

  private async ask(listed: PageRepositories): Promise<string> {
    return (await this.prompts.pick(t('Choose a repository'), repositoryItems(listed))).root;
  }
}

/** A script cannot be asked, and the first folder is the one that it was started on. */
function ownRootOfFirst(listed: PageRepositories): string {
  const root = listed.folders.find(({ exists }) => exists)?.ownRoot;
  if (root !== undefined) return root;
  const names = listed.all.map((each) => listed.nameOf(each.root)).join(', ');
  // Not translated: only a script or an agent gets this answer.
  throw new Error(`There are several repositories here: ${names}. Open the folder of one.`);
}
