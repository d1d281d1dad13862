import type { Disposable } from '../../shared/base/disposable';
import { isSameRectangle, type Rectangle } from '../../shared/layout/geometry';
import type { Stack } from '../../shared/layout/layout-tree';
import { GuardedSizeProvider, UNCONSTRAINED } from '../../shared/layout/size-provider';
import { Memento } from '../../shared/base/memento';
import { reportUnexpectedError } from '../../shared/base/unexpected-error';
import { Composite } from '../components/composite';
import type { IPresentationSerializer, StackPresentation } from '../contracts/presentation';
import { failure } from '../platform/status';
import { DEFAULT_TABS, type PresentationKind } from '../presentations/presentations';
import type { Drop } from './layout-state';
import type { PartPane } from './part-pane';
import { RedrawLevel } from './layout-scheduler';
import { StackSite, type SiteOwner, type StackEnvironment } from './stack-site';

/** Keeps one presentation in step with a stack, telling it only what has changed. */
export class StackView implements SiteOwner, Disposable {
  readonly provider: GuardedSizeProvider;
  /** Holds the presentation's control. It has no box of its own, so coordinates are the layer's. */
  readonly frame: Composite;
  /** Its presentation threw, and must give way to the default. */
  broken = false;
  bounds: Rectangle | undefined;
  panes: PartPane[] = [];
  private readonly presentation: StackPresentation | undefined;
  private selected: PartPane | undefined;
  private floating = false;
  private sentBounds: Rectangle | undefined;
  private readonly sent = new Map<string, unknown>();

  constructor(
    private readonly setting: StackEnvironment,
    readonly id: string,
    readonly kind: PresentationKind,
    readonly layer: Composite,
  ) {
    this.frame = new Composite(layer);
    this.frame.element.className = 'm-stack-frame';
    this.frame.element.addEventListener('pointerdown', () => {
      if (this.selected) setting.requests.activate(this.selected.key);
    });
    this.presentation = this.attempt(() => kind.create(new StackSite(setting, this, this.frame)));
    // Not translated: it is for the plugin's author.
    this.provider = new GuardedSizeProvider(this.presentation ?? UNCONSTRAINED, (fault, cause) =>
      reportUnexpectedError(failure(`The presentation ${kind.id} ${fault}.`, kind.pluginId, cause)),
    );
  }

  isShown(): boolean {
    return this.bounds !== undefined;
  }

  selectedPane(): PartPane | undefined {
    return this.selected;
  }

  flush(): void {
    this.forgetSizes();
    this.setting.scheduler.nextFrame();
  }

  forgetSizes(): void {
    // The presentation may ask for this from its constructor.
    (this.provider as GuardedSizeProvider | undefined)?.flush();
    this.sentBounds = undefined;
  }

  call<T>(action: (presentation: StackPresentation) => T): T | undefined {
    const { presentation } = this;
    return presentation && !this.broken ? this.attempt(() => action(presentation)) : undefined;
  }

  /** All stacks let go of parts before any takes one, so that no part is ever in two. */
  removeAllBut(keys: readonly string[]): void {
    const kept = new Set(keys);
    this.remove(
      this.panes.filter((pane) => !kept.has(pane.key) || this.setting.panes.get(pane.key) !== pane),
    );
  }

  sync(stack: Stack, state: number, drop: Drop | undefined): void {
    const wanted = stack.parts.flatMap((key) => this.setting.panes.get(key) ?? []);
    if (drop?.stackId === this.id) this.accept(drop, wanted);
    const firstChange = wanted.findIndex((pane, index) => pane !== this.panes[index]);
    if (firstChange >= 0) {
      // Without a cookie, the only way to give an order is to add the parts in it.
      this.remove(this.panes.slice(firstChange));
      this.panes = wanted;
      for (const pane of wanted.slice(firstChange)) this.add(pane);
    }
    this.sendIfChanged('restored', true, (presentation) => {
      const saved = stack.presentationState;
      if (saved?.id === this.kind.id)
        presentation.restoreState(this.serializer(), Memento.fromJSON(saved.memento));
    });
    const selected = wanted.find((pane) => pane.key === stack.selected);
    if (selected && selected !== this.selected) {
      this.selected = selected;
      this.forgetSizes();
      this.call((presentation) => presentation.selectPart(selected));
    }
    this.sendIfChanged('state', state, (presentation) => {
      this.forgetSizes();
      presentation.setState(state);
    });
  }

  setActivation(state: number): void {
    this.sendIfChanged('activation', state, (presentation) => presentation.setActive(state));
  }

  /** Undefined hides the stack. */
  show(bounds: Rectangle | undefined, floating = false): void {
    this.bounds = bounds;
    if (bounds && !isSameRectangle(bounds, this.sentBounds)) {
      this.sentBounds = bounds;
      this.call((presentation) => presentation.setBounds({ ...bounds }));
    }
    this.sendIfChanged('visible', this.isShown(), (presentation) => {
      this.frame.element.hidden = !bounds;
      presentation.setVisible(this.isShown());
    });
    if (!floating && !this.floating) return;
    this.floating = floating;
    for (const { element } of [this.frame, ...this.panes.map(({ holder }) => holder)])
      element.classList.toggle('m-floating', floating);
  }

  /** The stack, with what its presentation wants to have stored. */
  withState(stack: Stack): Stack {
    const memento = new Memento();
    this.call((presentation) => presentation.saveState(this.serializer(), memento));
    const data = memento.toJSON();
    return Object.keys(data).length > 0
      ? { ...stack, presentationState: { id: this.kind.id, memento: data } }
      : stack;
  }

  dispose(): void {
    this.show(undefined);
    this.remove(this.panes);
    this.attempt(() => this.presentation?.dispose());
    this.frame.dispose();
  }

  private accept({ keys, cookie }: Drop, wanted: PartPane[]): void {
    const dropped = wanted.filter((pane) => keys.includes(pane.key));
    const present = this.panes;
    this.panes = wanted;
    for (const pane of dropped) {
      if (present.includes(pane)) this.call((presentation) => presentation.movePart(pane, cookie));
      else this.add(pane, cookie);
    }
  }

  private add(pane: PartPane, cookie?: unknown): void {
    pane.moveTo(this.layer);
    this.call((presentation) => presentation.addPart(pane, cookie));
  }

  private remove(panes: readonly PartPane[]): void {
    if (panes.length === 0) return;
    const removed = new Set(panes);
    this.panes = this.panes.filter((pane) => !removed.has(pane));
    for (const pane of removed) {
      if (pane === this.selected) this.selected = undefined;
      this.call((presentation) => presentation.removePart(pane));
      pane.setVisible(false);
      pane.getElement().classList.remove('m-floating');
    }
  }

  private sendIfChanged(
    what: string,
    value: unknown,
    action: (presentation: StackPresentation) => void,
  ): void {
    if (this.sent.get(what) === value) return;
    this.sent.set(what, value);
    this.call(action);
  }

  private serializer(): IPresentationSerializer {
    return {
      getId: (part) => (part as PartPane).key,
      getPart: (id) => this.panes.find((pane) => pane.key === id),
    };
  }

  private attempt<T>(action: () => T): T | undefined {
    try {
      return action();
    } catch (error) {
      reportUnexpectedError(error, this.kind.pluginId);
      if (this.kind !== DEFAULT_TABS && !this.broken) {
        this.broken = true;
        queueMicrotask(() => this.setting.scheduler.now(RedrawLevel.STRUCTURE));
      }
      return undefined;
    }
  }
}
