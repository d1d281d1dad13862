import { DisposableStore } from '../../shared/base/disposable';
import type { Point } from '../../shared/layout/geometry';
import { element, listen, topLayerOf } from '../platform/dom';

export interface PointerHandlers {
  /** How far the pointer must move before this counts as a drag. */
  threshold?: number;
  cursor?: string;
  move(event: PointerEvent, delta: Point): void;
  /** Only after a `move`. Escape cancels. */
  end?(cancelled: boolean): void;
}

/**
 * Follows the primary button from a `pointerdown` to its release. During the drag a sheet covers the
 * window and captures the pointer, so that iframes cannot swallow its events.
 */
export function trackPointer(down: PointerEvent, handlers: PointerHandlers): void {
  const view = down.view;
  if (down.button !== 0 || !view) return;
  const tracking = new DisposableStore();
  const sheet = element('div', 'm-drag-sheet');
  sheet.style.cursor = handlers.cursor ?? 'default';
  // Until the drag begins, a click must still reach its target, so only iframes are shut out.
  view.document.documentElement.classList.add('m-pointer-down');

  const finish = (cancelled: boolean): void => {
    const dragged = sheet.isConnected;
    tracking.dispose();
    sheet.remove();
    view.document.documentElement.classList.remove('m-pointer-down');
    if (dragged) handlers.end?.(cancelled);
  };
  const move = (event: PointerEvent): void => {
    if (event.pointerId !== down.pointerId) return;
    const delta = { x: event.clientX - down.clientX, y: event.clientY - down.clientY };
    if (!sheet.isConnected) {
      if (Math.hypot(delta.x, delta.y) <= (handlers.threshold ?? 0)) return;
      topLayerOf(view.document).append(sheet);
      if (event.isTrusted && event.buttons !== 0) sheet.setPointerCapture(event.pointerId);
    }
    handlers.move(event, delta);
  };
  const escape = (event: KeyboardEvent): void => {
    if (event.key !== 'Escape') return;
    event.preventDefault();
    event.stopPropagation();
    finish(true);
  };
  const capture = { capture: true };
  tracking.add(listen(view, 'pointermove', move, capture));
  tracking.add(
    listen(
      view,
      'pointerup',
      (event) => {
        if (event.pointerId === down.pointerId) finish(false);
      },
      capture,
    ),
  );
  tracking.add(listen(view, 'pointercancel', () => finish(true), capture));
  tracking.add(listen(view, 'keydown', escape, capture));
}
