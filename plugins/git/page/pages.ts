import { injectable, IWorkspace, type IWorkbenchPage } from 'mullion';
import { IRepositories } from '../repositories';
import { PageRepositories } from './page-repositories';

interface Held {
  repositories: PageRepositories;
  holders: Set<AbortSignal>;
}

/** Lets all the views and commands of a page share its list of repositories. */
@injectable({ singleton: true })
export class Pages {
  private readonly held = new Map<IWorkbenchPage, Held>();

  constructor(
    private readonly repositories: IRepositories,
    private readonly workspace: IWorkspace,
  ) {}

  /** The list follows the disk until the last holder's signal aborts. */
  hold(page: IWorkbenchPage, holder: AbortSignal): PageRepositories {
    const held = this.held.get(page) ?? {
      repositories: new PageRepositories(page, this.repositories, this.workspace),
      holders: new Set(),
    };
    this.held.set(page, held);
    const release = (): void => {
      held.holders.delete(holder);
      if (held.holders.size > 0) return;
      this.held.delete(page);
      held.repositories.dispose();
    };
    if (holder.aborted) release();
    else if (!held.holders.has(holder)) {
      held.holders.add(holder);
      holder.addEventListener('abort', release);
    }
    return held.repositories;
  }
}
