// Finds work trees by their `.git` entries, without running git.
import { Paths, type IWorkspace } from 'mullion';

type Files = Pick<IWorkspace, 'stat' | 'list'>;

/** How many levels below a folder a repository is looked for. */
const SEARCH_DEPTH = 2;
const MAX_SEARCHED_FOLDERS = 1000;
export const MAX_REPOSITORIES = 50;

const SKIPPED = /^(\..*|node_modules|bower_components|__pycache__|venv)$/s;
/** So many folders are looked at side by side. */
const BATCH = 16;

export const isOnDisk = (path: string): boolean => Paths.schemeOf(path) === undefined;

/** In a linked work tree and in a submodule, `.git` is a file. */
export const isRoot = async (files: Files, folder: string): Promise<boolean> =>
  (await files.stat(Paths.join(folder, '.git')).catch(() => undefined)) !== undefined;

/** The folders from the work tree's root down to this one. Undefined if it is in no work tree. */
export async function foldersFromRoot(files: Files, folder: string): Promise<string[] | undefined> {
  if (!isOnDisk(folder)) return undefined;
  const folders: string[] = [];
  for (let at = folder; ; at = Paths.dirname(at)) {
    folders.unshift(at);
    if (await isRoot(files, at)) return folders;
    if (Paths.dirname(at) === at) return undefined;
  }
}

/** The root of the innermost work tree that the folder lies in. */
export const rootAbove = async (files: Files, folder: string): Promise<string | undefined> =>
  (await foldersFromRoot(files, folder))?.[0];

/** Whether `rootsBelow` would look at this path. */
export function isSearched(folder: string, path: string): boolean {
  const names = Paths.segments(path).slice(Paths.segments(folder).length);
  return names.length <= SEARCH_DEPTH && !names.some((name) => SKIPPED.test(name));
}

/** A link is not followed, since it may lead out of what the user has trusted. */
async function subfoldersOf(files: Files, folder: string): Promise<string[]> {
  const entries = await files.list(folder).catch(() => []);
  return entries
    .filter(({ kind, link, name }) => kind === 'folder' && !link && !SKIPPED.test(name))
    .map(({ name }) => Paths.join(folder, name))
    .sort();
}

/**
 * The roots of the work trees below a folder, the shallow ones first.
 * `isCut` says that there are more than `MAX_REPOSITORIES`.
 */
export async function rootsBelow(
  files: Files,
  folder: string,
): Promise<{ roots: string[]; isCut: boolean }> {
  const roots: string[] = [];
  const queue = (await subfoldersOf(files, folder)).map((path) => ({ path, depth: 1 }));
  for (let done = 0; roots.length <= MAX_REPOSITORIES;) {
    const batch = queue.slice(done, Math.min(done + BATCH, MAX_SEARCHED_FOLDERS));
    if (batch.length === 0) break;
    done += batch.length;
    const results = await Promise.all(
      batch.map(async ({ path, depth }) => {
        const descends = depth < SEARCH_DEPTH && queue.length < MAX_SEARCHED_FOLDERS;
        const inner = descends ? await subfoldersOf(files, path) : [];
        return { path, depth, inner, isFound: await isRoot(files, path) };
      }),
    );
    for (const { path, depth, inner, isFound } of results) {
      if (isFound) roots.push(path);
      for (const each of inner) queue.push({ path: each, depth: depth + 1 });
    }
  }
  return { roots: roots.slice(0, MAX_REPOSITORIES), isCut: roots.length > MAX_REPOSITORIES };
}
