import { t } from 'mullion';
import { textOf, type Git } from './git';

export interface Branch {
  /** Such as `refs/heads/main`. */
  ref: string;
  /** Such as `main` or `origin/main`. */
  name: string;
  isRemote: boolean;
  time: number;
  subject: string;
}

export interface Stash {
  id: string;
  subject: string;
}

const rowsOf = (text: string): string[][] =>
  text
    .split('\n')
    .filter(Boolean)
    .map((line) => line.split('\0'));

/** The local ones first, and among those the latest. */
export async function readBranches(git: Git): Promise<Branch[]> {
  const format = '--format=%(refname)%00%(symref)%00%(committerdate:unix)%00%(subject)';
  return rowsOf(
    await textOf(
      git(['for-each-ref', '--sort=-committerdate', format, 'refs/heads', 'refs/remotes']),
    ),
  )
    .filter(([, target]) => !target)
    .map(([ref = '', , time, subject = '']) => ({
      ref,
      name: ref.replace(/^refs\/\w+\//, ''),
      isRemote: ref.startsWith('refs/remotes/'),
      time: Number(time) * 1000,
      subject,
    }))
    .sort((a, b) => Number(a.isRemote) - Number(b.isRemote));
}

export async function readStashes(git: Git): Promise<Stash[]> {
  const text = await textOf(git(['stash', 'list', '--no-show-signature', '--format=%H%x00%gs']));
  return rowsOf(text).map(([id = '', subject = '']) => ({ id, subject }));
}

export const readRemotes = async (git: Git): Promise<string[]> =>
  rowsOf(await textOf(git(['remote']))).flat();

/** What git would say against a branch's name, so that the user sees it while they type. */
export function validateBranchName(name: string): string | undefined {
  const forbidden = /[\0- ~^:?*[\\\x7f]|\.\.|@\{|\/\//.exec(name)?.[0];
  if (forbidden === ' ') return t('A branch’s name cannot have a space in it.');
  if (forbidden) return t('A branch’s name cannot have “{forbidden}” in it.', { forbidden });
  if (/^-|(^|\/)\.|^\//.test(name)) return t('A branch’s name cannot begin with “-”, “/” or “.”.');
  if (/[./]$|\.lock(\/|$)/.test(name))
    return t('A branch’s name cannot end with “/”, “.” or “.lock”.');
  return name === 'HEAD' || name === '@'
    ? t('{name} is git’s own name for the present commit.', { name })
    : undefined;
}
