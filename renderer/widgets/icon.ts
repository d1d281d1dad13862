import type { Disposable } from '../../shared/disposable';
import { element } from '../platform/dom';
import type { Image } from '../resources/image';
import type { ImageDescriptor } from '../resources/image-descriptor';
import { ImageSlot } from '../resources/image-slot';

/** Shows a descriptor's shared image at 16 pixels. It takes no room while it has none. */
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

  setImage(descriptor: ImageDescriptor | undefined): void {
    this.element.hidden = !descriptor;
    this.#slot.set(descriptor);
  }

  dispose(): void {
    this.#slot.dispose();
    this.element.remove();
  }
}

function paint(target: HTMLElement, image: Image | undefined): void {
  const url = image ? `url("${image.url}")` : '';
  target.classList.toggle('m-monochrome', image?.monochrome ?? false);
  target.style.setProperty('-webkit-mask-image', image?.monochrome ? url : '');
  target.style.backgroundImage = image?.monochrome ? '' : url;
}

/** The workbench's own symbols, which the stylesheet holds so that they are there at first paint. */
export type GlyphName =
  | 'close'
  | 'check'
  | 'chevron-down'
  | 'chevron-right'
  | 'more'
  | 'minimize'
  | 'maximize'
  | 'restore'
  | 'reset'
  | 'info'
  | 'warning'
  | 'error'
  | 'question';

export function glyph(name: GlyphName): HTMLElement {
  return element('span', { class: 'm-icon m-monochrome', 'data-glyph': name, 'aria-hidden': true });
}

export function glyphButton(
  name: GlyphName,
  label: string,
  run: (button: HTMLElement) => void,
): HTMLButtonElement {
  const button = element(
    'button',
    { class: 'm-tool', type: 'button', title: label, 'aria-label': label },
    glyph(name),
  );
  button.addEventListener('click', () => run(button));
  return button;
}
