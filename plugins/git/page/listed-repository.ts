import { Paths, type Disposable, type IWorkspace } from 'mullion';
import type { Repository } from '../model/repository';
import type { IRepositories } from '../repositories';
import type { LookupResult, RepositoryLookup } from '../repository-lookup';

/** A work tree that has been found for a page. It is listed also while git may not or cannot open it. */
export class ListedRepository implements Disposable {
  readonly lookup: RepositoryLookup;
  private readonly holding = new AbortController();
  private readonly listeners: Disposable[];

  /** @param folder the one that the user is asked to trust */
  constructor(
    readonly root: string,
    readonly folder: string,
    repositories: IRepositories,
    workspace: IWorkspace,
    changed: (listed: ListedRepository) => void,
  ) {
    // A trusted subfolder opens the work tree above it.
    const start = Paths.contains(root, folder) ? folder : root;
    this.lookup = repositories.hold(start, this.holding.signal);
    this.listeners = [
      this.lookup.changed.add(() => changed(this)),
      // A repository that is being made counts as one as soon as it has a HEAD.
      workspace.watchFile(Paths.join(root, '.git', 'HEAD'), () => void this.lookup.look()),
    ];
  }

  /** Its `.git` has gone, or a nearer one has come. */
  get isOutdated(): boolean {
    const { finding, repository } = this.lookup;
    return finding.state === 'none' || (repository !== undefined && repository.root !== this.root);
  }

  get state(): LookupResult['state'] {
    return this.isOutdated ? 'looking' : this.lookup.finding.state;
  }

  get repository(): Repository | undefined {
    return this.isOutdated ? undefined : this.lookup.repository;
  }

  /** Why it could not be opened, or why its last refresh failed. */
  get failure(): string | undefined {
    const { finding } = this.lookup;
    return finding.state === 'failed' ? finding.message : this.repository?.failure;
  }

  dispose(): void {
    for (const listener of this.listeners) listener.dispose();
    this.holding.abort();
  }
}
