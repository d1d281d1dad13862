import { Composite, element, Errors, Form, Icon, t, type ImageDescriptor } from 'mullion';
import type { PropertyChange } from './property-edits';
import type { SharedProperty } from './selection-properties';

const MAX_SHOWN = 1000;

const isSame = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);

const copyOf = (value: unknown): unknown =>
  value === undefined ? undefined : JSON.parse(JSON.stringify(value));

/** A row keeps its form for as long as this stays the same. */
export const shapeOfRow = ({ name, editing }: SharedProperty): string =>
  JSON.stringify([name, editing?.schema]);

/** One property as a field, with a button that resets it. A property that cannot be edited is a read-only field. */
export class PropertyRow {
  readonly composite: Composite;
  private readonly form: Form;
  private readonly reset: HTMLButtonElement;
  private readonly failure = element('p', { class: 'm-error-text', role: 'alert' });
  /** What each item holds, as far as the view knows. */
  private values: unknown[] = [];

  constructor(
    parent: Composite,
    private property: SharedProperty,
    resetImage: ImageDescriptor,
    private readonly apply: (label: string, changes: PropertyChange[]) => Promise<void>,
  ) {
    this.composite = new Composite(parent);
    this.composite.element.classList.add('properties-row');
    const schema = property.editing?.schema ?? { type: 'string', readOnly: true };
    this.form = new Form(this.composite, {
      schema: { ...schema, title: property.name },
      updateOn: 'commit',
      isMixed: () => this.isMixed,
      onChange: (value) => {
        if (this.form.getProblems().length === 0)
          void this.set(t('Change {name}', { name: this.property.name }), value);
      },
    });
    const icon = new Icon(resetImage);
    const names = {
      title: t('Reset'),
      'aria-label': t('Reset'),
      'aria-description': property.name,
    };
    this.reset = element('button', { class: 'm-tool', type: 'button', ...names }, icon.element);
    this.reset.addEventListener('click', () => {
      this.form.focusField();
      void this.set(t('Reset {name}', { name: this.property.name }), this.defaultValue);
    });
    this.composite.element.append(this.reset, this.failure);
    this.composite.onDispose(() => icon.dispose());
    this.show(property);
  }

  /** Takes the property as it has been read anew. Text that the user has left invalid stays, unless the value itself has changed. */
  show(property: SharedProperty): void {
    const { editing, text } = property;
    const values = editing ? editing.targets.map(({ value }) => value) : [text.slice(0, MAX_SHOWN)];
    const hasChanged = this.values.length === 0 || !isSame(values, this.values);
    this.property = property;
    // The item may change its own list or object in place.
    this.values = values.map(copyOf);
    if (hasChanged) this.draw();
  }

  private get isMixed(): boolean {
    return this.values.some((value) => !isSame(value, this.values[0]));
  }

  private get defaultValue(): unknown {
    return (this.property.editing?.schema as { default?: unknown } | undefined)?.default;
  }

  private draw(): void {
    const { defaultValue } = this;
    this.form.setValue(this.isMixed ? undefined : this.values[0]);
    const isDefault = (value: unknown) => value === undefined || isSame(value, defaultValue);
    this.reset.hidden = defaultValue === undefined || this.values.every(isDefault);
  }

  /** @param label names the step for Undo */
  private async set(label: string, after: unknown): Promise<void> {
    const { editing } = this.property;
    const before = this.values;
    const changes = (editing?.targets ?? [])
      .map((target, index) => ({ target, before: before[index], after }))
      .filter((change) => !isSame(change.before, after));
    this.failure.textContent = '';
    this.values = before.map(() => after);
    this.draw();
    try {
      if (changes.length > 0) await this.apply(label, changes);
    } catch (error) {
      // The field keeps what was entered, so that it can be corrected.
      this.values = before;
      this.failure.textContent = Errors.messageOf(error);
    }
  }
}
