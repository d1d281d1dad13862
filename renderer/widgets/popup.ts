import { DisposableStore, toDisposable } from '../../shared/base/disposable';
import { Geometry, type Point } from '../../shared/layout/geometry';
import { asElement, hasFocusWithin, listen, topLayerOf, windowOf } from '../platform/dom';

const MARGIN = 4;

/**
 * Shows `content` above everything, at a point in the anchor's window or else below the anchor. It
 * closes on Escape or a press outside, and hands the focus back. Disposing the result closes it.
 */
export function showPopup(content: HTMLElement, anchor: Element, at?: Point): DisposableStore {
  const view = windowOf(anchor);
  const previous = asElement(view.document.activeElement);
  const open = new DisposableStore();
  content.classList.add('m-popup');
  content.popover = 'manual';
  topLayerOf(view.document).append(content);
  content.showPopover();

  const { left, bottom } = anchor.getBoundingClientRect();
  placeInWindow(content, at ?? { x: left, y: bottom });

  open.add(
    toDisposable(() => {
      const hadFocus = hasFocusWithin(content);
      content.remove();
      if (hadFocus) previous?.focus({ preventScroll: true });
    }),
  );
  const outside = (event: Event): void => {
    if (!content.contains(asElement(event.target) ?? null)) open.dispose();
  };
  open.add(listen(view, 'pointerdown', outside, { capture: true }));
  open.add(listen(view, 'focusin', outside));
  open.add(listen(view, 'blur', () => open.dispose()));
  content.addEventListener('contextmenu', (event) => event.preventDefault());
  content.addEventListener('keydown', (event) => {
    if (event.key !== 'Escape' && event.key !== 'Tab') return;
    event.preventDefault();
    event.stopPropagation();
    open.dispose();
  });
  return open;
}

/** As near to the point as it can be while all of it shows. */
export function placeInWindow(content: HTMLElement, at: Point): void {
  const view = windowOf(content);
  const bounds = Geometry.createRectangle(at, { x: content.offsetWidth, y: content.offsetHeight });
  const screen = { x: 0, y: 0, width: view.innerWidth, height: view.innerHeight };
  Geometry.expand(screen, -MARGIN, -MARGIN, -MARGIN, -MARGIN);
  Geometry.moveInside(bounds, screen);
  Object.assign(content.style, { left: `${bounds.x}px`, top: `${bounds.y}px` });
}
