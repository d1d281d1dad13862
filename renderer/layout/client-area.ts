import type { Disposable } from '../../shared/base/disposable';
import { Geometry, type Point } from '../../shared/layout/geometry';
import { Emitter } from '../../shared/base/listeners';
import { element, listen, windowOf } from '../platform/dom';

/**
 * The area that is available to a page's layer. When the window is resized, the new size is computed
 * from the window's size before the browser has laid anything out. The browser confirms it later.
 */
export class ClientArea implements Disposable {
  readonly resized = new Emitter();
  size: Point = { x: 0, y: 0 };
  /** It has been through a frame, so that its size can be trusted to turn weights into pixels. */
  isConfirmed = false;
  private readonly element = element('div', 'm-room');
  private readonly observer: ResizeObserver;
  private readonly listening: Disposable;
  /** The window's size when this one's was learnt. */
  private windowSize: Point | undefined;

  constructor(private readonly page: HTMLElement) {
    page.append(this.element);
    const view = windowOf(page);
    this.observer = new view.ResizeObserver(([entry]) => {
      if (entry) this.confirm(entry);
    });
    this.observer.observe(this.element);
    this.listening = listen(view, 'resize', () => this.followWindow());
  }

  /** Has the browser lay all out at once. It is for a change that is not the window's, and cannot wait. */
  measure(): void {
    this.learn({ x: this.element.offsetWidth, y: this.element.offsetHeight });
  }

  dispose(): void {
    this.observer.disconnect();
    this.listening.dispose();
    this.element.remove();
  }

  private followWindow(): void {
    if (this.page.hidden || !this.windowSize) return;
    const grown = Geometry.subtract(sizeOfWindow(this.page), this.windowSize);
    if (this.learn(Geometry.max(Geometry.add(this.size, grown), { x: 0, y: 0 })))
      this.resized.fire();
    // It then reports in this frame even if the room has not changed, and so corrects a wrong guess.
    this.observer.disconnect();
    this.observer.observe(this.element);
  }

  private confirm({ contentRect: { width, height } }: ResizeObserverEntry): void {
    if (this.page.hidden) return;
    const isFirst = !this.isConfirmed && width > 0 && height > 0;
    this.isConfirmed ||= isFirst;
    if (this.learn({ x: Math.round(width), y: Math.round(height) }) || isFirst) this.resized.fire();
  }

  /** Says whether the size is another. */
  private learn(size: Point): boolean {
    const before = this.size;
    this.size = size;
    this.windowSize = sizeOfWindow(this.page);
    return size.x !== before.x || size.y !== before.y;
  }
}

function sizeOfWindow(inside: Node): Point {
  const { innerWidth, innerHeight } = windowOf(inside);
  return { x: innerWidth, y: innerHeight };
}
