import { Composite, t, type Point } from 'mullion';
import type { Picture } from './picture';

const MIN_ZOOM = 0.01;
const MAX_ZOOM = 32;
const STEPS = [
  MIN_ZOOM,
  0.02,
  0.05,
  0.1,
  0.25,
  0.5,
  0.75,
  1,
  1.5,
  2,
  3,
  4,
  6,
  8,
  12,
  16,
  24,
  MAX_ZOOM,
];
/** The padding in images.css, on both sides. */
const MARGINS = 2 * 12;
/** Turning the wheel this far doubles or halves the zoom. */
const WHEEL_PER_DOUBLING = 300;

/** Shows a picture at a zoom, and scrolls it. */
export class ImageCanvas extends Composite {
  private picture: Picture | undefined;
  private availableSize: Point | undefined;
  private zoom: number | undefined;

  constructor(
    parent: Composite,
    private readonly changed: () => void,
  ) {
    super(parent);
    this.element.classList.add('image-stage');
    this.element.tabIndex = 0;
    this.element.setAttribute('role', 'group');
    this.element.setAttribute('aria-label', t('Image'));
    this.element.addEventListener('wheel', (event) => this.zoomWithWheel(event), {
      passive: false,
    });
    this.onResize((size) => {
      this.availableSize = size;
      this.layOut();
    });
    this.onDispose(() => this.picture?.dispose());
  }

  getPicture(): Picture | undefined {
    return this.picture;
  }

  /** Takes the picture over, and disposes the one before. */
  setPicture(picture: Picture | undefined): void {
    this.picture?.dispose();
    this.picture = picture;
    this.element.replaceChildren(...(picture ? [picture.image] : []));
    this.layOut();
  }

  /** Undefined while the picture is fitted to the pane. */
  getZoom(): number | undefined {
    return this.zoom;
  }

  /** The zoom that shows. Fitting never enlarges. */
  getScale(): number {
    const { picture, availableSize, zoom } = this;
    if (zoom !== undefined || !picture || !availableSize) return zoom ?? 1;
    const fit = (axis: keyof Point): number =>
      Math.max(1, availableSize[axis] - MARGINS) / picture.size[axis];
    return Math.min(1, fit('x'), fit('y'));
  }

  /** What is at `anchor`, a point in the window, stays there. Without one, the middle does. */
  setZoom(zoom: number | undefined, anchor?: Point): void {
    const frame = this.element.getBoundingClientRect();
    const { x, y } = anchor ?? { x: frame.x + frame.width / 2, y: frame.y + frame.height / 2 };
    const before = this.picture?.image.getBoundingClientRect();
    this.zoom = zoom === undefined ? zoom : Math.min(MAX_ZOOM, Math.max(MIN_ZOOM, zoom));
    this.layOut();
    const after = this.picture?.image.getBoundingClientRect();
    if (!before?.width || !before.height || !after) return;
    this.element.scrollBy(
      after.x + ((x - before.x) / before.width) * after.width - x,
      after.y + ((y - before.y) / before.height) * after.height - y,
    );
  }

  zoomIn(): void {
    this.setZoom(STEPS.find((step) => step > this.getScale()) ?? MAX_ZOOM);
  }

  zoomOut(): void {
    const smaller = STEPS.findLast((step) => step < this.getScale());
    if (smaller !== undefined) this.setZoom(smaller);
  }

  /** A pinch on a touchpad comes as a wheel with Ctrl too. */
  private zoomWithWheel(event: WheelEvent): void {
    if (!event.ctrlKey && !event.metaKey) return;
    event.preventDefault();
    const factor = 2 ** (-event.deltaY / WHEEL_PER_DOUBLING);
    this.setZoom(this.getScale() * factor, { x: event.clientX, y: event.clientY });
  }

  private layOut(): void {
    const { picture } = this;
    if (picture) {
      const scale = this.getScale();
      const { style } = picture.image;
      style.width = `${Math.max(1, Math.round(picture.size.x * scale))}px`;
      style.height = `${Math.max(1, Math.round(picture.size.y * scale))}px`;
      style.imageRendering = scale >= 2 && !picture.isVector ? 'pixelated' : '';
    }
    this.changed();
  }
}
