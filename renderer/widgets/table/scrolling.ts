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
  /**
   * The scroll bar does not stand where the rows are, since the scale has changed or the table was
   * hidden.
   */
  private isMisaligned = false;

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

  /** The first row that shows at least in part, and the one after the last. */
  rowsInSight(): [first: number, end: number] {
    return [Math.floor(this.top / ROW_HEIGHT), Math.ceil((this.top + this.height) / ROW_HEIGHT)];
  }

  setRows(rows: number): void {
    const { scale } = this;
    const wasScaled = scale > 1;
    this.rows = rows;
    this.top = clamp(this.top, 0, this.lastTop);
    if (this.scale !== scale) this.isMisaligned = true;
    // The browser pulls its own position back in the same way, and tells of it a frame later.
    if (this.scale === 1) this.scrollTop = this.top;
    // A listener that can cancel makes the browser scroll on the main thread, so only a scaled table has one.
    if (this.scale > 1) this.scroller.addEventListener('wheel', this.turn, { passive: false });
    else if (wasScaled) this.scroller.removeEventListener('wheel', this.turn);
  }

  /**
   * Call it when the element has its new `extent`. It moves the scroll bar and leaves the rows
   * where they are.
   */
  alignScrollBar(): void {
    // A hidden element cannot be scrolled.
    if (this.isMisaligned && this.scroller.clientHeight > 0) this.placeScrollBar();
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
    if (!this.isMisaligned && (scrollTop !== this.scrollTop || this.scale === 1))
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
    this.placeScrollBar();
    this.follow();
  }

  private placeScrollBar(): void {
    const { top, scale } = this;
    const isBetweenEnds = scale > 1 && top > 0 && top < this.lastTop;
    // One pixel stands for many rows. The bar must keep some way to go, or it could not reach the
    // last of them.
    this.scroller.scrollTop = isBetweenEnds
      ? clamp(top / scale, 1, this.extent - this.height - 2)
      : top / scale;
    this.scrollTop = this.scroller.scrollTop;
    this.isMisaligned = scale > 1 && this.scroller.clientHeight === 0;
  }

  /** The wheel moves as many rows as in any other table. */
  private readonly turn = (event: WheelEvent): void => {
    if (event.ctrlKey || event.shiftKey || event.deltaY === 0) return;
    // Also a swipe that is mostly sideways, whose few pixels down the browser would scale up to
    // many rows.
    event.preventDefault();
    if (event.deltaX !== 0) this.scroller.scrollLeft += event.deltaX;
    this.scrollTo(this.top + event.deltaY);
  };
}
