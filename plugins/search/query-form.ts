import caseIcon from 'lucide-static/icons/case-sensitive.svg';
import regexIcon from 'lucide-static/icons/regex.svg';
import wordIcon from 'lucide-static/icons/whole-word.svg';
import { element, Icon, ImageDescriptor, type Lifetime } from 'mullion';
import type { Query, QueryFault } from './backend/protocol';

export interface QueryListener {
  /** The text of a field has changed, and more may follow. */
  typed(): void;
  /** Enter was pressed, or an option was toggled. */
  submitted(): void;
  /** The down arrow was pressed in a field. */
  movedDown(): void;
}

let forms = 0;

/** The fields and toggles that make a query. */
export class QueryForm {
  readonly element: HTMLElement;
  private readonly fields: Record<QueryFault['field'], HTMLInputElement>;
  private readonly fault = element('p', {
    id: `search-fault-${++forms}`,
    class: 'm-error-text',
    role: 'alert',
  });

  /** @param query is kept up to date with what the form shows */
  constructor(
    private readonly query: Query,
    private readonly lifetime: Lifetime,
    private readonly listener: QueryListener,
  ) {
    const { term, include, exclude } = (this.fields = {
      term: this.field('term', 'Search for', 'Search'),
      include: this.field('include', 'Include files', 'e.g. src, *.ts'),
      exclude: this.field('exclude', 'Exclude files', 'e.g. test, *.min.js'),
    });
    this.element = element(
      'div',
      { class: 'search-form', role: 'search' },
      element(
        'div',
        'search-term',
        term,
        this.toggle('matchCase', 'Match Case', caseIcon),
        this.toggle('wholeWord', 'Whole Word', wordIcon),
        this.toggle('regex', 'Regular Expression', regexIcon),
      ),
      element('label', {}, element('span', 'm-muted', 'Include'), include),
      element('label', {}, element('span', 'm-muted', 'Exclude'), exclude),
      this.fault,
    );
  }

  setFocus(): void {
    this.fields.term.focus();
  }

  selectTerm(): void {
    this.setFocus();
    this.fields.term.select();
  }

  showFault(fault: QueryFault | undefined): void {
    this.fault.textContent = fault?.message ?? '';
    for (const [name, field] of Object.entries(this.fields)) {
      field.ariaInvalid = String(name === fault?.field);
      if (name === fault?.field) field.setAttribute('aria-describedby', this.fault.id);
      else field.removeAttribute('aria-describedby');
    }
  }

  private field(name: QueryFault['field'], label: string, placeholder: string): HTMLInputElement {
    const field = element('input', { 'aria-label': label, placeholder, spellcheck: 'false' });
    field.value = this.query[name];
    field.addEventListener('input', () => {
      this.query[name] = field.value;
      this.listener.typed();
    });
    field.addEventListener('keydown', (event) => {
      // An input method uses both keys to choose among its candidates.
      if (event.isComposing) return;
      if (event.key === 'Enter') this.listener.submitted();
      else if (event.key === 'ArrowDown') this.listener.movedDown();
      else return;
      event.preventDefault();
    });
    return field;
  }

  private toggle(
    name: 'matchCase' | 'wholeWord' | 'regex',
    label: string,
    image: string,
  ): HTMLElement {
    const icon = this.lifetime.add(new Icon(ImageDescriptor.createFromURL(image)));
    const attributes = { class: 'm-tool', type: 'button', title: label, 'aria-label': label };
    const button = element('button', attributes, icon.element);
    button.ariaPressed = String(this.query[name]);
    button.addEventListener('click', () => {
      this.query[name] = !this.query[name];
      button.ariaPressed = String(this.query[name]);
      this.listener.submitted();
    });
    return button;
  }
}
