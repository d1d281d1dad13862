// The block of YAML or TOML with which a Markdown text may begin.
import { parse as parseToml, TomlDate } from 'smol-toml';
import { parse as parseYaml } from 'yaml';

export interface FrontMatter {
  format: 'yaml' | 'toml';
  /** What stands between the fences. */
  source: string;
  /** The offset after the closing fence's line. */
  end: number;
}

/** The text editor's highlighting and outline go by the same fences. */
const OPENING = /^\uFEFF?(---|\+\+\+)[ \t]*\r?\n/;
const CLOSING = {
  yaml: /(?<=\n)(---|\.\.\.)[ \t]*(\r?\n|$)/,
  toml: /(?<=\n)\+\+\+[ \t]*(\r?\n|$)/,
};

export function frontMatterOf(text: string): FrontMatter | undefined {
  const opening = OPENING.exec(text);
  if (!opening) return undefined;
  const format = opening[1] === '+++' ? 'toml' : 'yaml';
  const closing = CLOSING[format].exec(text);
  if (!closing) return undefined;
  const source = text.slice(opening[0].length, closing.index);
  return { format, source, end: closing.index + closing[0].length };
}

/** A table with a row for each key, or the source as code if it is no set of keys and values. */
export function frontMatterToHtml(
  { format, source }: FrontMatter,
  escape: (text: string) => string,
): string {
  const toHtml = (value: unknown, outer: readonly unknown[]): string => {
    // Not translated: the error is caught below, and never shown.
    if (outer.includes(value)) throw new Error('A value holds itself.');
    const inner = (each: unknown): string => toHtml(each, [...outer, value]);
    if (value instanceof TomlDate) return value.toISOString().replace('.000', '');
    if (typeof value !== 'object' || value === null) return escape(String(value ?? ''));
    if (Array.isArray(value))
      return `<ul>${value.map((each) => `<li>${inner(each)}</li>`).join('')}</ul>`;
    const entries: [unknown, unknown][] = value instanceof Map ? [...value] : Object.entries(value);
    const rows = entries.map(
      ([key, each]) => `<tr><th scope="row">${inner(key)}</th><td>${inner(each)}</td></tr>`,
    );
    return rows.length > 0 ? `<table data-front-matter>${rows.join('')}</table>` : '';
  };
  const asCode = `<pre><code>${escape(source)}</code></pre>`;
  try {
    // In the failsafe schema every value is text, so that version 1.10 does not show as 1.1.
    const data: unknown =
      format === 'toml'
        ? parseToml(source, { integersAsBigInt: 'asNeeded' })
        : parseYaml(source, { schema: 'failsafe', mapAsMap: true, logLevel: 'error' });
    if (source.trim() === '') return '';
    const hasKeys = format === 'toml' || data instanceof Map;
    return (hasKeys && toHtml(data, [])) || asCode;
  } catch {
    return asCode;
  }
}
