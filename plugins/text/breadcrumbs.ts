import type {
  IContainer,
  IEditorInput,
  IOutlineSource,
  IPositionSource,
  IRevealable,
} from 'mullion';
import { BreadcrumbBarFactory, type BreadcrumbBar } from './breadcrumb-bar';

/**
 * The line above an editor that shows the path of its file, and the outline items around the
 * cursor. It is disposed with that editor.
 */
export class Breadcrumbs {
  /** The line itself, which the editor places above its content. */
  readonly element: HTMLElement;
  readonly #bar: BreadcrumbBar;

  /** @param site the editor's container */
  constructor(editor: IOutlineSource & IPositionSource & IRevealable, site: IContainer) {
    // eslint-disable-next-line no-restricted-syntax -- Other plugins call this constructor with their site, so its parameters cannot change.
    this.#bar = site.get(BreadcrumbBarFactory).create(editor);
    this.element = this.#bar.element;
  }

  /** Shows another input's path. Call it when the editor's file changes, as after Save As. */
  setInput(input: IEditorInput): void {
    this.#bar.setInput(input);
  }
}
