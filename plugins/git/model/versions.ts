// A file as the index or a commit has it.
import { Errors, t, type Encoding, type IWorkspace, type TextFormat } from 'mullion';
import { GitError, literal, textOf, type Git } from './git';

export interface Entry {
  mode: string;
  blob: string;
}

export interface Version {
  entry: Entry;
  /** With the line ends that a checkout would give it. */
  text: string;
  format: TextFormat;
}

export const INDEX = ':';

export const withPlainLineEnds = (text: string): string => text.replace(/\r\n?/g, '\n');

export const isRegular = ({ mode }: Entry): boolean => mode.startsWith('100');

/** Undefined where there is no such file, and in the index for one with a conflict. */
async function readEntry(git: Git, revision: string, path: string): Promise<Entry | undefined> {
  const args = revision === INDEX ? ['ls-files', '--stage', '-z'] : ['ls-tree', '-z', revision];
  const records = (await textOf(git([...args, '--', literal(path)]))).split('\0');
  const pattern =
    revision === INDEX ? /^(\d+) (\w+) 0\t(.*)$/s : /^(\d+) (?:blob|commit) (\w+)\t(.*)$/s;
  const [, mode, blob] =
    records.map((record) => pattern.exec(record)).find((match) => match?.[3] === path) ?? [];
  return mode && blob ? { mode, blob } : undefined;
}

export async function readBlob(
  git: Git,
  args: readonly string[],
  path: string,
): Promise<Uint8Array> {
  const outcome = await git(['cat-file', ...args]);
  if (outcome.isCut)
    throw new Error(t('{path} is over 16 MB, which is too large to compare or to open.', { path }));
  if (outcome.code !== 0) throw new GitError(outcome);
  return outcome.output;
}

/** It goes through the user's filters, as for a checkout. A link reads as its target, and a submodule as its commit. */
export async function readContent(git: Git, entry: Entry, path: string): Promise<Uint8Array> {
  // Not translated: it is the content of a file, which commands and other plugins read too.
  if (entry.mode === '160000') return new TextEncoder().encode(`Submodule at ${entry.blob}\n`);
  const args = isRegular(entry)
    ? ['--filters', `--path=${path}`, entry.blob]
    : ['blob', entry.blob];
  return readBlob(git, args, path);
}

export async function readVersion(
  git: Git,
  codec: Pick<IWorkspace, 'decode'>,
  revision: string,
  path: string,
  encoding?: Encoding,
): Promise<Version | undefined> {
  const entry = await readEntry(git, revision, path);
  if (!entry) return undefined;
  const bytes = await readContent(git, entry, path);
  try {
    // Only a code page is a guess, and the two sides must not get different ones.
    const found = await codec.decode(bytes);
    const isOther =
      encoding !== undefined &&
      !encoding.startsWith('utf-') &&
      !found.format.encoding.startsWith('utf-');
    return { entry, ...(isOther ? await codec.decode(bytes, encoding) : found) };
  } catch (error) {
    throw new Error(
      t('{path} cannot be compared: {cause}.', { path, cause: Errors.messageOf(error) }),
      { cause: error },
    );
  }
}
