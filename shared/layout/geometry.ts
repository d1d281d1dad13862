import { SWT } from './swt';

/**
 * A position in CSS pixels. It also serves as a size, with the width in `x` and the height in `y`.
 */
export interface Point {
  x: number;
  y: number;
}

/** A rectangle in CSS pixels, whose top left corner is at `x` and `y`. */
export interface Rectangle {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** An object with coordinates of its own, such as a {@link Composite}. */
export interface CoordinateSystem {
  /** Converts a point from this object's coordinates to display coordinates. */
  toDisplay(point: Point): Point;
}

/** In the order that breaks ties. */
const SIDES = [SWT.LEFT, SWT.RIGHT, SWT.TOP, SWT.BOTTOM] as const;

const isRectangle = (value: Point | Rectangle): value is Rectangle => 'width' in value;

/** Integer division. Adding zero turns -0 into 0. */
const quotient = (dividend: number, divisor: number): number => Math.trunc(dividend / divisor) + 0;

function combine(a: Point, b: Point, sign: 1 | -1): Point | Rectangle {
  const point = { x: a.x + sign * b.x, y: a.y + sign * b.y };
  if (!isRectangle(a) || !isRectangle(b)) return point;
  return { ...point, width: a.width + sign * b.width, height: a.height + sign * b.height };
}

/**
 * Arithmetic on points and rectangles.
 *
 * A method that returns nothing changes its first argument. A `side` is `SWT.LEFT`, `SWT.RIGHT`,
 * `SWT.TOP` or `SWT.BOTTOM`. A `width` parameter chooses the horizontal axis if it is true, and the
 * vertical axis if it is false.
 */
export class Geometry {
  private constructor() {}

  /** Adds two rectangles field by field, including their sizes. */
  static add(a: Rectangle, b: Rectangle): Rectangle;
  /** Adds two points. */
  static add(a: Point, b: Point): Point;
  static add(a: Point, b: Point): Point {
    return combine(a, b, 1);
  }

  /** Subtracts `b` from `a` field by field, including their sizes. */
  static subtract(a: Rectangle, b: Rectangle): Rectangle;
  /** Subtracts the point `b` from the point `a`. */
  static subtract(a: Point, b: Point): Point;
  static subtract(a: Point, b: Point): Point {
    return combine(a, b, -1);
  }

  /** Divides both coordinates and rounds towards zero. Dividing by zero throws a `RangeError`. */
  static divide(point: Point, scalar: number): Point {
    if (scalar === 0) throw new RangeError('Geometry.divide: division by zero.');
    return { x: quotient(point.x, scalar), y: quotient(point.y, scalar) };
  }

  static dotProduct(a: Point, b: Point): number {
    return a.x * b.x + a.y * b.y + 0;
  }

  static magnitudeSquared(point: Point): number {
    return Geometry.dotProduct(point, point);
  }

  /** Returns the point's distance from the origin. */
  static magnitude(point: Point): number {
    return Math.sqrt(Geometry.magnitudeSquared(point));
  }

  static distanceSquared(a: Point, b: Point): number {
    return Geometry.magnitudeSquared(Geometry.subtract(a, b));
  }

  /** Returns a point with the smaller `x` and the smaller `y` of the two. */
  static min(a: Point, b: Point): Point {
    return { x: Math.min(a.x, b.x), y: Math.min(a.y, b.y) };
  }

  /** Returns a point with the larger `x` and the larger `y` of the two. */
  static max(a: Point, b: Point): Point {
    return { x: Math.max(a.x, b.x), y: Math.max(a.y, b.y) };
  }

  static copy(original: Rectangle): Rectangle;
  static copy(original: Point): Point;
  static copy(original: Point): Point | Rectangle {
    const { x, y } = original;
    if (!isRectangle(original)) return { x, y };
    return { x, y, width: original.width, height: original.height };
  }

  /** Copies the position and the size of `source` into `target`. */
  static set(target: Rectangle, source: Rectangle): void;
  /** Copies the coordinates of `source` into `target`. */
  static set(target: Point, source: Point): void;
  static set(target: Point, source: Point): void {
    Object.assign(
      target,
      isRectangle(target) ? Geometry.copy(source) : Geometry.getLocation(source),
    );
  }

  /** Swaps x with y, and a rectangle's width with its height. */
  static flipXY(target: Point | Rectangle): void {
    [target.x, target.y] = [target.y, target.x];
    if (isRectangle(target)) [target.width, target.height] = [target.height, target.width];
  }

  /** Returns `x` if `width` is true, and `y` otherwise. */
  static getCoordinate(source: Point | Rectangle, width: boolean): number {
    return width ? source.x : source.y;
  }

  static setCoordinate(target: Point | Rectangle, width: boolean, value: number): void {
    target[width ? 'x' : 'y'] = value;
  }

  /** Returns the rectangle's width if `width` is true, and its height otherwise. */
  static getDimension(rectangle: Rectangle, width: boolean): number {
    return width ? rectangle.width : rectangle.height;
  }

  static setDimension(rectangle: Rectangle, width: boolean, value: number): void {
    rectangle[width ? 'width' : 'height'] = value;
  }

  /** Returns the top left corner as a new point. */
  static getLocation(source: Point | Rectangle): Point {
    return { x: source.x, y: source.y };
  }

  static setLocation(rectangle: Rectangle, location: Point): void {
    rectangle.x = location.x;
    rectangle.y = location.y;
  }

  static getSize(rectangle: Rectangle): Point {
    return { x: rectangle.width, y: rectangle.height };
  }

  static setSize(rectangle: Rectangle, size: Point): void {
    rectangle.width = size.x;
    rectangle.height = size.y;
  }

  static createRectangle(position: Point, size: Point): Rectangle {
    return { x: position.x, y: position.y, width: size.x, height: size.y };
  }

  /** Returns the rectangle's centre. Half of an odd width or height is rounded towards zero. */
  static centerPoint({ x, y, width, height }: Rectangle): Point {
    return { x: x + quotient(width, 2), y: y + quotient(height, 2) };
  }

  static moveRectangle(rectangle: Rectangle, delta: Point): void {
    rectangle.x += delta.x;
    rectangle.y += delta.y;
  }

  /**
   * Moves `inner` by the shortest distance that puts it inside `outer`. If it is too large to fit,
   * its right and bottom edges stay inside.
   */
  static moveInside(inner: Rectangle, outer: Rectangle): void {
    inner.x = Math.min(Math.max(inner.x, outer.x), outer.x + outer.width - inner.width);
    inner.y = Math.min(Math.max(inner.y, outer.y), outer.y + outer.height - inner.height);
  }

  /** Makes a negative width or height positive, so that the rectangle covers the same area. */
  static normalize(rectangle: Rectangle): void {
    rectangle.x += Math.min(0, rectangle.width);
    rectangle.y += Math.min(0, rectangle.height);
    rectangle.width = Math.abs(rectangle.width);
    rectangle.height = Math.abs(rectangle.height);
  }

  /** Returns a rectangle that, added to another, moves each side outwards by these distances. */
  static createDiffRectangle(left: number, right: number, top: number, bottom: number): Rectangle {
    return { x: 0 - left, y: 0 - top, width: left + right, height: top + bottom };
  }

  /** Adds a result of `createDiffRectangle` to the rectangle. Its size never goes below zero. */
  static expand(rectangle: Rectangle, difference: Rectangle): void;
  /** Moves each side outwards by the given distance. The size never goes below zero. */
  static expand(
    rectangle: Rectangle,
    left: number,
    right: number,
    top: number,
    bottom: number,
  ): void;
  static expand(
    rectangle: Rectangle,
    by: Rectangle | number,
    right = 0,
    top = 0,
    bottom = 0,
  ): void {
    const difference =
      typeof by === 'number' ? Geometry.createDiffRectangle(by, right, top, bottom) : by;
    Geometry.moveRectangle(rectangle, difference);
    rectangle.width = Math.max(0, rectangle.width + difference.width);
    rectangle.height = Math.max(0, rectangle.height + difference.height);
  }

  /**
   * Returns the strip of thickness `size` along one side, inside the rectangle. A negative size
   * gives the strip outside it.
   */
  static getExtrudedEdge(rectangle: Rectangle, size: number, side: number): Rectangle {
    const edge = Geometry.copy(rectangle);
    Geometry.setDimension(edge, !Geometry.isHorizontal(side), size);
    if (side === SWT.RIGHT) edge.x += rectangle.width - size;
    if (side === SWT.BOTTOM) edge.y += rectangle.height - size;
    Geometry.normalize(edge);
    return edge;
  }

  /** Returns false for the left and right sides, and true for the top and bottom sides. */
  static isHorizontal(side: number): boolean {
    return side !== SWT.LEFT && side !== SWT.RIGHT;
  }

  static getSwtHorizontalOrVerticalConstant(horizontal: boolean): number {
    return horizontal ? SWT.HORIZONTAL : SWT.VERTICAL;
  }

  static getOppositeSide(side: number): number {
    // SIDES holds opposite sides in neighbouring pairs.
    return SIDES[SIDES.findIndex((candidate) => candidate === side) ^ 1] ?? side;
  }

  /** Returns a vector of length `distance` that points towards the given side. */
  static getDirectionVector(distance: number, side: number): Point {
    const along = (forward: number, backward: number): number => {
      if (side === forward) return distance;
      return side === backward ? 0 - distance : 0;
    };
    return { x: along(SWT.RIGHT, SWT.LEFT), y: along(SWT.BOTTOM, SWT.TOP) };
  }

  /** Returns the point's distance from one side. It is negative beyond that side. */
  static getDistanceFromEdge(rectangle: Rectangle, point: Point, side: number): number {
    if (side === SWT.LEFT) return point.x - rectangle.x;
    if (side === SWT.RIGHT) return rectangle.x + rectangle.width - point.x;
    if (side === SWT.TOP) return point.y - rectangle.y;
    if (side === SWT.BOTTOM) return rectangle.y + rectangle.height - point.y;
    return 0;
  }

  /** Returns the point's distance from the closest side. It is negative outside the rectangle. */
  static getDistanceFrom(rectangle: Rectangle, point: Point): number {
    return Math.min(...SIDES.map((side) => Geometry.getDistanceFromEdge(rectangle, point, side)));
  }

  /**
   * Returns the side closest to the point. Ties go to left, right, top and bottom, in that order.
   */
  static getClosestSide(rectangle: Rectangle, point: Point): number {
    const distance = (side: number): number => Geometry.getDistanceFromEdge(rectangle, point, side);
    return SIDES.reduce<number>(
      (best, side) => (distance(side) < distance(best) ? side : best),
      SWT.LEFT,
    );
  }

  /** Returns the sides beyond which the point lies, combined with `|`, or 0 if it is inside. */
  static getRelativePosition({ x, y, width, height }: Rectangle, point: Point): number {
    let sides = 0;
    if (point.x < x) sides |= SWT.LEFT;
    else if (point.x >= x + width) sides |= SWT.RIGHT;
    if (point.y < y) sides |= SWT.TOP;
    else if (point.y >= y + height) sides |= SWT.BOTTOM;
    return sides;
  }

  /** Converts a rectangle from a control's own coordinates to display coordinates. */
  static toDisplay(control: CoordinateSystem, rectangle: Rectangle): Rectangle {
    return Geometry.createRectangle(control.toDisplay(rectangle), Geometry.getSize(rectangle));
  }

  /** Converts a rectangle from display coordinates to a control's own coordinates. */
  static toControl(control: CoordinateSystem, rectangle: Rectangle): Rectangle {
    const position = Geometry.subtract(rectangle, control.toDisplay({ x: 0, y: 0 }));
    return Geometry.createRectangle(position, Geometry.getSize(rectangle));
  }
}

export const isSameRectangle = (a: Rectangle, b: Rectangle | undefined): boolean =>
  a.x === b?.x && a.y === b.y && a.width === b.width && a.height === b.height;
