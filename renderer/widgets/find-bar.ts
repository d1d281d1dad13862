import { t } from '../../shared/l10n/translate';
import type { MatchOptions } from '../../shared/patterns/dialect';
import { element, setAttributes, setText } from '../platform/dom';
import { glyphButton } from './glyph';
import { SearchField } from './search-field';

/** The texts and options that the user has entered in a {@link FindBar}. */
export interface FindQuery extends MatchOptions {
  term: string;
  replacement: string;
}

/** The outcome of a search, for {@link FindBar.showResult}. */
export interface FindResult {
  /** The number of matches. */
  count: number;
  /** The number of the selected match, counting from 1. */
  current?: number;
  /** Whether the search stopped counting at `count`, so that there may be more matches. */
  hasMore?: boolean;
}

/** The callbacks through which a {@link FindBar} asks its owner to search. */
export interface FindTarget {
  /** Is called when the user changes the query. Search, and pass the outcome to `showResult`. */
  find(query: FindQuery): void;
  /**
   * Is called when the user asks for the next match, or for the previous one if `forward` is false.
   */
  step(forward: boolean): void;
  /** Is called when the user presses Escape or the close button. The owner hides the bar. */
  close(): void;
  /**
   * Is called to replace the current match, or all matches. Without this method, the bar has no row
   * for replacing.
   */
  replace?(all: boolean): void;
}

/**
 * The standard bar for finding and replacing within a part. The bar only takes the user's input.
 * Its owner places `element`, does the searching, and reports the outcome with `showResult`.
 */
export class FindBar {
  readonly element: HTMLElement;
  /** The field for the search term. */
  readonly input: HTMLInputElement;
  readonly #field: SearchField;
  readonly #replacement = element('input', {
    'aria-label': t('Replace with'),
    placeholder: t('Replace with'),
    spellcheck: false,
  });
  readonly #status = element('span', { class: 'm-find-status', role: 'status' });
  readonly #fault = element('p', { class: 'm-find-fault m-error-text', role: 'alert' });
  readonly #replacing: HTMLElement;
  readonly #toggle = glyphButton('right', t('Toggle Replace'), () =>
    this.#showReplacing(this.#replacing.hasAttribute('hidden')),
  );

  constructor(target: FindTarget) {
    const find = (): void => target.find(this.getQuery());
    const button = (label: string, all: boolean): HTMLElement => {
      const made = element('button', { type: 'button' }, label);
      made.addEventListener('click', () => target.replace?.(all));
      return made;
    };
    this.#field = new SearchField(t('Find'), find);
    this.input = this.#field.input;
    this.#replacing = element(
      'div',
      'm-find-row',
      this.#replacement,
      button(t('Replace'), false),
      button(t('Replace All'), true),
    );
    const finding = element(
      'div',
      'm-find-row',
      this.#field.element,
      this.#status,
      glyphButton('up', t('Previous Match'), () => target.step(false)),
      glyphButton('down', t('Next Match'), () => target.step(true)),
      glyphButton('close', t('Close Find'), () => target.close()),
    );
    this.element = element(
      'div',
      { class: 'm-find-bar', role: 'search' },
      target.replace && this.#toggle,
      element('div', {}, finding, target.replace && this.#replacing),
      this.#fault,
    );
    this.#showReplacing(false);
    this.element.addEventListener('input', find);
    this.element.addEventListener('keydown', (event) => {
      const { key, target: field, shiftKey, ctrlKey, metaKey } = event;
      if (key === 'Escape') target.close();
      else if (key === 'Enter' && field === this.input) target.step(!shiftKey);
      else if (key === 'Enter' && field === this.#replacement) target.replace?.(ctrlKey || metaKey);
      else if (key === 'Tab' && !shiftKey && field === this.input && !this.#replacing.hidden)
        this.#replacement.focus();
      else return;
      event.preventDefault();
      event.stopPropagation();
    });
  }

  getQuery(): FindQuery {
    return {
      ...this.#field.getOptions(),
      term: this.input.value,
      replacement: this.#replacement.value,
    };
  }

  /** Fills in the fields and the toggles, without calling the target's `find`. */
  setQuery(query: FindQuery): void {
    if (this.input.value !== query.term) this.input.value = query.term;
    if (this.#replacement.value !== query.replacement) this.#replacement.value = query.replacement;
    this.#field.setOptions(query);
  }

  /**
   * Focuses the field for the search term, and selects its text.
   * @param replaces if true, the row for replacing opens, and takes the focus if there is a term
   *   already
   */
  setFocus(replaces = false): void {
    if (replaces) this.#showReplacing(true);
    const field = replaces && this.input.value !== '' ? this.#replacement : this.input;
    field.focus();
    field.select();
  }

  /**
   * Shows the outcome of a search, or clears it for `undefined`. Pass `invalid` for a term that is
   * not a valid regular expression. An error, such as one from {@link TextPattern} or
   * {@link PatternWorker}, is shown with its message.
   */
  showResult(result: FindResult | Error | 'invalid' | 'searching' | undefined): void {
    const isFault = result === 'invalid' || result instanceof Error;
    setText(this.#status, describe(result));
    setText(this.#fault, result instanceof Error ? result.message : '');
    setAttributes(this.#status, {
      'data-failed': isFault || (typeof result === 'object' && result.count === 0) || undefined,
    });
    setAttributes(this.input, { 'aria-invalid': isFault });
  }

  #showReplacing(shows: boolean): void {
    this.#replacing.hidden = !shows;
    setAttributes(this.#toggle, { 'aria-expanded': shows });
  }
}

function describe(result: Parameters<FindBar['showResult']>[0]): string {
  if (result === undefined) return '';
  if (result === 'searching') return t('Searching');
  if (result === 'invalid' || result instanceof SyntaxError) return t('Invalid pattern');
  if (result instanceof Error) return t('Stopped', {}, 'state of a search');
  const { count, current, hasMore } = result;
  if (count === 0) return t('No results');
  if (current)
    return hasMore
      ? t('{current, number} of {count, number}+', { current, count })
      : t('{current, number} of {count, number}', { current, count });
  return hasMore
    ? t('{count, plural, one {#+ result} other {#+ results}}', { count })
    : t('{count, plural, one {# result} other {# results}}', { count });
}
