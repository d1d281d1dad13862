import { t } from '../../shared/l10n/translate';
import { isSameRectangle, type Rectangle } from '../../shared/layout/geometry';
import { element, place } from '../platform/dom';
import { trackPointer } from '../widgets/pointer-tracking';

export interface SashMotion {
  /** Moves the sash so far from where it was when the motion began, with the next frame. */
  drag(delta: number): void;
  /** The same, at once. */
  step(delta: number): void;
  cancel(): void;
}

const KEY_STEP = 10;
const LARGE_KEY_STEP = 50;

/** The element of a sash, which the pointer and the arrow keys move. */
export class SashHandle {
  readonly element = element('div', {
    class: 'm-sash',
    role: 'separator',
    tabindex: 0,
    'aria-valuemin': 0,
  });
  private horizontal: boolean | undefined;
  private bounds: Rectangle | undefined;
  private percent: number | undefined;
  private position = 0;
  private extent = 0;

  constructor(private readonly begin: () => SashMotion) {
    this.element.addEventListener('mousedown', (event) => event.preventDefault());
    this.element.addEventListener('pointerdown', (event) => this.drag(event));
    this.element.addEventListener('keydown', (event) => this.press(event));
  }

  /** @param horizontal whether it moves sideways, within `extent` */
  show(bounds: Rectangle, horizontal: boolean, extent: number): void {
    if (isSameRectangle(bounds, this.bounds) && extent === this.extent) return;
    const { element } = this;
    this.bounds = bounds;
    const position = horizontal ? bounds.x : bounds.y;
    const percent = Math.round((100 * position) / Math.max(1, extent));
    place(element, bounds);
    if (horizontal !== this.horizontal) {
      element.ariaLabel = horizontal ? t('Resize sideways') : t('Resize up or down');
      element.ariaOrientation = horizontal ? 'vertical' : 'horizontal';
    }
    if (percent !== this.percent) element.ariaValueNow = String(percent);
    this.horizontal = horizontal;
    this.position = position;
    this.extent = extent;
    this.percent = percent;
  }

  private drag(down: PointerEvent): void {
    const motion = this.begin();
    trackPointer(down, {
      cursor: this.horizontal ? 'col-resize' : 'row-resize',
      move: (_event, delta) => {
        this.element.classList.add('m-dragged');
        motion.drag(this.horizontal ? delta.x : delta.y);
      },
      end: (cancelled) => {
        this.element.classList.remove('m-dragged');
        if (cancelled) motion.cancel();
      },
    });
  }

  private press(event: KeyboardEvent): void {
    const [back, forward] = this.horizontal
      ? ['ArrowLeft', 'ArrowRight']
      : ['ArrowUp', 'ArrowDown'];
    const step = event.shiftKey ? LARGE_KEY_STEP : KEY_STEP;
    const delta = { [back]: -step, [forward]: step, Home: -this.extent, End: this.extent }[
      event.key
    ];
    if (delta === undefined || event.ctrlKey || event.altKey || event.metaKey) return;
    event.preventDefault();
    // A neighbour that snaps to steps would spring back from a small push, so push until it moves.
    const start = this.position;
    const motion = this.begin();
    for (let push = delta; Math.abs(push) <= this.extent; push += delta) {
      motion.step(push);
      if ((this.position - start) * delta > 0) return;
    }
    motion.cancel();
  }
}
