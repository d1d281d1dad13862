import { element, setAttributes, setText, uniqueId } from '../platform/dom';

/** The settings of the text field that {@link TreeViewer.editLabel} puts over a row. */
export interface LabelEdit {
  /** The field's name for screen readers. */
  label: string;
  /** The text that the field holds at first. */
  text: string;
  /** The range of `text` that is selected at first. By default, all of it is. */
  selection?: readonly [from: number, to: number];
  /** Returns a message if the text is not acceptable, and otherwise `undefined`. */
  validate?(text: string): string | undefined;
}

/** A field over a row's label. Enter and leaving it accept what is valid, and Escape cancels. */
export class LabelEditor {
  readonly element: HTMLElement;
  readonly result: Promise<string | undefined>;
  private readonly input: HTMLInputElement;
  private readonly fault = element('p', { class: 'm-error-text', role: 'alert', id: uniqueId() });
  private settle: ((text: string | undefined) => void) | undefined;

  /** @param giveFocus takes the focus back */
  constructor(
    private readonly edit: LabelEdit,
    private readonly giveFocus: () => void,
  ) {
    const input = element('input', {
      'aria-label': edit.label,
      'aria-describedby': this.fault.id,
      spellcheck: false,
      value: edit.text,
    });
    this.input = input;
    this.element = element('div', 'm-label-editor', input, this.fault);
    this.result = new Promise((resolve) => (this.settle = resolve));
    input.addEventListener('input', () => this.isValid());
    // Going to another window is not leaving the field.
    input.addEventListener('blur', () => {
      if (input.ownerDocument.activeElement !== input) this.end(this.isValid());
    });
    input.addEventListener('contextmenu', (event) => event.stopPropagation());
    input.addEventListener('keydown', (event) => {
      if (event.key !== 'Enter' && event.key !== 'Escape') return;
      event.preventDefault();
      event.stopPropagation();
      if (event.key === 'Escape' || input.value === '') this.end(false);
      else if (this.isValid()) this.end(true);
    });
  }

  focus(): void {
    const [from, to] = this.edit.selection ?? [0, this.edit.text.length];
    this.input.focus();
    this.input.setSelectionRange(from, to);
  }

  end(accepts: boolean): void {
    const { settle, input } = this;
    if (!settle) return;
    this.settle = undefined;
    if (input.ownerDocument.activeElement === input) this.giveFocus();
    this.element.remove();
    settle(accepts ? input.value : undefined);
  }

  private isValid(): boolean {
    const { value } = this.input;
    const fault = value === '' ? undefined : this.edit.validate?.(value);
    setText(this.fault, fault ?? '');
    setAttributes(this.input, { 'aria-invalid': fault !== undefined });
    return value !== '' && fault === undefined;
  }
}
