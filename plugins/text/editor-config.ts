// Reads .editorconfig files, as https://spec.editorconfig.org describes them.
import { Paths } from 'mullion';
import { matchesSection } from './section-glob';

/** In small letters. */
export type Properties = Readonly<Record<string, string | undefined>>;

export const EDITOR_CONFIG = '.editorconfig';

function parse(text: string, path: string): { isRoot: boolean; properties: Properties } {
  const preamble = new Map<string, string>();
  const properties = new Map<string, string>();
  let target: Map<string, string> | undefined = preamble;
  for (const line of text.split(/[\r\n]+/).map((each) => each.trim())) {
    const section = /^\[(.*)\](?:\s+[#;].*)?$/s.exec(line)?.[1];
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
