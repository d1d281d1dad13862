import { updateStack, type Arrangement } from '../../shared/layout/arrangement';
import type { SlidOut } from '../../shared/layout/page-geometry';
import { SWT } from '../../shared/layout/swt';
import type { Composite } from '../components/composite';
import { asElement } from '../platform/dom';
import type { LayoutState } from './layout-state';
import { SashHandle, type SashMotion } from './sash-handle';

/** The sash of the minimised stack that has slid out, and the gestures that send it back. */
export class FastView {
  readonly sash = new SashHandle(() => this.beginResize());
  private shown: SlidOut | undefined;

  constructor(
    private readonly layer: Composite,
    private readonly state: LayoutState,
  ) {
    this.sash.element.classList.add('m-floating');
    layer.element.addEventListener('pointerdown', (event) => {
      if (!asElement(event.target)?.closest('.m-floating')) state.slideIn();
    });
    layer.element.addEventListener('keydown', (event) => {
      if (event.key === 'Escape' && !event.defaultPrevented) state.slideIn();
    });
  }

  show(slidOut: SlidOut | undefined): void {
    const { sash } = this;
    this.shown = slidOut;
    if (!slidOut) return sash.element.remove();
    sash.show(slidOut.sash, slidOut.side !== SWT.BOTTOM, slidOut.room);
    if (!sash.element.isConnected) this.layer.element.append(sash.element);
  }

  private beginResize(): SashMotion {
    const { state } = this;
    const { stackId = '', length = 0, side } = this.shown ?? {};
    const sized = (fastSize: number): Arrangement =>
      updateStack(state.arrangement, stackId, (stack) => ({ ...stack, fastSize }));
    const by = (delta: number): Arrangement =>
      sized(Math.max(0, Math.round(length + (side === SWT.LEFT ? delta : -delta))));
    return {
      drag: (delta) => state.resize(by(delta)),
      step: (delta) => state.update(by(delta)),
      cancel: () => state.update(sized(length)),
    };
  }
}
