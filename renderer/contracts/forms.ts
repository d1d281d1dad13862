import type { FormChoice } from '../../shared/forms/field-shape';
import type { JsonPatchOperation } from '../../shared/forms/json-patch';
import type { FormProblem } from '../../shared/forms/problems';
import type { Composite } from '../components/composite';

/**
 * What a form shows, and what code adds to its schema. A `path` in these options is a JSON Pointer such as
 * `/server/port`, or just the key of a top-level field.
 */
export interface FormContent<T> {
  /** The JSON Schema to draw. Its references must stay inside it. */
  schema: object;
  /** The value to start with. The form works on a copy. */
  value?: T;
  /** Lists of choices that code supplies, such as the databases of the server that the user has entered. */
  choices?: readonly FormChoices<T>[];
  /** Checks that take time, such as whether a name is free or a server answers. */
  checks?: readonly FormCheck<T>[];
  /** Controls of your own, by the `format` that each one edits. They may also replace those of the built-in formats. */
  controls?: Readonly<Record<string, (site: FormControlSite) => FormControl>>;
  /** Finds the problems that a schema cannot express. It runs after each change, so it must be quick. */
  validate?(value: T): readonly FormProblem[];
}

/** The options of a {@link Form}. */
export interface FormOptions<T> extends FormContent<T> {
  /**
   * Called after each change by the user, whether the value is valid or not. `setValue` does not call it.
   * @param patch the same change as a JSON Patch, for an owner that keeps the value in a document or an undo history
   */
  onChange?(value: T, patch: readonly JsonPatchOperation[]): void;
  /**
   * When typing reaches `onChange`. With `input`, the default, each key does. With `commit`, the text is reported when
   * the user presses Enter or leaves the field, and Escape takes it back.
   */
  updateOn?: 'input' | 'commit';
  /** For a form that edits several objects at once: whether they differ in this field, which has no value then. */
  isMixed?(path: string): boolean;
}

/** Makes a field a list to pick from, whose entries come from code. */
export interface FormChoices<T> {
  /** The field. A `*` stands for any index or key, so that one list can serve a column of a table. */
  path: string;
  /** The fields on which the entries depend. `load` runs again, after a pause, when one of them changes. */
  dependsOn?: readonly string[];
  /**
   * Returns the entries. A text is both an entry's value and its label. The field shows a failure, and offers to try again.
   * @param signal is aborted when the answer is no longer needed
   */
  load(
    value: T,
    signal: AbortSignal,
  ): readonly (string | FormChoice)[] | Promise<readonly (string | FormChoice)[]>;
}

/** A check of a form's value that takes time. */
export interface FormCheck<T> {
  /** The field at which the check shows. Without it, the check shows at the end of the form. */
  path?: string;
  /**
   * Makes the check a button, such as Test Connection, which only informs the user. A check without a label runs by
   * itself after a pause in typing, and its failure is one of the form's problems.
   */
  label?: string;
  /** What a check with a button says when it has passed. */
  successMessage?: string;
  /** The fields whose change outdates the result. By default that is the check's own field, or any field for a button. */
  dependsOn?: readonly string[];
  /**
   * Returns what is wrong as a sentence, or undefined if the check passes. A rejection counts as a failure with its message.
   * @param signal is aborted when the result is no longer needed
   */
  run(value: T, signal: AbortSignal): string | undefined | Promise<string | undefined>;
}

/** What the form gives to a control of your own. */
export interface FormControlSite {
  /** Put the control here. It is disposed when the field goes away. */
  readonly parent: Composite;
  /** The field's schema, with its references resolved. */
  readonly schema: Readonly<Record<string, unknown>>;
  /** The id of the field's label, for the control's `aria-labelledby`. */
  readonly labelId: string;
  /** Tells the form what the user has entered. Undefined empties the field. */
  setValue(value: unknown): void;
}

/** A control of your own for a `format`. The form draws its label, its description and its problem. */
export interface FormControl {
  /** Shows a value. It is called at the start, and when anything but the control itself changes the value. */
  setValue(value: unknown): void;
}
