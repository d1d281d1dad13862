// Markdown that may begin with front matter, which is in a language of its own.
import { markdown } from '@codemirror/lang-markdown';
import { yamlLanguage } from '@codemirror/lang-yaml';
import {
  Language,
  languageDataProp,
  LanguageSupport,
  StreamLanguage,
  type LanguageDescription,
} from '@codemirror/language';
import { toml } from '@codemirror/legacy-modes/mode/toml';
import {
  NodeType,
  parseMixed,
  Parser,
  Tree,
  type Input,
  type PartialParse,
  type TreeFragment,
} from '@lezer/common';
import { styleTags, tags } from '@lezer/highlight';

/** The Markdown plugin's preview goes by the same fences. */
const OPENING = /^\uFEFF?(---|\+\+\+)[ \t]*\r?\n/;
const CLOSING = { yaml: /(?<=\n)(---|\.\.\.)[ \t]*\r?\n/, toml: /(?<=\n)\+\+\+[ \t]*\r?\n/ };
const FIRST_READ = 1024;

// Not translated: it names a node of the syntax tree.
const FENCE = NodeType.define({
  id: 1,
  name: 'Fence',
  props: [styleTags({ Fence: tags.meta })],
});
const CONTENT = {
  yaml: NodeType.define({ id: 2, name: 'yaml' }),
  toml: NodeType.define({ id: 3, name: 'toml' }),
};
const BODY = NodeType.define({ id: 4, name: 'markdown' });

/** The pieces of the text, each with the offset at which it ends. It reads no further than it must. */
function piecesOf(input: Input): [NodeType, number][] {
  for (let size = FIRST_READ; ; size *= 8) {
    const isAll = size >= input.length;
    const text = isAll ? `${input.read(0, input.length)}\n` : input.read(0, size);
    const opening = OPENING.exec(text);
    const format = opening?.[1] === '+++' ? 'toml' : 'yaml';
    const closing = opening && CLOSING[format].exec(text);
    if (closing)
      return [
        [FENCE, opening[0].length],
        [CONTENT[format], closing.index],
        [FENCE, Math.min(closing.index + closing[0].length, input.length)],
        [BODY, input.length],
      ];
    if (!opening || isAll) return [[BODY, input.length]];
  }
}

/** Cuts a whole text into its pieces, and hands each to the parser of its language. */
class PieceParser extends Parser {
  constructor(
    private readonly top: NodeType,
    private readonly parsers: Readonly<Record<string, Parser | undefined>>,
  ) {
    super();
  }

  createParse(
    input: Input,
    fragments: readonly TreeFragment[],
    ranges: readonly { from: number; to: number }[],
  ): PartialParse {
    const children: Tree[] = [];
    const starts: number[] = [];
    let start = 0;
    for (const [type, end] of piecesOf(input)) {
      if (end === start) continue;
      children.push(new Tree(type, [], [], end - start));
      starts.push(start);
      start = end;
    }
    const tree = new Tree(this.top, children, starts, input.length);
    const done = { advance: () => tree, parsedPos: 0, stopAt: () => undefined, stoppedAt: null };
    const nest = parseMixed(({ name }) => {
      const parser = this.parsers[name];
      return parser ? { parser } : null;
    });
    return nest(done, input, fragments, ranges);
  }
}

/** @param codeLanguages gives the language that a fence names */
export function markdownWithFrontMatter(
  codeLanguages: (name: string) => LanguageDescription | null,
): LanguageSupport {
  const { language, support } = markdown({ codeLanguages });
  const { data, name, parser } = language;
  // Not translated: it names a node of the syntax tree.
  const top = NodeType.define({
    id: 0,
    name: 'Pieces',
    top: true,
    props: [[languageDataProp, data]],
  });
  const pieces = new PieceParser(top, {
    markdown: parser,
    yaml: yamlLanguage.parser,
    toml: StreamLanguage.define(toml).parser,
  });
  return new LanguageSupport(new Language(data, pieces, [], name), support);
}
