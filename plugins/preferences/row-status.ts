import resetIcon from 'lucide-static/icons/rotate-ccw.svg';
import { element, Errors, Icon, ImageDescriptor, t, type Composite } from 'mullion';

const RESET_IMAGE = ImageDescriptor.createFromURL(resetIcon);

/** A row of a page, which sets one preference as soon as it is changed. */
export interface Row {
  readonly control: Composite;
  /** Shows the value that now holds. */
  paint(): void;
}

/** The parts that all rows have: the origin of the value, the Reset button, and any notes and errors. */
export class RowStatus {
  private readonly origin = element('span', 'preferences-origin');
  private readonly notes = element('div', 'preferences-notes');
  private readonly complaint = element('p', { class: 'm-error-text', 'aria-live': 'polite' });
  /** It gets its image only when it shows, since most rows have nothing to reset. */
  private readonly icon = new Icon();
  private readonly reset: HTMLButtonElement;

  /** Adds its elements at the end of the row. */
  constructor(
    private readonly row: Composite,
    label: string,
    onReset: () => Promise<void>,
  ) {
    row.onDispose(() => this.icon.dispose());
    const name = t('Reset {label}', { label });
    this.reset = element(
      'button',
      { class: 'm-tool', type: 'button', title: name, 'aria-label': name },
      this.icon.element,
    );
    this.reset.addEventListener('click', () => {
      // The button is about to be hidden, and the focus must stay in the row.
      row.element.querySelector<HTMLElement>('input, select, textarea, button')?.focus();
      void this.attempt(onReset());
    });
    row.element.classList.add('preferences-row');
    row.element.append(
      element('div', 'preferences-status', this.origin, this.reset),
      element('div', 'preferences-remarks', this.notes, this.complaint),
    );
  }

  show(origin: string, isSetHere: boolean, notes: readonly string[] = []): void {
    this.origin.textContent = origin;
    this.icon.setImage(isSetHere ? RESET_IMAGE : undefined);
    this.reset.hidden = !isSetHere;
    this.row.element.classList.toggle('preferences-changed', isSetHere);
    this.notes.replaceChildren(...notes.map((note) => element('p', {}, note)));
  }

  complain(text: string): void {
    if (this.complaint.textContent !== text) this.complaint.textContent = text;
  }

  /** Shows in the row why a change has failed. Resolves to whether it has succeeded. */
  async attempt(change: Promise<void>): Promise<boolean> {
    try {
      await change;
      return true;
    } catch (error) {
      this.complain(Errors.messageOf(error));
      return false;
    }
  }
}
