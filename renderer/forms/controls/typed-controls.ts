// The controls into which the user types: text, a number, and JSON for all that has no better control.
import { messageOf } from '../../../shared/base/unexpected-error';
import { shownTextOf } from '../../../shared/forms/field-shape';
import { jsonEqual } from '../../../shared/forms/json-values';
import { missingValue } from '../../../shared/forms/problems';
import { keywordOf, typesOf } from '../../../shared/forms/schema-document';
import { Locale } from '../../../shared/l10n/locale';
import { t } from '../../../shared/l10n/translate';
import { element, setAttributes } from '../../platform/dom';
import { mixedLabel, type Control, type ControlHost, type FieldState } from './control';

type TextElement = HTMLInputElement | HTMLTextAreaElement;
/** What the text stands for, or why it stands for nothing. */
type Reading = { value: unknown } | { problem: string };

const ROWS = { fewest: 3, most: 12 };
const STEPS: Record<string, number> = { ArrowUp: 1, ArrowDown: -1 };
/** A fraction keeps this many digits in a step, so that 1.1 less 1 is 0.1. */
const EXACT_DIGITS = 15;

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
  enter(text: string, isTyping = false): void {
    this.input.value = text;
    this.take(isTyping);
  }

  protected abstract read(text: string): Reading;

  protected textOf(value: unknown): string {
    return value === undefined || value === null ? '' : shownTextOf(value);
  }

  protected placeholderOf({ isMixed, shape }: FieldState): string | undefined {
    if (isMixed) return mixedLabel();
    const preset = keywordOf(shape.rules, 'default');
    return this.textOf(preset) || undefined;
  }

  /** What an empty field stands for: no value if it may have none, or else null if it may be that. */
  protected emptyReading(): Reading {
    const { emptyPath, isRequired, shape } = this.host.state;
    const isNullable = typesOf(shape.rules)?.includes('null');
    if (isNullable && (isRequired || !emptyPath)) return { value: null };
    return emptyPath ? { value: undefined } : { problem: missingValue() };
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
    if (this.input.validity.badInput) return { problem: t('The date is not complete.') };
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

/** It is a text field, since the browser's number field reads by the browser's own locale and takes no grouped digits. */
export class NumberControl extends TypedControl {
  constructor(host: ControlHost) {
    const attributes = { role: 'spinbutton', spellcheck: false, autocomplete: 'off' };
    const input = element('input', { type: 'text', ...attributes });
    super(host, input);
    input.addEventListener('keydown', (event) => this.press(event));
  }

  override update(state: FieldState): void {
    const { rules } = state.shape;
    setAttributes(this.input, {
      'aria-valuemin': keywordOf<number>(rules, 'minimum'),
      'aria-valuemax': keywordOf<number>(rules, 'maximum'),
      'aria-valuenow': typeof state.value === 'number' ? state.value : undefined,
    });
    super.update(state);
  }

  protected read(text: string): Reading {
    if (text.trim() === '') return this.emptyReading();
    const value = Locale.parseNumber(text);
    if (value === undefined) return { problem: t('Must be a number.') };
    // Such a number would silently become another.
    if (Math.abs(value) > Number.MAX_SAFE_INTEGER && !/e/i.test(text))
      return { problem: t('Has too many digits to be kept exactly.') };
    return { value };
  }

  /** The arrow keys count up and down within the limits, by `multipleOf` or else by 1. An empty field starts from its default. */
  private press(event: KeyboardEvent): void {
    const { key, altKey, ctrlKey, metaKey, isComposing } = event;
    const { isReadOnly, shape } = this.host.state;
    const step = STEPS[key];
    if (!step || altKey || ctrlKey || metaKey || isComposing || isReadOnly) return;
    event.preventDefault();
    const text = this.input.value.trim();
    const from = text === '' ? (keywordOf(shape.rules, 'default') ?? 0) : Locale.parseNumber(text);
    if (typeof from !== 'number') return;
    const isWhole = typesOf(shape.rules)?.includes('number') === false;
    const least = keywordOf<number>(shape.rules, 'minimum') ?? -Infinity;
    const most = keywordOf<number>(shape.rules, 'maximum') ?? Infinity;
    const unit = keywordOf<number>(shape.rules, 'multipleOf') ?? 0;
    const next =
      unit > 0 && (!isWhole || Number.isInteger(unit))
        ? nextMultiple(from, step, unit, least, most)
        : Math.min(Math.max(stepped(from, step, isWhole), least), most);
    this.enter(Locale.editableNumber(next), true);
  }
}

function stepped(from: number, step: number, isWhole: boolean): number {
  if (Number.isInteger(from)) return from + step;
  if (isWhole) return step > 0 ? Math.ceil(from) : Math.floor(from);
  const wholeDigits = String(Math.trunc(Math.abs(from))).length;
  return Number((from + step).toFixed(Math.max(0, EXACT_DIGITS - wholeDigits)));
}

function nextMultiple(
  from: number,
  step: number,
  unit: number,
  least: number,
  most: number,
): number {
  const exact = (value: number): number =>
    Number.isInteger(unit) ? value : Number(value.toPrecision(EXACT_DIGITS));
  const floor = (value: number): number => Math.floor(exact(value / unit));
  const ceiling = (value: number): number => Math.ceil(exact(value / unit));
  const count = (step > 0 ? floor(from) : ceiling(from)) + step;
  return exact(Math.min(Math.max(count, ceiling(least)), floor(most)) * unit);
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
      const problem =
        position === undefined
          ? t('This is not valid JSON. Text needs double quotes around it.')
          : t('This is not valid JSON in line {line}. Text needs double quotes around it.', {
              line,
            });
      return { problem };
    }
  }

  protected override textOf(value: unknown): string {
    return value === undefined ? '' : JSON.stringify(value, undefined, 2);
  }

  protected override placeholderOf(state: FieldState): string {
    return super.placeholderOf(state) ?? 'JSON';
  }
}
