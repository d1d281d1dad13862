import { toDisposable, type Disposable } from '../../shared/base/disposable';
import { Geometry, type Point, type Rectangle } from '../../shared/layout/geometry';
import { Emitter } from '../../shared/base/listeners';
import { guarded } from '../../shared/base/unexpected-error';
import { displayBounds } from '../platform/display';
import { element, place, windowOf } from '../platform/dom';
import { failure } from '../platform/status';
import type { Scope } from './scope';

/** What the workbench may do with a composite, and plugins may not. */
interface CompositeInternals {
  /** Of the workbench that it is in. */
  root: Scope;
  parent: Composite | undefined;
  children: Set<Composite>;
  windowChanged: Emitter;
  afterDispose?: () => void;
  /** Gives the element that takes the next child, if that is not its own. */
  holder?: () => HTMLElement;
}

const internalsByComposite = new WeakMap<Composite, CompositeInternals>();
const owners = new WeakMap<Element, Composite>();

class RootParent {
  constructor(readonly root: Scope) {}
}

/** Stands in for the parent of a window's own shell. All in that shell is then this workbench's. */
export const rootParentOf = (root: Scope): Composite =>
  new RootParent(root) as unknown as Composite;
export const isRootParent = (parent: Composite): boolean => parent instanceof RootParent;

/**
 * A DOM element with a lifetime, which is the parent of a part's content. A part asks for its
 * `Composite` in its constructor, and appends its own elements to `element`.
 *
 * A composite fills its parent, unless it is given bounds or styled otherwise. Disposing it also
 * disposes its child composites and the parts in them.
 * @example
 * ```ts
 * const canvas = element('canvas');
 * parent.element.append(canvas);
 * parent.onResize(({ x, y }) => Object.assign(canvas, { width: x, height: y }));
 * ```
 */
export class Composite {
  /**
   * The element that holds the content. It can move to another window: see {@link onWindowChange}.
   */
  readonly element: HTMLElement = element('div', 'm-composite');
  readonly #resized = new Emitter<[Point]>();
  readonly #disposing = new Emitter();
  #observer: ResizeObserver | undefined;
  #disposed = false;

  /**
   * Creates a composite, and appends its element to the parent's.
   * @throws A {@link CoreException} if the parent is disposed.
   */
  constructor(parent: Composite) {
    const root =
      parent instanceof RootParent ? parent.root : internalsByComposite.get(parent)?.root;
    if (!root) throw failure('The parent of a Composite must be a Composite.');
    if (!isRootParent(parent) && parent.isDisposed())
      throw failure('The parent Composite is disposed.');
    const internals: CompositeInternals = {
      root,
      parent: undefined,
      children: new Set(),
      windowChanged: new Emitter(),
    };
    internalsByComposite.set(this, internals);
    owners.set(this.element, this);
    internals.windowChanged.add(() => {
      if (this.#observer) this.#observe();
    });
    if (!isRootParent(parent)) adopt(parent, this);
  }

  /** Gives the composite a fixed position and size, in its parent's coordinates. */
  setBounds(bounds: Rectangle): void {
    place(this.element, bounds);
  }

  /**
   * Adds a listener that receives the first size and each later one, with the width in `x` and the
   * height in `y`. The listener is not called while the composite is hidden.
   */
  onResize(listener: (size: Point) => void): Disposable {
    if (this.#disposed) return toDisposable(() => undefined);
    let last: Point | undefined;
    this.#observe();
    return this.#resized.add((size) => {
      if (last?.x === size.x && last.y === size.y) return;
      last = size;
      listener({ ...size });
    });
  }

  /**
   * Adds a listener that is called after the element has moved to another window, and so has
   * another `ownerDocument`.
   */
  onWindowChange(listener: () => void): Disposable {
    return internalsOf(this).windowChanged.add(listener);
  }

  /**
   * Adds a listener that is called when the composite is disposed, after its children. If the
   * composite is already disposed, the listener is called at once.
   */
  onDispose(listener: () => void): Disposable {
    if (!this.#disposed) return this.#disposing.add(listener);
    guarded(listener);
    return toDisposable(() => undefined);
  }

  /** Converts a point from this composite's coordinates to display coordinates. */
  toDisplay(point: Point): Point {
    return Geometry.add(Geometry.getLocation(displayBounds(this.element)), point);
  }

  /** Converts a point from display coordinates to this composite's coordinates. */
  toControl(point: Point): Point {
    return Geometry.subtract(Geometry.getLocation(point), displayBounds(this.element));
  }

  isDisposed(): boolean {
    return this.#disposed;
  }

  /** Disposes the children, newest first, and removes the element. A second call does nothing. */
  dispose(): void {
    if (this.#disposed) return;
    this.#disposed = true;
    const internals = internalsOf(this);
    for (const child of [...internals.children].reverse()) guarded(() => child.dispose());
    this.#disposing.fire();

    this.#observer?.disconnect();
    this.#observer = undefined;
    for (const listeners of [this.#disposing, this.#resized, internals.windowChanged])
      listeners.clear();
    this.element.remove();
    internals.afterDispose?.();
    internals.afterDispose = undefined;
    if (internals.parent) internalsOf(internals.parent).children.delete(this);
    internals.parent = undefined;
  }

  /** An observer serves only the window that made it. */
  #observe(): void {
    this.#observer?.disconnect();
    this.#observer = new (windowOf(this.element).ResizeObserver)(([entry]) => {
      const { inlineSize = 0, blockSize = 0 } = entry?.borderBoxSize[0] ?? {};
      if (inlineSize + blockSize === 0 && this.element.getClientRects().length === 0) return;
      this.#resized.fire({ x: Math.round(inlineSize), y: Math.round(blockSize) });
    });
    this.#observer.observe(this.element, { box: 'border-box' });
  }
}

function internalsOf(composite: Composite): CompositeInternals {
  const internals = internalsByComposite.get(composite);
  if (!internals) throw failure('A Composite was expected.');
  return internals;
}

function adopt(parent: Composite, child: Composite): void {
  internalsOf(child).parent = parent;
  internalsOf(parent).children.add(child);
  (internalsOf(parent).holder?.() ?? parent.element).append(child.element);
}

/** For the API's classes that are made from a parent alone, such as `Site` and `Shell`. */
export const rootScopeOf = (composite: Composite): Scope => internalsOf(composite).root;

/** The composite and those around it, innermost first. */
export function ancestry(composite: Composite | undefined): Composite[] {
  return composite ? [composite, ...ancestry(internalsOf(composite).parent)] : [];
}

export function childrenOf(composite: Composite): Composite[] {
  return [...internalsOf(composite).children];
}

/** The composite and all inside it, outermost first. */
function descendants(composite: Composite): Composite[] {
  return [composite, ...childrenOf(composite).flatMap(descendants)];
}

/** The innermost composite that holds the element. */
export function compositeAt(target: Element | null | undefined): Composite | undefined {
  return target ? (owners.get(target) ?? compositeAt(target.parentElement)) : undefined;
}

/** Runs when the composite is wholly gone, after its listeners. */
export function afterDispose(composite: Composite, action: () => void): void {
  internalsOf(composite).afterDispose = action;
}

export function keepChildrenIn(composite: Composite, holder: () => HTMLElement): void {
  internalsOf(composite).holder = holder;
}

export function reparent(composite: Composite, parent: Composite): void {
  const previous = internalsOf(composite).parent;
  if (previous === parent || composite.isDisposed()) return;
  const oldDocument = composite.element.ownerDocument;
  if (previous) internalsOf(previous).children.delete(composite);
  adopt(parent, composite);
  if (composite.element.ownerDocument === oldDocument) return;
  for (const each of descendants(composite)) internalsOf(each).windowChanged.fire();
}
