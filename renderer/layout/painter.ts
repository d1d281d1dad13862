import { Geometry } from '../../shared/layout/geometry';
import { allStacks, stackOfPart, type Arrangement } from '../../shared/layout/arrangement';
import type { PageGeometry } from '../../shared/layout/page-geometry';
import type { Composite } from '../components/composite';
import { StackPresentation } from '../contracts/presentation';
import type { DetachedWindows } from './detached-windows';
import type { EdgeBars } from './edge-bars';
import type { FastView } from './fast-view';
import type { Scene } from './layout-state';
import type { PageSolver } from './page-solver';
import type { Panes } from './panes';
import { RedrawLevel, type LayoutChange } from './layout-scheduler';
import type { ClientArea } from './client-area';
import type { Sashes } from './sashes';
import type { StackViews } from './stack-views';
import type { PartPane } from './part-pane';

/** All of a page's layout that is in the DOM. */
export interface Surfaces {
  layer: Composite;
  emptyArea: Composite;
  panes: Panes;
  views: StackViews;
  windows: DetachedWindows;
  edgeBars: EdgeBars;
  sashes: Sashes;
  fastView: FastView;
}

/** Draws a scene in three steps: what there is, where it is, and what shows. Each writes only what has changed. */
export class Painter {
  private drawn: Scene | undefined;
  private active: { part?: string; editor?: string } = {};

  constructor(
    private readonly surfaces: Surfaces,
    private readonly clientArea: ClientArea,
    private readonly solver: PageSolver,
  ) {}

  draw(scene: Scene, level: number): LayoutChange {
    const hasMoved = level === RedrawLevel.PLACES && scene.arrangement !== this.drawn?.arrangement;
    if (level >= RedrawLevel.STRUCTURE) this.build(scene);
    if (level >= RedrawLevel.PLACES) {
      this.place(this.solver.geometryOf(scene));
      this.drawn = scene;
    }
    const visibilityChanged = this.reveal();
    if (visibilityChanged || level === RedrawLevel.STRUCTURE) return 'parts';
    return hasMoved ? 'sizes' : undefined;
  }

  /** Tells each stack whether the active part, or the active editor, is in it. */
  showActive(arrangement: Arrangement, active = this.active): void {
    const { views } = this.surfaces;
    this.active = active;
    const [focus, context] = [active.part, active.editor].map(
      (key) => stackOfPart(arrangement, key ?? '')?.id,
    );
    const { AS_ACTIVE_FOCUS, AS_ACTIVE_NOFOCUS, AS_INACTIVE } = StackPresentation;
    for (const view of views.all()) {
      if (view.id === focus) view.setActivation(AS_ACTIVE_FOCUS);
      else if (view.id === context) view.setActivation(AS_ACTIVE_NOFOCUS);
      else view.setActivation(AS_INACTIVE);
    }
  }

  private build(scene: Scene): void {
    const { views, windows, edgeBars } = this.surfaces;
    const { arrangement, shown, generation } = scene;
    const before = this.drawn;
    if (before && before.generation !== generation) {
      views.forget(allStacks(before.arrangement).filter((stack) => !stack.editors));
      windows.sync(
        before.shown ? before.arrangement.detached.filter(({ stack }) => stack.editors) : [],
      );
    }
    const drop = scene.drop === before?.drop ? undefined : scene.drop;
    windows.sync(shown ? arrangement.detached : [], () =>
      views.sync(arrangement, (id) => windows.layerOf(id), drop),
    );
    const barsChanged = edgeBars.sync(arrangement);
    this.showActive(arrangement);
    if (shown && (barsChanged || !before?.shown)) this.clientArea.measure();
  }

  private place({ solution, stacks, slidOut, empty }: PageGeometry): void {
    const { layer, emptyArea, views, windows, sashes, fastView } = this.surfaces;
    fastView.show(slidOut);
    for (const view of views.all())
      view.show(windows.boundsOf(view.id) ?? stacks.get(view.id), view.id === slidOut?.stackId);
    sashes.show(solution);
    // The layer gets its size only with the new places of all in it, so that they are laid out once.
    layer.setBounds(Geometry.createRectangle({ x: 0, y: 0 }, solution.size));
    if (emptyArea.element.hidden !== !empty) emptyArea.element.hidden = !empty;
    if (empty) emptyArea.setBounds(empty);
  }

  /** Panes are shown and hidden last, so that one that only changes stacks is never hidden. */
  private reveal(): boolean {
    const { panes, views, edgeBars } = this.surfaces;
    const showing = new Set<PartPane>();
    for (const view of views.all())
      if (view.isShown()) for (const pane of view.panes) showing.add(pane);
    const flipped = panes
      .all()
      .filter((pane) => pane.visible !== (pane.wantsVisible && showing.has(pane)));
    for (const pane of flipped) {
      pane.visible = !pane.visible;
      pane.getElement().hidden = !pane.visible;
    }
    edgeBars.markVisible();
    return flipped.length > 0;
  }
}
