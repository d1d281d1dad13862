import type { Disposable } from '../../shared/base/disposable';
import type { Point, Rectangle } from '../../shared/layout/geometry';
import type { IMemento } from '../../shared/base/memento';
import { INFINITE, SWT } from '../../shared/layout/swt';
import type { Composite } from '../components/composite';
import type { ImageDescriptor } from '../resources/image-descriptor';
import type { IAction } from '../widgets/action';
import type { ISizeProvider } from './part-interfaces';

/**
 * A view or an editor as a {@link StackPresentation} sees it. It is usable even while the part
 * itself has not been created.
 */
export interface IPresentablePart {
  /** Returns the text for the part's tab. */
  getName(): string;
  /**
   * Returns a text that tells this part from another of the same name, such as its file's folder.
   * It is empty if none is needed.
   */
  getQualifier(): string;
  getTitleImage(): ImageDescriptor | undefined;
  getTitleToolTip(): string;
  /** Returns the line to show above the part's content, or an empty string. */
  getContentDescription(): string;
  isDirty(): boolean;
  /** Returns whether the tab is a preview, which the next preview replaces. */
  isPreview?(): boolean;
  /** Returns whether the user has pinned the tab. */
  isPinned?(): boolean;
  /** Returns whether the part shows the text of a file that has been deleted. */
  isDeleted?(): boolean;
  /** Returns the actions that the part has added to its tool bar. */
  getToolBarActions(): readonly IAction[];
  /** Returns the actions that the part has added to its drop-down menu. */
  getMenuActions(): readonly IAction[];
  /**
   * Returns the part's size constraints. The provider caches the part's answers and never throws,
   * so it can be called as often as needed.
   */
  getSizeProvider(): ISizeProvider;
  /**
   * Returns the element that holds the part's content, for {@link StackPresentation.getTabList} and
   * for ARIA attributes. Do not move it in the DOM.
   */
  getElement(): HTMLElement;
  /**
   * Positions the part's content, in the same coordinates as the presentation's own bounds. A part
   * with a maximum size may take less room than it is offered.
   */
  setBounds(bounds: Rectangle): void;
  /** Shows or hides the part's content. */
  setVisible(visible: boolean): void;
  /**
   * Adds a listener that is called with {@link PROP_DIRTY} when the dirty state changes, and with
   * {@link PROP_TITLE} for any other change. Adding the same listener twice has no effect.
   */
  addPropertyListener(listener: (part: IPresentablePart, propertyId: number) => void): Disposable;
}

/**
 * The object through which a {@link StackPresentation} asks the workbench to change its stack. The
 * workbench may refuse a request. If it agrees, it calls the presentation back.
 */
export interface IStackPresentationSite {
  /** Returns the parent for the presentation's control. */
  getParent(): Composite;
  /** Returns the part in front, or `undefined` if the stack is empty. */
  getSelectedPart(): IPresentablePart | undefined;
  /** Asks to bring a part to the front and activate it. */
  selectPart(part: IPresentablePart): void;
  /** Asks to close these parts. The user is asked about unsaved changes. */
  close(parts: readonly IPresentablePart[]): void;
  /** Returns whether the user may close the part, and so whether to draw a close button. */
  isCloseable(part: IPresentablePart): boolean;
  /** Returns `STATE_MINIMIZED`, `STATE_MAXIMIZED` or `STATE_RESTORED`. */
  getState(): number;
  /** Asks to minimise, maximise or restore the stack. */
  setState(state: number): void;
  /** Returns whether the stack can take this state, and so whether to offer a button for it. */
  supportsState(state: number): boolean;
  /**
   * Prepares to drag a part, or the whole stack if no part is given. Call it on `pointerdown`. The
   * drag begins once the pointer moves.
   */
  dragStart(event: PointerEvent, part?: IPresentablePart): void;
  /** Returns the actions for a tab's context menu, such as those that close, split or detach it. */
  getSystemActions(part: IPresentablePart): readonly IAction[];
  /** Tells the workbench that the presentation's trim or minimum size has changed. */
  flushLayout(): void;
}

/** The states of a stack, for `getState` and `setState`. */
export const IStackPresentationSite = Object.freeze({
  STATE_MINIMIZED: 0,
  STATE_MAXIMIZED: 1,
  STATE_RESTORED: 2,
} as const);

/**
 * Converts between parts and ids that stay valid over a restart. Use it only during the call of
 * `saveState` or `restoreState` that received it.
 */
export interface IPresentationSerializer {
  getId(part: IPresentablePart): string;
  /** Returns the part with this id, or `undefined` if the stack no longer has it. */
  getPart(id: string): IPresentablePart | undefined;
}

/** The place in a stack where dragged parts would land. See {@link StackPresentation.dragOver}. */
export interface StackDropResult {
  /** The rectangle to highlight during the drag, in display coordinates. */
  snapRectangle: Rectangle;
  /** Any value. After the drop, the workbench passes it to `addPart` or `movePart`. */
  cookie: unknown;
  /** The part before which the dropped parts go in the stack's order. By default, they go last. */
  before?: IPresentablePart;
}

/**
 * The base class for code that draws a stack's tabs, buttons and borders, together called its trim.
 * Declare a subclass under `presentations` in the manifest.
 *
 * A presentation does not change its stack by itself. It passes the user's requests to its
 * {@link IStackPresentationSite}, and updates its display when the workbench calls the methods
 * here. {@link TabStrip} and {@link StackTools} are ready-made pieces for it.
 */
export abstract class StackPresentation implements ISizeProvider {
  /** The stack holds neither the active part nor the active editor. */
  static readonly AS_INACTIVE = 0;
  /** The stack holds the active part. */
  static readonly AS_ACTIVE_FOCUS = 1;
  /** No part in the stack has the focus, but its selected part is the page's active editor. */
  static readonly AS_ACTIVE_NOFOCUS = 2;

  readonly #site: IStackPresentationSite;

  constructor(site: IStackPresentationSite) {
    this.#site = site;
  }

  protected getSite(): IStackPresentationSite {
    return this.#site;
  }

  /**
   * Returns the composite that holds the trim. Create it in
   * {@link IStackPresentationSite.getParent}.
   */
  abstract getControl(): Composite;
  /** Positions the whole stack. Place the trim, and give the selected part the remaining room. */
  abstract setBounds(bounds: Rectangle): void;
  /**
   * Adds a tab for the part. It must do nothing if the part already has one.
   * @param cookie after a drop, the value that `dragOver` returned in its result
   */
  abstract addPart(part: IPresentablePart, cookie?: unknown): void;
  /** Removes the part's tab. */
  abstract removePart(part: IPresentablePart): void;
  /** Shows this part, and hides the one that was in front. It must not move the focus. */
  abstract selectPart(part: IPresentablePart): void;
  /** Shows the stack as `AS_INACTIVE`, `AS_ACTIVE_FOCUS` or `AS_ACTIVE_NOFOCUS`. */
  abstract setActive(state: number): void;
  /**
   * Shows the stack as minimised, maximised or restored. See
   * {@link IStackPresentationSite.getState}.
   */
  abstract setState(state: number): void;
  /** Shows or hides the trim together with the selected part. */
  abstract setVisible(visible: boolean): void;
  /**
   * Returns where dragged parts would land if they were dropped here. Return `undefined` to leave
   * the decision to the workbench, which may then split the stack.
   * @param control the element under the pointer
   * @param location the pointer's position, in display coordinates
   */
  abstract dragOver(control: Element, location: Point): StackDropResult | undefined;
  /** Returns the elements that the Tab key visits while this part is selected, in order. */
  abstract getTabList(part: IPresentablePart): readonly HTMLElement[];
  /** Opens the menu of {@link IStackPresentationSite.getSystemActions} for the selected part. */
  abstract showSystemMenu(): void;
  /** Opens the selected part's own drop-down menu. */
  abstract showPaneMenu(): void;
  /** Releases the presentation's controls. It is the last call that a presentation receives. */
  abstract dispose(): void;

  /**
   * Moves a tab after a drop within this stack. By default, it removes the part and adds it again.
   */
  movePart(part: IPresentablePart, cookie: unknown): void {
    this.removePart(part);
    this.addPart(part, cookie);
    if (this.#site.getSelectedPart() === part) this.selectPart(part);
  }

  /** Lets the user choose from a list of the stack's parts. By default, it does nothing. */
  showPartList(): void {}

  /** Stores the presentation's own state with the layout. By default, it stores nothing. */
  saveState(_serializer: IPresentationSerializer, _memento: IMemento): void {}

  /** Reads back the state that `saveState` stored. */
  restoreState(_serializer: IPresentationSerializer, _memento: IMemento): void {}

  /** Returns the smallest size of the whole stack. By default, that is the size of the trim. */
  computeMinimumSize(): Point {
    return this.computeTrim();
  }

  /**
   * Returns the width and height that the trim adds to the selected part. By default, both are 0.
   */
  computeTrim(): Point {
    return { x: 0, y: 0 };
  }

  /** Returns the stack's size flags. By default, they are the selected part's and `SWT.MIN`. */
  getSizeFlags(width: boolean): number {
    return (
      SWT.MIN | (this.#site.getSelectedPart()?.getSizeProvider().getSizeFlags(width) ?? SWT.NONE)
    );
  }

  /**
   * Returns the size closest to `preferredResult` that the stack accepts. By default, that is the
   * selected part's answer plus the trim, and at least the minimum size.
   */
  computePreferredSize(
    width: boolean,
    availableParallel: number,
    availablePerpendicular: number,
    preferredResult: number,
  ): number {
    const trim = this.computeTrim();
    const along = width ? trim.x : trim.y;
    const across = width ? trim.y : trim.x;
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
