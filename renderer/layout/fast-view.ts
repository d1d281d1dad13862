import { Geometry, type Point, type Rectangle } from '../../shared/geometry';
import { findStack, updateStack } from '../../shared/layout/arrangement';
import { SASH_SIZE } from '../../shared/layout/layout-tree';
import { SWT } from '../../shared/swt';
import { asElement } from '../platform/dom';
import { edgeOf } from './edge-bars';
import type { PageLayout } from './page-layout';
import { SashHandle, type SashMotion } from './sash-handle';

const USUAL_SHARE = 0.3;
const USUAL_MINIMUM = 240;

/** The one minimised stack that has slid out over the page. */
export class FastView {
  stackId: string | undefined;
  readonly sash = new SashHandle(() => this.beginResize());
  private length = 0;
  private side: number = SWT.LEFT;

  constructor(private readonly layout: PageLayout) {
    const { element } = layout.layer;
    this.sash.element.classList.add('m-floating');
    element.addEventListener('pointerdown', (event) => {
      if (!asElement(event.target)?.closest('.m-floating')) this.hide();
    });
    element.addEventListener(
      'keydown',
      (event) => event.key === 'Escape' && !event.defaultPrevented && this.hide(),
    );
  }

  hide(): void {
    if (this.stackId === undefined) return;
    this.stackId = undefined;
    this.layout.refresh();
  }

  /** Places the sash, and gives the stack's bounds in a page of this size. */
  place(size: Point): Rectangle | undefined {
    const { arrangement, layer, views } = this.layout;
    const stack = findStack(arrangement, this.stackId);
    const view = views.get(this.stackId);
    if (!stack?.minimized || !view) {
      this.stackId = undefined;
      this.sash.element.remove();
      return undefined;
    }
    this.side = edgeOf(arrangement.root, stack.id);
    const sideways = this.side !== SWT.BOTTOM;
    const [room, across] = sideways ? [size.x, size.y] : [size.y, size.x];
    const wanted = stack.fastSize ?? Math.max(USUAL_MINIMUM, Math.round(room * USUAL_SHARE));
    this.length = view.provider.computePreferredSize(
      sideways,
      Math.max(0, room - SASH_SIZE),
      across,
      wanted,
    );

    const page = Geometry.createRectangle({ x: 0, y: 0 }, size);
    const withSash = Geometry.getExtrudedEdge(page, this.length + SASH_SIZE, this.side);
    this.sash.show(
      Geometry.getExtrudedEdge(withSash, SASH_SIZE, Geometry.getOppositeSide(this.side)),
      sideways,
      room,
    );
    if (!this.sash.element.isConnected) layer.element.append(this.sash.element);
    return Geometry.getExtrudedEdge(page, this.length, this.side);
  }

  private beginResize(): SashMotion {
    const { layout, length, side, stackId = '' } = this;
    const resize = (fastSize: number): void =>
      layout.update(updateStack(layout.arrangement, stackId, (stack) => ({ ...stack, fastSize })));
    return {
      to: (delta) => resize(Math.max(0, Math.round(length + (side === SWT.LEFT ? delta : -delta)))),
      cancel: () => resize(length),
    };
  }
}
