import { findStack, stackOfPart, type Arrangement } from '../../shared/layout/arrangement';
import { dockTarget, moveParts, type DropTarget } from '../../shared/layout/operations';
import { SWT } from '../../shared/layout/swt';
import type { Composite } from '../components/composite';
import type { LayoutState } from './layout-state';
import type { PageSolver } from './page-solver';
import type { StackViews } from './stack-views';

/** Moves parts for the user. It reads where things are on screen, and changes only the arrangement. */
export class PartMoves {
  /** @param page knows the parts behind the keys */
  constructor(
    readonly state: LayoutState,
    readonly solver: PageSolver,
    readonly views: StackViews,
    readonly layer: Composite,
    private readonly page: { activate(key: string): void; moved(keys: readonly string[]): void },
  ) {}

  /** Moves parts of one stack, and activates the one that ends up in front. */
  move(keys: readonly string[], target: DropTarget, cookie?: { value: unknown }): void {
    const { arrangement } = this.state;
    const moved = this.tryMove(keys, target);
    const stack = stackOfPart(moved, keys[0] ?? '');
    if (moved === arrangement || !stack?.selected) return;
    this.state.update(moved, cookie && { stackId: stack.id, keys, cookie: cookie.value });
    this.page.activate(stack.selected);
    this.page.moved(keys);
  }

  /** The arrangement that a move would give. */
  tryMove(keys: readonly string[], target: DropTarget): Arrangement {
    const { arrangement } = this.state;
    return moveParts(arrangement, keys, target, this.solver.solve(arrangement.root));
  }

  /** Puts a detached stack's parts back into the page. */
  dock(stackId: string): void {
    const { arrangement } = this.state;
    this.move(
      findStack(arrangement, stackId)?.parts ?? [],
      dockTarget(arrangement, stackId, SWT.RIGHT),
    );
  }

  /** Moves a tab one place within its stack. */
  shiftTab(key: string, forward: boolean): void {
    const stack = stackOfPart(this.state.arrangement, key);
    const index = (stack?.parts.indexOf(key) ?? 0) + (forward ? 2 : -1);
    if (stack && index >= 0)
      this.move([key], { kind: 'stack', stackId: stack.id, before: stack.parts[index] });
  }
}
