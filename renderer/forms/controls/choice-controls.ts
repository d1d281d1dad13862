// The controls in which the user picks: a switch, one of several choices, and any number of them.
import { labelOfValue, shownTextOf, type FormChoice } from '../../../shared/forms/field-shape';
import { isJsonArray, jsonEqual } from '../../../shared/forms/json-values';
import { notAChoice } from '../../../shared/forms/problems';
import { keywordOf } from '../../../shared/forms/schema-document';
import { t } from '../../../shared/l10n/translate';
import { element, setAttributes, setChildren, setText } from '../../platform/dom';
import { mixedLabel, type Control, type ControlHost, type FieldState } from './control';

/** A field without a value shows its default. */
const shownValueOf = ({ value, shape }: FieldState): unknown =>
  value === undefined ? keywordOf(shape.rules, 'default') : value;

export class SwitchControl implements Control {
  readonly input = element('input', { type: 'checkbox' });
  readonly leading = this.input;
  readonly element = element('div', { hidden: '' });

  constructor(host: ControlHost) {
    this.input.addEventListener('change', () => host.set(this.input.checked));
  }

  update(state: FieldState): void {
    this.input.checked = !state.isMixed && shownValueOf(state) === true;
    this.input.indeterminate = state.isMixed;
    this.input.disabled = state.isReadOnly;
  }
}

/** A drop-down list whose entries may have any JSON values. */
export class DropDown {
  readonly element = element('select');
  private entries: readonly FormChoice[] = [];

  constructor(onPick: (value: unknown) => void) {
    this.element.addEventListener('change', () =>
      onPick(this.entries[this.element.selectedIndex]?.value),
    );
  }

  show(entries: readonly FormChoice[], value: unknown, isDisabled: boolean): void {
    if (!jsonEqual(entries, this.entries)) {
      const optionOf = (entry: FormChoice): HTMLElement =>
        element(
          'option',
          { value: entry.value === undefined ? '' : labelOfValue(entry.value) },
          entry.label,
        );
      this.element.replaceChildren(...entries.map(optionOf));
    }
    this.entries = entries;
    this.element.selectedIndex = entries.findIndex((entry) => jsonEqual(entry.value, value));
    this.element.disabled = isDisabled;
  }
}

export class ChoiceControl implements Control {
  readonly input: HTMLElement;
  readonly element: HTMLElement;
  private readonly list: DropDown;
  private failure: { element: HTMLElement; text: HTMLElement } | undefined;

  constructor(private readonly host: ControlHost) {
    this.list = new DropDown((value) => host.set(value));
    this.input = this.list.element;
    this.element = element('div', 'm-form-stack', this.input);
  }

  update(state: FieldState): void {
    const { shape } = state;
    // Where the result gets its defaults, leaving a field to its default is the same as picking that value.
    const takesDefault = this.host.form.isDialog && keywordOf(shape.rules, 'default') !== undefined;
    const value = takesDefault ? shownValueOf(state) : state.value;
    const loaded = this.host.form.choicesFor(state.path);
    const choices = (loaded ? loaded.entries : shape.choices) ?? [];
    const isLoading = loaded !== undefined && !loaded.entries && loaded.failure === undefined;
    const isListed = choices.some((each) => jsonEqual(each.value, value));
    const entries = [...choices];
    // A value that is none of the choices stays, until the user picks another.
    if (value !== undefined && !isListed) entries.unshift({ value, label: shownTextOf(value) });
    if (value === undefined || (state.emptyPath && !state.isRequired && !takesDefault)) {
      const label = isLoading ? t('Loading…') : emptyLabelOf(state, choices);
      entries.unshift({ value: undefined, label });
    }
    this.list.show(entries, value, state.isReadOnly);
    setAttributes(this.input, { 'aria-busy': isLoading || undefined });

    const isGone = loaded?.entries !== undefined && value !== undefined && !isListed;
    this.host.draftProblem = isGone ? notAChoice() : undefined;
    this.showFailure(loaded?.failure);
  }

  private showFailure(message: string | undefined): void {
    if (message === undefined) return setChildren(this.element, [this.input]);
    if (!this.failure) {
      const text = element('p', { class: 'm-error-text', role: 'alert' });
      const retry = element('button', { type: 'button' }, t('Retry'));
      retry.addEventListener('click', () => {
        this.input.focus();
        this.host.form.choicesFor(this.host.state.path)?.retry();
      });
      this.failure = { text, element: element('div', 'm-form-line', text, retry) };
    }
    setText(this.failure.text, message);
    setChildren(this.element, [this.input, this.failure.element]);
  }
}

function emptyLabelOf(
  { isMixed, isRequired, shape }: FieldState,
  choices: readonly FormChoice[],
): string {
  if (isMixed) return mixedLabel();
  const preset = keywordOf(shape.rules, 'default');
  if (preset === undefined) return isRequired ? t('Choose…') : t('Not set');
  const choice = choices.find((each) => jsonEqual(each.value, preset));
  return t('Default ({value})', { value: choice?.label ?? shownTextOf(preset) });
}

/** A check box for each choice, for a list that holds each at most once. */
export class CheckListControl implements Control {
  readonly element = element('div', 'm-form-checks');
  private choices: readonly FormChoice[] = [];
  private boxes: HTMLInputElement[] = [];

  constructor(private readonly host: ControlHost) {}

  update(state: FieldState): void {
    const { choices = [] } = state.shape;
    if (!jsonEqual(choices, this.choices)) {
      this.choices = choices;
      this.boxes = choices.map((choice) => this.boxFor(choice));
      this.element.replaceChildren(
        ...choices.map(({ label }, index) => element('label', {}, this.boxes[index], label)),
      );
    }
    const items = this.items();
    this.boxes.forEach((box, index) => {
      box.checked = items.some((item) => jsonEqual(item, choices[index]?.value));
      box.indeterminate = state.isMixed;
      box.disabled = state.isReadOnly;
    });
  }

  private items(): readonly unknown[] {
    const value = shownValueOf(this.host.state);
    return isJsonArray(value) ? value : [];
  }

  private boxFor({ value }: FormChoice): HTMLInputElement {
    const box = element('input', { type: 'checkbox' });
    box.addEventListener('change', () => {
      const others = this.items().filter((item) => !jsonEqual(item, value));
      this.host.set(box.checked ? [...others, value] : others);
    });
    return box;
  }
}
