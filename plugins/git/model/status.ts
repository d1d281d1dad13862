import { Paths } from 'mullion';
import { GitError, type Git } from './git';

export type Group = 'conflicted' | 'staged' | 'unstaged' | 'untracked';

export interface Change {
  group: Group;
  /** From the top of the work tree, with `/`. */
  path: string;
  /** The path before a rename or a copy. */
  from?: string;
  /** Git's letter, or for a conflict its two. */
  code: string;
  /** A `repository` is a submodule, or one that merely lies in the work tree. */
  kind: 'file' | 'link' | 'repository';
  /** The id of what the index has. */
  blob?: string;
}

export interface Status {
  /** Undefined before the first commit. */
  head?: string;
  /** Undefined on a detached HEAD. */
  branch?: string;
  upstream?: string;
  /** Undefined without an upstream, or when that is gone. */
  distance?: { ahead: number; behind: number };
  changes: Record<Group, Change[]>;
  /** Files, and folders that are ignored whole. */
  ignored: Set<string>;
  /** There are more changes than `MAX_CHANGES`. */
  isCut: boolean;
}

export const MAX_CHANGES = 20_000;

/** How many fields come before the path. */
const FIELDS: Record<string, number> = { 1: 8, 2: 9, u: 10, '?': 1, '!': 1, '#': 2 };

export function parseStatus(text: string): Status {
  const status: Status = {
    changes: { conflicted: [], staged: [], unstaged: [], untracked: [] },
    ignored: new Set(),
    isCut: false,
  };
  const add = (change: Change): number => status.changes[change.group].push(change);
  const records = text.split('\0').slice(0, -1);
  let count = 0;
  for (let index = 0; index < records.length; index++) {
    const record = records[index] ?? '';
    const type = record.charAt(0);
    // A rename or a copy has its earlier path in the next record.
    let from: string | undefined;
    if (type === '2') {
      index++;
      from = records[index];
    }
    const isChange = type !== '#' && type !== '!';
    if (isChange) count++;
    if (isChange && count > MAX_CHANGES) {
      status.isCut = true;
      // A conflict must not be overlooked.
      if (type !== 'u') continue;
    }
    const fields = record.split(' ', FIELDS[type] ?? 0);
    const rest = record.slice(fields.join(' ').length + 1);
    const path = rest.endsWith('/') ? rest.slice(0, -1) : rest;
    if (type === '#') readHeader(status, fields[1], rest);
    else if (type === '!') status.ignored.add(path);
    else if (type === '?')
      add({ group: 'untracked', path, code: '?', kind: path === rest ? 'file' : 'repository' });
    else {
      const [, code = '', submodule] = fields;
      const kind = kindOf(submodule, fields[5]);
      if (type === 'u') add({ group: 'conflicted', path, code, kind });
      else
        for (const [group, letter] of [
          ['staged', code.charAt(0)],
          ['unstaged', code.charAt(1)],
        ] as const)
          if (letter !== '.')
            add({
              group,
              path,
              from: letter === 'R' || letter === 'C' ? from : undefined,
              code: letter,
              kind,
              blob: fields[7],
            });
    }
  }
  return status;
}

function kindOf(submodule: string | undefined, mode: string | undefined): Change['kind'] {
  if (submodule?.startsWith('S')) return 'repository';
  return mode === '120000' ? 'link' : 'file';
}

function readHeader(status: Status, name: string | undefined, value: string): void {
  if (name === 'branch.oid' && value !== '(initial)') status.head = value;
  if (name === 'branch.head' && value !== '(detached)') status.branch = value;
  if (name === 'branch.upstream') status.upstream = value;
  if (name !== 'branch.ab') return;
  const [ahead = 0, behind = 0] = value.split(' ').map((count) => Math.abs(Number(count)));
  status.distance = { ahead, behind };
}

/** @param showsUntracked false for a user whose configuration hides them, as for a repository of their whole home */
export async function readStatus(git: Git, showsUntracked: boolean): Promise<Status> {
  const others = showsUntracked ? ['--untracked-files=all', '--ignored=matching'] : [];
  const outcome = await git([
    'status',
    '--porcelain=v2',
    '-z',
    '--branch',
    '--ahead-behind',
    ...others,
  ]);
  if (outcome.code !== 0 && !outcome.isCut) throw new GitError(outcome);
  const status = parseStatus(Paths.fromBytes(outcome.output));
  return { ...status, isCut: status.isCut || outcome.isCut };
}

export const allChanges = ({ changes }: Status): Change[] => Object.values(changes).flat();

/** The folders above a path, the nearest first. */
export function* foldersOf(path: string): Generator<string> {
  for (let end = path.lastIndexOf('/'); end > 0; end = path.lastIndexOf('/', end - 1))
    yield path.slice(0, end);
}

export const isIgnored = ({ ignored }: Status, path: string): boolean =>
  ignored.has(path) || [...foldersOf(path)].some((folder) => ignored.has(folder));
