import { Paths } from 'mullion';
import fs from 'node:fs';
import path from 'node:path';
import { FileFilter } from './file-filter';
import { globsOfName } from './globs';
import type { SearchRequest } from './protocol';
import { runRipgrep, type RipgrepContext } from './ripgrep';

/** The files that a search covers. */
export interface Scope {
  flags: string[];
  /** Where ripgrep starts, relative to the folder. */
  roots: string[];
  /** Whether a file that ripgrep reports really belongs. */
  admits(reported: string): boolean;
}

const STRAY_BYTE = /\p{Surrogate}/u;

export const exists = (file: string): boolean => fs.existsSync(Buffer.from(Paths.toBytes(file)));

/** @param notGlobs the items of the query's fields that are only names */
export async function scopeOf(
  { query, folder, members = [folder], except = [] }: SearchRequest,
  notGlobs: readonly string[],
  context: RipgrepContext,
): Promise<Scope> {
  const inside = membersIn(
    folder,
    members.filter((member) => Paths.schemeOf(member) === undefined),
  );
  const roots = outermost(inside.map((member) => nearestUtf8Path(member, folder))).map((root) =>
    // A bare "-" would mean the standard input.
    root === folder ? '.' : `.${path.sep}${path.relative(folder, root)}`,
  );
  const exclude = new FileFilter(query.exclude, notGlobs);
  const inner = except.flatMap((each) =>
    globsOfName(`/${path.relative(folder, each).replaceAll(path.sep, '/')}`),
  );
  const unrestricted = flagsToExclude([...exclude.globs(), ...inner], folder);

  // ripgrep lets an including glob overrule .gitignore, and a path that it is given overrule both.
  // Listings of the whole folder, which read no file's content, say what should have been left out.
  const hasGlobs = /[^\s,]/.test(query.include);
  const hasPaths = roots.some((root) => root !== '.');
  const all = hasGlobs || hasPaths ? await listFiles(unrestricted, context) : undefined;
  const include = new FileFilter(query.include, notGlobs).globs(all);
  // The last glob that matches decides, so the exclusions go last.
  const flags = [...include.map((glob) => `--glob=${glob}`), ...unrestricted];
  const listed = hasGlobs && hasPaths ? await listFiles(flags, context) : undefined;
  const isWidened = inside.some((member) => nearestUtf8Path(member, folder) !== member);
  return {
    flags,
    roots: hasGlobs && include.length === 0 ? [] : roots,
    admits(reported) {
      const file = relative(reported);
      return (
        [all, listed].every((files) => files?.has(file) ?? true) &&
        exclude.names.foundIn(file).length === 0 &&
        (!isWidened || inside.some((member) => Paths.contains(member, path.join(folder, file))))
      );
    },
  };
}

/** Those of these files that a search would cover. */
export async function coveredAmong(
  files: readonly string[],
  scope: Scope,
  folder: string,
  context: RipgrepContext,
): Promise<Set<string>> {
  const wanted = new Set(files);
  const covered = new Set<string>();
  const take = (reported: string): boolean => {
    const file = path.join(folder, reported);
    if (wanted.has(file) && scope.admits(reported)) covered.add(file);
    return covered.size < wanted.size;
  };
  if (wanted.size > 0)
    await runRipgrep(
      {
        ...context,
        args: ['--files', '--null', ...scope.flags, '--', ...scope.roots],
        separator: '\0',
      },
      (records) => records.every(take),
    );
  return covered;
}

/** Every file that a search with empty fields would cover, with forward slashes. */
export function allFiles(folder: string, context: RipgrepContext): Promise<Set<string>> {
  return listFiles(flagsToExclude([], folder), context);
}

function flagsToExclude(globs: readonly string[], folder: string): string[] {
  return [
    '--hidden',
    // In a repository, this flag would also bring in the .gitignore files above its root.
    ...(isInRepository(folder) ? [] : ['--no-require-git']),
    ...[...globs, '.git'].map((glob) => `--glob=!${glob}`),
  ];
}

/** Leaves out members that are gone or lie elsewhere. */
function membersIn(folder: string, members: readonly string[]): string[] {
  if (members.some((member) => contains(member, folder))) return [folder];
  return members
    .map((member) => path.resolve(member))
    .filter((member) => contains(folder, member) && exists(member));
}

/** An argument must be UTF-8, so ripgrep may have to start in a folder above a member. */
function nearestUtf8Path(member: string, folder: string): string {
  const isUtf8 = (each: string): boolean => !STRAY_BYTE.test(path.relative(folder, each));
  return [member, ...ancestorsOf(member)].find(isUtf8) ?? folder;
}

/** What lies in another would be searched twice. */
function outermost(paths: readonly string[]): string[] {
  const unique = new Set(paths);
  return [...unique].filter((each) => !ancestorsOf(each).some((above) => unique.has(above)));
}

function contains(outer: string, inner: string): boolean {
  return [inner, ...ancestorsOf(inner)].some((each) => path.relative(outer, each) === '');
}

function ancestorsOf(file: string): string[] {
  const parent = path.dirname(file);
  return parent === file ? [] : [parent, ...ancestorsOf(parent)];
}

function isInRepository(folder: string): boolean {
  return [folder, ...ancestorsOf(folder)].some((each) => exists(path.join(each, '.git')));
}

/** ripgrep begins each path as its root begins: with a dot and a separator. */
function relative(reported: string): string {
  const file = reported.slice(2);
  return path.sep === '/' ? file : file.replaceAll(path.sep, '/');
}

/** What goes wrong here goes wrong in the search as well, which reports it. */
async function listFiles(flags: readonly string[], context: RipgrepContext): Promise<Set<string>> {
  const files = new Set<string>();
  const args = ['--files', '--null', ...flags, '--', '.'];
  await runRipgrep({ ...context, args, separator: '\0' }, (records) => {
    for (const file of records) files.add(relative(file));
    return true;
  });
  return files;
}
