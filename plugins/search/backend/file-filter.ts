import picomatch from 'picomatch';
import { expandGlob, globsOfName, splitGlobs } from './globs';
import type { Query } from './protocol';
import { TypedNames } from './typed-names';

/** The include or the exclude field. Each item means what it matches as a glob, and what it names. */
export class FileFilter {
  readonly names: TypedNames;
  private readonly typedGlobs: string[];

  /** @param notGlobs items that ripgrep refuses as globs, and that are only names */
  constructor(text: string, notGlobs: readonly string[]) {
    this.names = new TypedNames(text);
    this.typedGlobs = splitGlobs(text).filter((glob) => !notGlobs.includes(glob));
  }

  /** @param files among which to look for what is named */
  globs(files: Iterable<string> = []): string[] {
    const named = new Set([...files].flatMap((file) => this.names.foundIn(file)));
    return [...this.typedGlobs.flatMap(expandGlob), ...[...named].flatMap(globsOfName)];
  }
}

/** Those of the files that the two fields let through, where there is no ripgrep to ask. Each path counts from its folder. */
export function admittedAmong(
  files: readonly string[],
  { include, exclude }: Pick<Query, 'include' | 'exclude'>,
): string[] {
  const matcherOf = (text: string): ((file: string) => boolean) => {
    const globs = new FileFilter(text, []).globs(files).map((glob) => glob.replace(/^\//, ''));
    return globs.length > 0
      ? picomatch(globs, { dot: true, noext: true, nonegate: true })
      : () => false;
  };
  const isIncluded = /[^\s,]/.test(include) ? matcherOf(include) : () => true;
  const isExcluded = matcherOf(exclude);
  return files.filter((file) => isIncluded(file) && !isExcluded(file));
}
