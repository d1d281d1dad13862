import { Geometry, type Rectangle } from './geometry';

/** The bounds, moved and if need be shrunk so that they lie on the nearest of the screens. */
export function keepOnScreen(bounds: Rectangle, screens: readonly Rectangle[]): Rectangle {
  const centre = Geometry.centerPoint(bounds);
  // The distance is negative outside a rectangle, so the largest is the nearest.
  const distance = (screen: Rectangle): number => Geometry.getDistanceFrom(screen, centre);
  const [screen] = [...screens].sort((a, b) => distance(b) - distance(a));
  if (!screen) return bounds;
  const size = Geometry.min(Geometry.getSize(bounds), Geometry.getSize(screen));
  const fitted = Geometry.createRectangle(bounds, size);
  Geometry.moveInside(fitted, screen);
  return fitted;
}
