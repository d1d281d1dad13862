import { anchored } from './globs';

/** A path of these characters alone is found by the glob of the same spelling. */
const ORDINARY = /^[\w./-]*$/;
/** Bounds the work for a long list. */
const MAX_COMMAS_IN_NAME = 32;

/** What a name comes to in a text field, which has no line breaks and shows every stray byte alike. */
const keyOf = (name: string): string =>
  name
    .normalize('NFC')
    .replace(/\r\n?|\n/g, ' ')
    .replace(/\p{Surrogate}/gu, '\ufffd');

/**
 * The text of the include or exclude field, read as plain names and not as globs. Any comma may
 * part two names or belong to one, and so may the spaces beside it.
 */
export class TypedNames {
  private readonly keys = new Set<string>();

  constructor(text: string) {
    const pieces = text.trim() === '' ? [] : keyOf(text).split(',');
    for (const first of pieces.keys()) {
      const following = pieces.slice(first, first + MAX_COMMAS_IN_NAME + 1);
      for (const last of following.keys()) {
        const run = following.slice(0, last + 1).join(',');
        for (const name of [run, run.replace(/^ /, ''), run.trim()])
          if (!ORDINARY.test(name)) this.keys.add(anchored(name));
      }
    }
  }

  /**
   * The typed names that mean this file or a folder above it, anchored and as the disk spells them.
   * Those that their globs find anyway are left out.
   * @param file from the searched folder, with forward slashes
   */
  foundIn(file: string): string[] {
    if (this.keys.size === 0 || ORDINARY.test(file)) return [];
    const names = file.split('/');
    return names
      .flatMap((name, index) => [name, `/${names.slice(0, index + 1).join('/')}`])
      .filter((name) => this.keys.has(keyOf(name)));
  }

  /** Whether what looks like a faulty glob is really a part of a name that means one of these files. */
  explains(glob: string, files: Iterable<string>): boolean {
    const part = keyOf(anchored(glob)).replace(/^\//, '');
    return [...files].some((file) => this.foundIn(file).some((name) => keyOf(name).includes(part)));
  }
}
