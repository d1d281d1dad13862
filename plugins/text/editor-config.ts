// Reads .editorconfig files, as https://spec.editorconfig.org describes them.
import { Paths } from 'mullion';

/** In small letters. */
export type Properties = Readonly<Record<string, string | undefined>>;

export const EDITOR_CONFIG = '.editorconfig';
/** A pattern with more could take for ever to fail. */
const MOST_STARS = 12;
const LONGEST_PATTERN = 1024;
const TOKEN = /\\.|\/\*\*\/|\*+|\[!?[^\]/]+\]|\{[+-]?\d+\.\.[+-]?\d+\}|\{[^{},]*\}|./gsu;

const literal = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&');

/** @param path from the folder of the .editorconfig, with a slash before each name */
export function matchesSection(glob: string, path: string): boolean {
  if (glob.length > LONGEST_PATTERN || (glob.match(/\*+/g)?.length ?? 0) > MOST_STARS) return false;
  const tokens: string[] =
    (glob.includes('/') ? glob.replace(/^\/?/, '/') : `/**/${glob}`).match(TOKEN) ?? [];
  const hasPairs =
    tokens.filter((each) => each === '{').length === tokens.filter((each) => each === '}').length;
  const ranges: number[][] = [];
  let depth = 0;
  const sourceOf = (token: string): string => {
    if (token === '/**/') return '(?:/|/.*/)';
    if (token.startsWith('*')) return token === '*' ? '[^/]*' : '.*';
    if (token === '?') return '[^/]';
    if (/^\[.+\]$/su.test(token)) return token.replace(/^\[\^/, '[\\^').replace(/^\[!/, '[^/');
    if (/^\{[+-]?\d+\.\.[+-]?\d+\}$/.test(token)) {
      ranges.push(token.slice(1, -1).split('..').map(Number));
      return '([+-]?(?:0|[1-9]\\d*))';
    }
    if (hasPairs && (token === '{' || token === '}')) {
      depth += token === '{' ? 1 : -1;
      return token === '{' ? '(?:' : ')';
    }
    return token === ',' && depth > 0 ? '|' : literal(token.replace(/^\\(?=.)/su, ''));
  };
  try {
    const found = new RegExp(`^${tokens.map(sourceOf).join('')}$`, 's').exec(path);
    const isInRange = ([low = 0, high = 0]: number[], index: number): boolean =>
      !(Number(found?.[index + 1]) < low || Number(found?.[index + 1]) > high);
    return found !== null && ranges.every(isInRange);
  } catch {
    return false;
  }
}

function parse(text: string, path: string): { isRoot: boolean; properties: Properties } {
  const [preamble, properties] = [new Map<string, string>(), new Map<string, string>()];
  let target: Map<string, string> | undefined = preamble;
  for (const line of text.split(/[\r\n]+/).map((each) => each.trim())) {
    const section = /^\[(.*)\](?:\s+[#;].*)?$/.exec(line)?.[1];
    const equals = /^[#;]/.test(line) ? -1 : line.indexOf('=');
    // The format has neither quotes nor comments after a value, but people write them.
    const value = line.slice(equals + 1).split(/\s[#;]/)[0] ?? '';
    if (section !== undefined) target = matchesSection(section, path) ? properties : undefined;
    else if (equals > 0)
      target?.set(
        line.slice(0, equals).trim().toLowerCase(),
        value
          .trim()
          .replace(/^(["'])(.*)\1$/, '$2')
          .toLowerCase(),
      );
  }
  return { isRoot: preamble.get('root') === 'true', properties: Object.fromEntries(properties) };
}

/** What the files in the folders above say of a file. One that cannot be read says nothing. */
export async function propertiesOf(
  file: string,
  read: (path: string) => Promise<string>,
): Promise<Properties> {
  const names = Paths.segments(file);
  const files = await Promise.all(
    names.map(async (_, index) => {
      const text = await read(Paths.join(file, '../'.repeat(index + 1), EDITOR_CONFIG)).catch(
        () => '',
      );
      return parse(text, `/${names.slice(-index - 1).join('/')}`);
    }),
  );
  const top = files.findIndex(({ isRoot }) => isRoot);
  return files
    .slice(0, top + 1 || undefined)
    .reduceRight<Properties>((outer, { properties }) => ({ ...outer, ...properties }), {});
}
