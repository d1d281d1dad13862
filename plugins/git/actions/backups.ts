import { injectable } from 'mullion';
import type { Repository } from '../model/repository';
import { IRepositories, type Backend } from '../repositories';

/** The copies of files that are kept before an action discards their changes. */
@injectable()
export class Backups {
  constructor(private readonly repositories: IRepositories) {}

  /** Keeps copies of the files as they are now, and gives the id of the backup. */
  keep({ location }: Repository, paths: readonly string[]): Promise<string> {
    return this.backend.keep({ ...location, paths });
  }

  list({ location }: Repository) {
    return this.backend.listBackups(location);
  }

  restore(repository: Repository, id: string): Promise<void> {
    return repository.inTurn(() => this.backend.restore({ ...repository.location, id }));
  }

  private get backend() {
    return this.repositories.backend.connect<Backend>();
  }
}
