import { Debouncer, element, t, type Disposable } from 'mullion';

const PROGRESS_DELAY_MS = 300;

/** Between the form and the results: the progress of a slow search, or a note on the last one. */
export class SearchStatus implements Disposable {
  readonly element: HTMLElement;
  private readonly progress: HTMLElement;
  private readonly note = element('p', 'm-muted');
  private readonly spoken = element('div', { class: 'search-spoken', 'aria-live': 'polite' });
  private readonly delayedProgress = new Debouncer(() => this.showProgress(), PROGRESS_DELAY_MS);
  private onSlow: (() => void) | undefined;

  constructor(
    cancel: () => void,
    /** Takes the focus when the button that has it goes away. */
    private readonly refocus: () => void,
  ) {
    const button = element('button', { type: 'button' }, t('Cancel'));
    button.addEventListener('click', cancel);
    this.progress = element(
      'div',
      { class: 'search-progress', hidden: '' },
      element('progress', { 'aria-label': t('Searching') }),
      button,
    );
    this.element = element('div', 'search-status', this.progress, this.note, this.spoken);
  }

  /** Progress that shows already stays, so that it does not flicker while the user types. */
  begin(onSlow: () => void): void {
    this.onSlow = onSlow;
    this.delayedProgress.debounce();
  }

  /** @param summary is read out with the note, since the content description is not announced */
  end(note: string, summary: string): void {
    this.delayedProgress.cancel();
    if (this.progress.contains(this.progress.ownerDocument.activeElement)) this.refocus();
    this.progress.hidden = true;
    this.note.textContent = note;
    this.spoken.textContent = [summary, note].filter(Boolean).join('. ');
  }

  dispose(): void {
    this.delayedProgress.dispose();
  }

  private showProgress(): void {
    this.note.textContent = '';
    this.progress.hidden = false;
    this.onSlow?.();
  }
}
