// Reads a snippet file of VS Code's. A wrong snippet costs only itself.
import {
  getNodeValue,
  parseTree,
  printParseErrorCode,
  type Node,
  type ParseError,
} from 'jsonc-parser';
import { Errors, t } from 'mullion';
import { jsonCauseOf } from '../json-causes';
import type { Snippet } from './context';
import { markersIn, parseSnippet } from './parser';

export interface SnippetProblem {
  line: number;
  column: number;
  message: string;
}

export interface SnippetFile {
  snippets: Snippet[];
  problems: SnippetProblem[];
}

const MAX_PROBLEMS = 100;
const MAX_BODY_LENGTH = 100_000;

const propertiesOf = (node: Node): [name: string, value: Node][] =>
  (node.children ?? []).flatMap(({ children: [key, value] = [] }) =>
    key && value ? [[String(key.value), value] as [string, Node]] : [],
  );

/** A text, or a list of texts. */
function textsOf(node: Node | undefined): string[] | undefined {
  const values: unknown[] = node ? [getNodeValue(node)].flat() : [];
  return values.every((each) => typeof each === 'string') ? values : undefined;
}

/** @param languages those of all its snippets. Without them, each snippet's `scope` decides. */
export function parseSnippetFile(text: string, languages?: readonly string[]): SnippetFile {
  const file: SnippetFile = { snippets: [], problems: [] };
  const report = (offset: number, message: string): void => {
    if (file.problems.length >= MAX_PROBLEMS) return;
    const lines = text.slice(0, offset).split(/\r\n?|\n/);
    file.problems.push({ line: lines.length, column: (lines.at(-1)?.length ?? 0) + 1, message });
  };
  const errors: ParseError[] = [];
  const root = parseTree(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
  // Snippet files often have a real tab in a body, which the parser keeps.
  const error = errors.find(
    ({ error: code, offset, length }) =>
      printParseErrorCode(code) !== 'InvalidCharacter' ||
      !text.slice(offset, offset + length).includes('\t'),
  );
  if (error) {
    const cause = jsonCauseOf(printParseErrorCode(error.error));
    report(error.offset, t('The snippet file is not valid JSON: {cause}.', { cause }));
  }
  if (root?.type !== 'object') {
    if (root && !error)
      report(root.offset, t('A snippet file must hold an object of named snippets.'));
    return file;
  }
  for (const [name, node] of entriesOf(root)) {
    const snippet = snippetOf(name, node, languages);
    if ('body' in snippet) file.snippets.push(snippet);
    // After a syntax error, these mostly follow from it.
    else if (!error)
      report(
        snippet.at.offset,
        t('The snippet "{name}" is left out: {cause}.', { name, cause: snippet.cause }),
      );
  }
  return file;
}

/** Snippets may stand in groups, one level deep. */
function entriesOf(root: Node): [string, Node][] {
  return propertiesOf(root).flatMap(([name, node]): [string, Node][] => {
    if (name === '$schema') return [];
    const inner = node.type === 'object' ? propertiesOf(node) : [];
    const isGroup = inner.length > 0 && inner.every(([, { type }]) => type === 'object');
    return isGroup ? inner : [[name, node]];
  });
}

function snippetOf(
  name: string,
  node: Node,
  languages: readonly string[] | undefined,
): Snippet | { at: Node; cause: string } {
  const keys = new Map(node.type === 'object' ? propertiesOf(node) : []);
  const at = keys.get('body');
  if (!at) return { at: node, cause: t('it must be an object with a "body"') };
  for (const key of ['body', 'prefix', 'scope']) {
    const value = keys.get(key);
    if (value && !textsOf(value))
      return { at: value, cause: t('its "{key}" must be a text or a list of texts', { key }) };
  }
  const texts = (key: string): string[] => textsOf(keys.get(key)) ?? [];
  const body = texts('body').join('\n');
  const cause = faultOf(body);
  if (cause) return { at, cause };
  const scope =
    texts('scope')
      .join()
      .match(/[^\s,]+/g) ?? undefined;
  return {
    name,
    prefixes: texts('prefix').filter(Boolean),
    body,
    description: texts('description').join('\n') || undefined,
    languages: languages ?? scope,
  };
}

function faultOf(body: string): string | undefined {
  if (body.length > MAX_BODY_LENGTH)
    return t('its body has more than {count, number} characters', { count: MAX_BODY_LENGTH });
  if (!/\$\{\w+\//.test(body)) return undefined;
  try {
    for (const { transform } of markersIn(parseSnippet(body)))
      if (transform) new RegExp(transform.pattern, transform.flags);
    return undefined;
  } catch (error) {
    return t('a transform is wrong ({cause})', { cause: Errors.messageOf(error) });
  }
}
