import { t } from 'mullion';
import type { Repository } from '../model/repository';
import { changedFilesLabel } from '../model/wording';
import type { ListedRepository } from './listed-repository';

const DURING = {
  rebase: (head: string) => t('{head} (rebasing)', { head }),
  am: (head: string) => t('{head} (applying patches)', { head }),
  merge: (head: string) => t('{head} (merging)', { head }),
  'cherry-pick': (head: string) => t('{head} (cherry-picking)', { head }),
  revert: (head: string) => t('{head} (reverting)', { head }),
};

/** The branch, with what is unusual about it, as in `main (merging)`. */
export function headLabel({ headName, operation, status }: Repository): string {
  if (operation) return DURING[operation.command](headName);
  return status.branch === undefined ? t('{head} (detached)', { head: headName }) : headName;
}

/** What a list of repositories shows after the name. */
export function stateLabel({ state, failure, repository }: ListedRepository): string {
  if (state === 'untrusted') return t('not trusted');
  if (failure !== undefined) return t('failed');
  return repository ? headLabel(repository) : '';
}

export const changesLabel = ({ repository }: ListedRepository): string | undefined =>
  repository?.changeCount ? changedFilesLabel(repository.changeCount) : undefined;
