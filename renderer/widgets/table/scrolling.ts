import { clamp } from '../../../shared/layout/size-provider';
import { ROW_HEIGHT } from '../tree-row';

/** Chromium lays out no more than 33 million device pixels, and a screen may have four to a point. */
const TALLEST = 8_000_000;

/** Which part of a table shows. Where the rows are taller than an element can be, the scroll bar is scaled. */
export class Scrolling {
  /** In the rows' own pixels. */
  top = 0;
  left = 0;
  width = 0;
  /** Of the room below the header. */
  height = 0;
  private scrollTop = 0;
  private rows = 0;

  constructor(
    private readonly scroller: HTMLElement,
    private readonly moved: () => void,
  ) {
    scroller.addEventListener('scroll', () => this.follow());
  }

  /** What the rows take in the DOM. */
  get extent(): number {
    return Math.min(this.rows * ROW_HEIGHT, TALLEST);
  }

  /** Where a row is, from the top of the header. */
  placeOf(row: number): number {
    return (row + 1) * ROW_HEIGHT - (this.top - this.scrollTop);
  }

  setRows(rows: number): void {
    const wasScaled = this.scale > 1;
    this.rows = rows;
    this.top = clamp(this.top, 0, this.lastTop);
    // The browser pulls its own position back in the same way, and tells of it a frame later.
    if (this.scale === 1) this.scrollTop = this.top;
    // A listener that can cancel makes the browser scroll on the main thread, so only a scaled table has one.
    if (this.scale > 1) this.scroller.addEventListener('wheel', this.turn, { passive: false });
    else if (wasScaled) this.scroller.removeEventListener('wheel', this.turn);
  }

  /** Call it when the size is another. Asking the element at each change would have the browser lay all out. */
  follow(): void {
    const { scrollTop, scrollLeft, clientWidth, clientHeight } = this.scroller;
    Object.assign(this, {
      left: scrollLeft,
      width: clientWidth,
      height: Math.max(0, clientHeight - ROW_HEIGHT),
    });
    const isAtEnd = this.scale > 1 && scrollTop >= this.extent - this.height - 1;
    if (scrollTop !== this.scrollTop || this.scale === 1)
      this.top = isAtEnd
        ? this.lastTop
        : Math.min(Math.round(scrollTop * this.scale), this.lastTop);
    this.scrollTop = scrollTop;
    this.moved();
  }

  /** Scrolls no further than it takes. */
  reveal(row: number, start?: number, end = 0): void {
    const left =
      start === undefined ? this.left : Math.min(Math.max(this.left, end - this.width), start);
    const top = Math.min(
      Math.max(this.top, (row + 1) * ROW_HEIGHT - this.height),
      row * ROW_HEIGHT,
    );
    if (top === this.top && left === this.left) return this.moved();
    this.scroller.scrollLeft = left;
    this.scrollTo(top);
  }

  private get lastTop(): number {
    return Math.max(0, this.rows * ROW_HEIGHT - this.height);
  }

  private get scale(): number {
    return this.rows * ROW_HEIGHT > TALLEST ? this.lastTop / (TALLEST - this.height) : 1;
  }

  private scrollTo(top: number): void {
    this.top = clamp(top, 0, this.lastTop);
    this.scroller.scrollTop = this.top / this.scale;
    this.scrollTop = this.scroller.scrollTop;
    this.follow();
  }

  /** The wheel moves as many rows as in any other table. */
  private readonly turn = (event: WheelEvent): void => {
    if (event.ctrlKey || event.shiftKey || Math.abs(event.deltaX) > Math.abs(event.deltaY)) return;
    event.preventDefault();
    this.scrollTo(this.top + event.deltaY);
  };
}
