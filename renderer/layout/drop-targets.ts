// Finds what a point on the display means for a drag.
import { Geometry, type Point, type Rectangle } from '../../shared/layout/geometry';
import { findStack, stackOfPart } from '../../shared/layout/arrangement';
import { canMove, type DropTarget } from '../../shared/layout/operations';
import { SWT } from '../../shared/layout/swt';
import type { Composite } from '../components/composite';
import type { HostWindow } from '../native-windows/host-window';
import { displayBounds } from '../platform/display';
import { windowOf } from '../platform/dom';
import type { PartMoves } from './part-moves';
import type { PartPane } from './part-pane';
import { windowBoundsFor } from './stack-actions';
import type { StackView } from './stack-view';

export interface DropLocation {
  target: DropTarget;
  /** Present when a presentation chose the place. */
  cookie?: { value: unknown };
  /** What to mark, in the layer's coordinates. A drop outside every window has nothing. */
  preview?: { layer: Composite; bounds: Rectangle };
}

const EDGE_WIDTH = 16;
/** Tabs lie along the top edge, and must stay easy to hit. */
const TOP_EDGE_WIDTH = 3;
/** The part of a stack, from each side, in which a drop splits it. */
const SPLIT_ZONE = 0.3;
/** Where the pointer is within a window that opens under it. */
const GRIP = { x: 60, y: 16 };

const contains = (bounds: Rectangle, point: Point): boolean =>
  Geometry.getRelativePosition(bounds, point) === 0;

/**
 * Undefined where a drop would do nothing.
 * @param windows those that the point can be in
 */
export function dropLocationAt(
  moves: PartMoves,
  keys: readonly string[],
  point: Point,
  windows: readonly HostWindow[],
): DropLocation | undefined {
  const dropLocation = findDropLocation(moves, keys, point, windows);
  return dropLocation && canMove(moves.state.arrangement, keys, dropLocation.target)
    ? dropLocation
    : undefined;
}

function findDropLocation(
  moves: PartMoves,
  keys: readonly string[],
  point: Point,
  windows: readonly HostWindow[],
): DropLocation | undefined {
  // A detached window floats over its page's, so it is asked first.
  const under = windows.filter((window) => contains(window.bounds, point));
  const detached = moves.views.all().filter((view) => view.layer !== moves.layer);
  const [floating] = under.flatMap((window) =>
    detached.filter((view) => windowOf(view.layer.element) === window.view),
  );
  if (floating)
    return onTrim(floating, point) ?? joining(floating.id, floating.layer, floating.bounds);
  if (under.some((window) => window.view === windowOf(moves.layer.element)))
    return inPage(moves, keys, point);

  const size = Geometry.getSize(
    windowBoundsFor(moves, stackOfPart(moves.state.arrangement, keys[0] ?? '')?.id ?? ''),
  );
  return {
    target: {
      kind: 'window',
      bounds: Geometry.createRectangle(Geometry.subtract(point, GRIP), size),
    },
  };
}

function inPage(moves: PartMoves, keys: readonly string[], point: Point): DropLocation | undefined {
  const page = displayBounds(moves.layer.element);
  const side = Geometry.getClosestSide(page, point);
  const atEdge =
    Geometry.getDistanceFromEdge(page, point, side) <
    (side === SWT.TOP ? TOP_EDGE_WIDTH : EDGE_WIDTH);
  const local = moves.layer.toControl(point);
  const shown = [...moves.solver.geometryOf(moves.state.scene).stacks]
    .map(([id, bounds]) => ({ id, bounds }))
    .filter(({ bounds }) => contains(bounds, local));
  const under = shown.find(({ id }) => id === moves.state.scene.slidOut) ?? shown[0];
  const view = moves.views.get(under?.id);
  const trim = view && onTrim(view, point);
  const edge =
    atEdge && (side === SWT.TOP || !trim)
      ? previewed(moves, keys, { kind: 'edge', side })
      : undefined;
  if (edge ?? !under) return edge;
  if (trim && canMove(moves.state.arrangement, keys, trim.target)) return trim;

  const { id, bounds } = under;
  const source = stackOfPart(moves.state.arrangement, keys[0] ?? '');
  const alike = !source?.editors === !findStack(moves.state.arrangement, id)?.editors;
  // In a unit square, so that a narrow stack has the same zones as a wide one.
  const unit = { x: (local.x - bounds.x) / bounds.width, y: (local.y - bounds.y) / bounds.height };
  const square = { x: 0, y: 0, width: 1, height: 1 };
  const nearest = Geometry.getClosestSide(square, unit);
  const splits = !alike || Geometry.getDistanceFromEdge(square, unit, nearest) < SPLIT_ZONE;
  const split = splits
    ? previewed(moves, keys, { kind: 'split', stackId: id, side: nearest })
    : undefined;
  return split ?? (source?.id === id ? undefined : joining(id, moves.layer, bounds));
}

function onTrim(view: StackView, point: Point): DropLocation | undefined {
  return view.call((presentation) => {
    const local = view.layer.toControl(point);
    const origin = view.layer.element.getBoundingClientRect();
    const control = presentation.getControl().element;
    const hits = control.ownerDocument.elementsFromPoint(origin.x + local.x, origin.y + local.y);
    const result = presentation.dragOver(hits.find((hit) => control.contains(hit)) ?? control, {
      ...point,
    });
    if (!result) return undefined;
    return {
      target: {
        kind: 'stack',
        stackId: view.id,
        before: (result.before as PartPane | undefined)?.key,
      },
      cookie: { value: result.cookie },
      preview: { layer: view.layer, bounds: Geometry.toControl(view.layer, result.snapRectangle) },
    };
  });
}

function joining(stackId: string, layer: Composite, bounds: Rectangle | undefined): DropLocation {
  return { target: { kind: 'stack', stackId }, preview: bounds && { layer, bounds } };
}

/** The preview is the room that the parts would really get. */
function previewed(
  moves: PartMoves,
  keys: readonly string[],
  target: DropTarget,
): DropLocation | undefined {
  if (!canMove(moves.state.arrangement, keys, target)) return undefined;
  const moved = moves.tryMove(keys, target);
  const bounds = moves.solver
    .solve(moved.root)
    .nodes.get(stackOfPart(moved, keys[0] ?? '')?.id ?? '')?.bounds;
  return { target, preview: bounds && { layer: moves.layer, bounds } };
}
