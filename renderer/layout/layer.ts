import { Composite, keepChildrenIn } from '../components/composite';
import { element } from '../platform/dom';

const GROUP_SIZE = 16;

/**
 * Holds the presentations, panes and sashes of one window, all in its own coordinates.
 * When a box moves, the browser lays out all its siblings again, so they are kept in small groups.
 */
export class Layer extends Composite {
  constructor(parent: Composite) {
    super(parent);
    this.element.classList.add('m-layer');
    keepChildrenIn(this, () => this.groupForNext());
  }

  /** Always the last one, so that the document has all in the order of their coming. */
  groupForNext(): HTMLElement {
    const groups = [...this.element.querySelectorAll<HTMLElement>(':scope > .m-layer-group')];
    for (const group of groups) if (!group.hasChildNodes()) group.remove();
    const last = groups.findLast((group) => group.hasChildNodes());
    if (last && last.childElementCount < GROUP_SIZE) return last;
    return this.element.appendChild(element('div', 'm-layer-group'));
  }
}
