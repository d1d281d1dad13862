import type { Disposable } from '../../shared/base/disposable';
import { element } from '../platform/dom';
import { type Image, drawingOf } from '../resources/image';
import type { ImageDescriptor } from '../resources/image-descriptor';
import { ImageSlot } from '../resources/image-slot';

/**
 * An element that shows an image at 16 pixels. It takes no room while it has no image. Dispose it
 * to release the image.
 * @example
 * ```ts
 * const icon = lifetime.add(new Icon(sharedImages.getImageDescriptor('warning')));
 * parent.element.append(icon.element);
 * ```
 */
export class Icon implements Disposable {
  readonly element: HTMLElement = element('span', {
    class: 'm-icon',
    'aria-hidden': true,
    hidden: '',
  });
  readonly #slot = new ImageSlot((image) => paint(this.element, image));

  constructor(descriptor?: ImageDescriptor) {
    this.setImage(descriptor);
  }

  /** Shows another image, or hides the icon for `undefined`. */
  setImage(descriptor: ImageDescriptor | undefined): void {
    this.element.hidden = !descriptor;
    this.#slot.set(descriptor);
  }

  /** Releases the image and removes the element. */
  dispose(): void {
    this.#slot.dispose();
    this.element.remove();
  }
}

function paint(target: HTMLElement, image: Image | undefined): void {
  const drawing = image && drawingOf(image);
  const url = image && !drawing ? `url("${image.url}")` : '';
  const masked = url !== '' && image?.monochrome === true;
  target.replaceChildren(...(drawing ? [drawing.cloneNode(true)] : []));
  target.classList.toggle('m-masked', masked);
  target.style.setProperty('-webkit-mask-image', masked ? url : '');
  target.style.backgroundImage = masked ? '' : url;
}
