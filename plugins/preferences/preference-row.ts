import {
  Composite,
  Form,
  type IPreferenceStore,
  type JsonValue,
  type PreferenceScope,
} from 'mullion';
import { fieldSchemaOf } from './field-schema';
import type { Preference } from './page-tree';
import { RowStatus, type Row } from './row-status';
import { sourceOf, type SourceNames } from './value-source';

/** Edits one preference at one level. */
export class PreferenceRow implements Row {
  readonly control: Composite;
  private readonly form: Form<JsonValue | undefined>;
  private readonly status: RowStatus;
  /** The stored value that the form was last given, as JSON. */
  private shown: string;

  constructor(
    parent: Composite,
    private readonly preference: Preference,
    private readonly target: PreferenceScope,
    private readonly store: IPreferenceStore,
    private readonly names: SourceNames,
  ) {
    const { value } = sourceOf(store, preference.id, target, names);
    this.shown = JSON.stringify(value);
    this.control = new Composite(parent);
    this.form = new Form(this.control, {
      schema: fieldSchemaOf(preference),
      value,
      updateOn: 'commit',
      onChange: (edited) => this.change(edited),
    });
    this.status = new RowStatus(this.control, preference.label, () => this.reset());
    this.paint();
  }

  /** An edit that is not stored yet stays in the form, unless the stored value has changed under it. */
  paint(): void {
    const { value, origin, isSetHere, notes } = this.source();
    if (JSON.stringify(value) !== this.shown) this.form.setValue(value);
    this.shown = JSON.stringify(value);
    this.status.show(origin, isSetHere, notes);
  }

  private source() {
    return sourceOf(this.store, this.preference.id, this.target, this.names);
  }

  private change(edited: JsonValue | undefined): void {
    const { id, default: usual } = this.preference;
    const value = edited === undefined && typeof usual === 'string' ? '' : edited;
    const isEmptyDefault = value === '' && usual === '';
    this.status.complain('');
    // The form shows its own problems.
    if (value === undefined || (this.form.getProblems().length > 0 && !isEmptyDefault)) return;
    this.shown = JSON.stringify(value);
    void this.status.attempt(this.store.setValue(id, value, this.target));
  }

  private async reset(): Promise<void> {
    this.status.complain('');
    await this.store.setToDefault(this.preference.id, this.target);
    if (!this.control.isDisposed()) this.form.setValue(this.source().value);
  }
}
