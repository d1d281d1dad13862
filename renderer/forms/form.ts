import type { FormProblem } from '../../shared/forms/problems';
import { INFINITE, SWT } from '../../shared/layout/swt';
import { Composite } from '../components/composite';
import type { ISizeProvider } from '../contracts/part-interfaces';
import { FormView } from './form-view';
import type { FormOptions } from '../contracts/forms';

/** Below this width, a table's cells and a path with its button no longer fit. */
const LEAST_WIDTH = 160;

/**
 * Draws a JSON Schema as labelled fields, and edits a value with them. It is as wide as its parent and as high as its fields.
 *
 * A form without a `value` starts with the schema's defaults. A value that you give stays exactly as it is until the
 * user edits it: defaults only show, and keys that the schema does not know are kept.
 *
 * @example
 * const schema = {
 *   type: 'object',
 *   required: ['host'],
 *   properties: {
 *     host: { type: 'string', title: 'Host' },
 *     port: { type: 'integer', title: 'Port', default: 5432 },
 *   },
 * };
 * const form = new Form(parent, { schema, onChange: (value) => console.log(value) });
 */
export class Form<T = unknown> extends Composite implements ISizeProvider {
  readonly #view: FormView;

  /** @throws CoreException if `schema` is not an object */
  constructor(parent: Composite, options: FormOptions<T>) {
    super(parent);
    try {
      this.#view = new FormView(this, options as FormOptions<unknown>);
      this.#view.redraw();
    } catch (error) {
      this.dispose();
      throw error;
    }
  }

  /** Returns a copy of the present value, whether it is valid or not. */
  getValue(): T {
    return this.#view.getValue() as T;
  }

  /** Shows another value. The focus stays, and so does the text of each field whose value is the same. */
  setValue(value: T): void {
    this.#view.setValue(value);
  }

  /** Returns what is wrong just now, also if the form does not show it yet. A check that is still running does not count. */
  getProblems(): readonly FormProblem[] {
    return this.#view.problems;
  }

  /** Shows all problems. Until then, a required field that is empty shows its problem only once the user has edited it. */
  showProblems(): void {
    this.#view.showProblems();
  }

  /**
   * Waits for the checks that take time, shows all problems and moves the focus to the first. Call it before you act on the value.
   * @returns whether the value is valid
   */
  async validate(): Promise<boolean> {
    await this.#view.settle();
    return this.#view.demand(['']);
  }

  /**
   * Moves the focus to a field, and opens whatever hides it.
   * @param path a JSON Pointer, such as that of a problem. Without it, the first field gets the focus.
   */
  focusField(path = ''): void {
    this.#view.focusField(path);
  }

  /** The form has a least width, and its height depends on its width (`SWT.WRAP`). A part can pass both size methods on as its own. */
  getSizeFlags(width: boolean): number {
    return width ? SWT.MIN : SWT.MIN | SWT.WRAP;
  }

  /** Measures the form. Its least height is that of all its fields at the given width. */
  computePreferredSize(
    width: boolean,
    availableParallel: number,
    availablePerpendicular: number,
    preferredResult: number,
  ): number {
    const least = width ? LEAST_WIDTH : this.#heightAt(availablePerpendicular);
    return Math.min(Math.max(least, preferredResult), availableParallel);
  }

  #heightAt(width: number): number {
    const { style } = this.element;
    const before = style.width;
    if (width < INFINITE) style.width = `${width}px`;
    const height = this.element.offsetHeight;
    style.width = before;
    return height;
  }
}
