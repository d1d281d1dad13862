import { Errors, IFolderTrust, injectable, IWorkbenchPage, Lifetime, Paths } from 'mullion';
import type { Repository } from './model/repository';
import { IRepositories } from './repositories';
import type { RepositoryLookup } from './repository-lookup';

export const TRUST_REASON =
  'Git runs programs that a repository’s own configuration names, even to list its changes.';

function noRepository({ finding, folder }: RepositoryLookup): never {
  throw new Error(
    finding.state === 'failed'
      ? finding.message
      : `${folder} is not in a Git repository. Git > Initialise Repository makes one.`,
  );
}

/** Finds the repository that a part or a command works with, and keeps it open for as long as that lives. */
@injectable()
export class RepositoryFinder {
  constructor(
    private readonly repositories: IRepositories,
    private readonly page: IWorkbenchPage,
    private readonly trust: IFolderTrust,
    private readonly lifetime: Lifetime,
  ) {}

  /** Undefined if the page has no folder. */
  lookupOfPage(): RepositoryLookup | undefined {
    const [folder] = this.page.getFolders();
    return folder === undefined ? undefined : this.repositories.hold(folder, this.lifetime.signal);
  }

  /** The repository that the page shows, which may be one that the user has chosen inside its folder. */
  async ofPage(): Promise<Repository> {
    const lookup = this.lookupOfPage();
    if (!lookup) throw new Error('Open a folder first.');
    await this.settle(lookup);
    return lookup.repository ?? noRepository(lookup);
  }

  /** The repository that the folder lies in, whichever one the user has chosen inside it. */
  async ofFolder(folder: string): Promise<Repository> {
    const lookup = this.repositories.hold(folder, this.lifetime.signal);
    await this.settle(lookup);
    return lookup.own ?? noRepository(lookup);
  }

  /** Like `ofFolder`, but within the page's folder the user is asked to trust that folder as a whole. */
  async ofFolderInPage(folder: string): Promise<Repository> {
    const lookup = this.lookupOfPage();
    await lookup?.looked;
    if (lookup?.finding.state === 'untrusted' && Paths.contains(lookup.folder, folder))
      await this.ofPage();
    return this.ofFolder(folder);
  }

  /** Waits for the lookup's result, and asks for trust if that is what is missing. */
  private async settle(lookup: RepositoryLookup): Promise<void> {
    await lookup.looked;
    if (
      lookup.finding.state === 'untrusted' &&
      !(await this.trust.request(lookup.folder, TRUST_REASON))
    )
      throw Errors.cancellation();
    if (!lookup.repository) await lookup.look();
  }
}
