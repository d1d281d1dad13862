// Absolute paths as text, for code that has no Node. A path with a drive or a UNC prefix is a
// Windows path; in any other, a backslash is an ordinary character.

const WINDOWS_ROOT = /^(?:[a-z]:[\\/]|\\\\[^\\/]+[\\/][^\\/]+[\\/]?)/i;
/** A scheme has at least two characters, which tells it from a drive. */
const PROVIDED_ROOT = /^([a-z][a-z\d+.-]+):\/\/([^/]*)/;
/** These begin addresses, which plugins tell from paths by `isAbsolute`. */
const ADDRESS_SCHEMES = ['file', 'http', 'https', 'mullion'];

/** Whether a plugin's file system may have this scheme. */
export const isFileSystemScheme = (scheme: string): boolean =>
  providedRootOf(`${scheme}://`)?.scheme === scheme;

function providedRootOf(path: string): { text: string; scheme: string; host: string } | undefined {
  const [text, scheme = '', host = ''] = PROVIDED_ROOT.exec(path) ?? [];
  return text === undefined || ADDRESS_SCHEMES.includes(scheme)
    ? undefined
    : { text, scheme, host };
}

function parse(path: string): { root: string; names: string[]; separator: string } {
  const windowsRoot = WINDOWS_ROOT.exec(path)?.[0];
  const provided = providedRootOf(path)?.text;
  let root = windowsRoot?.replace(/[\\/]?$/, '\\') ?? (path.startsWith('/') ? '/' : '');
  if (provided !== undefined) root = `${provided}/`;
  const rest = path.slice((windowsRoot ?? provided)?.length ?? 0);
  const names: string[] = [];
  for (const name of rest.split(windowsRoot ? /[\\/]/ : '/')) {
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
 *
 * A path such as `acme://host/a/b.txt` belongs to a plugin's {@link IFileSystem}. Its root is
 * `acme://host/`, and its names are not encoded in any way.
 * @example
 * ```ts
 * Paths.join('/shop/src', '../README.md'); // '/shop/README.md'
 * Paths.relative('/shop', '/shop/src/cart.ts'); // 'src/cart.ts'
 * ```
 */
export const Paths = {
  /**
   * Returns whether the path begins with `/`, a drive such as `C:\`, a UNC prefix, or a file
   * system's scheme. An address that begins with `file:`, `http:` or `https:` is no path.
   */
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

  /**
   * Returns where a path is once the file or folder `from` has moved to `to`. An archive takes its
   * entries along, and any other path is returned unchanged.
   */
  afterMove(path: string, from: string, to: string): string {
    const names = Paths.segments(path);
    if (Paths.contains(from, path)) return Paths.join(to, ...names.slice(parse(from).names.length));
    const [scheme, container] = [Paths.schemeOf(path), Paths.containerOf(path)];
    if (scheme === undefined || container === undefined) return path;
    return Paths.join(Paths.rootIn(scheme, Paths.afterMove(container, from, to)), ...names);
  },

  /** Returns the scheme of a path such as `acme://host/a.txt`, or `undefined` for a path on disk. */
  schemeOf(path: string): string | undefined {
    return providedRootOf(path)?.scheme;
  },

  /**
   * Returns the root under which a file system serves what a file or folder holds, such as the
   * entries of an archive. The container's path becomes the host, and `containerOf` gets it back.
   */
  rootIn(scheme: string, container: string): string {
    return `${scheme}://${Paths.join(container).replace(/[%/\\]/g, encodeURIComponent)}/`;
  },

  /** For a path under a root from `rootIn`, returns that root's container. */
  containerOf(path: string): string | undefined {
    const container = providedRootOf(path)?.host.replace(/%(25|2F|5C)/g, decodeURIComponent);
    return container !== undefined && Paths.isAbsolute(container) ? container : undefined;
  },

  /**
   * Returns the path as people should see it: an archive's entry reads as if the archive were a
   * folder. Any other path is returned unchanged.
   */
  readable(path: string): string {
    const container = Paths.containerOf(path);
    return container === undefined
      ? path
      : Paths.join(Paths.readable(container), ...Paths.segments(path));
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
