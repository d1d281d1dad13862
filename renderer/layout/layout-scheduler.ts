import type { Disposable } from '../../shared/base/disposable';
import { Emitter } from '../../shared/base/listeners';

/** How much a pass has to do. Each takes in those below it. */
export const Extent = { NOTHING: 0, VISIBILITY: 1, PLACES: 2, STRUCTURE: 3 } as const;

/** What a pass has changed, beyond where things are on screen. */
export type LayoutChange = 'parts' | 'sizes' | undefined;

/** Menus and bars would be worked out anew for each move of a sash, though sizes matter only to what is stored. */
const SIZES_EVENT_DELAY_MS = 100;

/**
 * Runs the passes that draw a layout, one at a time. Plugins' code runs in a pass and may ask for
 * another: that one follows, or waits for the next frame if only places have changed.
 */
export class LayoutScheduler implements Disposable {
  /** The passes are over, and one of them had news. Listeners may change the layout again. */
  readonly drawn = new Emitter();
  private isRunning = false;
  private due: number = Extent.NOTHING;
  private frame: number | undefined;
  private sizesTimer: number | undefined;
  private ended = false;

  /** @param draw says what the page must be told */
  constructor(
    private readonly view: Window,
    private readonly draw: (extent: number) => LayoutChange,
  ) {}

  now(extent: number): void {
    if (this.ended) return;
    if (this.isRunning && extent === Extent.PLACES) return this.nextFrame();
    // Every pass ends with the visibility.
    if (this.isRunning && extent === Extent.VISIBILITY) return;
    this.due = extent;
    if (this.isRunning) return;
    const changes = new Set<LayoutChange>();
    this.isRunning = true;
    try {
      while (this.due !== Extent.NOTHING && !this.ended) {
        const next = this.due;
        this.due = Extent.NOTHING;
        if (next >= Extent.PLACES) this.cancelFrame();
        changes.add(this.draw(next));
      }
    } finally {
      this.isRunning = false;
    }
    if (!changes.has('parts') && !changes.has('sizes')) return;
    this.view.clearTimeout(this.sizesTimer);
    if (changes.has('parts')) this.drawn.fire();
    else this.sizesTimer = this.view.setTimeout(() => this.drawn.fire(), SIZES_EVENT_DELAY_MS);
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
