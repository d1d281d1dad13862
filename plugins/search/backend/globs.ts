// Turns the text of the include and exclude fields into ripgrep's globs.

/** Splits at commas, but not at those of `*.{ts,js}`. */
export function splitGlobs(text: string): string[] {
  return (text.match(/(?:\{[^{}]*\}|[^,])+/g) ?? []).map((glob) => glob.trim()).filter(Boolean);
}

/** The glob itself, and one for all that lies in a folder that it matches. */
export function expandGlob(typed: string): string[] {
  const glob = typed.replace(/^\.(\/|$)/, '/').replace(/\/+$/, '');
  if (glob === '') return ['**'];
  // As in .gitignore, a name without a slash matches at any depth. The prefix also keeps a
  // leading ! or # from being read as a negation or a comment.
  const anchored = glob.includes('/') ? glob.replace(/^\/?/, '/') : `**/${glob}`;
  return [anchored, `${anchored}/**`];
}

export function globFlags(text: string, prefix: '' | '!'): string[] {
  return splitGlobs(text)
    .flatMap(expandGlob)
    .map((glob) => `--glob=${prefix}${glob}`);
}
