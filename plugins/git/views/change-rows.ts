// The rows of the Changes view.
import { t } from 'mullion';
import { lineOf } from '../model/git';
import { readCommit, type ChangedFile } from '../model/log';
import type { Stash } from '../model/refs';
import type { Repository } from '../model/repository';
import type { Change, Group } from '../model/status';

export type Heading = Group | 'stashes';

/** A file of a stash, with the commit that has it. */
export type StashedFile = ChangedFile & { commit: string };

export type Row = Heading | Change | Stash | StashedFile;

export const HEADINGS: Record<Heading, () => string> = {
  conflicted: () => t('Conflicts'),
  staged: () => t('Staged'),
  unstaged: () => t('Unstaged'),
  untracked: () => t('Untracked'),
  stashes: () => t('Stashes'),
};

export const isChange = (row: Row): row is Change => typeof row === 'object' && 'group' in row;
export const isStash = (row: Row): row is Stash => typeof row === 'object' && 'subject' in row;

export const rowsUnder = (
  { stashes, status }: Repository,
  heading: Heading,
): readonly (Change | Stash)[] => (heading === 'stashes' ? stashes : status.changes[heading]);

export function keyOf(row: Row): string {
  if (typeof row === 'string') return row;
  if (isStash(row)) return row.id;
  return `${isChange(row) ? row.group : row.commit}:${row.path}`;
}

export function childrenOf(
  repository: Repository,
  row: Row | undefined,
): readonly Row[] | Promise<Row[]> {
  if (row === undefined)
    return (Object.keys(HEADINGS) as Heading[]).filter(
      (each) => rowsUnder(repository, each).length > 0,
    );
  if (typeof row === 'string') return rowsUnder(repository, row);
  return isStash(row) ? filesOf(repository, row) : [];
}

/** Its untracked files are in its third parent. */
async function filesOf({ git }: Repository, { id }: Stash): Promise<StashedFile[]> {
  const untracked = await lineOf(git(['rev-parse', '--verify', '--quiet', `${id}^3`]));
  const lists = [id, ...(untracked ? [untracked] : [])].map(async (commit) =>
    (await readCommit(git, commit)).files.map((file) => ({ ...file, commit })),
  );
  return (await Promise.all(lists)).flat();
}
