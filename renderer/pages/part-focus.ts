// The keyboard focus, as it goes into parts.
import { guarded } from '../../shared/base/unexpected-error';
import { IFocusable } from '../contracts/part-interfaces';
import type { HostWindow } from '../native-windows/host-window';
import type { HostWindows } from '../native-windows/host-windows';
import { hasFocusWithin } from '../platform/dom';
import type { PartReference } from './part-reference';

/**
 * Lets the part take the focus.
 * @param touched what the user pressed or focused in it, which must stay where it is, and focused if it was
 */
export function focusPart({ pane, live }: PartReference, touched?: HTMLElement): void {
  const holder = pane.getElement();
  // A part that arrives late must not close the menu or picker that the user has opened meanwhile.
  if (!touched && holder.ownerDocument.activeElement?.closest('.m-popup')) return;
  const wasFocused = touched !== undefined && touched === holder.ownerDocument.activeElement;
  const scrolled: [Element, ScrollToOptions][] = [];
  for (let each = touched; each && each !== holder; each = each.parentElement ?? undefined) {
    scrolled.push([each, { top: each.scrollTop, left: each.scrollLeft }]);
  }
  guarded(() => live?.site.getAdapter(IFocusable)?.setFocus());
  if (wasFocused && touched !== holder) touched.focus({ preventScroll: true });
  if (!hasFocusWithin(holder)) holder.focus({ preventScroll: true });
  for (const [each, position] of scrolled) each.scrollTo(position);
}

/** Raises the window that holds the part, if the user is in another window of the same page. */
export function raiseWindowOf(
  { pane }: PartReference,
  windows: HostWindows,
  isOfPage: (window: HostWindow) => boolean,
): void {
  const window = windows.of(pane.getElement());
  if (window && window !== windows.active() && isOfPage(windows.active())) window.focus();
}
