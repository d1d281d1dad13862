import { Paths, t, type IWorkspace } from 'mullion';
import { readCommentSign, withoutComments } from './comments';
import { lineOf, textOf, type Git } from './git';

/** What git has stopped in the middle of. */
export interface Operation {
  /** It takes `--continue` and `--abort`, and all but a merge take `--skip`. */
  command: 'rebase' | 'am' | 'merge' | 'cherry-pick' | 'revert';
  label: string;
  /** Differs from one stop of an operation to the next. */
  stop?: string;
  /** The branch that is being rebased, while HEAD is detached. */
  branch?: string;
  /** What git proposes as the message, while a commit waits to be made. */
  message?: string;
  /** In a sequence of cherry-picks or reverts where no commit waits: what became of the one that it stopped at. */
  between?: 'committed' | 'not applied';
}

type Read = (...path: string[]) => Promise<string | undefined>;

const LABELS = {
  rebase: () => t('Rebasing'),
  am: () => t('Applying patches'),
  merge: () => t('Merging'),
  'cherry-pick': () => t('Cherry-picking'),
  revert: () => t('Reverting'),
};
const HEADS = [
  ['MERGE_HEAD', 'merge'],
  ['CHERRY_PICK_HEAD', 'cherry-pick'],
  ['REVERT_HEAD', 'revert'],
] as const;

const operationOf = (command: Operation['command'], more: Partial<Operation>): Operation => ({
  command,
  label: LABELS[command](),
  ...more,
});

export const canSkip = ({ command, between }: Operation): boolean =>
  command !== 'merge' && between !== 'committed';

async function readRebase(folder: string, read: Read): Promise<Operation> {
  const stop = await read(folder, folder === 'rebase-merge' ? 'msgnum' : 'next');
  if ((await read(folder, 'applying')) !== undefined) return operationOf('am', { stop });
  const branch = /^refs\/heads\/(.*)/.exec((await read(folder, 'head-name')) ?? '')?.[1];
  return operationOf('rebase', { stop, branch });
}

/** A picked commit's message is its author's, and may have a line such as "#12". Git only adds a list of the conflicts. */
function proposalOf(command: Operation['command'], text: string, sign: string): string {
  const added = command === 'cherry-pick' ? text.lastIndexOf(`\n\n${sign}`) : 0;
  const isOwn = added < 0 || (added > 0 && !text.includes(`\n${sign} Conflicts:\n`, added));
  return (isOwn ? text : text.slice(0, added) + withoutComments(text.slice(added), sign)).trim();
}

/** With reftable these refs are no files, so only git can tell. */
async function readWaitingCommit(git: Git, read: Read): Promise<Operation | undefined> {
  const input = new TextEncoder().encode(HEADS.map(([name]) => `${name}\n`).join(''));
  const ids = await textOf(git(['cat-file', '--batch-check=%(objectname)'], { input }));
  for (const [index, [name, command]] of HEADS.entries()) {
    const stop = ids.split('\n')[index] ?? '';
    if (!/^[\da-f]+$/.test(stop)) continue;
    // A branch or a tag of that name has answered too.
    const asking = ['-c', 'core.warnAmbiguousRefs=false', 'rev-parse', '--symbolic-full-name'];
    if ((await lineOf(git([...asking, '--verify', '--quiet', name]))) !== name) continue;
    const message = proposalOf(
      command,
      (await read('MERGE_MSG')) ?? '',
      await readCommentSign(git),
    );
    return operationOf(command, { stop, message });
  }
  return undefined;
}

async function readSequence(git: Git, read: Read): Promise<Operation | undefined> {
  const [, word, stop] =
    /^\s*(p|pick|revert)[ \t]+(\S+)/.exec((await read('sequencer', 'todo')) ?? '') ?? [];
  if (!word) return undefined;
  // Git notes there where it left HEAD.
  const left = (await read('sequencer', 'abort-safety')) ?? (await read('sequencer', 'head'));
  const head = await lineOf(git(['rev-parse', '--verify', '--quiet', 'HEAD']));
  // Not translated: these are the names of states.
  const between = left?.trim() === (head ?? '') ? 'not applied' : 'committed';
  return operationOf(word === 'revert' ? 'revert' : 'cherry-pick', { stop, between });
}

/** Git has no command that tells of a rebase or a sequence the same way in every language, so their folders are read. */
export async function readOperation(
  git: Git,
  gitDir: string,
  workspace: Pick<IWorkspace, 'list' | 'readText'>,
): Promise<Operation | undefined> {
  const names = new Set((await workspace.list(gitDir)).map(({ name }) => name));
  const read: Read = (...path) =>
    workspace.readText(Paths.join(gitDir, ...path)).catch(() => undefined);
  const rebase = ['rebase-merge', 'rebase-apply'].find((name) => names.has(name));
  if (rebase) return readRebase(rebase, read);
  return (
    (await readWaitingCommit(git, read)) ??
    (names.has('sequencer') ? readSequence(git, read) : undefined)
  );
}
