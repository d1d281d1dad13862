import type { Point, Rectangle } from '../../shared/layout/geometry';
import { windowOf } from './dom';

const origins = new WeakMap<Window, Point>();

/** Records where a window's content starts on the display. The DOM knows only where its frame does. */
export function setDisplayOrigin(view: Window, origin: Point): void {
  origins.set(view, origin);
}

export function displayOrigin(view: Window): Point {
  return (
    origins.get(view) ?? { x: view.screenX, y: view.screenY + view.outerHeight - view.innerHeight }
  );
}

export function displayBounds(target: Element): Rectangle {
  const { x, y, width, height } = target.getBoundingClientRect();
  const origin = displayOrigin(windowOf(target));
  return {
    x: Math.round(origin.x + x),
    y: Math.round(origin.y + y),
    width: Math.round(width),
    height: Math.round(height),
  };
}
