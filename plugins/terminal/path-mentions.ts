/** What may be a path in a line of output, with the place that follows it. */
export interface PathMention {
  from: number;
  to: number;
  path: string;
  line?: number;
  column?: number;
}

const PATH = /"([^"]+)"|'([^']+)'|((?:[a-z]:[\\/])?[^\s"'`<>|:;,()[\]{}*?=]+)/giu;
/** As compilers, TypeScript and Python print it. */
const POSITION = /^(?::(\d+)(?::(\d+))?|\((\d+)(?:, ?(\d+))?\)|, line (\d+))/;
/** Each costs a look at the disk. */
const MAX_MENTIONS = 40;

export function pathsIn(text: string): PathMention[] {
  // URLs are another provider's, but Node prints files as URLs.
  const plain = text.replace(/https?:\/\/\S+|file:\/\//g, (url) => ' '.repeat(url.length));
  return [...plain.matchAll(PATH)]
    .slice(0, MAX_MENTIONS)
    .flatMap(({ index, 0: whole, 1: double, 2: single, 3: bare }) => {
      const path = double ?? single ?? bare?.replace(/\.+$/, '') ?? '';
      if (!/[\p{L}\d]/u.test(path) || /^\d+$/.test(path)) return [];
      const end = index + (bare === undefined ? whole.length : path.length);
      const place = POSITION.exec(plain.slice(end));
      const [line, column] = place?.slice(1).filter(Boolean).map(Number) ?? [];
      return { from: index, to: end + (place?.[0].length ?? 0), path, line, column };
    });
}
