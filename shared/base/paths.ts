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
 * Functions on absolute file paths, for code that cannot use Node's `path` module. They work on the
 * text alone and never touch the disk.
 *
 * A path that begins with a drive letter or a UNC prefix is a Windows path. In any other path, a
 * backslash is an ordinary character. A file name on Linux may hold bytes that are not valid UTF-8.
 * A path represents each such byte as the lone surrogate U+DC00 plus the byte's value.
 * @example
 * ```ts
 * Paths.join('/shop/src', '../README.md'); // '/shop/README.md'
 * Paths.relative('/shop', '/shop/src/cart.ts'); // 'src/cart.ts'
 * ```
 */
export const Paths = {
  /** Returns whether the path begins with `/`, a drive such as `C:\`, or a UNC prefix. */
  isAbsolute(path: string): boolean {
    return parse(path).root !== '';
  },

  /** Joins the pieces into one path, and resolves `.`, `..` and doubled separators. */
  join(path: string, ...more: string[]): string {
    const { root, names, separator } = parse([path, ...more].join('/'));
    return root + names.join(separator);
  },

  /** Returns the last name in the path. For a root, it returns the root. */
  basename(path: string): string {
    const { root, names } = parse(path);
    return names.at(-1) ?? root;
  },

  /** Returns the path of the parent folder. For a root, it returns the root. */
  dirname(path: string): string {
    return Paths.join(path, '..');
  },

  /** Splits a path into its folder and file names, without the root. */
  segments(path: string): string[] {
    return parse(path).names;
  },

  /** Returns whether `path` is `folder` itself or lies under it. Case matters. */
  contains(folder: string, path: string): boolean {
    const outer = parse(folder);
    const inner = parse(path);
    return outer.root === inner.root && outer.names.every((name, i) => name === inner.names[i]);
  },

  /**
   * Returns `path` relative to `folder`, or an empty string if they are the same. The path is
   * returned unchanged if it lies outside the folder, or if `folder` is `undefined`.
   */
  relative(folder: string | undefined, path: string): string {
    if (folder === undefined || !Paths.contains(folder, path)) return path;
    const { names, separator } = parse(path);
    return names.slice(parse(folder).names.length).join(separator);
  },

  /** Decodes a path or a name from its bytes, such as a program prints. No byte is lost. */
  fromBytes(bytes: Uint8Array): string {
    const whole = decoded(bytes);
    if (whole !== undefined) return whole;
    let path = '';
    for (let at = 0; at < bytes.length;) {
      const first = bytes[at] ?? 0;
      const length = utf8LengthOf(first);
      const character =
        first < 0x80 ? String.fromCharCode(first) : decoded(bytes.subarray(at, at + length));
      path += character ?? String.fromCharCode(ESCAPE_BASE + first);
      at += character === undefined ? 1 : length;
    }
    return path;
  },

  /** Encodes a path as the bytes that the file system uses. It reverses `fromBytes`. */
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

/** Returns the number of bytes in the UTF-8 sequence that begins with this byte. */
function utf8LengthOf(firstByte: number): number {
  if (firstByte < 0xc0) return 1;
  if (firstByte < 0xe0) return 2;
  return firstByte < 0xf0 ? 3 : 4;
}
