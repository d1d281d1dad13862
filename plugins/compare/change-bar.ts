import { element } from 'mullion';
import type { Comparison } from './comparison';

/** Says how many differences there are, and leads through them. */
export class ChangeBar {
  readonly element: HTMLElement;
  private readonly count = element('span', { 'aria-live': 'polite' });
  private readonly failure = element('p', { class: 'm-error-text', role: 'alert' });
  private readonly steps: HTMLButtonElement[];

  constructor(private readonly comparison: Comparison) {
    const step = (label: string, key: string, forward: boolean): HTMLButtonElement => {
      const button = element('button', { title: `${label} difference (${key})` }, label);
      button.addEventListener('click', () => comparison.goToDifference(forward));
      return button;
    };
    this.steps = [step('Previous', 'Shift+F7', false), step('Next', 'F7', true)];
    const showAll = element('input', { type: 'checkbox' });
    showAll.addEventListener('change', () => comparison.setCollapsed(!showAll.checked));
    this.element = element(
      'div',
      'compare-bar',
      ...this.steps,
      this.count,
      this.failure,
      element('label', {}, showAll, 'Show unchanged lines'),
    );
    this.update();
  }

  update(): void {
    const { differences } = this.comparison;
    const words = `${differences || 'No'} ${differences === 1 ? 'difference' : 'differences'}`;
    if (this.count.textContent !== words) this.count.textContent = words;
    for (const button of this.steps) button.disabled = differences === 0;
  }

  /** Empty text takes it away. */
  showFailure(message: string): void {
    this.failure.textContent = message;
  }
}
