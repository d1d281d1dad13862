import {
  Composite,
  element,
  ElementConstraints,
  INFINITE,
  injectable,
  SWT,
  type ISizeProvider,
} from 'mullion';

/** Says what its constraint is, and what size it has. */
@injectable()
abstract class Example implements ISizeProvider {
  protected abstract readonly rule: string;

  constructor(parent: Composite) {
    const { style } = parent.element;
    style.padding = '8px';
    style.whiteSpace = 'pre-line';
    style.background = 'color-mix(in srgb, var(--m-accent) 8%, transparent)';
    parent.onResize(({ x, y }) => (parent.element.textContent = `${x} × ${y}\n${this.rule}`));
  }

  abstract getSizeFlags(width: boolean): number;
  abstract computePreferredSize(
    width: boolean,
    available: number,
    perpendicular: number,
    preferred: number,
  ): number;
}

export class Constant extends Example {
  protected readonly rule = 'Always 100 by 300.';

  getSizeFlags(): number {
    return SWT.MIN | SWT.MAX;
  }

  computePreferredSize(width: boolean): number {
    return width ? 100 : 300;
  }
}

export class Unconstrained extends Example {
  protected readonly rule = 'Takes any size.';

  getSizeFlags(): number {
    return SWT.NONE;
  }

  computePreferredSize(
    _width: boolean,
    _available: number,
    _perpendicular: number,
    preferred: number,
  ): number {
    return preferred;
  }
}

export class Steps extends Example {
  protected readonly rule = 'Its width goes in steps of 100.';

  getSizeFlags(width: boolean): number {
    return width ? SWT.FILL | SWT.MIN : SWT.NONE;
  }

  computePreferredSize(
    width: boolean,
    available: number,
    _perpendicular: number,
    preferred: number,
  ): number {
    if (!width || preferred === INFINITE) return preferred;
    const steps = Math.min(Math.round(preferred / 100), Math.floor(available / 100));
    return 100 * Math.max(1, steps);
  }
}

export class Area extends Example {
  protected readonly rule = 'Covers at least 100,000 pixels.';

  getSizeFlags(): number {
    return SWT.WRAP | SWT.MIN;
  }

  computePreferredSize(_width: boolean, _available: number, perpendicular: number): number {
    return Math.ceil(100_000 / Math.max(100, perpendicular));
  }
}

/** Its constraints come from its element. */
@injectable()
export class Label extends ElementConstraints {
  constructor(parent: Composite) {
    const text = parent.element.appendChild(element('p'));
    text.style.cssText = 'margin: 0; padding: 8px';
    text.textContent =
      'This label is exactly as high as its words need for the width that it gets. Drag the sash to its left, and it wraps.';
    super(text);
  }
}
