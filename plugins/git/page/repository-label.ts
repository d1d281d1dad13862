import type { Repository } from '../model/repository';
import { pluralize } from '../model/wording';
import type { ListedRepository } from './listed-repository';

/** The branch, with what is unusual about it, as in `main (merging)`. */
export function headLabel({ headName, operation, status }: Repository): string {
  const state =
    operation?.label.toLowerCase() ?? (status.branch === undefined ? 'detached' : undefined);
  return state ? `${headName} (${state})` : headName;
}

/** What a list of repositories shows after the name. */
export function stateLabel({ state, failure, repository }: ListedRepository): string {
  if (state === 'untrusted') return 'not trusted';
  if (failure !== undefined) return 'failed';
  return repository ? headLabel(repository) : '';
}

export const changesLabel = ({ repository }: ListedRepository): string | undefined =>
  repository?.changeCount ? pluralize(repository.changeCount, 'changed file') : undefined;
