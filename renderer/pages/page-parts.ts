import { stackOfPart, type Arrangement } from '../../shared/layout/arrangement';
import { closePart } from '../../shared/layout/operations';
import { Emitter } from '../../shared/base/listeners';
import type { PartState } from '../../shared/stored/stored-state';
import type { Composite } from '../components/composite';
import type { IEditorInput } from '../contracts/editor-input';
import type { IPartFactory } from '../contracts/site-interfaces';
import type { IWorkbenchPart } from '../contracts/workbench';
import type { PageLayout } from '../layout/page-layout';
import type { HostWindow } from '../native-windows/host-window';
import type { HostWindows } from '../native-windows/host-windows';
import { asElement, hasFocusWithin, listen, windowOf } from '../platform/dom';
import { PartEvents } from './part-events';
import { focusPart, raiseWindowOf } from './part-focus';
import { PartReference, type ReferenceOwner, type ReferenceServices } from './part-reference';

/** A page's parts: which there are, which show, which is active, and telling the listeners in order. */
export class PageParts implements ReferenceOwner {
  readonly events = new PartEvents();
  /** Anything that the menus, the trim or the stored state may show. */
  readonly changed = new Emitter();
  active: PartReference | undefined;
  /** Keys, the most recently active first. */
  recent: string[] = [];
  private readonly references = new Map<string, PartReference>();
  /** What the listeners have been told. */
  private readonly open = new Set<PartReference>();
  private readonly visible = new Set<PartReference>();
  /** The part that is to become active once it is there. A later wish replaces an earlier one. */
  private wanted: PartReference | undefined;
  private lastKind: 'view' | 'editor' | undefined;
  private readonly layers = new Set<Composite>();

  constructor(
    readonly layout: PageLayout,
    readonly factory: IPartFactory,
    private readonly windows: HostWindows,
    private readonly services: ReferenceServices,
  ) {
    layout.changed.add(() => this.events.step(() => this.settle()));
    this.watch(layout.layer);
  }

  get(key: string | undefined): PartReference | undefined {
    return key === undefined ? undefined : this.references.get(key);
  }

  all(kind?: 'view' | 'editor'): PartReference[] {
    return [...this.references.values()].filter((reference) => !kind || reference.kind === kind);
  }

  /** @param input only an editor has one */
  add(stored: Omit<PartState, 'input'>, input?: IEditorInput): PartReference {
    const reference = new PartReference(this, this.services, stored, input);
    this.references.set(reference.key, reference);
    return reference;
  }

  /** Those that have been active, the most recent first. */
  recentReferences(): PartReference[] {
    return this.recent.flatMap((key) => this.get(key) ?? []);
  }

  /** Undefined for a part that is closed, or is another page's. */
  referenceOf(partOrReference: unknown): PartReference | undefined {
    return this.all().find(
      (each) => each === partOrReference || (each.live && each.live.part === partOrReference),
    );
  }

  /** The editor in front in the stack in which an editor was last active. */
  get activeEditor(): PartReference | undefined {
    const last =
      this.recentReferences().find(({ kind }) => kind === 'editor') ?? this.all('editor')[0];
    return last && this.get(stackOfPart(this.layout.arrangement, last.key)?.selected);
  }

  /** The part that the user has turned to is not there yet. */
  get isAwaiting(): boolean {
    return this.wanted?.isStalled === false || this.active?.loading !== undefined;
  }

  /** Shows and activates a part, making it first if need be. For one that is there, it all happens at once. */
  async activate(reference: PartReference): Promise<IWorkbenchPart> {
    this.wanted = reference;
    const finish = (): void => {
      if (this.wanted !== reference) return;
      this.wanted = undefined;
      this.setActive(reference);
    };
    const isThere = this.open.has(reference);
    void this.events.step(() => {
      this.reveal(reference);
      if (isThere) finish();
    });
    try {
      return await reference.restore();
    } finally {
      if (!isThere) await this.events.step(finish);
    }
  }

  /** For the user, who sees a failure in the part's own tab. */
  activateKey(key: string): void {
    const reference = this.get(key);
    if (reference?.failed)
      void this.events.step(() => {
        if (this.reveal(reference)) this.setActive(reference);
      });
    else if (reference) this.activate(reference).catch(() => undefined);
  }

  bringToTop(reference: PartReference): void {
    void this.events.step(() => this.reveal(reference));
  }

  /** Makes it the active editor, while the user stays in the view that they are in. */
  preferEditor(reference: PartReference): void {
    const first = this.active && this.active !== reference ? [this.active.key] : [];
    this.recent = [...new Set([...first, reference.key, ...this.recent])];
    this.showActive();
  }

  /** A part that was dirty is made even out of sight, so that it can be saved, and is asked about. */
  restoreUnsaved(): void {
    for (const each of this.all())
      if (each.wasDirty && !each.failed) each.restore().catch(() => undefined);
  }

  /** Ends the parts that lose nothing by it, and gives those. Their tabs stay, and `reload` makes them again. */
  unload(references: readonly PartReference[]): PartReference[] {
    const able = references.filter((reference) => reference.canUnload());
    void this.events.step(() => {
      for (const reference of able) {
        const wasOpen = this.open.delete(reference);
        if (wasOpen && reference === this.active) this.events.fire('partDeactivated', reference);
        if (this.visible.delete(reference)) this.events.fire('partHidden', reference);
        this.events.dropSelection(reference);
        if (wasOpen) this.events.fire('partClosed', reference);
        reference.unload();
      }
    });
    return able;
  }

  reload(): Promise<void> {
    this.restoreUnsaved();
    return this.whenRestored();
  }

  async whenNoneIsLoading(): Promise<void> {
    await Promise.allSettled(this.all().flatMap(({ loading }) => loading ?? []));
  }

  /** Settles when every part that shows has been made, or has failed. */
  async whenRestored(): Promise<void> {
    await Promise.allSettled(
      this.all().flatMap((each) =>
        each.pane.visible && !each.failed ? each.restorePromptly() : [],
      ),
    );
    await this.events.step(() => this.settle());
  }

  /**
   * Ends parts without asking; their unsaved changes are dropped.
   * @param rearrange takes them out of the arrangement, where closing each is not what is wanted
   */
  remove(references: readonly PartReference[], rearrange?: () => void): Promise<void> {
    return this.events.step(() => {
      const leaving = references.filter((reference) => this.get(reference.key) === reference);
      if (this.active && leaving.includes(this.active)) this.deactivate();
      for (const reference of leaving) {
        if (this.wanted === reference) this.wanted = undefined;
        if (this.visible.delete(reference)) this.events.fire('partHidden', reference);
        this.events.dropSelection(reference);
        this.references.delete(reference.key);
        this.open.delete(reference);
        this.events.fire('partClosed', reference);
      }
      const close = (arrangement: Arrangement, { key }: PartReference): Arrangement =>
        closePart(arrangement, key, this.recent);
      if (rearrange) rearrange();
      else this.layout.state.update(leaving.reduce(close, this.layout.arrangement));
      this.recent = this.recent.filter((key) => this.references.has(key));
      this.services.texts.discardingChanges(() =>
        leaving.forEach((reference) => reference.dispose()),
      );
      this.settle();
    });
  }

  /** Activates the part that the user presses or focuses in the layer. */
  watch(layer: Composite): void {
    const touch = (target: EventTarget | null): void => {
      const touched = asElement(target);
      const reference =
        touched && this.all().find(({ pane }) => pane.getElement().contains(touched));
      if (
        !reference ||
        reference === this.active ||
        !(this.open.has(reference) || reference.failed)
      )
        return;
      void this.events.step(() => {
        // The focus may have moved on, if this had to wait for another step.
        if (
          reference === this.active ||
          !reference.pane.visible ||
          (target !== pressed && !hasFocusWithin(reference.pane.getElement()))
        )
          return;
        this.wanted = undefined;
        this.setActive(reference, touched);
      });
    };
    let pressed: EventTarget | null = null;
    const { element } = layer;
    const press = (event: Event): void => {
      pressed = event.target;
      touch(pressed);
      pressed = null;
    };
    listen(element, 'pointerdown', press, { capture: true });
    listen(element, 'focusin', (event) => touch(event.target));
    // The focus going into an iframe shows only as its window's blur.
    const blurring = listen(windowOf(element), 'blur', () => {
      const { activeElement } = element.ownerDocument;
      if (activeElement?.tagName === 'IFRAME') touch(activeElement);
    });
    this.layers.add(layer);
    layer.onDispose(() => {
      blurring.dispose();
      this.layers.delete(layer);
    });
  }

  holdsWindow(window: HostWindow): boolean {
    return [...this.layers].some((layer) => windowOf(layer.element) === window.view);
  }

  opened(reference: PartReference): Promise<void> {
    return this.events.step(() => {
      if (this.get(reference.key) !== reference) return;
      this.open.add(reference);
      this.events.fire('partOpened', reference);
      this.announceVisibility();
      // It had failed or was unloaded, and its tab was active all the same.
      if (this.active === reference) this.announceActive(reference);
      this.settle();
    });
  }

  propertiesChanged(): void {
    this.changed.fire();
  }

  selectionChanged(reference: PartReference): void {
    void this.events.step(() => {
      if (reference === this.active) this.events.takeSelection(reference);
    });
    this.changed.fire();
  }

  ended(reference: PartReference): void {
    void this.remove([reference]);
  }

  private reveal(reference: PartReference): boolean {
    const stack = stackOfPart(this.layout.arrangement, reference.key);
    if (!stack || this.get(reference.key) !== reference) return false;
    this.layout.reveal(reference.key);
    this.announceVisibility();
    if (stack.selected !== reference.key && this.open.has(reference))
      this.events.fire('partBroughtToTop', reference);
    return true;
  }

  private setActive(reference: PartReference, touched?: HTMLElement): void {
    if (
      this.get(reference.key) !== reference ||
      !stackOfPart(this.layout.arrangement, reference.key)
    )
      return;
    if (!touched) raiseWindowOf(reference, this.windows, (window) => this.holdsWindow(window));
    if (reference === this.active) {
      if (!hasFocusWithin(reference.pane.getElement())) focusPart(reference);
    } else {
      this.deactivate();
      this.active = reference;
      this.recent = [reference.key, ...this.recent.filter((key) => key !== reference.key)];
      this.announceActive(reference, touched);
    }
    this.showActive();
  }

  private announceActive(reference: PartReference, touched?: HTMLElement): void {
    focusPart(reference, touched);
    if (!this.open.has(reference)) return;
    this.events.fire('partActivated', reference);
    this.events.takeSelection(reference);
  }

  private deactivate(): void {
    const previous = this.active;
    this.active = undefined;
    if (previous && this.open.has(previous)) this.events.fire('partDeactivated', previous);
  }

  private announceVisibility(): void {
    const shows = (reference: PartReference): boolean =>
      reference.pane.visible && this.open.has(reference);
    for (const reference of [...this.visible]) {
      if (shows(reference) || !this.visible.has(reference)) continue;
      this.visible.delete(reference);
      this.events.fire('partHidden', reference);
    }
    for (const reference of this.all()) {
      if (!shows(reference) || this.visible.has(reference)) continue;
      this.visible.add(reference);
      this.events.fire('partVisible', reference);
    }
  }

  /** After any change: makes the parts that show, and sees to it that the active part is one of them. */
  private settle(): void {
    this.announceVisibility();
    const showing = this.all().filter(({ pane }) => pane.visible);
    for (const reference of showing)
      if (!reference.live && !reference.failed) reference.restore().catch(() => undefined);
    if (!this.wanted && !this.active?.pane.visible && this.layout.state.scene.shown) {
      const successor = this.successorAmong(showing);
      if (!successor) this.deactivate();
      else if (this.open.has(successor) || successor.failed) this.setActive(successor);
      else this.activate(successor).catch(() => undefined);
    }
    this.showActive();
  }

  private successorAmong(showing: readonly PartReference[]): PartReference | undefined {
    const inFront = (key: string | undefined): PartReference | undefined =>
      showing.find(
        (each) => each.key === stackOfPart(this.layout.arrangement, key ?? '')?.selected,
      );
    // After an editor comes an editor, so that closing several by key does not close a view.
    const editor = this.lastKind === 'editor' ? inFront(this.activeEditor?.key) : undefined;
    return (
      inFront(this.active?.key) ?? editor ?? this.recent.map(inFront).find(Boolean) ?? showing[0]
    );
  }

  private showActive(): void {
    this.lastKind = this.active?.kind ?? this.lastKind;
    this.layout.setActive(this.active?.key, this.activeEditor?.key);
    this.changed.fire();
  }
}
