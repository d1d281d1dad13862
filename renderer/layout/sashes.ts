import type { Sash, Solution } from '../../shared/layout/solver';
import { dragSash } from '../../shared/layout/user-sizes';
import type { PageLayout } from './page-layout';
import { SashHandle, type SashMotion } from './sash-handle';

/** The page's sashes. Each keeps its element from one pass to the next, and so its focus. */
export class Sashes {
  private handles = new Map<string, SashHandle>();
  private sashes = new Map<string, Sash>();

  constructor(private readonly layout: PageLayout) {}

  elements(): HTMLElement[] {
    return [...this.handles.values()].map((handle) => handle.element);
  }

  show({ sashes, size }: Solution): void {
    const previous = this.handles;
    this.sashes = new Map(sashes.map((sash) => [`${sash.splitId} ${sash.before}`, sash]));
    this.handles = new Map();
    for (const [key, { bounds, horizontal }] of this.sashes) {
      const handle = previous.get(key) ?? new SashHandle(() => this.begin(key));
      if (!previous.delete(key)) this.layout.layer.element.append(handle.element);
      handle.show(bounds, horizontal, horizontal ? size.x : size.y);
      this.handles.set(key, handle);
    }
    for (const handle of previous.values()) handle.element.remove();
  }

  private begin(key: string): SashMotion {
    const { layout } = this;
    const sash = this.sashes.get(key);
    const solution = layout.solveUnmaximized();
    const { root } = layout.arrangement;
    let last = root;
    const apply = (next: typeof root): void => {
      // Something else has changed the tree, and going on would undo that.
      if (layout.arrangement.root !== last) return;
      layout.update({ ...layout.arrangement, root: next });
      last = layout.arrangement.root;
    };
    return {
      to: (delta) =>
        sash &&
        apply(dragSash(root, solution, sash, delta, (tree) => layout.solveUnmaximized(tree))),
      cancel: () => apply(root),
    };
  }
}
