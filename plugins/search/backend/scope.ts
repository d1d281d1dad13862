import fs from 'node:fs';
import path from 'node:path';
import { globFlags } from './globs';
import type { SearchRequest } from './protocol';
import { runRipgrep } from './ripgrep';

/** The files that a search covers. */
export interface Scope {
  flags: string[];
  /** Where ripgrep starts, relative to the folder. */
  roots: string[];
  /** Whether a file that ripgrep reports really belongs. */
  admits(file: string): boolean;
}

export async function scopeOf(
  { query, folder, members = [folder] }: SearchRequest,
  signal: AbortSignal,
): Promise<Scope> {
  if (!fs.existsSync(folder)) throw new Error(`The folder ${folder} is no longer there.`);
  const roots = rootsOf(folder, members);
  const include = globFlags(query.include, '');
  const unrestricted = [
    '--hidden',
    // In a repository, this flag would also bring in the .gitignore files above its root.
    ...(isInRepository(folder) ? [] : ['--no-require-git']),
    ...globFlags(query.exclude, '!'),
    '--glob=!.git',
  ];
  // The last glob that matches decides, so the exclusions go last.
  const flags = [...include, ...unrestricted];

  // ripgrep lets an including glob overrule .gitignore, and a path that it is given overrule both.
  // Listings of the whole folder, which read no file's content, say what should have been left out.
  const hasGlobs = include.length > 0;
  const hasPaths = roots.some((root) => root !== '.');
  const listings = await Promise.all([
    ...(hasGlobs || hasPaths ? [listFiles(folder, unrestricted, signal)] : []),
    ...(hasGlobs && hasPaths ? [listFiles(folder, flags, signal)] : []),
  ]);
  return { flags, roots, admits: (file) => listings.every((files) => files.has(file)) };
}

/** Leaves out members that are gone, lie elsewhere, or lie in another and would be searched twice. */
function rootsOf(folder: string, members: readonly string[]): string[] {
  if (members.some((member) => contains(member, folder))) return ['.'];
  const inside = new Set(
    members
      .map((member) => path.resolve(member))
      .filter((member) => contains(folder, member) && fs.existsSync(member)),
  );
  return (
    [...inside]
      .filter((member) => !ancestorsOf(member).some((ancestor) => inside.has(ancestor)))
      // A bare "-" would mean the standard input.
      .map((member) => `.${path.sep}${path.relative(folder, member)}`)
  );
}

function contains(outer: string, inner: string): boolean {
  return [inner, ...ancestorsOf(inner)].some((each) => path.relative(outer, each) === '');
}

function ancestorsOf(file: string): string[] {
  const parent = path.dirname(file);
  return parent === file ? [] : [parent, ...ancestorsOf(parent)];
}

function isInRepository(folder: string): boolean {
  return [folder, ...ancestorsOf(folder)].some((each) => fs.existsSync(path.join(each, '.git')));
}

/** What goes wrong here goes wrong in the search as well, which reports it. */
async function listFiles(
  folder: string,
  flags: readonly string[],
  signal: AbortSignal,
): Promise<Set<string>> {
  const files = new Set<string>();
  const args = ['--files', '--null', ...flags, '--', '.'];
  await runRipgrep({ args, folder, separator: '\0', signal }, (file) => {
    files.add(path.join(folder, file));
    return true;
  });
  return files;
}
