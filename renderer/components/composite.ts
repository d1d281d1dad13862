import { toDisposable, type Disposable } from '../../shared/base/disposable';
import { Geometry, type Point, type Rectangle } from '../../shared/layout/geometry';
import { Emitter } from '../../shared/base/listeners';
import { guarded } from '../../shared/base/unexpected-error';
import { displayBounds } from '../platform/display';
import { element, place, windowOf } from '../platform/dom';
import { failure } from '../platform/status';
import type { Scope } from './scope';

/** What the workbench may do with a composite, and plugins may not. */
interface Family {
  /** Of the workbench that it is in. */
  root: Scope;
  parent: Composite | undefined;
  children: Set<Composite>;
  windowChanged: Emitter;
  afterDispose?: () => void;
  /** Gives the element that takes the next child, if that is not its own. */
  holder?: () => HTMLElement;
}

const families = new WeakMap<Composite, Family>();
const owners = new WeakMap<Element, Composite>();

class Top {
  constructor(readonly root: Scope) {}
}

/** Stands in for the parent of a window's own shell. All in that shell is then this workbench's. */
export const topOf = (root: Scope): Composite => new Top(root) as unknown as Composite;
export const isTop = (parent: Composite): boolean => parent instanceof Top;

/**
 * An element with a lifetime. It fills its parent unless it is given bounds or styled otherwise.
 * Disposing it disposes its child composites and their parts.
 */
export class Composite {
  readonly element: HTMLElement = element('div', 'm-composite');
  readonly #resized = new Emitter<[Point]>();
  readonly #disposing = new Emitter();
  #observer: ResizeObserver | undefined;
  #disposed = false;

  constructor(parent: Composite) {
    const root = parent instanceof Top ? parent.root : families.get(parent)?.root;
    if (!root) throw failure('The parent of a Composite must be a Composite.');
    if (!isTop(parent) && parent.isDisposed()) throw failure('The parent Composite is disposed.');
    const family: Family = {
      root,
      parent: undefined,
      children: new Set(),
      windowChanged: new Emitter(),
    };
    families.set(this, family);
    owners.set(this.element, this);
    family.windowChanged.add(() => this.#observer && this.#observe());
    if (!isTop(parent)) adopt(parent, this);
  }

  /** In the parent's coordinates. */
  setBounds(bounds: Rectangle): void {
    place(this.element, bounds);
  }

  /** Called with the first size and each later one, but not while the composite is hidden. */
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

  /** Called after the element has moved to another window, and so has another `ownerDocument`. */
  onWindowChange(listener: () => void): Disposable {
    return familyOf(this).windowChanged.add(listener);
  }

  /** Called after the children are disposed; at once, if that has happened already. */
  onDispose(listener: () => void): Disposable {
    if (!this.#disposed) return this.#disposing.add(listener);
    guarded(listener);
    return toDisposable(() => undefined);
  }

  /** From this composite's coordinates to the display's. */
  toDisplay(point: Point): Point {
    return Geometry.add(Geometry.getLocation(displayBounds(this.element)), point);
  }

  /** From the display's coordinates to this composite's. */
  toControl(point: Point): Point {
    return Geometry.subtract(Geometry.getLocation(point), displayBounds(this.element));
  }

  isDisposed(): boolean {
    return this.#disposed;
  }

  dispose(): void {
    if (this.#disposed) return;
    this.#disposed = true;
    const family = familyOf(this);
    for (const child of [...family.children].reverse()) guarded(() => child.dispose());
    this.#disposing.fire();

    this.#observer?.disconnect();
    this.#observer = undefined;
    for (const listeners of [this.#disposing, this.#resized, family.windowChanged])
      listeners.clear();
    this.element.remove();
    family.afterDispose?.();
    family.afterDispose = undefined;
    if (family.parent) familyOf(family.parent).children.delete(this);
    family.parent = undefined;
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

function familyOf(composite: Composite): Family {
  const family = families.get(composite);
  if (!family) throw failure('A Composite was expected.');
  return family;
}

function adopt(parent: Composite, child: Composite): void {
  familyOf(child).parent = parent;
  familyOf(parent).children.add(child);
  (familyOf(parent).holder?.() ?? parent.element).append(child.element);
}

/** For the API's classes that are made from a parent alone, such as `Site` and `Shell`. */
export const rootScopeOf = (composite: Composite): Scope => familyOf(composite).root;

/** The composite and those around it, innermost first. */
export function ancestry(composite: Composite | undefined): Composite[] {
  return composite ? [composite, ...ancestry(familyOf(composite).parent)] : [];
}

export function childrenOf(composite: Composite): Composite[] {
  return [...familyOf(composite).children];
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
  familyOf(composite).afterDispose = action;
}

export function keepChildrenIn(composite: Composite, holder: () => HTMLElement): void {
  familyOf(composite).holder = holder;
}

export function reparent(composite: Composite, parent: Composite): void {
  const previous = familyOf(composite).parent;
  if (previous === parent || composite.isDisposed()) return;
  const oldDocument = composite.element.ownerDocument;
  if (previous) familyOf(previous).children.delete(composite);
  adopt(parent, composite);
  if (composite.element.ownerDocument === oldDocument) return;
  for (const each of descendants(composite)) familyOf(each).windowChanged.fire();
}
