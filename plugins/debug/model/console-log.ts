import { Emitter } from 'mullion';
import type { Value } from '../protocol/values';

export type Kind = 'output' | 'error' | 'note' | 'input';

/** Some lines of one kind. Only the last block grows. */
export interface Block {
  readonly kind: Kind;
  text: string;
  lines: number;
  readonly value?: Value;
}

const BLOCK_LINES = 50;
const BLOCK_CHARACTERS = 4000;
const MAX_LINES = 10_000;
const MAX_BLOCKS = 500;

// eslint-disable-next-line no-control-regex
const ESCAPES = /\x1b(?:\[[0-?]*[ -/]*[@-~]|\][^\x07\x1b]*(?:\x07|\x1b\\))/g;

export const withoutEscapes = (text: string): string => text.replace(ESCAPES, '');

/** The end of what the programs and the debuggers have said. */
export class ConsoleLog {
  readonly changed = new Emitter();
  blocks: Block[] = [];

  add(kind: Kind, rawText: string): void {
    const text = withoutEscapes(rawText).replaceAll('\r\n', '\n');
    for (let start = 0; start < text.length;) {
      let block = this.blocks.at(-1);
      if (
        block?.kind !== kind ||
        block.value ||
        block.lines >= BLOCK_LINES ||
        block.text.length >= BLOCK_CHARACTERS
      ) {
        block = { kind, text: '', lines: 0 };
        this.blocks.push(block);
      }
      let end = start;
      while (
        end < text.length &&
        block.lines < BLOCK_LINES &&
        block.text.length + end - start < BLOCK_CHARACTERS
      ) {
        const lineEnd = text.indexOf('\n', end) + 1;
        const isWhole = lineEnd > 0 && lineEnd - end <= BLOCK_CHARACTERS;
        end = isWhole ? lineEnd : Math.min(text.length, end + BLOCK_CHARACTERS);
        if (isWhole) block.lines++;
      }
      // A slice would keep all of the text that it was cut from alive.
      block.text += structuredClone(text.slice(start, end));
      start = end;
    }
    this.trim();
  }

  /** On a line of its own, also after output that has no line end. */
  addLine(kind: Kind, text: string): void {
    const last = this.blocks.at(-1);
    this.add(
      kind,
      `${last?.kind === kind && !last.value && !last.text.endsWith('\n') ? '\n' : ''}${text}\n`,
    );
  }

  addValue(value: Value): void {
    this.blocks.push({ kind: 'output', text: '', lines: 1, value });
    this.trim();
  }

  clear(): void {
    this.blocks = [];
    this.changed.fire();
  }

  private trim(): void {
    // Counts back from the end, to the first block that still fits.
    let first = this.blocks.length;
    let lines = 0;
    while (first > 0) {
      lines += this.blocks[first - 1]?.lines ?? 0;
      if (lines > MAX_LINES) break;
      first--;
    }
    this.blocks.splice(0, Math.max(first, this.blocks.length - MAX_BLOCKS));
    this.changed.fire();
  }
}
