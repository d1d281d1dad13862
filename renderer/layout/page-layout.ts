import { DisposableStore, type Disposable } from '../../shared/disposable';
import type { Point, Rectangle } from '../../shared/geometry';
import {
  allStacks,
  findStack,
  shownStacks,
  shownTree,
  stackOfPart,
  type Arrangement,
} from '../../shared/layout/arrangement';
import { visibleTree, type LayoutNode, stacksOf } from '../../shared/layout/layout-tree';
import { dockTarget, moveParts, revealPart, type DropTarget } from '../../shared/layout/operations';
import { GuardedSizeProvider, UNCONSTRAINED } from '../../shared/layout/size-provider';
import { solve, type Solution } from '../../shared/layout/solver';
import { settle } from '../../shared/layout/user-sizes';
import { Emitter } from '../../shared/listeners';
import { SWT } from '../../shared/swt';
import { Composite } from '../components/composite';
import { StackPresentation } from '../contracts/presentation';
import type { Title } from '../parts/title-state';
import { listen, windowOf } from '../platform/dom';
import { presentationsChanged } from '../presentations/presentation-registry';
import { DetachedWindows } from './detached-windows';
import { EdgeBars } from './edge-bars';
import { FastView } from './fast-view';
import { PartPane, type PaneOwner } from './part-pane';
import { Sashes } from './sashes';
import type { Drop, StackView } from './stack-view';
import { StackViews } from './stack-views';
import { followTabOrder } from './tab-order';

/** What the layout asks of its page, which knows the parts behind the keys. */
export interface LayoutRequests {
  activate(key: string): void;
  close(keys: readonly string[]): void;
  /** The layer of a detached window belongs to the page too. */
  adoptLayer(layer: Composite): void;
}

const NO_CONSTRAINTS = new GuardedSizeProvider(UNCONSTRAINED, () => undefined);

/** Puts an arrangement on screen. */
export class PageLayout implements PaneOwner, Disposable {
  /** Holds every presentation, pane and sash as siblings. */
  readonly layer: Composite;
  /** Shows where there is no editor. The page fills it. */
  readonly emptyArea: Composite;
  readonly views = new StackViews(this);
  readonly sashes = new Sashes(this);
  readonly fastView: FastView;
  /** The arrangement, or which panes are visible, has changed. */
  readonly changed = new Emitter();
  /** The layer gets its size only with the new places of all in it, so that they are laid out once. */
  private readonly room: Composite;
  private readonly panes = new Map<string, PartPane>();
  private readonly owned = new DisposableStore();
  private readonly edgeBars: EdgeBars;
  private readonly windows: DetachedWindows;
  private solution = solve(undefined, { x: 0, y: 0 }, () => NO_CONSTRAINTS);
  private size: Point = { x: 0, y: 0 };
  private active: { part?: string; editor?: string } = {};
  private shown = false;
  /** The layer has been through a frame, so its size can be trusted to turn weights into pixels. */
  private measured = false;
  private isSizeKnown = false;
  private busy = false;
  private refreshAgain = false;
  private frameRequested = false;

  constructor(
    private readonly root: Composite,
    public arrangement: Arrangement,
    readonly requests: LayoutRequests,
  ) {
    this.room = new Composite(root);
    this.room.element.classList.add('m-room');
    this.layer = new Composite(root);
    this.layer.element.classList.add('m-layer');
    this.emptyArea = new Composite(this.layer);
    this.emptyArea.element.classList.add('m-empty-area');
    this.fastView = new FastView(this);
    this.windows = this.owned.add(new DetachedWindows(this, (layer) => this.adopt(layer)));
    this.edgeBars = this.owned.add(new EdgeBars(this, root.element));
    this.owned.add(this.views);
    this.owned.add(presentationsChanged.add(() => this.refresh()));
    this.followTabKey(this.layer);
    this.room.onResize((size) => {
      this.size = size;
      this.measured ||= size.x > 0 && size.y > 0;
      this.place();
    });
  }

  get isShown(): boolean {
    return this.shown;
  }

  pane(key: string): PartPane | undefined {
    return this.panes.get(key);
  }

  allPanes(): PartPane[] {
    return [...this.panes.values()];
  }

  /** The pane stays until its holder is disposed. */
  createPane(key: string, title: Title): PartPane {
    const pane = new PartPane(key, title, this.layer, this);
    this.panes.set(key, pane);
    pane.addPropertyListener(() => this.windows.retitle());
    pane.holder.onDispose(() => this.pane(key) === pane && this.panes.delete(key));
    return pane;
  }

  update(arrangement: Arrangement, drop?: Drop): void {
    this.arrangement = arrangement;
    this.refresh(drop);
  }

  /** Takes an arrangement that shares only its editors with this one. */
  replace(arrangement: Arrangement): void {
    this.fastView.stackId = undefined;
    this.exclusively(() => {
      const editors = this.arrangement.detached.filter(({ stack }) => stack.editors);
      this.views.forget(allStacks(this.arrangement).filter((stack) => !stack.editors));
      this.windows.sync(this.shown ? editors : [], () => undefined);
    });
    this.update(arrangement);
  }

  reveal(key: string): void {
    const stack = stackOfPart(this.arrangement, key);
    if (stack?.minimized) this.fastView.stackId = stack.id;
    if (stack?.selected !== key || !this.pane(key)?.visible)
      this.update(revealPart(this.arrangement, key));
  }

  /** Moves parts of one stack for the user, and activates the one that ends up in front. */
  move(keys: readonly string[], target: DropTarget, cookie?: { value: unknown }): void {
    const moved = moveParts(this.arrangement, keys, target, this.solveUnmaximized());
    const stack = stackOfPart(moved, keys[0] ?? '');
    if (moved === this.arrangement || !stack?.selected) return;
    this.update(moved, cookie && { stackId: stack.id, keys, cookie: cookie.value });
    this.requests.activate(stack.selected);
  }

  /** Puts a detached stack's parts back into the page. */
  dock(stackId: string): void {
    this.move(
      findStack(this.arrangement, stackId)?.parts ?? [],
      dockTarget(this.arrangement, stackId, SWT.RIGHT),
    );
  }

  /** A page that is not its window's active one hides everything, its detached windows too. */
  setShown(shown: boolean): void {
    this.arrangement = this.windows.withBounds(this.arrangement);
    this.shown = shown;
    this.root.element.hidden = !shown;
    this.refresh();
  }

  setActive(part: string | undefined, editor: string | undefined): void {
    this.active = { part, editor };
    if (part !== undefined && stackOfPart(this.arrangement, part)?.id !== this.fastView.stackId)
      this.fastView.hide();
    this.showActivation();
  }

  viewOf(key: string | undefined): StackView | undefined {
    return this.views.get(stackOfPart(this.arrangement, key ?? '')?.id);
  }

  /** The arrangement as it should be stored. */
  snapshot(): Arrangement {
    return this.windows.withBounds(this.views.withStates(this.arrangement));
  }

  solveUnmaximized(root = this.arrangement.root): Solution {
    return this.solveTree(visibleTree(settle(root, this.size)));
  }

  /** The stacks that show in the page's own window, an empty editor area included. */
  shownBounds(): { id: string; bounds: Rectangle }[] {
    return allStacks({ ...this.arrangement, detached: [] }).flatMap(({ id }) => {
      const bounds = this.views.get(id)?.bounds ?? this.solution.nodes.get(id)?.bounds;
      return bounds ? { id, bounds } : [];
    });
  }

  /** Brings the DOM in step with the arrangement. */
  refresh(drop?: Drop): void {
    if (this.layer.isDisposed()) return;
    if (this.busy) return void (this.refreshAgain = true);
    this.exclusively(() => {
      const { arrangement } = this;
      this.windows.sync(this.shown ? arrangement.detached : [], () =>
        this.views.sync(arrangement, (id) => this.windows.layerOf(id), drop),
      );
      if (this.edgeBars.sync()) this.isSizeKnown = false;
      this.showActivation();
      // Asking has the browser lay all out at once. Of any other change of size, it tells by itself.
      if (this.shown && !this.isSizeKnown)
        this.size = { x: this.room.element.offsetWidth, y: this.room.element.offsetHeight };
      this.isSizeKnown = this.shown;
      this.placeAll();
    });
    this.commit(true);
  }

  /** Solves the layout again, for an arrangement that has not changed. */
  place(): void {
    if (this.busy) return this.placeSoon();
    if (this.layer.isDisposed()) return;
    this.exclusively(() => this.placeAll());
    this.commit(false);
  }

  placeSoon(): void {
    if (this.frameRequested) return;
    this.frameRequested = true;
    windowOf(this.layer.element).requestAnimationFrame(() => {
      this.frameRequested = false;
      this.place();
    });
  }

  flushLayout(pane: PartPane, atOnce: boolean): void {
    this.viewOf(pane.key)?.forgetSizes();
    if (atOnce) this.place();
    else this.placeSoon();
  }

  visibilityRequested(): void {
    if (!this.busy) this.commit(false);
  }

  dispose(): void {
    this.changed.clear();
    this.exclusively(() => this.owned.dispose());
    this.layer.dispose();
    this.room.dispose();
  }

  private exclusively(work: () => void): void {
    const wasBusy = this.busy;
    this.busy = true;
    try {
      work();
    } finally {
      this.busy = wasBusy;
    }
  }

  private solveTree(tree: LayoutNode | undefined): Solution {
    return solve(tree, this.size, (id) => this.views.get(id)?.provider ?? NO_CONSTRAINTS);
  }

  private placeAll(): void {
    const settled = { ...this.arrangement, root: settle(this.arrangement.root, this.size) };
    if (this.measured && settled.root !== this.arrangement.root) this.arrangement = settled;
    this.solution = this.solveTree(this.shown ? shownTree(settled) : undefined);
    const fastBounds = this.shown ? this.fastView.place(this.size) : undefined;
    for (const view of this.views.all()) {
      const floating = view.id === this.fastView.stackId;
      view.show(
        floating
          ? fastBounds
          : (this.windows.boundsOf(view.id) ?? this.solution.nodes.get(view.id)?.bounds),
        floating,
      );
    }
    this.sashes.show(this.solution);

    const whole = { x: 0, y: 0, width: this.size.x, height: this.size.y };
    this.layer.setBounds(whole);
    const empty =
      this.solution.nodes.size === 0
        ? whole
        : stacksOf(this.arrangement.root)
            .map(({ id }) => !this.views.get(id) && this.solution.nodes.get(id)?.bounds)
            .find(Boolean);
    this.emptyArea.element.hidden = !empty;
    if (empty) this.emptyArea.setBounds(empty);
  }

  /** Panes are shown and hidden last, so that one that only changes stacks is never hidden. */
  private commit(rearranged: boolean): void {
    const showing = new Set(this.views.all().flatMap((view) => (view.isShown() ? view.panes : [])));
    const flipped = this.allPanes().filter(
      (pane) => pane.visible !== (pane.wantsVisible && showing.has(pane)),
    );
    for (const pane of flipped) pane.getElement().hidden = !(pane.visible = !pane.visible);
    this.edgeBars.markVisible();
    if (this.refreshAgain) {
      this.refreshAgain = false;
      this.refresh();
    } else if (rearranged || flipped.length > 0) {
      this.changed.fire();
    }
  }

  private showActivation(): void {
    const [focus, context] = [this.viewOf(this.active.part), this.viewOf(this.active.editor)];
    const { AS_ACTIVE_FOCUS, AS_ACTIVE_NOFOCUS, AS_INACTIVE } = StackPresentation;
    for (const view of this.views.all())
      view.setActivation(
        view === focus ? AS_ACTIVE_FOCUS : view === context ? AS_ACTIVE_NOFOCUS : AS_INACTIVE,
      );
  }

  private adopt(layer: Composite): void {
    this.followTabKey(layer);
    this.requests.adoptLayer(layer);
  }

  private followTabKey(layer: Composite): void {
    const groupsOf = (id: string | undefined): readonly HTMLElement[] => {
      const view = this.views.get(id);
      const pane = view?.selectedPane();
      if (!view) return id === undefined ? [] : [this.emptyArea.element];
      return (pane && view.call((presentation) => presentation.getTabList(pane))) ?? [];
    };
    const groups = (): HTMLElement[] =>
      [this.fastView.stackId, ...shownStacks(this.arrangement).map(({ id }) => id)]
        .flatMap(groupsOf)
        .concat(this.fastView.sash.element, this.sashes.elements())
        .filter((group) => layer.element.contains(group));
    const pressed = (event: KeyboardEvent): void => {
      if (!layer.element.ownerDocument.querySelector('dialog[open]'))
        followTabOrder(event, layer.element, groups);
    };
    const listening = listen(layer.element.ownerDocument, 'keydown', pressed);
    layer.onDispose(() => listening.dispose());
  }
}
