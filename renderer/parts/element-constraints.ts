import { INFINITE } from '../../shared/layout/swt';
import type { ISizeConstraints } from '../contracts/part-interfaces';

/**
 * Size constraints that are measured from an element, for content that wraps, such as a label or a
 * tool bar. The part is at least as wide as the element's widest word, and exactly as high as the
 * element needs at the width that it gets.
 *
 * The element should be the part's whole content. Call {@link ILayoutHandler.flushLayout} when that
 * content changes.
 */
export class ElementConstraints implements ISizeConstraints {
  constructor(private readonly element: HTMLElement) {}

  computeMinSize(constrainedDimension: number, resultIsWidth: boolean): number {
    if (resultIsWidth) return this.#measure('min-content').width;
    return this.#measure(
      constrainedDimension >= INFINITE ? 'max-content' : `${constrainedDimension}px`,
    ).height;
  }

  computeMaxSize(constrainedDimension: number, resultIsWidth: boolean): number {
    return resultIsWidth ? INFINITE : this.computeMinSize(constrainedDimension, false);
  }

  /** The size with margins, for a CSS width that includes them. */
  #measure(width: string): { width: number; height: number } {
    const { element } = this;
    // A part is measured before it is shown, and a hidden element has no size.
    const hidden: HTMLElement[] = [];
    for (let each: HTMLElement | null = element; each; each = each.parentElement)
      if (each.hidden) hidden.push(each);
    for (const each of hidden) each.hidden = false;

    const style = (element.ownerDocument.defaultView ?? window).getComputedStyle(element);
    const across = parseFloat(style.marginLeft) + parseFloat(style.marginRight) || 0;
    const down = parseFloat(style.marginTop) + parseFloat(style.marginBottom) || 0;
    const saved = element.style.cssText;
    Object.assign(element.style, {
      position: 'fixed',
      boxSizing: 'border-box',
      width: width.endsWith('px') ? `calc(${width} - ${across}px)` : width,
      height: 'auto',
    });
    const box = element.getBoundingClientRect();
    element.style.cssText = saved;
    for (const each of hidden) each.hidden = true;
    return { width: Math.ceil(box.width + across), height: Math.ceil(box.height + down) };
  }
}
