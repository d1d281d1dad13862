// Turns a parsed snippet into its text and the places of its tab stops.
import { countColumn } from '@codemirror/state';
import { markersIn, type SnippetNode, type TabStop, type Transform, type Variable } from './parser';

/** One occurrence of a tab stop in the text. */
export interface Field {
  index: number;
  from: number;
  to: number;
  /** The ranks of its start and its end among those of all fields. They order fields that touch. */
  opens: number;
  closes: number;
  choices?: readonly string[];
  transform?: Transform;
}

export interface Surroundings {
  /** That of the line on which the snippet begins. */
  indentation: string;
  /** One step of indentation, and its width in columns. */
  unit: string;
  unitWidth: number;
  /** Undefined for a name that is no variable's. */
  valueOf(name: string): Promise<string | undefined>;
  transform(transform: Transform, text: string): Promise<string>;
}

/** Mirrors of mirrors can double a snippet at each step. Past these limits, a mirror stays empty. */
const MAX_FIELDS = 2000;
const MAX_LENGTH = 1_000_000;

/** There is always a field with the index 0, where the cursor ends. */
export async function expand(
  nodes: readonly SnippetNode[],
  surroundings: Surroundings,
): Promise<{ text: string; fields: Field[] }> {
  const expansion = new Expansion(nodes, surroundings);
  await expansion.add(nodes, []);
  if (!expansion.fields.some(({ index }) => index === 0))
    await expansion.add([{ index: 0, children: [] }], []);
  return { text: expansion.text, fields: expansion.fields };
}

class Expansion {
  text = '';
  readonly fields: Field[] = [];
  private rank = 0;
  private lastIndex = 0;
  /** For each index, the occurrence whose content the others mirror. */
  private readonly originals = new Map<number, TabStop>();
  /** A mirror of a random value must show the same one. */
  private readonly values = new Map<Variable, string | undefined>();
  private readonly unknownNames = new Map<string, number>();

  constructor(
    nodes: readonly SnippetNode[],
    private readonly surroundings: Surroundings,
  ) {
    for (const marker of markersIn(nodes)) {
      if (!('index' in marker)) continue;
      this.lastIndex = Math.max(this.lastIndex, marker.index);
      if (marker.index > 0 && marker.children.length > 0 && !this.originals.has(marker.index))
        this.originals.set(marker.index, marker);
    }
  }

  /** @param around the indexes of the tab stops that hold these nodes */
  async add(nodes: readonly SnippetNode[], around: readonly number[]): Promise<void> {
    for (const node of nodes) {
      if (typeof node === 'string') this.addText(node);
      else if ('index' in node) await this.addTabStop(node, around);
      else await this.addVariable(node, around);
    }
  }

  private addText(text: string): void {
    const { indentation, unit, unitWidth } = this.surroundings;
    this.text += text.replace(/\n([ \t]*)(?=(\n)?)/g, (_all, blanks: string, next?: string) => {
      if (next) return '\n';
      const columns = countColumn(blanks, unitWidth);
      const own = unit.repeat(Math.floor(columns / unitWidth)) + ' '.repeat(columns % unitWidth);
      return `\n${indentation}${own}`;
    });
  }

  private async addTabStop(stop: TabStop, around: readonly number[]): Promise<void> {
    const { index, transform } = stop;
    if (around.includes(index)) return this.add(stop.children, around);
    const hasRoom = this.fields.length < MAX_FIELDS && this.text.length < MAX_LENGTH;
    const { children, choices } = (hasRoom && this.originals.get(index)) || stop;
    const from = this.text.length;
    const field = { index, from, to: from, opens: this.rank++, closes: 0, choices, transform };
    this.fields.push(field);
    await this.add(children, [...around, index]);
    Object.assign(field, { to: this.text.length, closes: this.rank++ });
  }

  private async addVariable(variable: Variable, around: readonly number[]): Promise<void> {
    const { name, children } = variable;
    if (!this.values.has(variable)) this.values.set(variable, await this.resolve(variable));
    const value = this.values.get(variable);
    if (value) return this.addValue(value);
    if (value === '' || children.length > 0) return this.add(children, around);
    // An unknown name becomes a tab stop, after the numbered ones.
    const index = this.unknownNames.get(name) ?? this.lastIndex + this.unknownNames.size + 1;
    this.unknownNames.set(name, index);
    return this.addTabStop({ index, children: [name] }, around);
  }

  private async resolve({ name, transform }: Variable): Promise<string | undefined> {
    const value = await this.surroundings.valueOf(name);
    return transform ? this.surroundings.transform(transform, value ?? '') : value;
  }

  /** Its later lines are indented like the line that it is put on. */
  private addValue(value: string): void {
    const lineStart = this.text.lastIndexOf('\n') + 1;
    const indentation =
      lineStart === 0
        ? this.surroundings.indentation
        : (/^[ \t]*/.exec(this.text.slice(lineStart))?.[0] ?? '');
    this.text += value.replace(/\n(?!\n)/g, `\n${indentation}`);
  }
}
