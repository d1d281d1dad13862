// Turns the text of the include and exclude fields into ripgrep's globs.

/** An escape, a class, or a character with its marks. */
const TOKEN = /\\.|\[[!^]?\]?[^\]]*\]|[^*?{},/]\p{Mark}*/gsu;

/** Splits at commas, but not at those of `*.{ts,js}`, `[,;]` or `a\,b`. */
export function splitGlobs(text: string): string[] {
  return (text.match(/(?:\\\\|\\,(?! )|\{[^{}]*\}|\[[^\s[\]]*\]|[^,])+/g) ?? [])
    .map((glob) => glob.trim())
    .filter(Boolean);
}

/** A pattern as it is matched: it begins with a slash if it is about the top of the folder. */
export function anchored(typed: string): string {
  const pattern = typed.replace(/^\.(\/|$)/, '/').replace(/\/+$/, '');
  // As in .gitignore, a name without a slash matches at any depth.
  return pattern.includes('/') ? pattern.replace(/^\/?/, '/') : pattern;
}

/** The glob itself, and one for all that lies in a folder that it matches. */
export function expandGlob(typed: string): string[] {
  const glob = anchored(typed);
  if (glob === '') return ['**'];
  return [...new Set([inEitherNormalisation(glob), glob])].flatMap(withContents);
}

/** Globs for exactly this anchored name, and all in it. */
export function globsOfName(name: string): string[] {
  const glob = name
    .replace(/[\\*?[\]{},]/g, '\\$&')
    // ripgrep trims a glob.
    .replace(/\p{White_Space}$/u, '{$&}')
    // An argument cannot hold a byte that is not UTF-8, and a class matches one byte.
    .replace(/\p{Surrogate}/gu, '[! -~]');
  return withContents(glob);
}

function withContents(glob: string): string[] {
  // The prefix also keeps a leading ! or # from being read as a negation or a comment.
  const whole = glob.startsWith('/') ? glob : `**/${glob}`;
  return [whole, `${whole}/**`];
}

/** Letter by letter, since one path can hold both forms. */
function inEitherNormalisation(glob: string): string {
  return glob.normalize('NFC').replace(TOKEN, (token) => {
    const decomposed = token.normalize('NFD');
    return decomposed === token || /^[\\[]/.test(token) ? token : `{${token},${decomposed}}`;
  });
}
