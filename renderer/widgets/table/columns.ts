import { clamp } from '../../../shared/layout/size-provider';
import { LEAST_SHARE } from '../tree-row';
import type { TableColumn } from './options';

const [LEAST_WIDTH, MOST_WIDTH] = [24, 4000];
/** With no more than this, every column is in the DOM. */
const FEW = 32;
const SPARE_PIXELS = 120;
const CHECK_CELL_WIDTH = 28;

/** Where a table's columns are. */
export class Columns<T> {
  /** The widths that the user has chosen. */
  readonly chosen = new Map<number, number>();
  /** The width of the check boxes before the first column, or 0 if there are none. */
  readonly gutter: number;
  /** Of each column, and then the end of the last. */
  private starts: number[] = [0];
  private room = 0;

  constructor(
    public all: readonly TableColumn<T>[],
    readonly hasCheckBoxes: boolean,
  ) {
    this.gutter = hasCheckBoxes ? CHECK_CELL_WIDTH : 0;
    this.place();
  }

  get width(): number {
    return this.startOf(this.all.length);
  }

  startOf(column: number): number {
    return this.starts[column] ?? 0;
  }

  /** ARIA counts from 1, and the check boxes are a column for it. */
  ariaIndexOf(column: number): number {
    return column + (this.hasCheckBoxes ? 2 : 1);
  }

  widthOf(column: number): number {
    return this.startOf(column + 1) - this.startOf(column);
  }

  /** A column keeps its chosen width if it keeps its place and its label. */
  replace(all: readonly TableColumn<T>[]): void {
    for (const column of this.chosen.keys())
      if (all[column]?.label !== this.all[column]?.label) this.chosen.delete(column);
    this.all = all;
    this.place();
  }

  /** Says whether any column is another width now. */
  fit(room: number): boolean {
    const before = this.starts.join();
    this.room = room;
    this.place();
    return this.starts.join() !== before;
  }

  resize(column: number, width: number): void {
    // Those before it must not take up the difference, or its edge would not follow the pointer.
    for (let earlier = 0; earlier < column; earlier++)
      if (this.all[earlier]?.width === undefined) this.chosen.set(earlier, this.widthOf(earlier));
    this.chosen.set(column, clamp(Math.round(width), LEAST_WIDTH, MOST_WIDTH));
    this.place();
  }

  /** The first column to draw, and the one after the last. */
  shownAt(left: number): [first: number, end: number] {
    const { length } = this.all;
    if (length <= FEW) return [0, length];
    const after = (x: number): number => {
      const index = this.starts.findIndex((start) => start > x);
      return index < 0 ? length : index;
    };
    return [Math.max(0, after(left - SPARE_PIXELS) - 1), after(left + this.room + SPARE_PIXELS)];
  }

  private place(): void {
    const widths = this.all.map(({ width }, column) => this.chosen.get(column) ?? width);
    const rest = widths.reduce((left: number, width = 0) => left - width, this.room - this.gutter);
    const sharing = widths.filter((width) => width === undefined).length;
    const share = Math.max(LEAST_SHARE, Math.floor(rest / sharing));
    this.starts = [this.gutter];
    for (const width of widths) this.starts.push((this.starts.at(-1) ?? 0) + (width ?? share));
  }
}
