import type { Arrangement } from '../../shared/layout/arrangement';
import { visibleTree, type LayoutNode } from '../../shared/layout/layout-tree';
import { computePageGeometry, type PageGeometry } from '../../shared/layout/page-geometry';
import { GuardedSizeProvider, UNCONSTRAINED } from '../../shared/layout/size-provider';
import { solve, type Solution } from '../../shared/layout/solver';
import { weightsToPixels } from '../../shared/layout/user-sizes';
import type { Scene } from './layout-state';
import type { ClientArea } from './client-area';
import type { StackViews } from './stack-views';

const NO_CONSTRAINTS = new GuardedSizeProvider(UNCONSTRAINED, () => undefined);

/** Solves arrangements for one page, given its client area and its stacks' size constraints. It does not touch the DOM. */
export class PageSolver {
  constructor(
    private readonly clientArea: ClientArea,
    private readonly views: StackViews,
  ) {}

  /** With the weights of a declared layout turned into pixels. */
  inPixels(arrangement: Arrangement): Arrangement {
    const root = weightsToPixels(arrangement.root, this.clientArea.size);
    return root === arrangement.root ? arrangement : { ...arrangement, root };
  }

  geometryOf({ arrangement, shown, slidOut }: Scene): PageGeometry {
    return computePageGeometry(
      shown ? this.inPixels(arrangement) : undefined,
      slidOut,
      this.clientArea.size,
      this.providerOf,
    );
  }

  /** As if no stack were maximised. */
  solve(root: LayoutNode): Solution {
    const { size } = this.clientArea;
    return solve(visibleTree(weightsToPixels(root, size)), size, this.providerOf);
  }

  private readonly providerOf = (stackId: string): GuardedSizeProvider =>
    this.views.get(stackId)?.provider ?? NO_CONSTRAINTS;
}
