import type { Disposable } from '../../shared/disposable';
import { Emitter } from '../../shared/listeners';

/** How much a pass has to do. Each takes in those below it. */
export const Extent = { NOTHING: 0, VISIBILITY: 1, PLACES: 2, STRUCTURE: 3 } as const;

/**
 * Runs the passes that draw a layout, one at a time. Plugins' code runs in a pass and may ask for
 * another: that one follows, or waits for the next frame if only places have changed.
 */
export class Passes implements Disposable {
  /** The passes are over, and one of them had news. Listeners may change the layout again. */
  readonly drawn = new Emitter();
  private isRunning = false;
  private due: number = Extent.NOTHING;
  private frame: number | undefined;
  private ended = false;

  /** @param draw says whether the page must be told */
  constructor(
    private readonly view: Window,
    private readonly draw: (extent: number) => boolean,
  ) {}

  now(extent: number): void {
    if (this.ended) return;
    if (this.isRunning && extent === Extent.PLACES) return this.nextFrame();
    // Every pass ends with the visibility.
    if (this.isRunning && extent === Extent.VISIBILITY) return;
    this.due = extent;
    if (this.isRunning) return;
    let hasNews = false;
    this.isRunning = true;
    try {
      while (this.due !== Extent.NOTHING && !this.ended) {
        const next = this.due;
        this.due = Extent.NOTHING;
        if (next >= Extent.PLACES) this.cancelFrame();
        hasNews = this.draw(next) || hasNews;
      }
    } finally {
      this.isRunning = false;
    }
    if (hasNews) this.drawn.fire();
  }

  /** However often it is asked, the places are worked out once. */
  nextFrame(): void {
    if (!this.ended) this.frame ??= this.view.requestAnimationFrame(() => this.now(Extent.PLACES));
  }

  dispose(): void {
    this.ended = true;
    this.cancelFrame();
    this.drawn.clear();
  }

  private cancelFrame(): void {
    if (this.frame !== undefined) this.view.cancelAnimationFrame(this.frame);
    this.frame = undefined;
  }
}
