// What the user can do with a part's place, from its tab's menu or as a command.
import { t } from '../../shared/l10n/translate';
import { Geometry, type Rectangle } from '../../shared/layout/geometry';
import { isDetached, stackOfPart } from '../../shared/layout/arrangement';
import { stacksOf } from '../../shared/layout/layout-tree';
import {
  canMove,
  dockTarget,
  setStackState,
  supportsState,
  type DropTarget,
  type StackState,
} from '../../shared/layout/operations';
import { SWT } from '../../shared/layout/swt';
import { displayBounds } from '../platform/display';
import type { IAction } from '../widgets/action';
import type { PartMoves } from './part-moves';

const DETACH_OFFSET = { x: 40, y: 40 };
const SMALLEST_WINDOW = { x: 360, y: 280 };
const LARGEST_WINDOW = { x: 900, y: 640 };

const directions = () => [
  {
    side: SWT.LEFT,
    splitId: 'splitLeft',
    splitLabel: t('Split Left'),
    moveId: 'moveLeft',
    moveLabel: t('Move Left'),
  },
  {
    side: SWT.RIGHT,
    splitId: 'splitRight',
    splitLabel: t('Split Right'),
    moveId: 'moveRight',
    moveLabel: t('Move Right'),
  },
  {
    side: SWT.TOP,
    splitId: 'splitUp',
    splitLabel: t('Split Up'),
    moveId: 'moveUp',
    moveLabel: t('Move Up'),
  },
  {
    side: SWT.BOTTOM,
    splitId: 'splitDown',
    splitLabel: t('Split Down'),
    moveId: 'moveDown',
    moveLabel: t('Move Down'),
  },
];

/**
 * Each has the id of the command that does the same for the active part.
 * @param twin adds a second tab for the part to its stack, and gives its key. Without it, Split moves the part.
 */
export function placingActions(
  moves: PartMoves,
  key: string,
  twin?: () => string | undefined,
): IAction[] {
  const { arrangement } = moves.state;
  const stack = stackOfPart(arrangement, key);
  if (!stack) return [];
  const action = (
    group: string,
    id: string,
    label: string,
    enabled: boolean,
    run: () => void,
  ): IAction => {
    return { id: `mullion.${id}`, group, label, run, isEnabled: () => enabled };
  };
  const move = (
    group: string,
    id: string,
    label: string,
    target: DropTarget | undefined,
  ): IAction =>
    action(group, id, label, target !== undefined && canMove(arrangement, [key], target), () => {
      if (target) moves.move([key], target);
    });
  const state = (id: string, label: string, wanted: StackState): IAction =>
    action('state', id, label, supportsState(arrangement, stack.id, wanted), () =>
      moves.state.update(setStackState(moves.state.arrangement, stack.id, wanted)),
    );

  const detached = isDetached(arrangement, stack.id);

  return [
    ...directions().map(({ side, splitId, splitLabel }) => {
      const target = { kind: 'split', stackId: stack.id, side } as const;
      return twin && !detached
        ? action('split', splitId, splitLabel, true, () => moves.move([twin() ?? key], target))
        : move('split', splitId, splitLabel, target);
    }),
    ...directions().map(({ side, moveId, moveLabel }) =>
      move('move', moveId, moveLabel, detached ? undefined : neighbour(moves, stack.id, side)),
    ),
    detached
      ? move('state', 'detach', t('Dock'), dockTarget(arrangement, stack.id, SWT.RIGHT))
      : move('state', 'detach', t('Detach'), {
          kind: 'window',
          bounds: windowBoundsFor(moves, stack.id),
        }),
    stack.minimized
      ? state('minimize', t('Restore', {}, 'size of a stack'), 'restored')
      : state('minimize', t('Minimise'), 'minimized'),
    arrangement.maximized === stack.id
      ? state('maximize', t('Restore', {}, 'size of a stack'), 'restored')
      : state('maximize', t('Maximise'), 'maximized'),
  ];
}

/** Where a window for the stack's parts would open: a little off their place, at about their size. */
export function windowBoundsFor(moves: PartMoves, stackId: string): Rectangle {
  const view = moves.views.get(stackId);
  const bounds = view?.bounds ?? Geometry.createRectangle(DETACH_OFFSET, SMALLEST_WINDOW);
  const corner = Geometry.add(
    Geometry.getLocation(displayBounds((view?.layer ?? moves.layer).element)),
    bounds,
  );
  const size = Geometry.min(
    Geometry.max(Geometry.getSize(bounds), SMALLEST_WINDOW),
    LARGEST_WINDOW,
  );
  return Geometry.createRectangle(Geometry.add(Geometry.getLocation(corner), DETACH_OFFSET), size);
}

/** The nearest stack of the same kind that lies straight in that direction, or else the edge there. */
function neighbour(moves: PartMoves, stackId: string, side: number): DropTarget {
  const { nodes } = moves.solver.solve(moves.state.arrangement.root);
  const stacks = stacksOf(moves.state.arrangement.root);
  const editors = stacks.find(({ id }) => id === stackId)?.editors;
  const own = nodes.get(stackId)?.slot;
  const across = Geometry.isHorizontal(side);
  const span = (bounds: Rectangle): [number, number] => {
    const start = Geometry.getCoordinate(bounds, across);
    return [start, start + Geometry.getDimension(bounds, across)];
  };
  const [nearest] = stacks
    .flatMap(({ id, editors: holdsEditors }) => {
      const slot = nodes.get(id)?.slot;
      if (!own || !slot || id === stackId || !holdsEditors !== !editors) return [];
      const distance = -Geometry.getDistanceFromEdge(own, Geometry.centerPoint(slot), side);
      const overlaps = span(slot)[0] < span(own)[1] && span(own)[0] < span(slot)[1];
      return distance > 0 && overlaps ? { id, distance } : [];
    })
    .sort((a, b) => a.distance - b.distance);
  return nearest ? { kind: 'stack', stackId: nearest.id } : { kind: 'edge', side };
}
