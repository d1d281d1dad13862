// What a field and its control know of each other and of their form.
import type { Disposable } from '../../../shared/base/disposable';
import type { FieldShape, FormChoice } from '../../../shared/forms/field-shape';
import type { FormModel, Patch } from '../../../shared/forms/form-model';
import type { ValuePath } from '../../../shared/forms/json-values';
import type { AnySchema, Rules } from '../../../shared/forms/schema-document';
import { t } from '../../../shared/l10n/translate';
import type { Composite } from '../../components/composite';
import type { FormContent } from '../../contracts/forms';

/** A place in the form's value, as the control around it hands it to a field. */
export interface Slot {
  path: ValuePath;
  schemas: readonly AnySchema[];
  value: unknown;
  /** The field's name if its schema has no title. */
  name: string;
  /** The field's name whatever its schema says, as for an item of a list. */
  label?: string;
  isRequired: boolean;
  isReadOnly: boolean;
  /**
   * What to remove when the user empties the field: the field itself, or a group around it that would then be empty.
   * Undefined where there must be a value, as in a list.
   */
  emptyPath: ValuePath | undefined;
  /** The rules of the objects around the place, by which a recursive schema is noticed. */
  around: Rules;
  /** The properties that are drawn elsewhere, as in the columns of a table. */
  skippedKeys?: readonly string[];
}

export interface FieldState extends Slot {
  pointer: string;
  shape: FieldShape;
  label: string;
  isMixed: boolean;
}

/** `row` has the label beside the control. In `bare` the label is only the control's accessible name. */
export type FieldLayout = 'row' | 'bare';

export interface IField extends Disposable {
  readonly element: HTMLElement;
  update(slot: Slot): void;
}

/** The entries that code has supplied for a field. */
export interface LoadedChoices {
  /** Undefined while they are loading, and after a failure. */
  entries?: readonly FormChoice[];
  failure?: string;
  retry(): void;
}

export interface FormContext {
  readonly model: FormModel;
  readonly composite: Composite;
  readonly controls: FormContent<unknown>['controls'];
  /** The form is a dialog's, whose result has the schema's defaults filled in. */
  readonly isDialog: boolean;
  /** Grows when fields must be drawn anew even though their values have stayed. */
  readonly generation: number;
  /** The pointer of the field that is about to get the focus. What hides it must show it. */
  readonly revealing: string | undefined;
  /** The top-level fields that show, in their order, or undefined for all. */
  readonly pageKeys: readonly string[] | undefined;
  /** Whether the change that is being drawn is a key that the user has typed. */
  readonly isTyping: boolean;
  createField(layout: FieldLayout): IField;
  /** Draws and reports a change that has been made to the model. */
  edited(patch: Patch, pointer: string, isTyping?: boolean): void;
  /** Draws all fields anew, after a change that is none of the value. */
  redraw(): void;
  /** The same, once the focus has arrived where it is going. */
  redrawSoon(): void;
  choicesFor(path: ValuePath): LoadedChoices | undefined;
  /** The buttons of the checks that show at this field. */
  checksAt(pointer: string): readonly HTMLElement[];
  isMixed(pointer: string): boolean;
}

/** The field, as its control sees it. */
export interface ControlHost {
  readonly form: FormContext;
  readonly state: FieldState;
  readonly labelId: string;
  /** Changes the field's value. Undefined empties the field. */
  set(value: unknown, isTyping?: boolean): void;
  /** What is wrong with what the control shows and the value lacks, such as half a number. */
  draftProblem: string | undefined;
}

export interface Control {
  readonly element: HTMLElement;
  /** The element that the label names. Without one, the field is a group of that name. */
  readonly input?: HTMLElement;
  /** An element that stands before the label, as a check box does. */
  readonly leading?: HTMLElement;
  /** The control holds other fields, and so takes the whole width below the label. */
  readonly isWide?: boolean;
  update(state: FieldState): void;
  dispose?(): void;
}

export const mixedLabel = (): string => t('Multiple values');
