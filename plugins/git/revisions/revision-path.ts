// The path of a file as a commit has it: `git://<folder>/<commit>/<path>`. Open tabs are stored by it.
import { Paths } from 'mullion';

const SCHEME = 'git';
/** Enough to stay unambiguous in the largest repositories. */
const ID_LENGTH = 12;

export interface RevisionPath {
  /** The folder of the work tree whose trust lets git run. */
  folder: string;
  /** Empty for the root, which is above all commits. */
  commit: string;
  /** From the top of the work tree, with `/`. */
  path: string;
}

export const revisionPathOf = ({ folder, commit, path }: RevisionPath): string =>
  Paths.join(Paths.rootIn(SCHEME, folder), commit.slice(0, ID_LENGTH), path);

/** Undefined for any other path. The commit is only ever an id, so git cannot take it for an option. */
export function parseRevisionPath(whole: string): RevisionPath | undefined {
  const folder = Paths.schemeOf(whole) === SCHEME ? Paths.containerOf(whole) : undefined;
  const [commit = '', ...names] = Paths.segments(whole);
  if (folder === undefined || !/^([\da-f]{7,64})?$/.test(commit)) return undefined;
  return { folder, commit, path: names.join('/') };
}
