import type { Arrangement } from '../../shared/layout/arrangement';
import { visibleTree, type LayoutNode } from '../../shared/layout/layout-tree';
import { pictureOf, type Picture } from '../../shared/layout/picture';
import { GuardedSizeProvider, UNCONSTRAINED } from '../../shared/layout/size-provider';
import { solve, type Solution } from '../../shared/layout/solver';
import { settle } from '../../shared/layout/user-sizes';
import type { Scene } from './layout-state';
import type { Room } from './room';
import type { StackViews } from './stack-views';

const NO_CONSTRAINTS = new GuardedSizeProvider(UNCONSTRAINED, () => undefined);

/** Solves arrangements for this page: in its room, and with what its stacks ask for. It writes nothing. */
export class Measures {
  constructor(
    private readonly room: Room,
    private readonly views: StackViews,
  ) {}

  /** With the weights of a declared layout turned into pixels. */
  inPixels(arrangement: Arrangement): Arrangement {
    const root = settle(arrangement.root, this.room.size);
    return root === arrangement.root ? arrangement : { ...arrangement, root };
  }

  pictureOf({ arrangement, shown, slidOut }: Scene): Picture {
    return pictureOf(
      shown ? this.inPixels(arrangement) : undefined,
      slidOut,
      this.room.size,
      this.providerOf,
    );
  }

  /** As if no stack were maximised. */
  solve(root: LayoutNode): Solution {
    const { size } = this.room;
    return solve(visibleTree(settle(root, size)), size, this.providerOf);
  }

  private readonly providerOf = (stackId: string): GuardedSizeProvider =>
    this.views.get(stackId)?.provider ?? NO_CONSTRAINTS;
}
