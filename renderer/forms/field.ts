import type { Disposable } from '../../shared/base/disposable';
import type { FormChoice } from '../../shared/forms/field-shape';
import { pointerOf } from '../../shared/forms/json-values';
import { keywordOf } from '../../shared/forms/schema-document';
import { t } from '../../shared/l10n/translate';
import {
  element,
  hasFocusWithin,
  isTextField,
  setAttributes,
  setChildren,
  setText,
  uniqueId,
} from '../platform/dom';
import { DropDown } from './controls/choice-controls';
import { chooseControl } from './controls/choose-control';
import type {
  Control,
  ControlHost,
  FieldLayout,
  FieldState,
  FormContext,
  IField,
  Slot,
} from './controls/control';
import { focusFirstIn } from './controls/rows';

const present = <T>(items: (T | undefined)[]): T[] => items.filter((each) => each !== undefined);

/** One place of the value on screen: its label, its control, its description and its problem. */
export class Field implements IField, ControlHost, Disposable {
  readonly element = element('div', 'm-form-field');
  readonly labelId = uniqueId();
  draftProblem: string | undefined;
  private readonly label = element('label', { id: this.labelId });
  private readonly head = element('div', 'm-form-label');
  private readonly body = element('div', 'm-form-stack');
  private drawn: { slot: Slot; state: FieldState; generation: number } | undefined;
  private control: (Control & { id?: string }) | undefined;
  private variants: DropDown | undefined;
  private description: HTMLElement | undefined;
  private problem: HTMLElement | undefined;

  /** @param all the form's fields, of which this is one until it is disposed */
  constructor(
    readonly form: FormContext,
    private readonly layout: FieldLayout,
    private readonly all: Set<Field>,
  ) {
    all.add(this);
  }

  get state(): FieldState {
    // Not translated: only a fault in the workbench can cause it.
    if (!this.drawn) throw new Error('The field has not been given its place yet.');
    return this.drawn.state;
  }

  update(slot: Slot): void {
    const { form, drawn } = this;
    if (drawn?.generation === form.generation && isSameSlot(drawn.slot, slot)) return;
    const pointer = pointerOf(slot.path);
    const shape = form.model.shapeAt(slot.path, slot.schemas, slot.value);
    const state: FieldState = {
      ...slot,
      pointer,
      shape,
      label: slot.label ?? keywordOf<string>(shape.rules, 'title') ?? slot.name,
      isReadOnly: slot.isReadOnly || keywordOf(shape.rules, 'readOnly') === true,
      isMixed: slot.value === undefined && form.isMixed(pointer),
    };
    this.drawn = { slot, state, generation: form.generation };
    this.updateControl().update(state);
    this.updateVariants(state);
    this.arrange();
  }

  set(value: unknown, isTyping = false): void {
    const { model } = this.form;
    const { path, emptyPath, pointer, value: old } = this.state;
    if (value === old) return this.form.edited([], pointer, isTyping);
    const adopted = model.adoptDefaults(path);
    const patch = model.set(value === undefined ? (emptyPath ?? path) : path, value);
    this.form.edited([...adopted, ...patch], pointer, isTyping);
  }

  showProblem(message: string | undefined): void {
    if (message === this.problem?.textContent) return;
    if (message === undefined) this.problem = undefined;
    else {
      this.problem ??= element('p', { class: 'm-error-text', id: `${this.labelId}-problem` });
      setText(this.problem, message);
    }
    this.arrange();
  }

  focus(): void {
    if (this.control?.input) this.control.input.focus();
    else focusFirstIn(this.element);
  }

  dispose(): void {
    this.control?.dispose?.();
    this.all.delete(this);
  }

  /** A control is not replaced under the user's fingers, as JSON text would be once it fits its schema. */
  private updateControl(): Control {
    const choice = chooseControl(this);
    const { control } = this;
    if (control && control.id === choice.id) return control;
    if (
      control &&
      this.form.isTyping &&
      isTextField(control.input) &&
      hasFocusWithin(control.element)
    ) {
      control.input?.addEventListener('blur', () => this.form.redrawSoon(), { once: true });
      return control;
    }
    control?.dispose?.();
    this.draftProblem = undefined;
    this.control = Object.assign(choice.create(), { id: choice.id });
    return this.control;
  }

  private updateVariants({ shape, value, isRequired, emptyPath, isReadOnly }: FieldState): void {
    if (!shape.variants) {
      this.variants = undefined;
      return;
    }
    const entries: FormChoice[] = shape.variants.labels.map((label, index) => ({
      value: index,
      label,
    }));
    const isUnset = shape.kind === 'object' && value === undefined;
    if (isUnset || (shape.kind === 'object' && emptyPath && !isRequired))
      entries.unshift({ value: undefined, label: isRequired ? t('Choose…') : t('Not set') });
    this.variants ??= new DropDown((index) => this.chooseVariant(index as number | undefined));
    this.variants.show(entries, isUnset ? undefined : shape.variants.index, isReadOnly);
  }

  private chooseVariant(index: number | undefined): void {
    if (index === undefined) return this.set(undefined);
    const { form, state } = this;
    const adopted = form.model.adoptDefaults(state.path);
    const patch = form.model.chooseVariant(state.path, state.schemas, index);
    form.edited([...adopted, ...patch], state.pointer);
    // The other variant may have the same value.
    form.redraw();
  }

  private arrange(): void {
    const { control, state, variants } = this;
    if (!control) return;
    const hasLabel = this.layout === 'row' && (state.label !== '' || variants !== undefined);
    const words = hasLabel ? keywordOf<string>(state.shape.rules, 'description') : undefined;
    if (words) {
      this.description ??= element('p', { class: 'm-muted', id: `${this.labelId}-description` });
      setText(this.description, words);
    } else this.description = undefined;

    // A variant's check box stands beside the list of variants, and not before the label.
    const isLeading = hasLabel && !variants;
    const leading = isLeading ? control.leading : undefined;
    const notes = [this.description, this.problem];
    const own = [isLeading ? undefined : control.leading, control.element];
    const checks = state.path.length > 0 ? this.form.checksAt(state.pointer) : [];
    setText(this.label, state.label || t('Type', {}, 'of a value'));
    setChildren(this.head, present([leading, this.label]));
    setChildren(
      this.body,
      present([variants?.element, ...(control.isWide ? notes : [...own, ...notes, ...checks])]),
    );
    setChildren(this.element, [
      this.head,
      this.body,
      ...(control.isWide ? [control.element, ...checks] : []),
    ]);
    this.head.hidden = !hasLabel;
    setAttributes(this.element, {
      'data-layout': this.layoutName(hasLabel, leading !== undefined),
      'data-wide': control.isWide ? '' : undefined,
      'data-required': state.isRequired && state.path.length > 0 && !leading ? '' : undefined,
    });
    this.nameControls(control, hasLabel);
  }

  private layoutName(hasLabel: boolean, hasLeading: boolean): string {
    if (!hasLabel) return 'bare';
    if (this.control?.isWide && !this.variants) return 'section';
    return hasLeading ? 'switch' : 'row';
  }

  /** The label names the control's input, or else the list of variants, or else the field as a group. */
  private nameControls(control: Control, hasLabel: boolean): void {
    const { state, labelId } = this;
    const list = this.variants?.element;
    const input = control.input ?? list;
    const notes = present([this.problem?.id, this.description?.id]).join(' ') || undefined;
    const id = `${labelId}-input`;
    const isGroup = !input && state.label !== '';
    setAttributes(this.label, { for: input && id });
    setAttributes(this.element, {
      role: isGroup ? 'group' : undefined,
      'aria-labelledby': isGroup ? labelId : undefined,
      'aria-describedby': isGroup ? notes : undefined,
    });
    if (list && list !== input)
      setAttributes(list, {
        id: undefined,
        'aria-label': t('Type', {}, 'of a value'),
        'aria-describedby': labelId,
      });
    if (!input) return;
    setAttributes(input, {
      id,
      'aria-label': hasLabel ? undefined : state.label || t('Value'),
      'aria-describedby': notes,
      'aria-invalid': this.problem ? true : undefined,
      'aria-required': (state.isRequired && !control.leading) || undefined,
    });
  }
}

function isSameSlot(a: Slot, b: Slot): boolean {
  const isSameList = (one: readonly unknown[], other: readonly unknown[]): boolean =>
    one.length === other.length && one.every((each, index) => each === other[index]);
  return (
    a.value === b.value &&
    a.label === b.label &&
    a.isRequired === b.isRequired &&
    a.isReadOnly === b.isReadOnly &&
    a.emptyPath?.length === b.emptyPath?.length &&
    isSameList(a.path, b.path) &&
    isSameList(a.schemas, b.schemas)
  );
}
