// Absolute paths as text, for code that has no Node. A path with a drive or a UNC prefix is a
// Windows path; in any other, a backslash is an ordinary character.

const WINDOWS_ROOT = /^(?:[a-z]:[\\/]|\\\\[^\\/]+[\\/][^\\/]+[\\/]?)/i;

function parse(path: string): { root: string; names: string[]; separator: string } {
  const windowsRoot = WINDOWS_ROOT.exec(path)?.[0];
  const root = windowsRoot?.replace(/[\\/]?$/, '\\') ?? (path.startsWith('/') ? '/' : '');
  const names: string[] = [];
  for (const name of path.slice(windowsRoot?.length ?? 0).split(windowsRoot ? /[\\/]/ : '/')) {
    if (name === '..') names.pop();
    else if (name !== '' && name !== '.') names.push(name);
  }
  return { root, names, separator: windowsRoot ? '\\' : '/' };
}

/** Works on absolute paths of any platform. */
export const Paths = {
  isAbsolute(path: string): boolean {
    return parse(path).root !== '';
  },

  /** Joins the pieces, and resolves `.`, `..` and doubled separators. */
  join(path: string, ...more: string[]): string {
    const { root, names, separator } = parse([path, ...more].join('/'));
    return root + names.join(separator);
  },

  basename(path: string): string {
    const { root, names } = parse(path);
    return names.at(-1) ?? root;
  },

  dirname(path: string): string {
    return Paths.join(path, '..');
  },

  /** The names on the way from the root, the last one included. */
  segments(path: string): string[] {
    return parse(path).names;
  },

  /** Whether `path` is `folder` or lies under it. */
  contains(folder: string, path: string): boolean {
    const [outer, inner] = [parse(folder), parse(path)];
    return outer.root === inner.root && outer.names.every((name, i) => name === inner.names[i]);
  },
};
