import type { MatchOptions } from '../../shared/patterns/dialect';
import { element, setAttributes } from '../platform/dom';
import { glyphButton } from './glyph';
import { isMac } from '../platform/system';

const TOGGLES = [
  ['matchCase', 'Match Case', 'KeyC'],
  ['wholeWord', 'Whole Word', 'KeyW'],
  ['regex', 'Regular Expression', 'KeyR'],
] as const;

/** A text field with the toggles for case, whole words and regular expressions in it. Alt with C, W or R turns them. */
export class SearchField {
  readonly element: HTMLElement;
  readonly input: HTMLInputElement;
  readonly #buttons = new Map<keyof MatchOptions, HTMLElement>();

  /** @param toggled the user has changed an option */
  constructor(label: string, toggled: () => void) {
    this.input = element('input', { 'aria-label': label, placeholder: label, spellcheck: false });
    for (const [name, title, code] of TOGGLES) {
      const button = glyphButton(name, title, () => {
        setAttributes(button, { 'aria-pressed': !this.getOptions()[name] });
        toggled();
      });
      setAttributes(button, { 'aria-pressed': false });
      button.addEventListener('mousedown', (event) => event.preventDefault());
      this.input.addEventListener('keydown', (event) => {
        // With Option alone, a Mac types.
        if (event.code !== code || !event.altKey || event.ctrlKey || event.metaKey !== isMac)
          return;
        event.preventDefault();
        button.click();
      });
      this.#buttons.set(name, button);
    }
    this.element = element('div', 'm-search-field', this.input, ...this.#buttons.values());
  }

  getOptions(): MatchOptions {
    const isOn = (name: keyof MatchOptions): boolean =>
      this.#buttons.get(name)?.getAttribute('aria-pressed') === 'true';
    return { matchCase: isOn('matchCase'), wholeWord: isOn('wholeWord'), regex: isOn('regex') };
  }

  setOptions(options: MatchOptions): void {
    for (const [name, button] of this.#buttons)
      setAttributes(button, { 'aria-pressed': options[name] });
  }
}
