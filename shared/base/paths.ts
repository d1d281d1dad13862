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

const ESCAPE_BASE = 0xdc00;
const ESCAPES = /([\udc80-\udcff])/u;
const UTF8 = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });

function decoded(bytes: Uint8Array): string | undefined {
  try {
    return UTF8.decode(bytes);
  } catch {
    return undefined;
  }
}

/**
 * Works on absolute paths of any platform. A name on Linux may hold bytes that are not UTF-8: in a
 * path, each is the lone surrogate U+DC00 plus its value.
 */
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

  /** The way from `folder` down to `path`, which is empty for the folder itself. A path outside it stays whole. */
  relative(folder: string | undefined, path: string): string {
    if (folder === undefined || !Paths.contains(folder, path)) return path;
    const { names, separator } = parse(path);
    return names.slice(parse(folder).names.length).join(separator);
  },

  /** A path or a name from its bytes, such as a program prints. `toBytes` gives them back. */
  fromBytes(bytes: Uint8Array): string {
    const whole = decoded(bytes);
    if (whole !== undefined) return whole;
    let path = '';
    for (let at = 0; at < bytes.length;) {
      const first = bytes[at] ?? 0;
      const length = first < 0xc0 ? 1 : first < 0xe0 ? 2 : first < 0xf0 ? 3 : 4;
      const character =
        first < 0x80 ? String.fromCharCode(first) : decoded(bytes.subarray(at, at + length));
      path += character ?? String.fromCharCode(ESCAPE_BASE + first);
      at += character === undefined ? 1 : length;
    }
    return path;
  },

  toBytes(path: string): Uint8Array {
    const encoder = new TextEncoder();
    const pieces = path.split(ESCAPES);
    if (pieces.length === 1) return encoder.encode(path);
    return Uint8Array.from(
      pieces.flatMap((piece, index) =>
        index % 2 === 0 ? [...encoder.encode(piece)] : piece.charCodeAt(0) - ESCAPE_BASE,
      ),
    );
  },
};
