import type { IBuffer, IMarker, Terminal } from '@xterm/xterm';
import type { Point } from 'mullion';

/** What a terminal has printed at one moment, as a text in which a wrapped line is one line. */
export class BufferText {
  readonly text: string;
  private readonly buffer: IBuffer;
  /** The offset of each row. */
  private readonly starts: number[] = [];
  /** Further output pushes rows out of the scrollback, and this moves up with the rest. */
  private readonly anchor: IMarker | undefined;
  private readonly anchorRow: number;

  constructor(terminal: Terminal) {
    const buffer = terminal.buffer.active;
    this.buffer = buffer;
    let text = '';
    for (let row = 0; row < buffer.length; row++) {
      const line = buffer.getLine(row);
      if (row > 0 && !line?.isWrapped) text += '\n';
      this.starts.push(text.length);
      text += line?.translateToString(true) ?? '';
    }
    let { length } = text;
    while (text[length - 1] === '\n') length--;
    this.text = text.slice(0, length);
    this.anchor = terminal.registerMarker(0);
    this.anchorRow = buffer.baseY + buffer.cursorY;
  }

  dispose(): void {
    this.anchor?.dispose();
  }

  offsetOf({ x, y }: Point): number {
    const before = this.buffer.getLine(y)?.translateToString(true, 0, x) ?? '';
    return (this.starts[y + this.trimmedRows] ?? this.text.length) + before.length;
  }

  /** The column and the row where the text at an offset is now. */
  cellAt(offset: number): Point {
    let row = 0;
    let beyond = this.starts.length;
    while (beyond - row > 1) {
      const middle = (row + beyond) >> 1;
      if ((this.starts[middle] ?? 0) <= offset) row = middle;
      else beyond = middle;
    }
    const y = row - this.trimmedRows;
    if (y < 0) return { x: 0, y: 0 };
    const line = this.buffer.getLine(y);
    let x = 0;
    let at = this.starts[row] ?? 0;
    for (let cell = line?.getCell(0); cell && at < offset; cell = line?.getCell(x, cell)) {
      at += cell.getChars().length || 1;
      x += cell.getWidth() || 1;
    }
    return { x, y };
  }

  private get trimmedRows(): number {
    return this.anchor && !this.anchor.isDisposed ? this.anchorRow - this.anchor.line : 0;
  }
}
