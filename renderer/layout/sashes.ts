import type { LayoutNode } from '../../shared/layout/layout-tree';
import type { Solution } from '../../shared/layout/solver';
import { dragSash } from '../../shared/layout/user-sizes';
import { windowOf } from '../platform/dom';
import type { Layer } from './layer';
import type { LayoutState } from './layout-state';
import type { PageSolver } from './page-solver';
import { SashHandle, type SashMotion } from './sash-handle';

const RESTING_MS = 60;
/** One change of a window's size may come in several steps. More than these in a row are a drag. */
const FEW_RESIZES = 4;

/** The page's sashes. Each keeps its element from one pass to the next, and so its focus. */
export class Sashes {
  private readonly handles = new Map<string, SashHandle>();
  private latest: Solution | undefined;
  private resizes = 0;
  private resting: number | undefined;

  constructor(
    private readonly layer: Layer,
    private readonly state: LayoutState,
    private readonly solver: PageSolver,
  ) {}

  elements(): HTMLElement[] {
    return (this.latest?.sashes ?? []).flatMap(
      ({ before }) => this.handles.get(before)?.element ?? [],
    );
  }

  /** While the page's size changes from frame to frame, nobody can take hold of one, and the stacks' outlines stand in for them. */
  show(solution: Solution): void {
    const view = windowOf(this.layer.element);
    const before = this.latest?.size;
    this.latest = solution;
    if (before?.x === solution.size.x && before.y === solution.size.y) return this.rest();
    this.resizes++;
    if (this.resizes <= FEW_RESIZES) this.place(solution);
    else this.layer.element.classList.add('m-resizing');
    view.clearTimeout(this.resting);
    this.resting = view.setTimeout(() => this.rest(), RESTING_MS);
  }

  private rest(): void {
    windowOf(this.layer.element).clearTimeout(this.resting);
    this.resizes = 0;
    this.layer.element.classList.remove('m-resizing');
    if (this.latest) this.place(this.latest);
  }

  /** A sash is known by the node before it. */
  private place({ sashes, size }: Solution): void {
    const { handles } = this;
    for (const { before, bounds, horizontal } of sashes) {
      const handle = handles.get(before) ?? this.add(before);
      handle.show(bounds, horizontal, horizontal ? size.x : size.y);
    }
    if (handles.size === sashes.length) return;
    const wanted = new Set(sashes.map(({ before }) => before));
    for (const [key, { element }] of handles) {
      if (wanted.has(key)) continue;
      handles.delete(key);
      element.remove();
    }
  }

  private add(key: string): SashHandle {
    const handle = new SashHandle(() => this.begin(key));
    this.handles.set(key, handle);
    this.layer.groupForNext().append(handle.element);
    return handle;
  }

  private begin(key: string): SashMotion {
    const { state, solver } = this;
    const sash = this.latest?.sashes.find(({ before }) => before === key);
    const { root } = solver.inPixels(state.arrangement);
    const solution = solver.solve(root);
    const by = (delta: number): LayoutNode =>
      sash ? dragSash(root, solution, sash, delta, (tree) => solver.solve(tree)) : root;
    let last = state.arrangement.root;
    const apply = (next: LayoutNode, how: 'resize' | 'update'): void => {
      // Something else has changed the tree, and going on would undo that.
      if (state.arrangement.root !== last) return;
      state[how]({ ...state.arrangement, root: next });
      last = state.arrangement.root;
    };
    return {
      drag: (delta) => apply(by(delta), 'resize'),
      step: (delta) => apply(by(delta), 'update'),
      cancel: () => apply(root, 'update'),
    };
  }
}
