import { expandGlob, globsOfName, splitGlobs } from './globs';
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
