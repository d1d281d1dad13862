import replaceIcon from 'lucide-static/icons/replace-all.svg';
import { element, Icon, ImageDescriptor, SearchField, t, type Lifetime } from 'mullion';
import type { Query, QueryFault } from './backend/protocol';

export interface QueryListener {
  /** The text of a field has changed, and more may follow. */
  typed(): void;
  /** Enter was pressed, or an option was toggled. */
  submitted(): void;
  /** The down arrow was pressed in a field. */
  movedDown(): void;
  replaceAll(): void;
}

type Field = QueryFault['field'] | 'replacement';

/** The fields and toggles that make a query. */
export class QueryForm {
  readonly element: HTMLElement;
  private readonly fields: Record<Field, HTMLInputElement>;
  private readonly fault = element('p', {
    id: `search-fault-${crypto.randomUUID()}`,
    class: 'm-error-text',
    role: 'alert',
  });

  /** @param query is kept up to date with what the form shows */
  constructor(
    private readonly query: Query,
    lifetime: Lifetime,
    private readonly listener: QueryListener,
  ) {
    const term = new SearchField(t('Search for'), () => {
      Object.assign(query, term.getOptions());
      listener.submitted();
    });
    term.setOptions(query);
    const plain = (label: string, placeholder: string) =>
      element('input', { 'aria-label': label, placeholder, spellcheck: 'false' });
    this.fields = {
      term: this.connect('term', term.input),
      replacement: this.connect('replacement', plain(t('Replace'), t('Replace with'))),
      include: this.connect('include', plain(t('Include files'), t('e.g. src, *.ts'))),
      exclude: this.connect('exclude', plain(t('Exclude files'), t('e.g. test, *.min.js'))),
    };
    const { replacement, include, exclude } = this.fields;
    const icon = lifetime.add(new Icon(ImageDescriptor.createFromURL(replaceIcon)));
    const replaceAll = element(
      'button',
      { class: 'm-tool', type: 'button', title: t('Replace All'), 'aria-label': t('Replace All') },
      icon.element,
    );
    replaceAll.addEventListener('click', () => listener.replaceAll());
    this.element = element(
      'div',
      { class: 'search-form', role: 'search' },
      term.element,
      element('div', 'search-replacement', replacement, replaceAll),
      element('label', {}, element('span', 'm-muted', t('Include')), include),
      element('label', {}, element('span', 'm-muted', t('Exclude')), exclude),
      this.fault,
    );
  }

  setFocus(): void {
    this.fields.term.focus();
  }

  /** @param term the text that replaces the search term in the form */
  select(name: 'term' | 'replacement', term?: string): void {
    if (term !== undefined && term !== this.query.term) {
      this.query.term = this.query.regex ? term.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&') : term;
      this.fields.term.value = this.query.term;
      this.listener.submitted();
    }
    const field = this.fields[this.query.term === '' ? 'term' : name];
    field.focus();
    field.select();
  }

  showFault(fault: QueryFault | undefined): void {
    this.fault.textContent = fault?.message ?? '';
    for (const [name, field] of Object.entries(this.fields)) {
      field.ariaInvalid = String(name === fault?.field);
      if (name === fault?.field) field.setAttribute('aria-describedby', this.fault.id);
      else field.removeAttribute('aria-describedby');
    }
  }

  private connect(name: Field, field: HTMLInputElement): HTMLInputElement {
    field.value = this.query[name];
    field.addEventListener('input', () => {
      this.query[name] = field.value;
      this.listener.typed();
    });
    field.addEventListener('keydown', (event) => {
      // An input method uses both keys to choose among its candidates.
      if (event.isComposing) return;
      if (event.key === 'Enter' && name === 'replacement' && (event.ctrlKey || event.metaKey))
        this.listener.replaceAll();
      else if (event.key === 'Tab' && name === 'term' && !event.shiftKey)
        this.fields.replacement.focus();
      else if (event.key === 'Enter') this.listener.submitted();
      else if (event.key === 'ArrowDown') this.listener.movedDown();
      else return;
      event.preventDefault();
    });
    return field;
  }
}
