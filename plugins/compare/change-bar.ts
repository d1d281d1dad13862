import { element, t } from 'mullion';
import type { Comparison } from './comparison';

/** Says how many differences there are, and leads through them. */
export class ChangeBar {
  readonly element: HTMLElement;
  private readonly count = element('span', { 'aria-live': 'polite' });
  private readonly failure = element('p', { class: 'm-error-text', role: 'alert' });
  private readonly steps: HTMLButtonElement[];

  constructor(private readonly comparison: Comparison) {
    const step = (label: string, title: string, forward: boolean): HTMLButtonElement => {
      const button = element('button', { title }, label);
      button.addEventListener('click', () => comparison.goToDifference(forward));
      return button;
    };
    this.steps = [
      step(t('Previous'), t('Previous difference (Shift+F7)'), false),
      step(t('Next'), t('Next difference (F7)'), true),
    ];
    const showAll = element('input', { type: 'checkbox' });
    showAll.addEventListener('change', () => comparison.setCollapsed(!showAll.checked));
    this.element = element(
      'div',
      'compare-bar',
      ...this.steps,
      this.count,
      this.failure,
      element('label', {}, showAll, t('Show unchanged lines')),
    );
    this.update();
  }

  update(): void {
    const { differences } = this.comparison;
    const words = t(
      '{count, plural, =0 {No differences} one {# difference} other {# differences}}',
      { count: differences },
    );
    if (this.count.textContent !== words) this.count.textContent = words;
    for (const button of this.steps) button.disabled = differences === 0;
  }

  /** Empty text takes it away. */
  showFailure(message: string): void {
    this.failure.textContent = message;
  }
}
