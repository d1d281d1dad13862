import type { Disposable } from '../../shared/base/disposable';
import { Emitter } from '../../shared/base/listeners';

/** How much a pass has to redraw. Each level includes the lower ones. */
export const RedrawLevel = { NOTHING: 0, VISIBILITY: 1, PLACES: 2, STRUCTURE: 3 } as const;

/** What a pass has changed, beyond where things are on screen. */
export type LayoutChange = 'parts' | 'sizes' | undefined;

/** A change of sizes matters only to the stored state. Without this delay, each move of a sash would rebuild menus and bars. */
const SIZES_EVENT_DELAY_MS = 100;

/**
 * Runs the passes that draw a layout, one at a time. Plugins' code runs in a pass and may ask for
 * another: that one follows, or waits for the next frame if only places have changed.
 */
export class LayoutScheduler implements Disposable {
  /** Fires after the passes if any of them changed the parts or their sizes. Listeners may change the layout again. */
  readonly drawn = new Emitter();
  private isRunning = false;
  private due: number = RedrawLevel.NOTHING;
  private frame: number | undefined;
  private sizesTimer: number | undefined;
  private ended = false;

  /** @param draw runs one pass, and returns what it changed */
  constructor(
    private readonly view: Window,
    private readonly draw: (level: number) => LayoutChange,
  ) {}

  now(level: number): void {
    if (this.ended) return;
    if (this.isRunning && level === RedrawLevel.PLACES) return this.nextFrame();
    // Every pass ends with the visibility.
    if (this.isRunning && level === RedrawLevel.VISIBILITY) return;
    this.due = level;
    if (this.isRunning) return;
    const changes = new Set<LayoutChange>();
    this.isRunning = true;
    try {
      while (this.due !== RedrawLevel.NOTHING && !this.ended) {
        const next = this.due;
        this.due = RedrawLevel.NOTHING;
        if (next >= RedrawLevel.PLACES) this.cancelFrame();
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
    if (!this.ended)
      this.frame ??= this.view.requestAnimationFrame(() => this.now(RedrawLevel.PLACES));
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
