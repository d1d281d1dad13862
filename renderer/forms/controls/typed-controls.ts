// The controls into which the user types: text, a number, and JSON for all that has no better control.
import { messageOf } from '../../../shared/base/unexpected-error';
import { labelOfValue } from '../../../shared/forms/field-shape';
import { jsonEqual } from '../../../shared/forms/json-values';
import { MISSING } from '../../../shared/forms/problems';
import { keywordOf, typesOf } from '../../../shared/forms/schema-document';
import { element, setAttributes } from '../../platform/dom';
import { MIXED, type Control, type ControlHost, type FieldState } from './control';

type TextElement = HTMLInputElement | HTMLTextAreaElement;
/** What the text stands for, or why it stands for nothing. */
type Reading = { value: unknown } | { problem: string };

const ROWS = { fewest: 3, most: 12 };

/** Keeps a text and a value in step. The text is rewritten only when something else changes the value. */
abstract class TypedControl implements Control {
  element: HTMLElement;
  private shown: { value: unknown } | undefined;

  constructor(
    protected readonly host: ControlHost,
    readonly input: TextElement,
  ) {
    this.element = input;
    input.addEventListener('input', () => this.take(true));
  }

  update(state: FieldState): void {
    const { input } = this;
    setAttributes(input, {
      placeholder: this.placeholderOf(state),
      readonly: state.isReadOnly ? '' : undefined,
    });
    if (!this.shown || !jsonEqual(this.shown.value, state.value)) {
      this.shown = { value: state.value };
      this.host.draftProblem = undefined;
      input.value = this.textOf(state.value);
    }
    if (input.localName !== 'textarea') return;
    const lines = input.value.split('\n', ROWS.most).length;
    setAttributes(input, { rows: Math.max(ROWS.fewest, lines) });
  }

  /** Enters a text for the user, as a file picker does. */
  enter(text: string): void {
    this.input.value = text;
    this.take(false);
  }

  protected abstract read(text: string): Reading;

  protected textOf(value: unknown): string {
    return value === undefined || value === null ? '' : labelOfValue(value);
  }

  protected placeholderOf({ isMixed, shape }: FieldState): string | undefined {
    if (isMixed) return MIXED;
    const preset = keywordOf(shape.rules, 'default');
    return this.textOf(preset) || undefined;
  }

  /** What an empty field stands for: no value if it may have none, or else null if it may be that. */
  protected emptyReading(): Reading {
    const { emptyPath, isRequired, shape } = this.host.state;
    const isNullable = typesOf(shape.rules)?.includes('null');
    if (isNullable && (isRequired || !emptyPath)) return { value: null };
    return emptyPath ? { value: undefined } : { problem: MISSING };
  }

  private take(isTyping: boolean): void {
    const reading = this.read(this.input.value);
    this.host.draftProblem = 'problem' in reading ? reading.problem : undefined;
    if ('value' in reading) this.shown = reading;
    this.host.set('value' in reading ? reading.value : this.host.state.value, isTyping);
  }
}

export class TextControl extends TypedControl {
  /** @param type of the input element, or `multiline` */
  constructor(host: ControlHost, type: string) {
    const attributes = { spellcheck: false, autocomplete: 'off' };
    super(
      host,
      type === 'multiline'
        ? element('textarea', attributes)
        : element('input', { type, ...attributes }),
    );
  }

  protected read(text: string): Reading {
    if (this.input.validity.badInput) return { problem: 'The date is not complete.' };
    if (text !== '') return { value: text };
    // With no value the default would hold, and the user could never say "none".
    const hasDefault = Boolean(keywordOf(this.host.state.shape.rules, 'default'));
    const empty = this.emptyReading();
    return hasDefault || 'problem' in empty ? { value: '' } : empty;
  }

  protected override placeholderOf(state: FieldState): string | undefined {
    const isHidden = !state.isMixed && (this.input.type === 'password' || state.value === '');
    return isHidden ? undefined : super.placeholderOf(state);
  }
}

export class NumberControl extends TypedControl {
  constructor(host: ControlHost) {
    super(host, element('input', { type: 'number' }));
  }

  override update(state: FieldState): void {
    const { rules } = state.shape;
    const isWhole = typesOf(rules)?.includes('number') === false;
    setAttributes(this.input, {
      min: keywordOf<number>(rules, 'minimum'),
      max: keywordOf<number>(rules, 'maximum'),
      step: isWhole ? 1 : 'any',
    });
    super.update(state);
  }

  protected read(text: string): Reading {
    if (this.input.validity.badInput) return { problem: 'Must be a number.' };
    if (text === '') return this.emptyReading();
    const value = Number(text);
    // Such a number would silently become another.
    if (/^-?\d+$/.test(text) && !Number.isSafeInteger(value))
      return { problem: 'Has too many digits to be kept exactly.' };
    return { value };
  }
}

export class JsonControl extends TypedControl {
  constructor(host: ControlHost) {
    super(host, element('textarea', { class: 'm-form-json', spellcheck: false }));
  }

  protected read(text: string): Reading {
    if (text.trim() === '') return this.emptyReading();
    try {
      return { value: JSON.parse(text) as unknown };
    } catch (error) {
      // The engine's own message may quote the text, which may hold a password.
      const position = /position (\d+)/.exec(messageOf(error))?.[1];
      const line = text.slice(0, Number(position ?? text.length)).split('\n').length;
      const where = position === undefined ? '' : ` in line ${line}`;
      return { problem: `This is not valid JSON${where}. Text needs double quotes around it.` };
    }
  }

  protected override textOf(value: unknown): string {
    return value === undefined ? '' : JSON.stringify(value, undefined, 2);
  }

  protected override placeholderOf(state: FieldState): string {
    return super.placeholderOf(state) ?? 'JSON';
  }
}
