// The snippet syntax of VS Code and the Language Server Protocol. What is not valid in it is text.

export type SnippetNode = string | TabStop | Variable;

export interface TabStop {
  index: number;
  children: SnippetNode[];
  choices?: string[];
  transform?: Transform;
}

export interface Variable {
  name: string;
  /** What stands in for an empty value. */
  children: SnippetNode[];
  transform?: Transform;
}

export interface Transform {
  pattern: string;
  flags: string;
  format: (string | GroupReference)[];
}

export interface GroupReference {
  group: number;
  /** Such as `upcase`. */
  change?: string;
  ifFilled?: string;
  ifEmpty?: string;
}

const MAX_DEPTH = 50;

const NAME = String.raw`(\d+|[a-z_]\w*)`;
/** The repeats have limits, so that many openings without an end are still read quickly. */
const until = (end: string): string => String.raw`((?:\\[^]|[^${end}\\]){0,2000})`;
const sticky = (source: string): RegExp => new RegExp(source, 'iy');

const SIMPLE = sticky(String.raw`[$]${NAME}|\$\{${NAME}\}`);
const OPENING = sticky(String.raw`\$\{${NAME}:`);
const CHOICE = sticky(String.raw`\$\{(\d+)\|((?:\\[^]|[^\\|])+)\|\}`);
const PATTERN = sticky(String.raw`\$\{${NAME}/${until('/')}/`);
const FLAGS = sticky(String.raw`/([a-z]*)\}`);
const TEXT = sticky(String.raw`\\[$}\\]|[^$}\\]+|[^]`);

const GROUP = sticky(String.raw`\$(\d+)|\$\{(\d+)(?::/(\w+))?\}`);
const EITHER = sticky(String.raw`\$\{(\d+):\?${until(':}')}:${until('}')}\}`);
const CONDITIONAL = sticky(String.raw`\$\{(\d+):([+-]?)${until('}')}\}`);
const FORMAT_TEXT = sticky(String.raw`\\[$/\\]|[^$/\\]+|[^/]`);

const unescape = (text: string, characters: string): string =>
  text.replace(/\\([^])/g, (whole, character: string) =>
    characters.includes(character) ? character : whole,
  );

export function parseSnippet(source: string): SnippetNode[] {
  return new Parser(source.replace(/\r\n?/g, '\n')).readNodes(0).nodes;
}

/** All tab stops and variables, each before those inside it. */
export function markersIn(nodes: readonly SnippetNode[]): (TabStop | Variable)[] {
  return nodes.flatMap((node) =>
    typeof node === 'string' ? [] : [node, ...markersIn(node.children)],
  );
}

const markerOf = (name: string, children: SnippetNode[] = []): TabStop | Variable =>
  /^\d/.test(name) ? { index: Number(name), children } : { name, children };

class Parser {
  private position = 0;

  constructor(private readonly source: string) {}

  readNodes(depth: number): { nodes: SnippetNode[]; isClosed: boolean } {
    const nodes: SnippetNode[] = [];
    while (this.position < this.source.length) {
      if (depth > 0 && this.take(/\}/y)) return { nodes, isClosed: true };
      for (const node of this.readNext(depth)) {
        const last = nodes.at(-1);
        if (typeof node === 'string' && typeof last === 'string')
          nodes[nodes.length - 1] = last + node;
        else nodes.push(node);
      }
    }
    return { nodes, isClosed: false };
  }

  private readNext(depth: number): SnippetNode[] {
    const simple = this.take(SIMPLE);
    if (simple) return [markerOf(simple[1] ?? simple[2] ?? '')];
    const opening = depth < MAX_DEPTH && this.take(OPENING);
    if (opening) {
      const { nodes, isClosed } = this.readNodes(depth + 1);
      return isClosed ? [markerOf(opening[1] ?? '', nodes)] : [opening[0], ...nodes];
    }
    return [
      this.readChoice() ?? this.readTransformed() ?? unescape(this.take(TEXT)?.[0] ?? '', '$}\\'),
    ];
  }

  private readChoice(): TabStop | undefined {
    const [, index, list] = this.take(CHOICE) ?? [];
    if (list === undefined) return undefined;
    const choices = [...`${list},`.matchAll(/((?:\\[^]|[^\\,])*),/g)].map(([, each = '']) =>
      unescape(each, ',|\\'),
    );
    return { index: Number(index), children: choices.slice(0, 1), choices };
  }

  private readTransformed(): TabStop | Variable | undefined {
    const start = this.position;
    const [, name, pattern = ''] = this.take(PATTERN) ?? [];
    if (name === undefined) return undefined;
    const format: Transform['format'] = [];
    for (let piece = this.readFormat(); piece !== undefined; piece = this.readFormat())
      format.push(piece);
    const flags = this.take(FLAGS)?.[1];
    if (flags !== undefined) return { ...markerOf(name), transform: { pattern, flags, format } };
    this.position = start;
    return undefined;
  }

  private readFormat(): string | GroupReference | undefined {
    const plain = (text = ''): string => unescape(text, '$}/:\\');
    const group = this.take(GROUP);
    if (group) return { group: Number(group[1] ?? group[2]), change: group[3] };
    const either = this.take(EITHER);
    if (either)
      return { group: Number(either[1]), ifFilled: plain(either[2]), ifEmpty: plain(either[3]) };
    const [, number, sign, text] = this.take(CONDITIONAL) ?? [];
    if (number !== undefined)
      return { group: Number(number), [sign === '+' ? 'ifFilled' : 'ifEmpty']: plain(text) };
    const literal = this.take(FORMAT_TEXT);
    return literal && unescape(literal[0], '$/\\');
  }

  private take(expression: RegExp): RegExpExecArray | undefined {
    expression.lastIndex = this.position;
    const match = expression.exec(this.source) ?? undefined;
    this.position += match?.[0].length ?? 0;
    return match;
  }
}
