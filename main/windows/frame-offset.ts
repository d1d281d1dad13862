import type { BrowserWindow } from 'electron';
import type { Point } from '../../shared/layout/geometry';
import type { WindowPlacement } from '../../shared/stored/stored-state';

const LARGEST_FRAME = { x: 16, y: 80 };
/** After this, a move is the user's. */
const PLACING_MS = 3000;

/**
 * On X11 a window is placed by its frame's corner, but reports its content's. Stored as reported, it
 * would creep down the screen with each start.
 */
export class FrameOffset {
  private offset: Point = { x: 0, y: 0 };

  /** Takes the difference from where a new window lands. */
  learnFrom(window: BrowserWindow, asked: Partial<Point>): void {
    if (process.platform !== 'linux') return;
    const learn = (): void => {
      if (window.isDestroyed() || window.isMaximized()) return;
      const { x, y } = window.getBounds();
      const found = { x: x - (asked.x ?? NaN), y: y - (asked.y ?? NaN) };
      if (found.x < 0 || found.x > LARGEST_FRAME.x || !(found.y > 0 && found.y <= LARGEST_FRAME.y))
        return;
      this.offset = found;
      window.off('move', learn);
    };
    window.on('move', learn);
    learn();
    setTimeout(() => window.off('move', learn), PLACING_MS);
  }

  /** The bounds to ask for, so that a window comes where this one is when it is not maximised. */
  placeOf(window: BrowserWindow): WindowPlacement {
    const bounds = window.getNormalBounds();
    return {
      bounds: { ...bounds, x: bounds.x - this.offset.x, y: bounds.y - this.offset.y },
      maximized: window.isMaximized(),
    };
  }
}
