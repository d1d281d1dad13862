import type { ChangeDesc, Text } from '@codemirror/state';
import { INITIAL, type StateStack } from 'vscode-textmate';
import type { TokenizedLine } from './tokenizer';

export interface ScopedRange {
  from: number;
  to: number;
  scopes: readonly string[];
}

/** The tokens of one text with their scopes. It keeps the grammar's state before each line that it has reached. */
export class DocumentTokens {
  private readonly stacks: StateStack[] = [INITIAL];

  constructor(
    public doc: Text,
    private readonly tokenize: (line: string, before: StateStack) => TokenizedLine,
  ) {}

  update(doc: Text, changes: ChangeDesc): void {
    this.doc = doc;
    changes.iterChangedRanges((_from, _to, start) => {
      this.stacks.length = Math.min(this.stacks.length, doc.lineAt(start).number);
    });
  }

  /** Works towards a line until the time is up, and says whether it is there. */
  reach(lineNumber: number, deadline: number): boolean {
    const { stacks, doc } = this;
    while (stacks.length < lineNumber) {
      stacks.push(this.tokenize(doc.line(stacks.length).text, stacks.at(-1) ?? INITIAL).stack);
      if (performance.now() > deadline) break;
    }
    return stacks.length >= lineNumber;
  }

  /** It is empty for a line that has not been reached. */
  ofLine(lineNumber: number): ScopedRange[] {
    const before = this.stacks[lineNumber - 1];
    if (!before) return [];
    const { from, to, text } = this.doc.line(lineNumber);
    return this.tokenize(text, before).tokens.map(({ startIndex, endIndex, scopes }) => ({
      from: Math.min(from + startIndex, to),
      to: Math.min(from + endIndex, to),
      scopes,
    }));
  }

  scopesAt(position: number, side: number): readonly string[] {
    const tokens = this.ofLine(this.doc.lineAt(position).number);
    const token = tokens.find(({ to }) => (side > 0 ? to > position : to >= position));
    return (token ?? tokens.at(-1))?.scopes ?? [];
  }
}
