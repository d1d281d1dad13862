import type { Rectangle } from '../../../shared/layout/geometry';
import { messageOf } from '../../../shared/base/unexpected-error';
import { element, place, setAttributes } from '../../platform/dom';

export interface Editing {
  label: string;
  text: string;
  /** What has been typed to begin, in place of the text. */
  typed?: string;
  commit(text: string): unknown;
  /** @param step where the focus goes on to, if a key has ended it */
  ended(step?: { rows: number; columns: number }): void;
}

/** A field over one cell. Enter and Tab keep what is typed, as leaving it does, and Escape drops it. */
export class CellEditor {
  readonly element: HTMLElement;
  /** Not an input, which would lose the line breaks of a value. */
  private readonly field: HTMLTextAreaElement;
  private readonly complaint = element('p', { class: 'm-error-text', role: 'alert' });
  private readonly original: string;
  private committing: Promise<void> | undefined;
  private hasEnded = false;

  constructor(private readonly editing: Editing) {
    const field = element('textarea', {
      'aria-label': editing.label,
      rows: 1,
      wrap: 'off',
      spellcheck: false,
    });
    this.field = field;
    this.element = element('div', 'm-cell-editor', field, this.complaint);
    field.value = editing.text;
    this.original = field.value;
    field.value = editing.typed ?? editing.text;
    field.addEventListener('keydown', (event) => this.press(event));
    // Another window coming to the front is no reason to stop.
    field.addEventListener(
      'blur',
      () => field.ownerDocument.activeElement === field || void this.commit(),
    );
  }

  setBounds(bounds: Rectangle): void {
    place(this.element, bounds);
  }

  focus(): void {
    this.field.focus({ preventScroll: true });
    if (this.editing.typed === undefined) this.field.select();
  }

  /** Never rejects. If the text is refused, the editing goes on. */
  commit(step?: { rows: number; columns: number }): Promise<void> {
    if (this.hasEnded || this.committing) return this.committing ?? Promise.resolve();
    const refuse = (error: unknown): void => {
      this.committing = undefined;
      this.complaint.textContent = messageOf(error);
      this.keepInSight();
      setAttributes(this.field, { 'aria-invalid': true, readonly: undefined });
    };
    try {
      const result =
        this.field.value === this.original ? undefined : this.editing.commit(this.field.value);
      if (result instanceof Promise) {
        this.field.readOnly = true;
        this.committing = result.then(() => this.end(step), refuse);
        return this.committing;
      }
      this.end(step);
    } catch (error) {
      refuse(error);
    }
    return Promise.resolve();
  }

  end(step?: { rows: number; columns: number }): void {
    if (this.hasEnded) return;
    this.hasEnded = true;
    this.editing.ended(step);
    this.element.remove();
  }

  /** The complaint opens towards the middle of the table. */
  private keepInSight(): void {
    const own = this.element.getBoundingClientRect();
    const room = this.element.parentElement?.getBoundingClientRect() ?? own;
    this.complaint.removeAttribute('style');
    this.complaint.style[own.top - room.top > room.height / 2 ? 'bottom' : 'top'] = '100%';
    this.complaint.style[own.left - room.left > room.width / 2 ? 'right' : 'left'] = '0';
  }

  private press(event: KeyboardEvent): void {
    const { key, shiftKey, altKey, isComposing } = event;
    if (isComposing || !['Enter', 'Tab', 'Escape'].includes(key)) return;
    event.preventDefault();
    event.stopPropagation();
    const way = shiftKey ? -1 : 1;
    if (key === 'Escape') this.end({ rows: 0, columns: 0 });
    else if (key === 'Enter' && altKey) this.field.ownerDocument.execCommand('insertLineBreak');
    else void this.commit(key === 'Tab' ? { rows: 0, columns: way } : { rows: way, columns: 0 });
  }
}
