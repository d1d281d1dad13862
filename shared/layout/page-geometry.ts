// From what a page is to show, to where each thing goes.
import { Geometry, type Point, type Rectangle } from './geometry';
import { SWT } from './swt';
import { shownTree, type Arrangement } from './arrangement';
import { SASH_SIZE, stacksOf } from './layout-tree';
import type { GuardedSizeProvider } from './size-provider';
import { solve, type Solution } from './solver';
import { edgeOf } from './sides';

const USUAL_SHARE = 0.3;
const USUAL_MINIMUM = 240;

/** The one minimised stack that has slid out over the page. */
export interface SlidOut {
  stackId: string;
  side: number;
  /** Away from its edge, and what there is in that direction. */
  length: number;
  room: number;
  sash: Rectangle;
}

export interface PageGeometry {
  solution: Solution;
  /** Of the stacks that show in the page's own window, an empty editor area included. */
  stacks: ReadonlyMap<string, Rectangle>;
  slidOut?: SlidOut;
  /** The room in which there is no part. */
  empty?: Rectangle;
}

/** @param arrangement undefined for a page that is hidden */
export function computePageGeometry(
  arrangement: Arrangement | undefined,
  slidOutId: string | undefined,
  size: Point,
  providerOf: (stackId: string) => GuardedSizeProvider,
): PageGeometry {
  const page = Geometry.createRectangle({ x: 0, y: 0 }, size);
  const solution = solve(arrangement && shownTree(arrangement), size, providerOf);
  const stacks = new Map<string, Rectangle>();
  let empty = solution.nodes.size === 0 ? page : undefined;
  let slidOut: SlidOut | undefined;
  if (!arrangement) return { solution, stacks, empty };

  for (const { id, parts, fastSize } of stacksOf(arrangement.root)) {
    let bounds = solution.nodes.get(id)?.bounds;
    if (id === slidOutId) {
      slidOut = slide(id, edgeOf(arrangement.root, id), fastSize, page, providerOf(id));
      bounds = Geometry.getExtrudedEdge(page, slidOut.length, slidOut.side);
    }
    if (bounds) stacks.set(id, bounds);
    if (parts.length === 0) empty ??= bounds;
  }
  return { solution, stacks, slidOut, empty };
}

function slide(
  stackId: string,
  side: number,
  chosen: number | undefined,
  page: Rectangle,
  provider: GuardedSizeProvider,
): SlidOut {
  const sideways = side !== SWT.BOTTOM;
  const room = sideways ? page.width : page.height;
  const across = sideways ? page.height : page.width;
  const wanted = chosen ?? Math.max(USUAL_MINIMUM, Math.round(room * USUAL_SHARE));
  const length = provider.computePreferredSize(
    sideways,
    Math.max(0, room - SASH_SIZE),
    across,
    wanted,
  );
  const withSash = Geometry.getExtrudedEdge(page, length + SASH_SIZE, side);
  const sash = Geometry.getExtrudedEdge(withSash, SASH_SIZE, Geometry.getOppositeSide(side));
  return { stackId, side, length, room, sash };
}
