import { DisposableStore, type Disposable } from '../../shared/base/disposable';
import { shownStacks, stackOfPart, type Arrangement } from '../../shared/layout/arrangement';
import type { Emitter } from '../../shared/base/listeners';
import { Composite } from '../components/composite';
import type { HostWindows } from '../native-windows/host-windows';
import type { Title } from '../parts/title-state';
import { windowOf } from '../platform/dom';
import type { Presentations } from '../presentations/presentations';
import type { IAction } from '../widgets/action';
import { DetachedWindows } from './detached-windows';
import { EdgeBars } from './edge-bars';
import { FastView } from './fast-view';
import { Layer } from './layer';
import { LayoutState } from './layout-state';
import { PageSolver } from './page-solver';
import { Painter, type Surfaces } from './painter';
import { Panes } from './panes';
import { dragParts } from './part-drag';
import { PartMoves } from './part-moves';
import type { PartPane } from './part-pane';
import { RedrawLevel, LayoutScheduler } from './layout-scheduler';
import { ClientArea } from './client-area';
import { Sashes } from './sashes';
import type { LayoutRules, StackRequests } from './stack-site';
import type { StackView } from './stack-view';
import { StackViews } from './stack-views';
import { followTabKey } from './tab-order';

/** What the layout asks of its page, which knows the parts behind the keys. */
export interface LayoutRequests {
  activate(key: string): void;
  close(keys: readonly string[]): void;
  /** The menu of its tab. */
  systemActions(key: string): IAction[];
  moved(keys: readonly string[]): void;
  /** The layer of a detached window belongs to the page too. */
  adoptLayer(layer: Composite): void;
}

/**
 * Puts a page's layout together. It runs one way: gestures change the state, the solver solves it,
 * and the painter writes the result to the DOM.
 */
export class PageLayout implements Disposable {
  readonly state: LayoutState;
  readonly moves: PartMoves;
  readonly layer: Composite;
  /** Shows where there is no editor. The page fills it. */
  readonly emptyArea: Composite;
  /** The arrangement, or which panes are visible, has changed. */
  readonly changed: Emitter;
  private readonly surfaces: Surfaces;
  private readonly painter: Painter;
  private readonly scheduler: LayoutScheduler;
  private readonly owned = new DisposableStore();

  constructor(
    private readonly root: Composite,
    arrangement: Arrangement,
    requests: LayoutRequests,
    rules: LayoutRules,
    presentations: Presentations,
    hostWindows: HostWindows,
  ) {
    const { owned } = this;
    const state = new LayoutState(arrangement);
    this.state = state;
    const clientArea = owned.add(new ClientArea(root.element));
    const layer = new Layer(root);
    this.layer = layer;
    const emptyArea = new Composite(layer);
    this.emptyArea = emptyArea;
    emptyArea.element.classList.add('m-empty-area');

    const scheduler = new LayoutScheduler(windowOf(root.element), (level) => {
      if (clientArea.isConfirmed) state.stage(solver.inPixels(state.arrangement));
      return this.painter.draw(state.scene, level);
    });
    this.scheduler = scheduler;
    const panes: Panes = new Panes(layer, {
      flushLayout: (pane, atOnce) => {
        this.viewOf(pane.key)?.forgetSizes();
        if (atOnce) scheduler.now(RedrawLevel.PLACES);
        else scheduler.nextFrame();
      },
      visibilityRequested: () => scheduler.now(RedrawLevel.VISIBILITY),
    });
    const stackRequests: StackRequests = {
      ...requests,

      drag: (keys, down) =>
        dragParts(this.moves, hostWindows, keys, panes.get(keys[0] ?? '')?.getName(), down),
    };
    const views = new StackViews(layer, presentations, {
      state,
      panes,
      scheduler,
      requests: stackRequests,
      rules,
    });
    const solver = new PageSolver(clientArea, views);
    const moves = new PartMoves(state, solver, views, layer, requests);
    this.moves = moves;
    const windows = new DetachedWindows(hostWindows, state, panes, {
      opened: (opened) => {
        this.followTabKey(opened);
        opened.onResize(() => scheduler.now(RedrawLevel.PLACES));
        requests.adoptLayer(opened);
      },
      // Closing the window loses nothing: its parts go back into the page.
      closeRequested: (stackId) => moves.dock(stackId),
    });
    this.surfaces = {
      layer,
      emptyArea,
      panes,
      windows: owned.add(windows),
      edgeBars: owned.add(new EdgeBars(root.element, state, panes, stackRequests)),
      views: owned.add(views),
      sashes: new Sashes(layer, state, solver),
      fastView: new FastView(layer, state),
    };
    this.painter = new Painter(this.surfaces, clientArea, solver);
    this.changed = scheduler.drawn;

    state.changed.add((kind) =>
      kind === 'all' ? scheduler.now(RedrawLevel.STRUCTURE) : scheduler.nextFrame(),
    );
    clientArea.resized.add(() => scheduler.now(RedrawLevel.PLACES));
    owned.add(presentations.changed.add(() => scheduler.now(RedrawLevel.STRUCTURE)));
    this.followTabKey(layer);
  }

  get arrangement(): Arrangement {
    return this.state.arrangement;
  }

  createPane(key: string, title: Title): PartPane {
    return this.surfaces.panes.create(key, title);
  }

  reveal(key: string): void {
    const isInFront = stackOfPart(this.arrangement, key)?.selected === key;
    if (!isInFront || !this.surfaces.panes.get(key)?.visible) this.state.reveal(key);
  }

  setShown(shown: boolean): void {
    this.root.element.hidden = !shown;
    this.state.setShown(shown);
  }

  setActive(part: string | undefined, editor: string | undefined): void {
    const { state } = this;
    this.painter.showActive(state.arrangement, { part, editor });
    if (part !== undefined && stackOfPart(state.arrangement, part)?.id !== state.scene.slidOut)
      state.slideIn();
  }

  viewOf(key: string): StackView | undefined {
    return this.surfaces.views.get(stackOfPart(this.arrangement, key)?.id);
  }

  sashElements(): HTMLElement[] {
    const { fastView, sashes } = this.surfaces;
    return [fastView.sash.element, ...sashes.elements()].filter((each) => each.isConnected);
  }

  /** The arrangement as it should be stored. */
  snapshot(): Arrangement {
    return this.surfaces.views.withStates(this.arrangement);
  }

  dispose(): void {
    this.scheduler.dispose();
    this.owned.dispose();
    this.layer.dispose();
  }

  private followTabKey(layer: Composite): void {
    const groupsOf = (id: string): readonly HTMLElement[] => {
      const view = this.surfaces.views.get(id);
      const pane = view?.selectedPane();
      if (!view) return [this.emptyArea.element];
      return (pane && view.call((presentation) => presentation.getTabList(pane))) ?? [];
    };
    followTabKey(layer, () =>
      [this.state.scene.slidOut ?? [], shownStacks(this.arrangement).map(({ id }) => id)]
        .flat()
        .flatMap(groupsOf)
        .concat(this.sashElements()),
    );
  }
}
