import type { Disposable } from '../../shared/base/disposable';
import type { Rectangle } from '../../shared/layout/geometry';
import { GuardedSizeProvider, UNCONSTRAINED } from '../../shared/layout/size-provider';
import { Emitter } from '../../shared/base/listeners';
import { reportUnexpectedError } from '../../shared/base/unexpected-error';
import { Composite, reparent } from '../components/composite';
import type { ISizeProvider } from '../contracts/part-interfaces';
import type { IPresentablePart } from '../contracts/presentation';
import { PROP_DIRTY, PROP_TITLE } from '../contracts/workbench';
import type { Title } from '../parts/title-state';
import { setAttributes, uniqueId } from '../platform/dom';
import { failure } from '../platform/status';
import type { ImageDescriptor } from '../resources/image-descriptor';
import type { IAction } from '../widgets/action';
import type { TabKind } from '../../shared/stored/stored-state';

export interface PaneState extends Title {
  qualifier: string;
  dirty: boolean;
  deleted?: boolean;
  tab?: TabKind;
  toolBar: readonly IAction[];
  menu: readonly IAction[];
}

export interface PaneOwner {
  /** The pane's constraints have changed. */
  flushLayout(pane: PartPane, atOnce: boolean): void;
  visibilityRequested(): void;
}

/** A part's place in the page's flat layer. It is there before the part is, and shows its failure too. */
export class PartPane implements IPresentablePart {
  readonly holder: Composite;
  /** What the presentation asked for, and what the layout made of it. */
  wantsVisible = false;
  visible = false;
  private facts: PaneState;
  private provider = new GuardedSizeProvider(UNCONSTRAINED, () => undefined);
  private squeezed = false;
  private readonly listeners = new Emitter<[IPresentablePart, number]>();

  constructor(
    readonly key: string,
    title: Title,
    parent: Composite,
    private readonly owner: PaneOwner,
  ) {
    this.facts = { ...title, qualifier: '', dirty: false, toolBar: [], menu: [] };
    this.holder = new Composite(parent);
    this.holder.element.classList.add('m-pane');
    setAttributes(this.holder.element, {
      id: uniqueId(),
      role: 'tabpanel',
      tabindex: -1,
      hidden: '',
      'aria-label': title.name,
    });
    this.holder.onDispose(() => this.listeners.clear());
  }

  update(change: Partial<PaneState>): void {
    const changed = Object.entries(change).filter(
      ([key, value]) => this.facts[key as keyof PaneState] !== value,
    );
    if (changed.length === 0) return;
    this.facts = { ...this.facts, ...change };
    setAttributes(this.holder.element, { 'aria-label': this.facts.name });
    if (changed.some(([key]) => key === 'dirty')) this.listeners.fire(this, PROP_DIRTY);
    if (changed.some(([key]) => key !== 'dirty')) this.listeners.fire(this, PROP_TITLE);
  }

  setSizeProvider(provider: ISizeProvider, partId: string, pluginId: string): void {
    // Not translated: it is for the plugin's author.
    this.provider = new GuardedSizeProvider(provider, (fault, cause) =>
      reportUnexpectedError(failure(`The size provider of ${partId} ${fault}.`, pluginId, cause)),
    );
    if (provider !== UNCONSTRAINED) this.owner.flushLayout(this, true);
  }

  flushLayout(): void {
    this.provider.flush();
    this.owner.flushLayout(this, false);
  }

  /** Only a move to another window re-parents a pane, and that loses what is scrolled. */
  moveTo(layer: Composite): void {
    const { element } = this.holder;
    if (layer.element.contains(element)) return;
    const wasHidden = element.hidden;
    element.hidden = false;
    const scrolled = [...element.querySelectorAll('*')].flatMap((each) =>
      each.scrollTop || each.scrollLeft ? { each, top: each.scrollTop, left: each.scrollLeft } : [],
    );
    reparent(this.holder, layer);
    for (const { each, top, left } of scrolled) each.scrollTo({ top, left, behavior: 'instant' });
    element.hidden = wasHidden;
  }

  getName(): string {
    return this.facts.name;
  }

  getQualifier(): string {
    return this.facts.qualifier;
  }

  getTitleImage(): ImageDescriptor | undefined {
    return this.facts.image;
  }

  getTitleToolTip(): string {
    return this.facts.tooltip;
  }

  getContentDescription(): string {
    return this.facts.description;
  }

  isDirty(): boolean {
    return this.facts.dirty;
  }

  isPreview(): boolean {
    return this.facts.tab === 'preview';
  }

  isPinned(): boolean {
    return this.facts.tab === 'pinned';
  }

  isDeleted(): boolean {
    return this.facts.deleted ?? false;
  }

  getToolBarActions(): readonly IAction[] {
    return this.facts.toolBar;
  }

  getMenuActions(): readonly IAction[] {
    return this.facts.menu;
  }

  getSizeProvider(): ISizeProvider {
    return this.provider;
  }

  getElement(): HTMLElement {
    return this.holder.element;
  }

  setBounds(bounds: Rectangle): void {
    const { provider } = this;
    const room = {
      x: Math.max(0, Math.round(bounds.width)),
      y: Math.max(0, Math.round(bounds.height)),
    };
    const width = provider.fit(true, room.x, room.y);
    const height = provider.fit(false, room.y, width);
    // A part that gets less than its minimum can be scrolled to that size.
    const minimum = { x: provider.minimum(true, height), y: provider.minimum(false, width) };
    const squeezed = minimum.x > width || minimum.y > height;
    this.holder.setBounds({ x: Math.round(bounds.x), y: Math.round(bounds.y), width, height });
    if (!squeezed && !this.squeezed) return;
    this.squeezed = squeezed;
    const { element } = this.holder;
    element.classList.toggle('m-squeezed', squeezed);
    element.style.setProperty(
      '--m-minimum-width',
      squeezed && minimum.x > width ? `${minimum.x}px` : null,
    );
    element.style.setProperty(
      '--m-minimum-height',
      squeezed && minimum.y > height ? `${minimum.y}px` : null,
    );
  }

  setVisible(visible: boolean): void {
    if (visible === this.wantsVisible) return;
    this.wantsVisible = visible;
    this.owner.visibilityRequested();
  }

  addPropertyListener(listener: (part: IPresentablePart, propertyId: number) => void): Disposable {
    return this.listeners.add(listener);
  }
}
