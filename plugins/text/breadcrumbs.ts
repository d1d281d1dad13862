import type {
  IContainer,
  IEditorInput,
  IOutlineSource,
  IPositionSource,
  IRevealable,
} from 'mullion';
import { BreadcrumbBarFactory, type BreadcrumbBar } from './breadcrumb-bar';

/** The line above an editor that says where its file is, and where in it the cursor is. It ends with that editor. */
export class Breadcrumbs {
  readonly element: HTMLElement;
  readonly #bar: BreadcrumbBar;

  constructor(editor: IOutlineSource & IPositionSource & IRevealable, site: IContainer) {
    // eslint-disable-next-line no-restricted-syntax -- Other plugins call this constructor with their site, so its parameters cannot change.
    this.#bar = site.get(BreadcrumbBarFactory).create(editor);
    this.element = this.#bar.element;
  }

  /** Call it when the editor shows another file, such as after Save As. */
  setInput(input: IEditorInput): void {
    this.#bar.setInput(input);
  }
}
