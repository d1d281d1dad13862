import { Errors, IFolderTrust, injectable, IWorkbenchPage, Lifetime, Paths, t } from 'mullion';
import { isOnDisk } from './model/discovery';
import type { Repository } from './model/repository';
import type { ListedRepository } from './page/listed-repository';
import type { PageRepositories } from './page/page-repositories';
import { Pages } from './page/pages';
import { IRepositories } from './repositories';
import type { RepositoryLookup } from './repository-lookup';

export const trustReason = (): string =>
  t('Git runs programs that a repository’s own configuration names, even to list its changes.');

export const notInRepository = (folder: string): Error =>
  new Error(
    t('{folder} is not in a Git repository. Git > Initialise Repository makes one.', { folder }),
  );

/** Finds the repository that a part or a command works with, and keeps it open for as long as that lives. */
@injectable()
export class RepositoryFinder {
  constructor(
    private readonly repositories: IRepositories,
    private readonly pages: Pages,
    private readonly page: IWorkbenchPage,
    private readonly trust: IFolderTrust,
    private readonly lifetime: Lifetime,
  ) {}

  /** The page's repositories. */
  get listed(): PageRepositories {
    return this.pages.hold(this.page, this.lifetime.signal);
  }

  /** Asks for trust, if that is what keeps the repository closed. */
  open({ lookup, folder }: ListedRepository): Promise<Repository> {
    return this.settle(lookup, folder);
  }

  /** The repository that the folder lies in. Within one of the page's folders, the user is asked to trust that as a whole. */
  async ofFolder(folder: string): Promise<Repository> {
    if (!isOnDisk(folder))
      throw new Error(
        t('{folder} is not on the disk, so Git does not have it.', {
          folder: Paths.readable(folder),
        }),
      );
    const lookup = this.repositories.hold(folder, this.lifetime.signal);
    return this.settle(lookup, this.page.findFolder(folder) ?? folder);
  }

  /** Searches the page's folders again, and refreshes all repositories. */
  async lookAgain(): Promise<void> {
    await this.listed.search();
    await this.repositories.lookAgain();
  }

  private async settle(lookup: RepositoryLookup, toTrust: string): Promise<Repository> {
    await lookup.looked;
    if (lookup.finding.state === 'untrusted' && !(await this.trust.request(toTrust, trustReason())))
      throw Errors.cancellation();
    if (!lookup.repository) await lookup.look();
    const { finding, folder } = lookup;
    if (finding.state === 'ready') return finding.repository;
    throw finding.state === 'failed' ? new Error(finding.message) : notInRepository(folder);
  }
}
