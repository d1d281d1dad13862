// What serves a part that does not implement a part interface.
import { tabbable } from 'tabbable';
import { UNCONSTRAINED } from '../../shared/layout/size-provider';
import { INFINITE, SWT } from '../../shared/layout/swt';
import { childrenOf, Composite } from '../components/composite';
import { ISizeConstraints, IFocusable, type ISizeProvider } from '../contracts/part-interfaces';
import { hasFocusWithin } from '../platform/dom';
import { recordOf, type SiteRecord } from './site';

export const NO_CONSTRAINTS: ISizeConstraints = {
  computeMinSize: () => 0,
  computeMaxSize: () => INFINITE,
};

/** The part's ISizeConstraints as a size provider, if it has any. */
export function sizeProviderOf(control: Composite): ISizeProvider {
  const constraints = recordOf(control)?.site.getAdapter(ISizeConstraints);
  if (!constraints || constraints === NO_CONSTRAINTS) return UNCONSTRAINED;
  return {
    getSizeFlags: () => SWT.MIN | SWT.MAX | SWT.WRAP,
    computePreferredSize(width, _available, perpendicular, preferred) {
      if (preferred >= INFINITE) return constraints.computeMaxSize(perpendicular, width);
      const minimum = constraints.computeMinSize(perpendicular, width);
      if (preferred <= 0) return minimum;
      return Math.max(
        minimum,
        Math.min(preferred, constraints.computeMaxSize(perpendicular, width)),
      );
    },
  };
}

/** Gives the focus to the first control in the part, else to a nested part, else to the part as a whole. */
export class FirstControlFocus implements IFocusable {
  static readonly inject = [Composite];

  constructor(private readonly control: Composite) {}

  setFocus(): void {
    const { element } = this.control;
    if (hasFocusWithin(element)) return;
    tabbable(element)[0]?.focus({ preventScroll: true });
    for (const nested of nestedParts(this.control)) {
      if (!hasFocusWithin(element)) nested.site.getAdapter(IFocusable)?.setFocus();
    }
    if (hasFocusWithin(element)) return;
    element.tabIndex = -1;
    element.focus({ preventScroll: true });
  }
}

function nestedParts(composite: Composite): SiteRecord[] {
  return childrenOf(composite).flatMap((child) => recordOf(child) ?? nestedParts(child));
}
