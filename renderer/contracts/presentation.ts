import type { Disposable } from '../../shared/base/disposable';
import type { Point, Rectangle } from '../../shared/layout/geometry';
import type { IMemento } from '../../shared/base/memento';
import { INFINITE, SWT } from '../../shared/layout/swt';
import type { Composite } from '../components/composite';
import type { ImageDescriptor } from '../resources/image-descriptor';
import type { IAction } from '../widgets/action';
import type { ISizeProvider } from './part-interfaces';

/** A part as a presentation sees it, whether or not it has an instance yet. */
export interface IPresentablePart {
  getName(): string;
  /** What tells the part apart from another of the same name, such as its folder; else empty. */
  getQualifier(): string;
  getTitleImage(): ImageDescriptor | undefined;
  getTitleToolTip(): string;
  getContentDescription(): string;
  isDirty(): boolean;
  /** Its tab gives way to the next preview. */
  isPreview?(): boolean;
  isPinned?(): boolean;
  /** It shows the text of a file that has been deleted. */
  isDeleted?(): boolean;
  getToolBarActions(): readonly IAction[];
  getMenuActions(): readonly IAction[];
  /** Safe to call at will: it keeps the part's answers, and never throws. */
  getSizeProvider(): ISizeProvider;
  /** For `getTabList` and ARIA. Do not move it. */
  getElement(): HTMLElement;
  /** In the same coordinates as the presentation's own bounds. The part takes no more than it accepts. */
  setBounds(bounds: Rectangle): void;
  setVisible(visible: boolean): void;
  /** Called with PROP_DIRTY, or with PROP_TITLE for any other change. Adding one twice has no effect. */
  addPropertyListener(listener: (part: IPresentablePart, propertyId: number) => void): Disposable;
}

/** Takes a presentation's requests. The workbench may refuse one, and calls back if it agrees. */
export interface IStackPresentationSite {
  /** The parent for the presentation's control. */
  getParent(): Composite;
  getSelectedPart(): IPresentablePart | undefined;
  selectPart(part: IPresentablePart): void;
  close(parts: readonly IPresentablePart[]): void;
  isCloseable(part: IPresentablePart): boolean;
  getState(): number;
  setState(state: number): void;
  supportsState(state: number): boolean;
  /** Call it on `pointerdown`. The drag begins once the pointer moves. Without a part, the whole stack moves. */
  dragStart(event: PointerEvent, part?: IPresentablePart): void;
  /** Close, split, move, detach and the like, for a part of this stack. */
  getSystemActions(part: IPresentablePart): readonly IAction[];
  /** Says that the presentation's trim or minimum has changed. */
  flushLayout(): void;
}

export const IStackPresentationSite = Object.freeze({
  STATE_MINIMIZED: 0,
  STATE_MAXIMIZED: 1,
  STATE_RESTORED: 2,
} as const);

/** Turns parts into ids that last from one run to the next, and back. Do not keep it. */
export interface IPresentationSerializer {
  getId(part: IPresentablePart): string;
  getPart(id: string): IPresentablePart | undefined;
}

export interface StackDropResult {
  /** What the drop's preview shows, in display coordinates. */
  snapRectangle: Rectangle;
  /** Comes back in `addPart` or `movePart`. */
  cookie: unknown;
  /** The part that the dropped ones come before in the stack's order. Without it, they come last. */
  before?: IPresentablePart;
}

/** Draws the trim around a stack of parts. It only asks its site, and changes when it is called back. */
export abstract class StackPresentation implements ISizeProvider {
  static readonly AS_INACTIVE = 0;
  static readonly AS_ACTIVE_FOCUS = 1;
  /** No part here has the focus, but the selected one is the page's active editor. */
  static readonly AS_ACTIVE_NOFOCUS = 2;

  readonly #site: IStackPresentationSite;

  constructor(site: IStackPresentationSite) {
    this.#site = site;
  }

  protected getSite(): IStackPresentationSite {
    return this.#site;
  }

  abstract getControl(): Composite;
  abstract setBounds(bounds: Rectangle): void;
  /** Has no effect for a part that is there already. */
  abstract addPart(part: IPresentablePart, cookie?: unknown): void;
  abstract removePart(part: IPresentablePart): void;
  /** Brings the part to the front. It must not move the focus. */
  abstract selectPart(part: IPresentablePart): void;
  abstract setActive(state: number): void;
  abstract setState(state: number): void;
  abstract setVisible(visible: boolean): void;
  /** `location` is in display coordinates. Undefined leaves the place to the workbench, for splitting. */
  abstract dragOver(control: Element, location: Point): StackDropResult | undefined;
  /** The elements that the Tab key goes through, in order. */
  abstract getTabList(part: IPresentablePart): readonly HTMLElement[];
  abstract showSystemMenu(): void;
  abstract showPaneMenu(): void;
  /** The last call that a presentation gets. */
  abstract dispose(): void;

  /** After a drop within this stack. */
  movePart(part: IPresentablePart, cookie: unknown): void {
    this.removePart(part);
    this.addPart(part, cookie);
    if (this.#site.getSelectedPart() === part) this.selectPart(part);
  }

  showPartList(): void {}

  saveState(_serializer: IPresentationSerializer, _memento: IMemento): void {}

  restoreState(_serializer: IPresentationSerializer, _memento: IMemento): void {}

  /** The smallest that the whole stack may be. */
  computeMinimumSize(): Point {
    return this.computeTrim();
  }

  /** The width and height that the presentation takes beside the selected part. */
  computeTrim(): Point {
    return { x: 0, y: 0 };
  }

  /** By default, the selected part's flags, and a minimum. */
  getSizeFlags(width: boolean): number {
    return (
      SWT.MIN | (this.#site.getSelectedPart()?.getSizeProvider().getSizeFlags(width) ?? SWT.NONE)
    );
  }

  /** By default, the selected part's answer plus the trim, and no less than the minimum size. */
  computePreferredSize(
    width: boolean,
    availableParallel: number,
    availablePerpendicular: number,
    preferredResult: number,
  ): number {
    const trim = this.computeTrim();
    const [along, across] = width ? [trim.x, trim.y] : [trim.y, trim.x];
    const inner = (size: number, by: number): number =>
      size >= INFINITE ? INFINITE : Math.max(0, size - by);
    const preferred = inner(preferredResult, along);
    const provider = this.#site.getSelectedPart()?.getSizeProvider();
    const content =
      provider?.computePreferredSize(
        width,
        inner(availableParallel, along),
        inner(availablePerpendicular, across),
        preferred,
      ) ?? preferred;
    const minimum = this.computeMinimumSize();
    return Math.min(INFINITE, Math.max(content + along, width ? minimum.x : minimum.y));
  }
}
