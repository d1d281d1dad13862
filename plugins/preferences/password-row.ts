import { Composite, Form, t, type IPreferenceStore } from 'mullion';
import { fieldSchemaOf } from './field-schema';
import type { Preference } from './page-tree';
import { RowStatus, type Row } from './row-status';

/** Sets a password. The stored one is never read back, so the field is empty again once it is stored. */
export class PasswordRow implements Row {
  readonly control: Composite;
  private readonly form: Form<string | undefined>;
  private readonly status: RowStatus;

  constructor(
    parent: Composite,
    private readonly preference: Preference,
    private readonly store: IPreferenceStore,
  ) {
    this.control = new Composite(parent);
    this.form = new Form<string | undefined>(this.control, {
      schema: { type: 'string', ...fieldSchemaOf(preference) },
      updateOn: 'commit',
      onChange: (password) => void this.change(password),
    });
    this.status = new RowStatus(this.control, preference.label, () =>
      store.setToDefault(preference.id),
    );
    this.paint();
  }

  paint(): void {
    const showing = this.store.hasPassword(this.preference.id).then((isSet) => {
      this.status.show(isSet ? t('Stored encrypted') : t('Not set'), isSet);
    });
    void this.status.attempt(showing);
  }

  private async change(password: string | undefined): Promise<void> {
    this.status.complain('');
    if (!password || this.form.getProblems().length > 0) return;
    const isStored = await this.status.attempt(this.store.setValue(this.preference.id, password));
    if (isStored && !this.control.isDisposed()) this.form.setValue(undefined);
  }
}
