import type { FormModel, Patch } from '../../shared/forms/form-model';
import { applyPatch } from '../../shared/forms/json-patch';
import type { Composite } from '../components/composite';
import { asElement } from '../platform/dom';

/** The edits that the model has and the form's owner has not been told of yet. */
export class PendingEdits {
  private patch: Patch = [];
  /** The value as the owner knows it. */
  private committed: unknown;

  constructor(
    private readonly model: FormModel,
    private readonly report: (patch: Patch) => void,
  ) {
    this.committed = model.value;
  }

  add(patch: Patch): void {
    this.patch = [...this.patch, ...patch];
  }

  commit(): void {
    const { patch } = this;
    this.patch = [];
    this.committed = this.model.value;
    if (patch.length > 0) this.report(patch);
  }

  /** Takes a value from the owner. What the user is typing is put on top of it, if its place is still there. */
  rebaseOn(value: unknown): void {
    this.committed = value;
    try {
      this.model.reset(applyPatch(value, this.patch));
    } catch {
      this.patch = [];
      this.model.reset(value);
    }
  }

  /** Makes Enter, and leaving a field, commit what was typed, and Escape take it back. */
  commitOnLeaving({ element }: Composite, redraw: () => void): void {
    element.addEventListener('focusout', () => this.commit());
    element.addEventListener('change', () => this.commit());
    element.addEventListener('keydown', (event) => {
      if (event.isComposing || this.patch.length === 0) return;
      if (event.key === 'Enter' && asElement(event.target)?.matches('input')) this.commit();
      if (event.key !== 'Escape') return;
      event.preventDefault();
      this.patch = [];
      this.model.reset(this.committed);
      redraw();
    });
  }
}
