import { Paths, type IWorkspace } from 'mullion';

/** What git has stopped in the middle of. */
export interface Operation {
  /** It takes `--continue` and `--abort`. */
  command: 'rebase' | 'am' | 'merge' | 'cherry-pick' | 'revert';
  label: string;
  /** The branch that is being rebased, while HEAD is detached. */
  branch?: string;
  /** What git proposes as the commit's message. */
  message?: string;
}

const BY_FILE: [string, Operation][] = [
  ['MERGE_HEAD', { command: 'merge', label: 'Merging' }],
  ['CHERRY_PICK_HEAD', { command: 'cherry-pick', label: 'Cherry-picking' }],
  ['REVERT_HEAD', { command: 'revert', label: 'Reverting' }],
];

/** Git has no command that tells this the same way in every language. */
export async function readOperation(
  gitDir: string,
  workspace: Pick<IWorkspace, 'list' | 'readText'>,
): Promise<Operation | undefined> {
  const names = new Set((await workspace.list(gitDir)).map(({ name }) => name));
  const read = (...path: string[]): Promise<string | undefined> =>
    workspace.readText(Paths.join(gitDir, ...path)).catch(() => undefined);
  const rebase = ['rebase-merge', 'rebase-apply'].find((name) => names.has(name));
  if (rebase) {
    if ((await read(rebase, 'applying')) !== undefined)
      return { command: 'am', label: 'Applying patches' };
    return {
      command: 'rebase',
      label: 'Rebasing',
      branch: /^refs\/heads\/(.*)/.exec((await read(rebase, 'head-name')) ?? '')?.[1],
    };
  }
  const operation = BY_FILE.find(([name]) => names.has(name))?.[1];
  return (
    operation && {
      ...operation,
      message: (await read('MERGE_MSG'))?.replace(/^#.*\n?/gm, '').trim(),
    }
  );
}
