import { element, t } from 'mullion';
import { trailOf } from './book';
import { setMarks } from './marks';
import type { Hit, MarkedText, SearchResult } from './search-index';

/** The results of a search. They are one stop for Tab, and the arrow keys move among them. */
export class ResultList {
  private readonly status = element('p', { class: 'm-muted', role: 'status' });
  private readonly list = element('ul', { 'aria-label': t('Search results') });
  readonly element = element('div', 'help-results', this.status, this.list);
  private buttons: HTMLElement[] = [];
  private current = 0;

  /** @param leave the user has pressed Up on the first result */
  constructor(
    private readonly open: (hit: Hit) => void,
    private readonly leave: () => void,
  ) {
    this.list.addEventListener('keydown', (event) => this.press(event));
  }

  showSearching(): void {
    this.status.textContent = t('Searching…');
  }

  show({ hits, count }: SearchResult): void {
    if (this.list.matches(':focus-within')) this.leave();
    this.status.textContent = summaryOf(hits.length, count);
    this.buttons = hits.map((hit, index) => this.buttonFor(hit, index));
    this.list.replaceChildren(...this.buttons.map((button) => element('li', {}, button)));
    this.element.scrollTop = 0;
    this.select(0);
  }

  openFirst(): void {
    this.buttons[0]?.click();
  }

  /** Returns false if there is no result to take it. */
  setFocus(): boolean {
    this.buttons[this.current]?.focus();
    return this.buttons.length > 0;
  }

  private buttonFor(hit: Hit, index: number): HTMLElement {
    const titles = trailOf(hit.topic).map(({ title }) => title);
    if (titles.at(-1) === hit.heading.text) titles.pop();
    const button = element(
      'button',
      { type: 'button' },
      marked('help-result-heading', hit.heading),
      element('span', 'help-trail', ...titles.map((title) => element('span', {}, title))),
      marked('help-result-snippet', hit.snippet),
    );
    button.addEventListener('click', () => {
      this.select(index);
      for (const each of this.buttons) each.ariaCurrent = String(each === button);
      this.open(hit);
    });
    return button;
  }

  private select(index: number): void {
    this.current = Math.max(0, Math.min(this.buttons.length - 1, index));
    this.buttons.forEach((button, place) => (button.tabIndex = place === this.current ? 0 : -1));
  }

  private press(event: KeyboardEvent): void {
    const moves: Record<string, number> = {
      ArrowDown: this.current + 1,
      ArrowUp: this.current - 1,
      Home: 0,
      End: this.buttons.length - 1,
    };
    const index = moves[event.key];
    if (index === undefined) return;
    event.preventDefault();
    if (index < 0) return this.leave();
    this.select(index);
    this.setFocus();
  }
}

function marked(className: string, { text, ranges }: MarkedText): HTMLElement {
  const span = element('span', className, text);
  setMarks(span, ranges);
  return span;
}

function summaryOf(shown: number, count: number): string {
  if (count === 0) return t('No topic has all of these words. Try fewer words, or other ones.');
  if (shown < count) return t('The best {shown} of {count, number} results', { shown, count });
  return t('{count, plural, one {# result} other {# results}}', { count });
}
