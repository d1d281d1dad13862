import { t } from '../../shared/l10n/translate';
import type { MatchOptions } from '../../shared/patterns/dialect';
import { element, setAttributes } from '../platform/dom';
import { glyphButton } from './glyph';
import { isMac } from '../platform/system';

const toggles = () =>
  [
    ['matchCase', t('Match Case'), 'KeyC'],
    ['wholeWord', t('Whole Word'), 'KeyW'],
    ['regex', t('Regular Expression'), 'KeyR'],
  ] as const;

/**
 * A text field with toggles for Match Case, Whole Word and Regular Expression. Alt with C, W or R
 * switches them from the keyboard, and on macOS Cmd+Option does.
 */
export class SearchField {
  /** The field together with its toggles, which the owner places. */
  readonly element: HTMLElement;
  /** The text field itself. Listen to its `input` event to follow the term. */
  readonly input: HTMLInputElement;
  readonly #buttons = new Map<keyof MatchOptions, HTMLElement>();

  /**
   * @param label the field's placeholder, and its name for screen readers
   * @param toggled is called when the user switches one of the toggles
   */
  constructor(label: string, toggled: () => void) {
    this.input = element('input', { 'aria-label': label, placeholder: label, spellcheck: false });
    for (const [name, title, code] of toggles()) {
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

  /** Sets the toggles, without calling `toggled`. */
  setOptions(options: MatchOptions): void {
    for (const [name, button] of this.#buttons)
      setAttributes(button, { 'aria-pressed': options[name] });
  }
}
