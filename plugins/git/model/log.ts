import { literal, textOf, type Git } from './git';

export interface ChangedFile {
  path: string;
  from?: string;
  code: string;
}

export interface Commit {
  id: string;
  parents: string[];
  author: string;
  time: number;
  refs: RefLabel[];
  subject: string;
  /** In the history of a file: the name that it had then. */
  path?: string;
}

export interface RefLabel {
  name: string;
  kind: 'head' | 'branch' | 'remote' | 'tag';
}

export interface LogScope {
  /** Arguments that say where it begins. */
  tips: readonly string[];
  only?: { path: string; isFile: boolean };
}

export interface CommitDetails {
  author: string;
  time: number;
  message: string;
  /** Against its first parent. */
  files: ChangedFile[];
}

/** Keeps the user's settings from adding to the output. */
const PLAIN = ['-z', '--no-show-signature', '--no-color', '--no-notes', '--encoding=UTF-8'];

function kindOf(namespace: string | undefined): RefLabel['kind'] {
  if (namespace === 'heads') return 'branch';
  return namespace === 'tags' ? 'tag' : 'remote';
}

function labelsOf(decoration: string): RefLabel[] {
  return decoration.split(', ').flatMap((each): RefLabel[] => {
    const [, isHead, space, name] =
      /^(HEAD -> )?(?:tag: )?refs\/(heads|remotes|tags)\/(.*)/.exec(each) ?? [];
    if (each === 'HEAD') return [{ name: each, kind: 'head' }];
    if (!name || (space === 'remotes' && name.endsWith('/HEAD'))) return [];
    return [{ name, kind: isHead ? 'head' : kindOf(space) }];
  });
}

/** Takes the records of `--name-status` from the end of the list. */
function takeFiles(reversed: string[]): ChangedFile[] {
  const files: ChangedFile[] = [];
  while (/^\n?[A-Z]\d*$/.test(reversed.at(-1) ?? '')) {
    const code = reversed.pop()?.trim().charAt(0) ?? '';
    const from = code === 'R' || code === 'C' ? reversed.pop() : undefined;
    files.push({ code, from, path: reversed.pop() ?? '' });
  }
  return files;
}

/**
 * The commits from `skip` on, in git's default order. That is the only order for which git need not read the whole
 * history first.
 */
export async function readLog(
  git: Git,
  { tips, only }: LogScope,
  skip: number,
  count: number,
  signal?: AbortSignal,
): Promise<Commit[]> {
  // Git loses a renamed file among the commits that it skips.
  const window = only?.isFile
    ? ['--follow', '--name-status', `--max-count=${skip + count}`]
    : ['--no-follow', '--parents', `--skip=${skip}`, `--max-count=${count}`];
  const format = '--format=%H%x00%P%x00%aN%x00%at%x00%D%x00%s';
  const args = [
    'log',
    ...PLAIN,
    '--decorate=full',
    format,
    ...window,
    ...tips,
    '--',
    ...(only ? [literal(only.path)] : []),
  ];
  const reversed = (await textOf(git(args, { signal }))).split('\0').slice(0, -1).reverse();
  const commits: Commit[] = [];
  while (reversed.length >= 6) {
    const [id = '', parents = '', author = '', time, refs = '', subject = ''] = reversed
      .splice(-6)
      .reverse();
    commits.push({
      id,
      author,
      subject,
      time: Number(time) * 1000,
      parents: parents.split(' ').filter(Boolean),
      refs: labelsOf(refs),
      path: takeFiles(reversed)[0]?.path,
    });
  }
  return only?.isFile ? commits.slice(skip) : commits;
}

export async function readCommit(
  git: Git,
  id: string,
  signal?: AbortSignal,
): Promise<CommitDetails> {
  const head = await textOf(
    git(['log', '-1', ...PLAIN, '--format=%P%x00%aN <%aE>%x00%at%x00%B', id, '--'], { signal }),
  );
  const [parents = '', author = '', time, message = ''] = head.split('\0');
  const [parent] = parents.split(' ');
  const range = parent ? [parent, id] : [id];
  const names = await textOf(
    git(
      ['diff-tree', '-r', '-z', '-M', '--root', '--no-commit-id', '--name-status', ...range, '--'],
      { signal },
    ),
  );
  return {
    author,
    time: Number(time) * 1000,
    message: message.trim(),
    files: takeFiles(names.split('\0').reverse()),
  };
}
